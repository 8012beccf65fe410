// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers.

// Searches in the cells of one column. src/logs/kernel.ts says what each gives.

import { byteAt, findByte, SPACE } from "./search";

export function findInCells(starts: i32, ends: i32, length: i32, byte: i32, found: i32, skipped: i32): void {
  for (let row = 0; row < length; row++) {
    const end = load<i32>(ends + 4 * row);
    const at = inline.always(findByte(load<i32>(starts + 4 * row), end, byte));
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

/** ` HTTP/1.1`, without its digits. */
const PROTOCOL: u64 = 0x2e002f5054544820;
const PROTOCOL_MASK: u64 = 0xff00ffffffffffff;
const PROTOCOL_LENGTH = 9;

export function cutTargets(starts: i32, ends: i32, row: i32, length: i32): i32 {
  const firstLetters = i8x16.splat(0x41);
  const lastLetters = i8x16.splat(25);
  for (; row < length; row++) {
    const start = load<i32>(starts + 4 * row);
    const protocol = load<i32>(ends + 4 * row) - PROTOCOL_LENGTH;
    const space =
      start + ctz(~i8x16.bitmask(i8x16.le_u(i8x16.sub(v128.load(start), firstLetters), lastLetters)));
    if (space === start || space + 1 >= protocol || byteAt(space) !== SPACE) break;
    if ((load<u64>(protocol) & PROTOCOL_MASK) !== PROTOCOL || ((byteAt(protocol + 8) - 0x30) as u32) > 9)
      break;
    store<i32>(starts + 4 * row, space + 1);
    store<i32>(ends + 4 * row, protocol);
  }
  return row;
}

const PLUS = 0x2b;
const PERCENT = 0x25;

export function copyUnescaped(start: i32, end: i32, mark: i32, to: i32): i32 {
  const marks = i8x16.splat(mark as i8);
  for (let at = start; ; ) {
    v128.store(to, v128.load(at));
    const plain = ctz(inline.always(unreadyBits(at, marks)) | 0x10000);
    if (at + plain >= end) return to + end - at;
    at += plain;
    to += plain;
    if (plain === 16) continue;
    const byte = byteAt(at);
    const isHex = byte === PERCENT && at + 3 <= end;
    const meant = byte === PLUS ? SPACE : isHex ? (hexDigit(at + 1) << 4) | hexDigit(at + 2) : -1;
    if ((meant as u32) >= 0x80) break;
    store<u8>(to++, meant);
    at += isHex ? 3 : 1;
  }
  return -1;
}

function hexDigit(at: i32): i32 {
  const digit = byteAt(at) - 0x30;
  const letter = (byteAt(at) | 0x20) - 0x61;
  return (digit as u32) < 10 ? digit : (letter as u32) < 6 ? letter + 10 : -1;
}
