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

// Each type has a loop for the commonest cells, which calls nothing and so keeps all in registers, inside one for the
// rest.

/** Integers as programs write them: no plus, no leading zero, and no -0. From 2^53 up, only if `takesLong`. */
export function readIntegers(row: i32, length: i32, takesLong: bool): i32 {
  for (; row < length; row++) {
    row = readShortIntegers(row, length);
    if (row === length) break;
    const first = load<i32>(starts + 4 * row);
    const end = load<i32>(ends + 4 * row);
    const start = first + (((load<u8>(first) as i32) === MINUS) as i32);
    const isLong = end - start > 8 && end - start <= MAX_DIGITS + 1 && load<u8>(start) !== 0x30;
    const size = isLong ? (longInteger(start, end) as i64) : -1;
    if (size >= 0 && ((size as u64) < SAFE_INTEGER || takesLong))
      store<i64>(values + 8 * row, start > first ? -size : size);
    else if (!takeMissing(row, first, end)) break;
  }
  return row;
}

function readShortIntegers(row: i32, length: i32): i32 {
  const cellStarts = starts;
  const cellEnds = ends;
  const output = values;
  for (; row < length; row++) {
    const first = load<i32>(cellStarts + 4 * row);
    const size = load<i32>(cellEnds + 4 * row) - first;
    const negative = ((load<u8>(first) as i32) === MINUS) as i32;
    const digits = size - negative;
    if (((digits - 1) as u32) >= 8) break;
    const word = inline.always(digitsAt(first + negative));
    if (inline.always(nonDigits(word)) << ((64 - 8 * digits) as u64) !== 0) break;
    // One test for a leading zero, because a plain 0 is too common to branch on.
    if (((((word as i32) & 0xff) === 0) as i32) * size > 1) break;
    store<i64>(
      output + 8 * row,
      (((inline.always(joinDigits(word, digits)) as i32) ^ -negative) + negative) as i64,
    );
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
  for (; row < length; row++) {
    row = readShortDoubles(row, length, mark);
    if (row === length) break;
    const first = load<i32>(starts + 4 * row);
    const end = load<i32>(ends + 4 * row);
    const start = first + (((load<u8>(first) as i32) === MINUS) as i32);
    const size = end - start > 8 ? longDouble(start, end, mark) : -1;
    if (size > 0 || (size === 0 && start === first))
      store<f64>(values + 8 * row, start > first ? -size : size);
    else if (!takeMissing(row, first, end)) break;
  }
  return row;
}

/** Cells that fit a word: the digits after the mark close up, and all are joined at once. */
function readShortDoubles(row: i32, length: i32, mark: i32): i32 {
  const cellStarts = starts;
  const cellEnds = ends;
  const output = values;
  for (; row < length; row++) {
    const first = load<i32>(cellStarts + 4 * row);
    const negative = ((load<u8>(first) as i32) === MINUS) as i32;
    const start = first + negative;
    const size = load<i32>(cellEnds + 4 * row) - start;
    if (((size - 1) as u32) >= 8) break;
    const word = inline.always(digitsAt(start));
    const whole = inline.always(countDigits(word, size));
    if (whole === 0 || ((((word as i32) & 0xff) === 0) as i32) * whole > 1) break;
    const hasMark = (whole < size) as i32;
    const digits = size - hasMark;
    const decimals = digits - whole;
    if ((((load<u8>(start + whole) as i32) ^ mark) | ((decimals === 0) as i32)) * hasMark !== 0) break;
    const before = (-1 as u64) >> ((64 - 8 * whole) as u64);
    const closed = (word & before) | ((word >> 8) & ~before);
    if (inline.always(nonDigits(closed)) << ((64 - 8 * digits) as u64) !== 0) break;
    const joined = inline.always(joinDigits(closed, digits)) as i32;
    if (joined < negative) break;
    // One operation on two exact doubles rounds correctly (Clinger, 1990).
    store<f64>(
      output + 8 * row,
      (((joined ^ -negative) + negative) as f64) / load<f64>(DIVISORS + 8 * decimals),
    );
  }
  return row;
}

/** Negative for a cell that it does not take. */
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
