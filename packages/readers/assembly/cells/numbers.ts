import { ends, starts, takeMissing, values } from "./column";
import { countDigits, digitsAt, joinDigits, nonDigits, powerOfTen } from "./digits";

const MINUS: i32 = 0x2d;
const SAFE_INTEGER: u64 = (1 as u64) << 53;
/** Any number of this many digits fits 63 bits. */
const MAX_DIGITS: i32 = 18;
// biome-ignore format: a table
const DIVISORS = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
]);
const MAX_DECIMALS: i32 = 22;

/** Integers as programs write them: no plus, no leading zero, and no -0. From 2^53 up, only if `takesLong`. */
export function readIntegers(row: i32, length: i32, takesLong: bool): i32 {
  const cellStarts = starts;
  const cellEnds = ends;
  const output = values;
  for (; row < length; row++) {
    const first = load<i32>(cellStarts + 4 * row);
    const end = load<i32>(cellEnds + 4 * row);
    const negative = ((load<u8>(first) as i32) === MINUS) as i32;
    const digits = end - first - negative;
    const word = inline.always(digitsAt(first + negative));
    let size: u64 = 0;
    let isPlain = false;
    if (((digits - 1) as u32) < 8) {
      size = inline.always(joinDigits(word, digits));
      isPlain = inline.always(nonDigits(word)) << ((64 - 8 * digits) as u64) === 0;
    } else if (digits > 8 && digits <= MAX_DIGITS + 1) {
      size = longInteger(first + negative, end);
      isPlain = (size as i64) >= 0 && (size < SAFE_INTEGER || takesLong);
    }
    // One test for a leading zero, because a plain 0 is too common to branch on.
    if (isPlain && ((((word as i32) & 0xff) === 0) as i32) * (end - first) <= 1) {
      store<i64>(output + 8 * row, ((size as i64) ^ (-negative as i64)) + (negative as i64));
    } else if (!takeMissing(row, first, end)) break;
  }
  return row;
}

/** All bits are set unless the range holds only digits, of which 19 fit. */
function longInteger(at: i32, end: i32): u64 {
  let size: u64 = 0;
  for (; at < end; at += 8) {
    const word = inline.always(digitsAt(at));
    const count = min(end - at, 8);
    if (inline.always(countDigits(word, count)) < count) return -1 as u64;
    size = size * inline.always(powerOfTen(count)) + inline.always(joinDigits(word, count));
  }
  return size;
}

/** Digits with at most one decimal `mark` among them, without a leading zero or an exponent. */
export function readDoubles(row: i32, length: i32, mark: i32): i32 {
  const cellStarts = starts;
  const cellEnds = ends;
  const output = values;
  for (; row < length; row++) {
    const first = load<i32>(cellStarts + 4 * row);
    const end = load<i32>(cellEnds + 4 * row);
    const negative = ((load<u8>(first) as i32) === MINUS) as i32;
    const start = first + negative;
    const size =
      end - start <= 8 ? inline.always(shortDouble(start, end, mark)) : longDouble(start, end, mark);
    // Negative for a cell that was not read. A negative zero is left too, as it is among integers.
    if (reinterpret<i64>(size) >= (negative as i64)) {
      store<u64>(output + 8 * row, reinterpret<u64>(size) | ((negative as u64) << 63));
    } else if (!takeMissing(row, first, end)) break;
  }
  return row;
}

/** A cell that fits a word: the digits after the mark close up, and all are joined at once. */
function shortDouble(start: i32, end: i32, mark: i32): f64 {
  const length = end - start;
  const word = inline.always(digitsAt(start));
  const whole = inline.always(countDigits(word, length));
  const hasMark = (whole < length) as i32;
  const before = (-1 as u64) >> ((64 - 8 * whole) as u64);
  const closed = (word & before) | ((word >> 8) & ~before);
  const digits = length - hasMark;
  const decimals = digits - whole;
  const badMark =
    hasMark & ((((load<u8>(start + whole) as i32) !== mark) as i32) | ((decimals === 0) as i32));
  const badStart = ((whole <= 0) as i32) | (((((word as i32) & 0xff) === 0) as i32) & ((whole > 1) as i32));
  const strays = inline.always(nonDigits(closed)) << ((64 - 8 * digits) as u64);
  if ((((badMark | badStart) as u64) | strays) !== 0) return -1;
  // One operation on two exact doubles rounds correctly (Clinger, 1990).
  return (inline.always(joinDigits(closed, digits)) as i32 as f64) / load<f64>(DIVISORS + 8 * decimals);
}

function longDouble(start: i32, end: i32, mark: i32): f64 {
  let size: u64 = 0;
  let markAt = end;
  // Zeros at the start take no room.
  let significant = 0;
  for (let at = start; at < end; ) {
    const word = inline.always(digitsAt(at));
    const count = inline.always(countDigits(word, end - at));
    if (count > 0) {
      significant += size === 0 ? count - min((ctz(word) as i32) >> 3, count) : count;
      size = size * inline.always(powerOfTen(count)) + inline.always(joinDigits(word, count));
      at += count;
    }
    if (count < 8 && at < end) {
      if (markAt < end || (load<u8>(at) as i32) !== mark) return -1;
      markAt = at++;
    }
  }
  const decimals = max(end - markAt - 1, 0);
  if (markAt === start || markAt === end - 1 || significant > MAX_DIGITS || decimals > MAX_DECIMALS)
    return -1;
  if (load<u8>(start) === 0x30 && markAt > start + 1) return -1;
  const divisor = load<f64>(DIVISORS + 8 * decimals);
  if (size < SAFE_INTEGER) return (size as i64 as f64) / divisor;
  return decimals === 0 ? -1 : divideLong(size as i64, divisor);
}

const SPLITTER: f64 = 134217729;
/** 2^-80, far more than the correction can be off. */
const MARGIN: f64 = 8.271806125530277e-25;

/** As `divideLong` in src/cells/quick-numbers.ts. */
function divideLong(size: i64, divisor: f64): f64 {
  const high = size as f64;
  const low = (size - (high as i64)) as f64;
  const quotient = high / divisor;
  const product = quotient * divisor;
  const a = quotient * SPLITTER - (quotient * SPLITTER - quotient);
  const b = divisor * SPLITTER - (divisor * SPLITTER - divisor);
  const productError =
    a * b - product + a * (divisor - b) + (quotient - a) * b + (quotient - a) * (divisor - b);
  const correction = (high - product - productError + low) / divisor;
  const result = quotient + (correction + quotient * MARGIN);
  return result === quotient + (correction - quotient * MARGIN) ? result : -1;
}
