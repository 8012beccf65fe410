// Plain strings, numbers and words. Each function takes the offset of a first byte, and returns the offset after the last.

import { ABSENT, NUMBER, TRUTH } from "./spans";

export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const BACKSLASH = 0x5c;
export const OPEN_OBJECT = 0x7b;

const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const LOWER_E = 0x65;
const LOWER_N = 0x6e;
const WORD_NULL = 0x6c6c756e;
const WORD_TRUE = 0x65757274;
const WORD_FALS = 0x736c6166;

/** Returned in place of an offset. No text starts there. */
export const STOPPED = 0;

export function byteAt(at: i32): i32 {
  return load<u8>(at);
}

export function isDigit(byte: i32): bool {
  return ((byte - ZERO) as u32) <= 9;
}

/** The first quote, backslash, control character or byte beyond ASCII. */
export function plainStringEnd(start: i32): i32 {
  let at = start;
  let stops = inline.always(stopBits(at));
  while (stops === 0) {
    at += 32;
    stops = inline.always(stopBits(at - 16)) | (inline.always(stopBits(at)) << 16);
    if (stops !== 0) at -= 16;
  }
  return at + ctz(stops);
}

function stopBits(at: i32): i32 {
  const bytes = v128.load(at);
  // Flipping one bit moves the quote next to the control characters, and with a sign the high bytes are below them.
  const low = i8x16.lt_s(v128.xor(bytes, i8x16.splat(0x02)), i8x16.splat(((QUOTE ^ 0x02) + 1) as i8));
  return i8x16.bitmask(v128.or(low, i8x16.eq(bytes, i8x16.splat(BACKSLASH as i8))));
}

/** Of a number, `true`, `false` or `null`. */
export function bareEnd(start: i32): i32 {
  return byteAt(start) < LOWER_E ? inline.always(number(start)) : inline.always(word(start));
}

export function bareKind(start: i32): i32 {
  return byteAt(start) < LOWER_E ? NUMBER : byteAt(start) === LOWER_N ? ABSENT : TRUTH;
}

/** A run of more than 32 digits is left unfinished, so the record stops there and TypeScript takes it. */
function number(start: i32): i32 {
  const first = start + ((byteAt(start) === MINUS) as i32);
  const whole = inline.always(digitCount(first));
  // A leading zero is wrong. The test has no branch of its own, as zeros come at random.
  if ((((whole === 0) as i32) | (((byteAt(first) === ZERO) as i32) & ((whole > 1) as i32))) !== 0)
    return STOPPED;
  let at = first + whole;
  if (byteAt(at) === POINT) {
    const decimals = inline.always(digitCount(at + 1));
    if (decimals === 0) return STOPPED;
    at += 1 + decimals;
  }
  return (byteAt(at) | 0x20) === LOWER_E ? exponent(at + 1) : at;
}

function exponent(start: i32): i32 {
  const first = start + ((byteAt(start) === MINUS || byteAt(start) === PLUS) as i32);
  const count = inline.always(digitCount(first));
  return count === 0 ? STOPPED : first + count;
}

/** Many at a time: a loop over numbers of mixed lengths mispredicts its end. */
function digitCount(at: i32): i32 {
  const count = ctz(~inline.always(digitBits(at)));
  return count < 16 ? count : 16 + ctz(~inline.always(digitBits(at + 16)));
}

function digitBits(at: i32): i32 {
  return i8x16.bitmask(i8x16.le_u(i8x16.sub(v128.load(at), i8x16.splat(ZERO as i8)), i8x16.splat(9)));
}

function word(start: i32): i32 {
  const letters = load<i32>(start);
  if (letters === WORD_NULL || letters === WORD_TRUE) return start + 4;
  return letters === WORD_FALS && byteAt(start + 4) === LOWER_E ? start + 5 : STOPPED;
}
