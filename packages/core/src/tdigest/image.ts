// The saved form of a digest, little-endian:
//
//   0  "BPTD"              8  u8 flags: 1 exact    21  u32 centroid count C
//   4  u8 version (1)      9  u32 accuracy         25  C × f64 value, ascending
//   5  u8 type, precision, scale                       C × weight, unsigned LEB128
//                         13  u64 count                u64 count of NaN

import { ByteReader } from "../sketch/byte-reader.js";
import { ByteWriter } from "../sketch/byte-writer.js";
import { decimalType, isFloating, MAX_DECIMAL_PRECISION, type SqlType, typeName } from "../values/types.js";
import type { Centroids } from "./centroids.js";
import { areNumbersOf } from "./numbers.js";
import { MAX_PERCENTILE_ACCURACY } from "./parameters.js";

export interface Image {
  readonly type: SqlType;
  readonly accuracy: number;
  /** Exceeds the centroids' total by the weight of NaN. */
  readonly count: number;
  readonly centroids: Centroids;
}

const MAGIC = 0x44545042;
const VERSION = 1;
const EXACT = 1;

/** A type is stored as its position here, so this list may only grow at its end. */
const KINDS = [
  "null",
  "tinyint",
  "smallint",
  "int",
  "bigint",
  "float",
  "double",
  "decimal",
  "date",
  "timestamp",
  "timestamp_ntz",
  "year_month_interval",
  "day_time_interval",
] as const;

export function writeImage({ type, accuracy, count, centroids }: Image): Uint8Array {
  const { values, weights, size, total, isExact } = centroids;
  const writer = new ByteWriter(33 + 9 * size);
  writer.uint32(MAGIC);
  writer.uint8(VERSION);
  writer.uint8((KINDS as readonly string[]).indexOf(type.kind));
  writer.uint8(type.kind === "decimal" ? type.precision : 0);
  writer.uint8(type.kind === "decimal" ? type.scale : 0);
  writer.uint8(isExact ? EXACT : 0);
  writer.uint32(accuracy);
  writer.count(count);
  writer.uint32(size);
  for (let i = 0; i < size; i++) writer.float64(values[i]);
  for (let i = 0; i < size; i++) writeWeight(writer, weights[i]);
  writer.count(count - total);
  return writer.finish();
}

export function readImage(bytes: Uint8Array): Image {
  const reader: ByteReader = new ByteReader(bytes, "INVALID_SKETCH_BUFFER", "a percentile state");
  if (reader.uint32("the magic number") !== MAGIC) reader.fail('they do not begin with "BPTD"');
  const version = reader.uint8("the version");
  if (version !== VERSION) reader.fail(`their version is ${version}, and this release reads ${VERSION}`);
  const type = readType(reader);
  const flags = reader.uint8("the flags");
  if (flags > EXACT) reader.fail(`their flags, ${flags}, are unknown`);
  const accuracy = reader.uint32("the accuracy");
  if (accuracy < 1 || accuracy > MAX_PERCENTILE_ACCURACY) reader.fail(`their accuracy is ${accuracy}`);
  const count = reader.count("the count");
  const centroids = readCentroids(reader, flags === EXACT);
  const nanCount = reader.count("the count of NaN");
  reader.expectEnd();

  const weight = centroids.total + nanCount;
  if (weight !== count) reader.fail(`the weights add up to ${weight}, but the count is ${count}`);
  const fits =
    type.kind === "null"
      ? count === 0
      : areNumbersOf(type, centroids.values) && (nanCount === 0 || isFloating(type));
  if (!fits) reader.fail(`they hold a value that is not of their type, ${typeName(type)}`);
  return { type, accuracy, count, centroids };
}

function readType(reader: ByteReader): SqlType {
  const [code, precision, scale] = reader.bytes(3, "the type");
  const kind = KINDS.at(code);
  if (kind === "decimal") {
    const isValid = precision >= 1 && precision <= MAX_DECIMAL_PRECISION && scale <= precision;
    if (isValid) return decimalType(precision, scale);
  } else if (kind !== undefined && precision === 0 && scale === 0) return { kind };
  return reader.fail(`their type (${code}, ${precision}, ${scale}) is unknown`);
}

function readCentroids(reader: ByteReader, isExact: boolean): Centroids {
  const size = reader.uint32("the centroid count");
  if (9 * size > reader.remaining) reader.fail("they end inside the centroids");
  const values = new Float64Array(size);
  for (let i = 0; i < size; i++) {
    values[i] = reader.float64("a value");
    if (Number.isNaN(values[i]) || (i > 0 && values[i] <= values[i - 1]))
      reader.fail("the values do not ascend");
  }
  const weights = new Float64Array(size);
  let total = 0;
  for (let i = 0; i < size; i++) {
    weights[i] = readWeight(reader);
    total += weights[i];
  }
  return { values, weights, size, total, isExact };
}

function writeWeight(writer: ByteWriter, weight: number): void {
  let rest = weight;
  for (; rest >= 128; rest = Math.floor(rest / 128)) writer.uint8(rest | 128);
  writer.uint8(rest);
}

function readWeight(reader: ByteReader): number {
  let weight = 0;
  for (let unit = 1; unit <= Number.MAX_SAFE_INTEGER; unit *= 128) {
    const byte = reader.uint8("a weight");
    weight += (byte & 127) * unit;
    if (byte === 0) break;
    if (byte < 128) return weight;
  }
  return reader.fail("a weight is zero, padded or too long");
}
