// The frequent-items image of Apache DataSketches, serial version 1.

import { hasPairKeys } from "../../keys/pair-keys.js";
import { isFloating, type SqlType } from "../../values/types.js";
import type { ByteReader } from "../common/byte-reader.js";
import type { ByteWriter } from "../common/byte-writer.js";
import { readByteItems } from "./byte-items.js";
import { Counters } from "./counters.js";
import { itemBytes, numberReader, writeItems } from "./items.js";
import { accuracyFor, countersIn, lgSizeFor, MIN_LG_SIZE } from "./parameters.js";

const EMPTY_PREAMBLE_LONGS = 1;
const FULL_PREAMBLE_LONGS = 4;
const VERSION = 1;
const FAMILY = 10;
/** Java and C++ once used one of these bits each. Both now write the two, and accept either. */
const EMPTY_FLAGS = 0b101;
const MAX_LG_SIZE = 30;

/** The length of the image, so that a small state is saved with one allocation. */
export function imageBytes(type: SqlType, { table, weight }: Counters): number {
  return weight === 0
    ? 8 * EMPTY_PREAMBLE_LONGS
    : 8 * (FULL_PREAMBLE_LONGS + table.size) + itemBytes(type, table);
}

export function writeImage(writer: ByteWriter, type: SqlType, counters: Counters): void {
  const { table, counts } = counters;
  const isEmpty = counters.weight === 0;
  writer.uint8(isEmpty ? EMPTY_PREAMBLE_LONGS : FULL_PREAMBLE_LONGS);
  writer.uint8(VERSION);
  writer.uint8(FAMILY);
  writer.uint8(counters.lgMaxSize);
  writer.uint8(lgSizeFor(table.size));
  writer.uint8(isEmpty ? EMPTY_FLAGS : 0);
  writer.uint16(0);
  if (isEmpty) return;
  writer.uint32(table.size);
  writer.uint32(0);
  writer.count(counters.weight);
  writer.count(counters.offset);
  writeCounts(writer, counts, table.size);
  if (table.size > 0) writeItems(writer, type, table);
}

function writeCounts(writer: ByteWriter, counts: Float64Array, size: number): void {
  for (let id = 0; id < size; id++) writer.count(counts[id]);
}

export function readImage(reader: ByteReader, type: SqlType, knownAccuracy: number | undefined): Counters {
  const { isEmpty, lgMaxSize } = readHeader(reader);
  const accuracy = knownAccuracy ?? accuracyFor(lgMaxSize);
  if (isEmpty) return new Counters(accuracy, lgMaxSize);
  if (type.kind === "null") reader.fail("they are not empty, and VOID has no values");
  const size = reader.uint32("the item count");
  reader.uint32("the preamble");
  if (size > countersIn(lgMaxSize)) reader.fail(`${size} items do not fit a table of 2^${lgMaxSize} slots`);
  if (8 * size > reader.remaining) reader.fail(`they end before ${size} counters`);
  const counters = new Counters(accuracy, lgMaxSize, size);
  counters.weight = reader.count("the total weight");
  counters.offset = reader.count("the offset");
  const uncounted = counters.weight - readCounts(reader, counters.counts, size);
  if (uncounted < counters.offset) reader.fail("the counters and the offset pass the total weight");
  if (!hasPairKeys(type)) readByteItems(reader, type, counters.table, size);
  else if (size > 0) readNumbers(reader, type, counters, size);
  // Two zeros became one item, which bears the error of both.
  if (counters.table.size < size) counters.offset = Math.min(2 * counters.offset, uncounted);
  return counters;
}

/** Returns their sum. */
function readCounts(reader: ByteReader, counts: Float64Array, size: number): number {
  let sum = 0;
  for (let i = 0; i < size; i++) {
    counts[i] = reader.count("a counter");
    if (counts[i] === 0) reader.fail("a counter is 0");
    sum += counts[i];
  }
  return sum;
}

function readHeader(reader: ByteReader): { isEmpty: boolean; lgMaxSize: number } {
  const preambleLongs = reader.uint8("the preamble");
  const version = reader.uint8("the preamble");
  const family = reader.uint8("the preamble");
  const lgMaxSize = reader.uint8("the preamble");
  const lgSize = reader.uint8("the preamble");
  const isEmpty = (reader.uint8("the preamble") & EMPTY_FLAGS) !== 0;
  reader.uint16("the preamble");
  if (family !== FAMILY) reader.fail(`their family is ${family}, not ${FAMILY}`);
  if (version !== VERSION) reader.fail(`their version is ${version}, not ${VERSION}`);
  if (preambleLongs !== (isEmpty ? EMPTY_PREAMBLE_LONGS : FULL_PREAMBLE_LONGS)) {
    reader.fail("the preamble's length disagrees with its flags");
  }
  if (lgSize < MIN_LG_SIZE || lgSize > lgMaxSize || lgMaxSize > MAX_LG_SIZE) {
    reader.fail(`the table has 2^${lgSize} of at most 2^${lgMaxSize} slots`);
  }
  return { isEmpty, lgMaxSize };
}

/** Joins the items to the counters already read. Only 0 may come twice: Spark counts -0 apart. */
function readNumbers(reader: ByteReader, type: SqlType, { table, counts }: Counters, size: number): void {
  const readItem = numberReader(reader, type, table, size);
  for (let i = 0; i < size; i++) {
    const known = table.size;
    const id = readItem();
    if (id < known) {
      const isSecondZero = isFloating(type) && known === i && (table.lowAt(id) | table.highAt(id)) === 0;
      if (!isSecondZero) reader.fail("an item is listed twice");
    }
    const count = counts[i];
    counts[i] = 0;
    counts[id] += count;
  }
}
