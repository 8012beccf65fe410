// Plainly written numbers, straight from bytes. Each loop starts at row `from`, and returns the first row
// that it leaves to `readCell`. Those include leading zeros and -0, which a value would not spell again.

import { dataViewOf, setInt64, TWO_TO_32 } from "@ballpark/core";
import type { Cells } from "./cells.js";

export const ZERO = 0x30;
export const MINUS = 0x2d;
const PLUS = 0x2b;
const LOWER_E = 0x65;
export const LOWER_CASE = 0x20;

/** A double holds any integer of this many digits. */
export const SAFE_DIGITS = 15;
const MAX_DIGITS = 19;
export const POWERS_OF_TEN: Float64Array = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, i) =>
  Number(`1e${i}`),
);
/** The least number of each length that has no leading zero. */
const LEAST = /* @__PURE__ */ Int32Array.of(0, 0, 10, 100, 1000);
const SAFE_HIGH_WORD = 2 ** 21;

/** Writes to `int64Words`. Integers from 2^53 up are taken only if `unsafe`. */
export function quickIntegers(
  cells: Cells,
  from: number,
  length: number,
  words: Int32Array,
  unsafe: boolean,
): number {
  const { bytes, starts, ends } = cells;
  const view = dataViewOf(bytes);
  const lastWord = bytes.length - 4;
  for (let row = from; row < length; row++) {
    const negative = +(bytes[starts[row]] === MINUS);
    const start = starts[row] + negative;
    const digits = ends[row] - start;
    if (digits > 0 && digits <= 4 && start <= lastWord) {
      // Four digits at once: a loop over cells of mixed lengths and signs mispredicts on most of them.
      const word = (view.getInt32(start, true) ^ 0x30303030) << (32 - 8 * digits);
      const pairs = (Math.imul(word, 10) + (word >>> 8)) & 0x00ff00ff;
      const size = (pairs & 0xff) * 100 + (pairs >>> 16);
      if (
        ((word | (word + 0x76767676)) & 0x80808080) !== 0 ||
        size < LEAST[digits] + (negative & +(digits === 1))
      )
        return row;
      const value = (size ^ -negative) + negative;
      words[2 * row] = value;
      words[2 * row + 1] = value >> 31;
    } else if (digits <= 0 || digits > MAX_DIGITS || bytes[start] === ZERO) {
      return row;
    } else if (digits <= SAFE_DIGITS) {
      const size = readDigits(bytes, start, start + digits);
      if (size < 0) return row;
      setInt64(words, row, negative ? -size : size);
    } else if (!longInteger(bytes, start, start + digits, negative, words, row, unsafe)) {
      return row;
    }
  }
  return length;
}

/** -1 unless all are digits. */
export function readDigits(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

function longInteger(
  bytes: Uint8Array,
  start: number,
  end: number,
  negative: number,
  words: Int32Array,
  row: number,
  unsafe: boolean,
): boolean {
  const millions = readDigits(bytes, start, end - 6);
  const units = readDigits(bytes, end - 6, end);
  if (millions < 0 || units < 0 || millions >= 2 ** 63 / 1e6 - 1) return false;
  setMillions(words, row, negative ? -millions : millions, negative ? -units : units);
  return unsafe || Math.abs(words[2 * row + 1]) < SAFE_HIGH_WORD;
}

/** Stores `millions` × 10^6 + `units` exactly, though a double may not hold it. */
export function setMillions(words: Int32Array, row: number, millions: number, units: number): void {
  const high = Math.floor(millions / TWO_TO_32);
  const low = (millions - high * TWO_TO_32) * 1e6 + units;
  words[2 * row] = low;
  words[2 * row + 1] = high * 1e6 + Math.floor(low / TWO_TO_32);
}

/** `mark` is the byte of the decimal mark. */
export function quickDoubles(
  cells: Cells,
  from: number,
  length: number,
  values: Float64Array,
  mark: number,
): number {
  const { bytes, starts, ends } = cells;
  for (let row = from; row < length; row++) {
    const end = ends[row];
    const negative = +(bytes[starts[row]] === MINUS);
    const start = starts[row] + negative;
    // The digits are `head`, which stays exact, and then those of `tail`.
    let head = 0;
    let tail = 0;
    let tailDigits = 0;
    let markAt = -1;
    let at = start;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 > 9) {
        if (bytes[at] !== mark || markAt >= 0) break;
        markAt = at;
      } else if (head < 1e14) {
        head = head * 10 + digit;
      } else {
        tail = tail * 10 + digit;
        tailDigits++;
      }
    }
    if (at === start || end <= start || markAt === at - 1 || tailDigits > MAX_DIGITS - SAFE_DIGITS)
      return row;
    const wholeDigits = (markAt < 0 ? at : markAt) - start;
    if (wholeDigits === 0 || (bytes[start] === ZERO && wholeDigits > 1)) return row;
    if ((markAt < 0 && tailDigits > 0) || (negative === 1 && head === 0)) return row;
    const scale = (markAt < 0 ? 0 : at - markAt - 1) - (at < end ? readExponent(bytes, at, end) : 0);
    if (!(Math.abs(scale) < POWERS_OF_TEN.length)) return row;
    let size: number;
    if (tailDigits === 0) {
      // One operation on two exact doubles rounds correctly (Clinger, 1990).
      size = scale >= 0 ? head / POWERS_OF_TEN[scale] : head * POWERS_OF_TEN[-scale];
    } else {
      size = scale < 0 ? -1 : divideLong(head, POWERS_OF_TEN[tailDigits], tail, POWERS_OF_TEN[scale]);
      if (size < 0) return row;
    }
    values[row] = size * (1 - 2 * negative);
  }
  return length;
}

const NOT_AN_EXPONENT = 10_000;

function readExponent(bytes: Uint8Array, at: number, end: number): number {
  const sign = bytes[at + 1];
  const start = sign === MINUS || sign === PLUS ? at + 2 : at + 1;
  if ((bytes[at] | LOWER_CASE) !== LOWER_E || start >= end || end - start > 3) return NOT_AN_EXPONENT;
  const size = readDigits(bytes, start, end);
  return size < 0 ? NOT_AN_EXPONENT : sign === MINUS ? -size : size;
}

/**
 * (`head` × `shift` + `tail`) / `divisor`, correctly rounded, or -1 if it lies too near the middle of two
 * doubles to tell. The remainder of a first quotient is computed exactly, and corrects it.
 */
function divideLong(head: number, shift: number, tail: number, divisor: number): number {
  const high = head * shift;
  const low = productError(head, shift, high) + tail;
  const quotient = high / divisor;
  const product = quotient * divisor;
  const correction = (high - product - productError(quotient, divisor, product) + low) / divisor;
  const margin = quotient * 2 ** -80;
  const result = quotient + (correction + margin);
  return result === quotient + (correction - margin) ? result : -1;
}

const SPLITTER = 2 ** 27 + 1;

/** What rounding took from `product`, which is `a` × `b` (Dekker, 1971). */
function productError(a: number, b: number, product: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
