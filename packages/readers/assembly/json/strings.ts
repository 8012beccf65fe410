// Strings with escapes or with more than ASCII.

import { ESCAPED_TEXT, TEXT } from "./spans";
import { BACKSLASH, byteAt, isDigit, QUOTE, SPACE, STOPPED } from "./tokens";

const SLASH = 0x2f;
const LOWER_U = 0x75;

/** Of the last string that `stringEnd` passed. */
export let stringKind = TEXT;
let highBits = 0;

export function forgetStrings(): void {
  highBits = 0;
}

/** Of the strings since `forgetStrings`. */
export function isAscii(): bool {
  return highBits === 0;
}

/** The closing quote of the string that `start` is in. */
export function stringEnd(start: i32): i32 {
  stringKind = TEXT;
  for (let at = start; ; ) {
    const bytes = v128.load(at);
    const marks = v128.or(
      i8x16.eq(bytes, i8x16.splat(QUOTE as i8)),
      i8x16.eq(bytes, i8x16.splat(BACKSLASH as i8)),
    );
    const stops = i8x16.bitmask(v128.or(marks, i8x16.lt_u(bytes, i8x16.splat(SPACE as i8))));
    highBits |= i8x16.bitmask(bytes);
    at += ctz(stops | 0x10000);
    if (stops === 0) continue;
    if (byteAt(at) === QUOTE) return at;
    if (byteAt(at) !== BACKSLASH) break;
    const letter = byteAt(at + 1);
    if ((letter === LOWER_U ? codeUnit(at + 2) : inline.always(unescaped(letter))) < 0) break;
    stringKind = ESCAPED_TEXT;
    at += 2;
  }
  return STOPPED;
}

/** As src/json/unescape.ts does, but it gives -1 for a surrogate. It may write a block past the end of the copy. */
export function copyUnescaped(start: i32, end: i32, to: i32): i32 {
  for (let at = start; ; ) {
    const block = v128.load(at);
    v128.store(to, block);
    const plain = ctz(i8x16.bitmask(i8x16.eq(block, i8x16.splat(BACKSLASH as i8))) | 0x10000);
    if (at + plain >= end) return to + end - at;
    at += plain;
    to += plain;
    if (plain === 16) continue;
    const isUnit = byteAt(at + 1) === LOWER_U;
    const point = isUnit ? codeUnit(at + 2) : inline.always(unescaped(byteAt(at + 1)));
    if (point >> 11 === 0xd800 >> 11) break;
    const trailing = point < 0x80 ? 0 : point < 0x800 ? 1 : 2;
    store<u8>(to++, (trailing === 0 ? 0 : trailing === 1 ? 0xc0 : 0xe0) | (point >> (6 * trailing)));
    if (trailing === 2) store<u8>(to++, 0x80 | ((point >> 6) & 0x3f));
    if (trailing > 0) store<u8>(to++, 0x80 | (point & 0x3f));
    at += isUnit ? 6 : 2;
  }
  return -1;
}

/** What the letter after a backslash stands for, or -1. */
function unescaped(letter: i32): i32 {
  if (letter === SLASH || letter === QUOTE || letter === BACKSLASH) return letter;
  // n r t b f
  if (letter === 0x6e) return 0x0a;
  if (letter === 0x72) return 0x0d;
  if (letter === 0x74) return 0x09;
  return letter === 0x62 ? 0x08 : letter === 0x66 ? 0x0c : -1;
}

/** Of four hexadecimal digits, or negative. */
function codeUnit(start: i32): i32 {
  let unit = 0;
  for (let at = start; at < start + 4; at++) {
    const byte = byteAt(at);
    const letter = (byte | 0x20) - 0x61;
    unit = (unit << 4) | (isDigit(byte) ? byte & 15 : (letter as u32) < 6 ? letter + 10 : -1);
  }
  return unit;
}
