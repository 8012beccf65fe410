// The third pass copies the bounds of one column's cells from the marks, and takes off blanks, quotes and escapes.

import { BLANKS, delimiter, escapeByte, isBlank, padded, quote, ragged, SPACE } from "./format";
import { hasEscapes, hasQuotes } from "./marks";
import { stride } from "./rows";

/** `marks` and `bounds` are those of `takeRows`. */
export function takeCells(column: i32, marks: i32, bounds: i32, count: i32, starts: i32, ends: i32): void {
  if (stride === 0) takeTrimmed(column, bounds, count, starts, ends);
  else takeEven(marks + 4 * (column - 1), stride, count, starts, ends);
  if (hasQuotes) unquote(count, starts, ends);
}

function takeEven(before: i32, step: i32, count: i32, starts: i32, ends: i32): void {
  for (let offset = 0; offset < 4 * count; offset += 4) {
    store<i32>(starts + offset, load<i32>(before) + 1);
    store<i32>(ends + offset, load<i32>(before, 4));
    before += step;
  }
}

/** A cell that a ragged row lacks is empty. */
function takeTrimmed(column: i32, bounds: i32, count: i32, starts: i32, ends: i32): void {
  for (let offset = 0; offset < 4 * count; offset += 4) {
    const before = load<i32>(bounds + 2 * offset) + 4 * column;
    const last = load<i32>(bounds + 2 * offset, 4);
    const isMissing = ragged && before >= last;
    let start = isMissing ? load<i32>(last) : load<i32>(before) + 1;
    let end = isMissing ? start : load<i32>(before, 4);
    if (padded) while (start < end && isBlank(start)) start++;
    if (padded || delimiter === BLANKS) while (end > start && isBlank(end - 1)) end--;
    store<i32>(starts + offset, start);
    store<i32>(ends + offset, end);
  }
}

function unquote(count: i32, starts: i32, ends: i32): void {
  const quoteByte = quote;
  const mayHoldEscapes = hasEscapes;
  for (let offset = 0; offset < 4 * count; offset += 4) {
    const first = load<i32>(starts + offset);
    const isQuoted = ((load<u8>(first) as i32) === quoteByte) as i32;
    const end = load<i32>(ends + offset) - isQuoted;
    store<i32>(starts + offset, first + isQuoted);
    store<i32>(ends + offset, mayHoldEscapes && isQuoted !== 0 ? removeEscapes(first + 1, end) : end);
  }
}

/** As `RecordReader.unescape`. */
function removeEscapes(start: i32, end: i32): i32 {
  const marker = escapeByte;
  const quoteByte = quote;
  let to = start;
  for (let at = start; at < end; ) {
    const bytes = v128.load(at);
    const plain = min(ctz(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(marker as i8))) | 0x10000), end - at);
    if (to < at) {
      // The bytes after those that move stay as they are.
      const moves = i8x16.lt_s(
        i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
        i8x16.splat(plain as i8),
      );
      v128.store(to, v128.bitselect(bytes, v128.load(to), moves));
    }
    to += plain;
    at += plain;
    if (plain === 16 || at === end) continue;
    const escaped = load<u8>(at, 1) as i32;
    const isEscape = at + 1 < end && (escaped === quoteByte || escaped === marker);
    store<u8>(to++, (isEscape ? escaped : marker) as u8);
    at += 1 + (isEscape as i32);
  }
  for (let at = to; at < end; at++) store<u8>(at, SPACE as u8);
  return to;
}

export function hasEmptyCell(starts: i32, ends: i32, length: i32): bool {
  let row = 0;
  for (; row + 4 <= length; row += 4) {
    if (v128.any_true(i32x4.eq(v128.load(starts + 4 * row), v128.load(ends + 4 * row)))) return true;
  }
  for (; row < length; row++) if (load<i32>(starts + 4 * row) === load<i32>(ends + 4 * row)) return true;
  return false;
}
