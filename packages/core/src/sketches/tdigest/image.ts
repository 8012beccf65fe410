// The saved form of a digest. Numbers are little-endian, and a varint is unsigned LEB128.
//
//    0  "BPTD"                       12  u64 count
//    4  u8 version, which is 1       20  u32 number of centroids
//    5  u8 type, precision, scale    24  for each centroid: f64 value, varint weight, varint doubt
//    8  u32 accuracy                     then varint weight of NaN

import { decimalType, MAX_DECIMAL_PRECISION, type SqlType, typeName } from "../../values/types.js";
import { ByteReader } from "../common/byte-reader.js";
import { ByteWriter } from "../common/byte-writer.js";
import { type Centroids, DOUBT, doubtLimit, WEIGHT, WIDTH } from "./centroids.js";
import { numberTest } from "./numbers.js";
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
const HEADER_BYTES = 24;
const LEAST_CENTROID_BYTES = 10;
const USUAL_CENTROID_BYTES = 12;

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

export function writeImage({ type, accuracy, count, centroids }: Image): Uint8Array<ArrayBuffer> {
  const { rows, size, total } = centroids;
  const writer = new ByteWriter(
    HEADER_BYTES + (total === size ? LEAST_CENTROID_BYTES : USUAL_CENTROID_BYTES) * size + 1,
  );
  writer.uint32(MAGIC);
  writer.uint8(VERSION);
  writer.uint8((KINDS as readonly string[]).indexOf(type.kind));
  writer.uint8(type.kind === "decimal" ? type.precision : 0);
  writer.uint8(type.kind === "decimal" ? type.scale : 0);
  writer.uint32(accuracy);
  writer.count(count);
  writer.uint32(size);
  writeCentroids(writer, rows);
  writeVarint(writer, count - total);
  return writer.finish();
}

function writeCentroids(writer: ByteWriter, rows: Float64Array): void {
  for (let at = 0; at < rows.length; at += WIDTH) {
    writer.float64(rows[at]);
    writeVarint(writer, rows[at + WEIGHT]);
    writeVarint(writer, rows[at + DOUBT]);
  }
}

export function readImage(bytes: Uint8Array): Image {
  const reader: ByteReader = new ByteReader(bytes, "INVALID_SKETCH_BUFFER", "a percentile state");
  if (reader.uint32("the magic number") !== MAGIC) reader.fail('they do not begin with "BPTD"');
  const version = reader.uint8("the version");
  if (version !== VERSION) reader.fail(`their version is ${version}, and this release reads ${VERSION}`);
  const type = readType(reader);
  const accuracy = reader.uint32("the accuracy");
  if (accuracy < 1 || accuracy > MAX_PERCENTILE_ACCURACY) reader.fail(`their accuracy is ${accuracy}`);
  const count = reader.count("the count");
  const centroids = readCentroids(reader, accuracy);
  const nanWeight = readVarint(reader, "the weight of NaN");
  reader.expectEnd();

  const weight = centroids.total + nanWeight;
  if (weight !== count) reader.fail(`the weights add up to ${weight}, but the count is ${count}`);
  const isOfType = numberTest(type);
  const fits =
    (nanWeight === 0 || isOfType(NaN)) && (type.kind === "double" || allPass(centroids.rows, isOfType));
  if (!fits) reader.fail(`they hold a value that is not of their type, ${typeName(type)}`);
  return { type, accuracy, count, centroids };
}

function allPass(rows: Float64Array, test: (value: number) => boolean): boolean {
  for (let at = 0; at < rows.length; at += WIDTH) if (!test(rows[at])) return false;
  return true;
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

function readCentroids(reader: ByteReader, accuracy: number): Centroids {
  const size = reader.uint32("the number of centroids");
  if (LEAST_CENTROID_BYTES * size > reader.remaining) reader.fail("they end inside the centroids");
  const rows = new Float64Array(WIDTH * size);
  const total = readRows(reader, rows);
  const largestDoubt = largestDoubtOf(rows);
  if (rows[rows.length - WIDTH + DOUBT] > 0 || largestDoubt > doubtLimit(total, accuracy))
    reader.fail("a rank is less certain than the accuracy allows");
  return { rows, size, total, isExact: largestDoubt === 0 };
}

/** Returns the total weight. */
function readRows(reader: ByteReader, rows: Float64Array): number {
  let total = 0;
  let doubt = 0;
  for (let at = 0; at < rows.length; at += WIDTH) {
    const value = reader.float64("a value");
    if (Number.isNaN(value) || (at > 0 && value <= rows[at - WIDTH])) reader.fail("the values do not ascend");
    const weight = readVarint(reader, "a weight");
    const doubtBefore = doubt;
    doubt = readVarint(reader, "a doubt");
    if (weight === 0 || weight + doubt <= doubtBefore) reader.fail("the ranks do not ascend");
    rows[at] = value;
    rows[at + WEIGHT] = weight;
    rows[at + DOUBT] = doubt;
    total += weight;
  }
  return total;
}

function largestDoubtOf(rows: Float64Array): number {
  let largest = 0;
  for (let at = DOUBT; at < rows.length; at += WIDTH) if (rows[at] > largest) largest = rows[at];
  return largest;
}

function writeVarint(writer: ByteWriter, value: number): void {
  let rest = value;
  for (; rest >= 128; rest = Math.floor(rest / 128)) writer.uint8(rest | 128);
  writer.uint8(rest);
}

function readVarint(reader: ByteReader, field: string): number {
  let value = 0;
  for (let unit = 1; unit <= Number.MAX_SAFE_INTEGER; unit *= 128) {
    const byte = reader.uint8(field);
    if (byte === 0 && unit > 1) break;
    value += (byte & 127) * unit;
    if (byte < 128) return value;
  }
  return reader.fail(`${field} is padded or too long`);
}
