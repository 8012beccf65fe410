// The compact serialized form of Apache DataSketches' KLL sketches, which is what Spark stores.

import { isBelow, type Keys, keyCount } from "../../sort/keys.js";
import { type SqlType, typeName } from "../../values/types.js";
import { ByteReader } from "../common/byte-reader.js";
import { ByteWriter } from "../common/byte-writer.js";
import { numberAt, setItem } from "./items.js";
import { type Levels, NO_LEVELS, retainedIn, totalCapacity } from "./levels.js";
import { MIN_CAPACITY } from "./parameters.js";

/** The content of an image. It does not record its item type. */
export interface Image {
  readonly k: number;
  /** The smallest k that has compacted any of the values, which sets the error. */
  readonly minK: number;
  readonly count: number;
  /** The minimum and the maximum, at `MIN` and `MAX`. The levels need not hold them. */
  readonly extremes: Keys;
  readonly levels: Levels;
}

export const MIN = 0;
export const MAX = 1;

const FAMILY = 15;
const MAX_LEVELS = 61;
const LEVEL_ZERO_SORTED = 2;
const EMPTY = { preambleInts: 2, version: 1, flag: 1 };
const SINGLE = { preambleInts: 2, version: 2, flag: 4 };
const FULL = { preambleInts: 5, version: 1, flag: 0 };

export function writeImage(
  { k, minK, count, extremes, levels }: Image,
  type: SqlType,
): Uint8Array<ArrayBuffer> {
  const form = count === 0 ? EMPTY : count === 1 ? SINGLE : FULL;
  const items = form === FULL ? 2 + retainedIn(levels) : count;
  const writer = new ByteWriter((form === FULL ? 20 + 4 * levels.length : 8) + items * itemWidth(type));
  for (const byte of [form.preambleInts, form.version, FAMILY, form.flag]) writer.uint8(byte);
  writer.uint16(k);
  writer.uint16(MIN_CAPACITY);
  if (form === FULL) {
    writer.count(count);
    writer.uint16(minK);
    writer.uint16(levels.length);
    // Starts are positions in an imagined array of the total capacity, filled at its high end.
    let start = totalCapacity(k, levels.length) - retainedIn(levels);
    for (const level of levels) {
      writer.uint32(start);
      start += keyCount(level);
    }
    writeItems(writer, extremes, type);
  }
  for (const level of levels) writeItems(writer, level, type);
  return writer.finish();
}

export function readImage(bytes: Uint8Array, type: SqlType): Image {
  const subject = `a KLL sketch of ${typeName(type)}`;
  const reader: ByteReader = new ByteReader(bytes, "KLL_INVALID_INPUT_SKETCH_BUFFER", subject);
  const [preambleInts, version, family, flags] = reader.bytes(4, "the preamble");
  const k = reader.uint16("k");
  const [m] = reader.bytes(2, "the preamble");
  if (family !== FAMILY) reader.fail(`their family is ${family}, and KLL's is ${FAMILY}`);
  const form = [EMPTY, SINGLE, FULL].find(({ flag }) => flag === (flags & ~LEVEL_ZERO_SORTED));
  if (form?.preambleInts !== preambleInts || form.version !== version) {
    reader.fail(`preamble size ${preambleInts}, version ${version} and flags ${flags} are no known form`);
  }
  if (m !== MIN_CAPACITY) reader.fail(`m is ${m}, not ${MIN_CAPACITY}`);
  if (k < MIN_CAPACITY) reader.fail(`k is ${k}, below ${MIN_CAPACITY}`);
  if (form === FULL) return readFull(reader, k, (flags & LEVEL_ZERO_SORTED) !== 0, type);

  const count = form === SINGLE ? 1 : 0;
  expectItems(reader, count, type);
  if (form === EMPTY) return { k, minK: k, count, extremes: new Int32Array(4), levels: NO_LEVELS };
  const item = readItems(reader, 1, type);
  return { k, minK: k, count, extremes: Int32Array.of(...item, ...item), levels: [item] };
}

function readFull(reader: ByteReader, k: number, levelZeroSorted: boolean, type: SqlType): Image {
  const count = reader.count("n");
  const minK = reader.uint16("minK");
  const [height] = reader.bytes(2, "the level count");
  if (count === 0) reader.fail("n is 0 in a sketch that is not marked empty");
  if (minK < MIN_CAPACITY || minK > k) reader.fail(`minK is ${minK}, outside ${MIN_CAPACITY} to k (${k})`);
  if (height < 1 || height > MAX_LEVELS) reader.fail(`they have ${height} levels, not 1 to ${MAX_LEVELS}`);
  const starts: number[] = [];
  while (starts.length < height) starts.push(reader.uint32("the level starts"));
  const sizes = starts.map((start, h) => (starts[h + 1] ?? totalCapacity(k, height)) - start);
  if (sizes.some((size) => size < 0)) reader.fail("the level starts fall, or pass the capacity");
  const weight = sizes.reduce((total, size, h) => total + size * 2 ** h, 0);
  if (weight !== count) reader.fail(`the items' weights add up to ${weight}, but n is ${count}`);
  expectItems(reader, 2 + totalCapacity(k, height) - starts[0], type);

  const extremes = readItems(reader, 2, type);
  const levels = sizes.map((size) => readItems(reader, size, type));
  // -0 and 0 have different keys, but are equal to DataSketches and may come in either order.
  const precedes = (a: Keys, i: number, b: Keys, j: number): boolean =>
    isBelow(a, i, b, j) && (type.kind === "bigint" || numberAt(a, i, true) < numberAt(b, j, true));
  levels.forEach((level, h) => {
    for (let i = 0; i < keyCount(level); i++) {
      if (precedes(level, i, extremes, MIN) || precedes(extremes, MAX, level, i)) {
        reader.fail("an item lies outside the minimum and maximum");
      }
      if (i > 0 && (h > 0 || levelZeroSorted) && precedes(level, i, level, i - 1)) {
        reader.fail(`level ${h} is not sorted`);
      }
    }
  });
  return { k, minK, count, extremes, levels };
}

function itemWidth(type: SqlType): number {
  return type.kind === "float" ? 4 : 8;
}

function expectItems(reader: ByteReader, count: number, type: SqlType): void {
  const length = count * itemWidth(type);
  if (reader.remaining === length) return;
  reader.fail(
    `the items need ${length} bytes and have ${reader.remaining}, so the sketch is cut, padded or of another type`,
  );
}

function writeItems(writer: ByteWriter, keys: Keys, { kind }: SqlType): void {
  for (let i = 0; i < keyCount(keys); i++) {
    if (kind === "float") writer.float32(numberAt(keys, i, true));
    else if (kind === "double") writer.float64(numberAt(keys, i, true));
    else {
      writer.uint32(keys[2 * i]);
      writer.uint32(keys[2 * i + 1]);
    }
  }
}

function readItems(reader: ByteReader, count: number, { kind }: SqlType): Keys {
  const keys = new Int32Array(2 * count);
  for (let i = 0; i < count; i++) {
    if (kind === "bigint") {
      keys[2 * i] = reader.uint32("an item");
      keys[2 * i + 1] = reader.uint32("an item");
    } else {
      const item = kind === "float" ? reader.float32("an item") : reader.float64("an item");
      if (Number.isNaN(item)) reader.fail("an item is NaN");
      setItem(keys, i, item, true);
    }
  }
  return keys;
}
