// Searches in the cells of one column. src/logs/kernel.ts says what each gives.

import { findByte } from "./search";

export function findInCells(starts: i32, ends: i32, length: i32, byte: i32, found: i32, skipped: i32): void {
  const bytes = i8x16.splat(byte as i8);
  for (let row = 0; row < length; row++) {
    const end = load<i32>(ends + 4 * row);
    const at = inline.always(findByte(load<i32>(starts + 4 * row), end, bytes));
    store<i32>(found + 4 * row, min(at + skipped, end));
  }
}

export function findUnready(starts: i32, ends: i32, row: i32, length: i32, mark: i32): i32 {
  const marks = i8x16.splat(mark as i8);
  for (; row < length; row++) {
    const end = load<i32>(ends + 4 * row);
    let at = load<i32>(starts + 4 * row);
    let bits: i32;
    do {
      bits = inline.always(unreadyBits(at, marks)) | (inline.always(unreadyBits(at + 16, marks)) << 16);
      at += ctz(bits);
    } while (bits === 0 && at < end);
    if (at < end) break;
  }
  return row;
}

function unreadyBits(at: i32, marks: v128): i32 {
  const block = v128.load(at);
  return i8x16.bitmask(v128.or(block, i8x16.eq(block, marks)));
}
