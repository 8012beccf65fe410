// The buffers of an array without children, as a vector: the very bytes, where the layouts agree.

import { concatBytes, type FlatVector, type Int32Vector, int64Words } from "@ballpark/core";
import { check, isSize } from "../columnar/damage.js";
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
import type { Storage } from "./schema.js";

export const OUTSIDE = "a value lies outside its buffer";

/** `buffers` are those after the validity bitmap. */
export function readScalars(
  storage: Storage,
  [first, ...rest]: readonly Uint8Array[],
  length: number,
  valid: Uint8Array | null,
): FlatVector {
  switch (storage.kind) {
    case "bits":
      return integers(new Int32Array(bitsIn(first, length)));
    case "signed":
    case "unsigned":
      if (storage.width === 8) return longs(numbersIn(first, length, BigInt64Array));
      return integers(readIntegers(first, length, storage.width, storage.kind === "signed"));
    case "floats":
      if (storage.width === 8) return doubles(numbersIn(first, length, Float64Array));
      return doubles(new Float64Array(numbersIn(first, length, Float32Array)));
    case "bytes":
      return fixedRanges(first, length, storage.width);
    case "offsets":
      return ranges(rest[0], readOffsets(first, length, storage.width, rest[0].length));
    default:
      return readViews(first, rest, length, valid);
  }
}

/** Those of 8 bytes go through `narrow`. */
export function readIntegers(bytes: Uint8Array, count: number, width: number, signed = true): Int32Array {
  if (width === 4) return numbersIn(bytes, count, Int32Array);
  if (width === 1)
    return new Int32Array(signed ? numbersIn(bytes, count, Int8Array) : numbersIn(bytes, count, Uint8Array));
  if (width === 2)
    return new Int32Array(
      signed ? numbersIn(bytes, count, Int16Array) : numbersIn(bytes, count, Uint16Array),
    );
  return narrow(longs(numbersIn(bytes, count, BigInt64Array)), count);
}

/** Integers of either layout that are places in something. One that passes 31 bits comes out negative. */
export function narrow(vector: FlatVector, count: number): Int32Array {
  if (vector.layout !== "int64") return (vector as Int32Vector).values;
  const words = int64Words(vector.values);
  const values = new Int32Array(count);
  for (let i = 0; i < count; i++) values[i] = words[2 * i + 1] === 0 ? words[2 * i] : -1;
  return values;
}

/** `length` + 1 offsets, in order and at most `limit`. */
export function readOffsets(bytes: Uint8Array, length: number, width: number, limit: number): Int32Array {
  if (length === 0) return new Int32Array(1);
  const offsets = readIntegers(bytes, length + 1, width);
  let steps = offsets[0] | offsets[length];
  for (let i = 0; i < length; i++) steps |= offsets[i] | (offsets[i + 1] - offsets[i]);
  check(steps >= 0 && offsets[length] <= limit, OUTSIDE);
  return offsets;
}

const VIEW_BYTES = 16;
const LONGEST_INLINE = 12;

/** Each view is a length, and then a short value itself, or a prefix, a buffer's index and an offset. */
function readViews(
  views: Uint8Array,
  data: readonly Uint8Array[],
  length: number,
  valid: Uint8Array | null,
): FlatVector {
  check(length * VIEW_BYTES <= views.length, SHORT);
  const words = numbersIn(views, 4 * length, Int32Array);
  const bases = [views.length];
  for (const buffer of data) bases.push(bases[bases.length - 1] + buffer.length);
  check(bases[data.length] < 2 ** 31, OUTSIDE);
  const starts = new Int32Array(length);
  const ends = new Int32Array(length);
  for (let row = 0; row < length; row++) {
    if (valid !== null && valid[row] === 0) continue;
    const size = words[4 * row];
    if (size >>> 0 <= LONGEST_INLINE) {
      starts[row] = VIEW_BYTES * row + 4;
    } else {
      const index = words[4 * row + 2];
      const offset = words[4 * row + 3];
      check(size > 0 && isSize(offset, data[index].length - size), OUTSIDE);
      starts[row] = bases[index] + offset;
    }
    ends[row] = starts[row] + size;
  }
  return ranges(data.length === 0 ? views : concatBytes([views, ...data]), starts, ends);
}
