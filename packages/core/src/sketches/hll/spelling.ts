import { formatScalar } from "../../values/text.js";
import { isIntegral, STRING } from "../../values/types.js";
import { type BytesVector, datumAt, int64ToNumber, type Vector, vectorOf } from "../../values/vector.js";
import { wordsOf } from "../common/views.js";

/** A sign and the 16 digits of a safe integer. */
const LONGEST_INTEGER = 17;
const ZERO = 0x30;
const MINUS = 0x2d;

/**
 * Rows `start` to `end` - 1 of a scalar column as their text, from row 0. A number and its text have different
 * coupons, so a column that may yet turn out to be text must be counted both ways.
 */
export function spelledOut(vector: Vector, start: number, end: number): BytesVector {
  const integers = isIntegral(vector.type) ? spelledIntegers(vector, start, end) : undefined;
  if (integers !== undefined) return integers;
  const texts = Array.from({ length: end - start }, (_, i) => {
    const datum = datumAt(vector, start + i);
    return datum === null ? null : formatScalar(vector.type, datum);
  });
  return vectorOf(STRING, texts) as BytesVector;
}

/** Without a string for each row. Undefined for a dictionary, or past the safe integers. */
function spelledIntegers(vector: Vector, start: number, end: number): BytesVector | undefined {
  if (vector.layout !== "int32" && vector.layout !== "int64") return undefined;
  const isWide = vector.layout === "int64";
  const words = isWide ? wordsOf(vector.values) : vector.values;
  const rows = end - start;
  const bytes = new Uint8Array(LONGEST_INTEGER * rows);
  const offsets = new Int32Array(rows + 1);
  // Digits come last first, so the rows are written from the end of the buffer.
  let at = bytes.length;
  offsets[rows] = at;
  for (let i = rows - 1; i >= 0; offsets[i--] = at) {
    if (vector.valid !== null && vector.valid[start + i] === 0) continue;
    const value = isWide ? int64ToNumber(words, start + i) : words[start + i];
    if (!Number.isSafeInteger(value)) return undefined;
    at = writeDigits(Math.abs(value), bytes, at);
    if (value < 0) bytes[--at] = MINUS;
  }
  const valid = vector.valid?.slice(start, end) ?? null;
  return { layout: "bytes", type: STRING, valid, bytes, starts: offsets, ends: offsets.subarray(1) };
}

/** Writes the digits that end at `end`, and returns where they start. */
function writeDigits(magnitude: number, bytes: Uint8Array, end: number): number {
  let at = end;
  let large = magnitude;
  for (; large > 0x7fffffff; large = Math.floor(large / 10)) bytes[--at] = ZERO + (large % 10);
  let small = large | 0;
  do {
    const rest = (small / 10) | 0;
    bytes[--at] = ZERO + small - 10 * rest;
    small = rest;
  } while (small > 0);
  return at;
}
