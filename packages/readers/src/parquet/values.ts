// The values of a page, without its NULLs, from every encoding but the dictionary's.

import { BallparkError, type FlatVector } from "@ballpark/core";
import type { DataReader, Encoding, SchemaElement } from "hyparquet";
import { alpDecode } from "hyparquet/src/alp.js";
import { type Allowance, check, isSize } from "../columnar/damage.js";
import {
  bitsIn,
  doubles,
  fixedRanges,
  integers,
  longs,
  numbersIn,
  ranges,
  SHORT,
} from "../columnar/stored.js";
import { readDeltas } from "./deltas.js";
import { readerOf, readHybrid } from "./hybrid.js";
import type { Scratch } from "./scratch.js";

export function readValues(
  bytes: Uint8Array,
  count: number,
  encoding: Encoding,
  element: SchemaElement,
  allowance: Allowance,
  scratch: Scratch,
): FlatVector {
  const { type } = element;
  if (encoding === "PLAIN" || count === 0) return readPlain(bytes, count, element);
  if (encoding === "BYTE_STREAM_SPLIT")
    return readPlain(interleave(bytes, count, scratch.bytes(bytes.length)), count, element);
  if (encoding === "RLE" && type === "BOOLEAN") {
    const values = new Int32Array(count);
    readHybrid(bytes.subarray(4), 1, 2, values);
    return integers(values);
  }
  const reader = readerOf(bytes);
  if (encoding === "DELTA_BINARY_PACKED") {
    if (type === "INT32") return integers(readIntDeltas(reader, scratch.integers(count)));
    if (type === "INT64") {
      const words = scratch.integers(2 * count);
      readDeltas(reader, words, 2);
      return longs(new BigInt64Array(words.buffer, words.byteOffset, count));
    }
  }
  if (encoding === "ALP" && (type === "FLOAT" || type === "DOUBLE")) {
    return doubles(new Float64Array(alpDecode(reader, count, type) as Float64Array));
  }
  if (type?.endsWith("BYTE_ARRAY")) {
    if (encoding === "DELTA_LENGTH_BYTE_ARRAY") return ranges(bytes, readOffsets(reader, count));
    if (encoding === "DELTA_BYTE_ARRAY") return readPrefixed(bytes, count, allowance, scratch);
  }
  throw new BallparkError(
    "UNSUPPORTED_FEATURE",
    `The encoding ${encoding} of ${type} values is not supported. Write the file with default settings.`,
  );
}

export function readPlain(bytes: Uint8Array, count: number, element: SchemaElement): FlatVector {
  switch (element.type) {
    case "BOOLEAN":
      return integers(new Int32Array(bitsIn(bytes, count)));
    case "INT32":
      return integers(numbersIn(bytes, count, Int32Array));
    case "INT64":
      return longs(numbersIn(bytes, count, BigInt64Array));
    case "FLOAT":
      return doubles(new Float64Array(numbersIn(bytes, count, Float32Array)));
    case "DOUBLE":
      return doubles(numbersIn(bytes, count, Float64Array));
    case "BYTE_ARRAY":
      return readLengthPrefixed(bytes, count);
    default:
      return fixedRanges(bytes, count, element.type === "INT96" ? 12 : (element.type_length ?? 0));
  }
}

function readLengthPrefixed(bytes: Uint8Array, count: number): FlatVector {
  check(4 * count <= bytes.length, SHORT);
  const starts = new Int32Array(count);
  const ends = new Int32Array(count);
  check(followLengths(readerOf(bytes).view, starts, ends) <= bytes.length, SHORT);
  return ranges(bytes, starts, ends);
}

/** Returns where the last value ends. */
function followLengths(view: DataView, starts: Int32Array, ends: Int32Array): number {
  let at = 0;
  for (let i = 0; i < starts.length; i++) {
    starts[i] = at + 4;
    at += 4 + view.getUint32(at, true);
    ends[i] = at;
  }
  return at;
}

/** The page holds every value's first byte, then every second byte, and so on. */
function interleave(bytes: Uint8Array, count: number, plain: Uint8Array): Uint8Array {
  const width = bytes.length / count;
  check(Number.isInteger(width), SHORT);
  for (let byte = 0; byte < width; byte++) {
    for (let i = 0; i < count; i++) plain[i * width + byte] = bytes[byte * count + i];
  }
  return plain;
}

function readIntDeltas(reader: DataReader, output: Int32Array): Int32Array {
  readDeltas(reader, output, 1);
  return output;
}

/** Lengths, followed by the values end to end. */
function readOffsets(reader: DataReader, count: number): Int32Array {
  const offsets = new Int32Array(count + 1);
  readIntDeltas(reader, offsets.subarray(1));
  offsets[0] = reader.offset;
  check(accumulate(offsets) >= 0 && offsets[count] <= reader.view.byteLength, SHORT);
  return offsets;
}

/** Turns lengths into running sums. The result is negative if a length was, or if a sum overflowed. */
function accumulate(offsets: Int32Array): number {
  let signs = 0;
  for (let i = 1, sum = offsets[0]; i < offsets.length; i++) {
    sum = (sum + offsets[i]) | 0;
    signs |= sum | offsets[i];
    offsets[i] = sum;
  }
  return signs;
}

/** Each value is a prefix of the one before it, and a suffix of its own. */
function readPrefixed(bytes: Uint8Array, count: number, allowance: Allowance, scratch: Scratch): FlatVector {
  const reader = readerOf(bytes);
  const prefixes = readIntDeltas(reader, new Int32Array(count));
  const suffixes = readOffsets(reader, count);
  const offsets = new Int32Array(count + 1);
  let size = 0;
  for (let i = 0, length = 0; i < count; i++) {
    check(isSize(prefixes[i], length), "a prefix is longer than the value before it");
    length = prefixes[i] + suffixes[i + 1] - suffixes[i];
    size += length;
    offsets[i + 1] = size;
  }
  allowance.hold(size);
  const whole = scratch.bytes(size);
  for (let i = 0, to = 0; i < count; i++) {
    for (let from = offsets[Math.max(i - 1, 0)], end = to + prefixes[i]; to < end; )
      whole[to++] = whole[from++];
    for (let from = suffixes[i]; from < suffixes[i + 1]; ) whole[to++] = bytes[from++];
  }
  return ranges(whole, offsets);
}
