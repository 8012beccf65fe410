// ISO 8601 dates and timestamps, straight from bytes. The loops work as those in quick-numbers.ts do.

import { daysFromCivil } from "@ballpark/core";
import type { Cells } from "./cells.js";
import { readDigits, setMillions } from "./quick-numbers.js";

const [DASH, COLON, POINT, PLUS, SPACE, LETTER_T, LETTER_Z, ZERO] = [45, 58, 46, 43, 32, 84, 90, 48];

const DATE_LENGTH = "2025-01-31".length;
const TIMESTAMP_LENGTH = "2025-01-31T08:00:00".length;
const OFFSET_LENGTH = "+01:00".length;
const MICRO_DIGITS = 6;
/** Larger than any part of a date. */
const NOT_DIGITS = 10_000;

export function quickDates(cells: Cells, from: number, length: number, values: Int32Array): number {
  const { bytes, starts, ends } = cells;
  for (let row = from; row < length; row++) {
    const days = ends[row] - starts[row] === DATE_LENGTH ? readDays(bytes, starts[row]) : NaN;
    if (Number.isNaN(days)) return row;
    values[row] = days;
  }
  return length;
}

/** Writes to `int64Words`. Offsets are taken only if `zoned`. */
export function quickTimestamps(
  cells: Cells,
  from: number,
  length: number,
  words: Int32Array,
  zoned: boolean,
): number {
  const { bytes, starts, ends } = cells;
  for (let row = from; row < length; row++) {
    const start = starts[row];
    const end = ends[row];
    if (end - start < TIMESTAMP_LENGTH) return row;
    let seconds = readDays(bytes, start) * 86_400 + readClock(bytes, start + DATE_LENGTH);
    let micros = 0;
    let at = start + TIMESTAMP_LENGTH;
    if (at < end && bytes[at] === POINT) {
      const first = ++at;
      while (at < end && (bytes[at] - ZERO) >>> 0 <= 9) at++;
      if (at === first || at - first > MICRO_DIGITS) return row;
      micros = readDigits(bytes, first, at);
      for (let digits = at - first; digits < MICRO_DIGITS; digits++) micros *= 10;
    }
    if (zoned && end - at === OFFSET_LENGTH) seconds -= readOffset(bytes, at);
    else if (at < end && !(at + 1 === end && bytes[at] === LETTER_Z)) return row;
    if (Number.isNaN(seconds)) return row;
    setMillions(words, row, seconds, micros);
  }
  return length;
}

function twoDigits(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? NOT_DIGITS : tens * 10 + ones;
}

function readDays(bytes: Uint8Array, at: number): number {
  const year = twoDigits(bytes, at) * 100 + twoDigits(bytes, at + 2);
  if (year >= NOT_DIGITS || bytes[at + 4] !== DASH || bytes[at + 7] !== DASH) return NaN;
  return daysFromCivil(year, twoDigits(bytes, at + 5), twoDigits(bytes, at + 8));
}

/** The seconds in `T08:00:00`. */
function readClock(bytes: Uint8Array, at: number): number {
  const hour = twoDigits(bytes, at + 1);
  const minute = twoDigits(bytes, at + 4);
  const second = twoDigits(bytes, at + 7);
  const marked =
    (bytes[at] === SPACE || bytes[at] === LETTER_T) && bytes[at + 3] === COLON && bytes[at + 6] === COLON;
  return marked && hour < 24 && minute < 60 && second < 60 ? hour * 3600 + minute * 60 + second : NaN;
}

/** The seconds in `+01:00`. */
function readOffset(bytes: Uint8Array, at: number): number {
  const sign = bytes[at] === PLUS ? 1 : bytes[at] === DASH ? -1 : NaN;
  const hour = twoDigits(bytes, at + 1);
  const minute = twoDigits(bytes, at + 4);
  return bytes[at + 3] === COLON && hour <= 18 && minute < 60 ? sign * (hour * 3600 + minute * 60) : NaN;
}
