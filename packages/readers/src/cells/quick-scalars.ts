// Booleans, small integers and decimals, straight from bytes. The loops work as those in quick-numbers.ts do.

import { integerBits, type SqlType, setInt64 } from "@ballpark/core";
import type { Cells } from "./cells.js";
import { LOWER_CASE, MINUS, POWERS_OF_TEN, readDigits, SAFE_DIGITS, ZERO } from "./quick-numbers.js";

const WORDS = ["false", "true"];

export function quickBooleans(
  { bytes, starts, ends }: Cells,
  from: number,
  length: number,
  values: Int32Array,
): number {
  for (let row = from; row < length; row++) {
    const start = starts[row];
    const value = ends[row] - start === WORDS[1].length ? 1 : 0;
    const word = WORDS[value];
    if (ends[row] - start !== word.length) return row;
    for (let i = 0; i < word.length; i++)
      if ((bytes[start + i] | LOWER_CASE) !== word.charCodeAt(i)) return row;
    values[row] = value;
  }
  return length;
}

/** TINYINT to INT go to `words` one a row, and DECIMAL to them as `int64Words`. `mark` is the decimal mark. */
export function quickFixedPoint(
  { bytes, starts, ends }: Cells,
  from: number,
  length: number,
  words: Int32Array,
  type: SqlType,
  mark: number,
): number {
  const isDecimal = type.kind === "decimal";
  const scale = isDecimal ? type.scale : 0;
  const bound = isDecimal
    ? POWERS_OF_TEN[Math.min(type.precision, SAFE_DIGITS)]
    : 2 ** (integerBits(type) - 1);
  for (let row = from; row < length; row++) {
    const end = ends[row];
    const negative = bytes[starts[row]] === MINUS;
    const start = starts[row] + +negative;
    let markAt = start;
    while (markAt < end && bytes[markAt] !== mark) markAt++;
    const decimals = Math.max(0, end - markAt - 1);
    if (markAt === start || markAt === end - 1 || decimals > scale) return row;
    if (bytes[start] === ZERO && markAt > start + 1) return row;
    const whole = readDigits(bytes, start, markAt);
    const fraction = readDigits(bytes, markAt + 1, end);
    const size = whole * POWERS_OF_TEN[scale] + fraction * POWERS_OF_TEN[scale - decimals];
    if (whole < 0 || fraction < 0 || size >= bound) return row;
    if (isDecimal) setInt64(words, row, negative ? -size : size);
    else words[row] = negative ? -size : size;
  }
  return length;
}
