// Timestamps, as ISO 8601 and as web servers write them: `10/Oct/2000:13:55:36 -0700`.
// biome-ignore-all lint/correctness/noPrecisionLoss: AssemblyScript has 64-bit integers.

import { ends, starts, takeMissing, values } from "./column";
import { countDigits, digitsAt, joinDigits, nonDigits, powerOfTen } from "./digits";

const SPACE: i32 = 0x20;
const PLUS: i32 = 0x2b;
const DASH: i32 = 0x2d;
const POINT: i32 = 0x2e;
const SLASH: i32 = 0x2f;
const COLON: i32 = 0x3a;
const LETTER_T: i32 = 0x54;
const LETTER_Z: i32 = 0x5a;
/** ` UTC` */
const UTC: u32 = 0x43545520;
const CLOCK_LENGTH: i32 = 8;
const ISO_LENGTH: i32 = 19;
const MICRO_DIGITS: i32 = 6;
const NANO_DIGITS: u32 = 9;
/** No number of days or seconds here is this large. */
const INVALID: i32 = i32.MAX_VALUE;

const MONTH_DAYS = memory.data<u8>([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]);
/** `Jan/` to `Dec/` */
// biome-ignore format: a table
const MONTH_NAMES = memory.data<u32>([
  0x2f6e614a, 0x2f626546, 0x2f72614d, 0x2f727041, 0x2f79614d, 0x2f6e754a,
  0x2f6c754a, 0x2f677541, 0x2f706553, 0x2f74634f, 0x2f766f4e, 0x2f636544,
]);

/** Offsets from UTC are taken only if `zoned`, and digits past the microseconds only if `mayCut`. */
export function readTimestamps(row: i32, length: i32, zoned: bool, mayCut: bool): i32 {
  while (row < length) {
    const start = load<i32>(starts + 4 * row);
    const end = load<i32>(ends + 4 * row);
    if (end - start < ISO_LENGTH) {
      if (!takeMissing(row, start, end)) break;
      row++;
      continue;
    }
    const isServer = (load<u8>(start, 2) as i32) === SLASH;
    const dateLength = 11 + (isServer as i32);
    let zone = start + dateLength + CLOCK_LENGTH;
    if (zone < end && (load<u8>(zone) as i32) === POINT) {
      for (zone++; zone < end && (load<u8>(zone) as u32) - 0x30 <= 9; ) zone++;
    }
    const days = isServer ? serverDays(start) : isoDays(start);
    const isUtc = zone === end || (zone + 1 === end && (load<u8>(zone) as i32) === LETTER_Z);
    const offset = isUtc ? 0 : offsetSeconds(zone, end);
    if (days === INVALID || offset === INVALID || (offset !== 0 && !zoned)) break;
    const midnight = ((days as i64) * 86400 - offset) * 1000000;
    const rest = readSameDay(row, length, dateLength, end - zone, midnight, mayCut);
    if (rest === row) break;
    row = rest;
  }
  return row;
}

/** The rows that have the date and the zone of the first, as most neighbours do. A zone has at most seven bytes. */
function readSameDay(
  row: i32,
  length: i32,
  dateLength: i32,
  zoneLength: i32,
  midnight: i64,
  mayCut: bool,
): i32 {
  const cellStarts = starts;
  const cellEnds = ends;
  const output = values;
  const first = load<i32>(cellStarts + 4 * row);
  const dateHead = load<u64>(first);
  const dateTail = load<u32>(first + dateLength - 4);
  const zoneMask = ~((-1 as u64) >> ((8 * zoneLength) as u64));
  const zone = load<u64>(load<i32>(cellEnds + 4 * row) - 8);
  for (; row < length; row++) {
    const start = load<i32>(cellStarts + 4 * row);
    const end = load<i32>(cellEnds + 4 * row);
    const clock = start + dateLength;
    const decimals = end - zoneLength - clock - CLOCK_LENGTH - 1;
    if (decimals < -1 || load<u64>(start) !== dateHead) break;
    if (load<u32>(clock - 4) !== dateTail || ((load<u64>(end - 8) ^ zone) & zoneMask) !== 0) break;
    const seconds = inline.always(clockSeconds(clock));
    if (seconds === INVALID) break;
    let micros: u64 = 0;
    if (decimals >= 0) {
      if ((load<u8>(clock, CLOCK_LENGTH) as i32) !== POINT || ((decimals - 1) as u32) >= NANO_DIGITS) break;
      const word = inline.always(digitsAt(clock + CLOCK_LENGTH + 1));
      const kept = min(decimals, MICRO_DIGITS);
      if (inline.always(countDigits(word, kept)) < kept) break;
      if (decimals > kept) {
        const finer =
          inline.always(digitsAt(clock + CLOCK_LENGTH + 1 + kept)) << ((64 - 8 * (decimals - kept)) as u64);
        if ((mayCut ? inline.always(nonDigits(finer)) : finer) !== 0) break;
      }
      micros = inline.always(joinDigits(word, kept)) * inline.always(powerOfTen(MICRO_DIGITS - kept));
    }
    store<i64>(output + 8 * row, midnight + (seconds as i64) * 1000000 + (micros as i64));
  }
  return row;
}

/** Past 9999 unless both are digits. */
function twoDigits(at: i32): i32 {
  const tens = (load<u8>(at) as u32) - 0x30;
  const ones = (load<u8>(at, 1) as u32) - 0x30;
  return max(tens, ones) > 9 ? 10000 : ((10 * tens + ones) as i32);
}

/** `2025-01-31T` */
function isoDays(at: i32): i32 {
  const after = load<u8>(at, 10) as i32;
  if ((load<u8>(at, 4) as i32) !== DASH || (load<u8>(at, 7) as i32) !== DASH) return INVALID;
  if (after !== LETTER_T && after !== SPACE) return INVALID;
  return civilDays(at, inline.always(twoDigits(at + 5)), inline.always(twoDigits(at + 8)));
}

/** `31/Jan/2025:` */
function serverDays(at: i32): i32 {
  if ((load<u8>(at, 11) as i32) !== COLON) return INVALID;
  let month = 0;
  while (month < 12 && load<u32>(MONTH_NAMES + 4 * month) !== load<u32>(at, 3)) month++;
  return civilDays(at + 7, month + 1, twoDigits(at));
}

/** As `daysFromCivil` in core. Counting from 400 years earlier keeps every number positive. */
function civilDays(yearAt: i32, month: i32, day: i32): i32 {
  const year = (100 * inline.always(twoDigits(yearAt)) + inline.always(twoDigits(yearAt + 2))) as u32;
  if (year > 9999 || ((month - 1) as u32) >= 12 || day < 1) return INVALID;
  if (day > (load<u8>(MONTH_DAYS + month - 1) as i32)) {
    if (month !== 2 || day > 29 || year % 4 !== 0 || (year % 100 === 0 && year % 400 !== 0)) return INVALID;
  }
  const isEarly = (month <= 2) as u32;
  const marchYear = year + 400 - isEarly;
  const dayOfYear = (153 * (month as u32) + 1836 * isEarly - 457) / 5 + day - 1;
  return ((365 * marchYear + marchYear / 4 - marchYear / 100 + marchYear / 400 + dayOfYear) as i32) - 865565;
}

/** `08:00:00` */
function clockSeconds(at: i32): i32 {
  const word = load<u64>(at) ^ 0x30303a30303a3030;
  // The limit of each byte: a colon is 0, and the tens of minutes and seconds are at most 5.
  const strays = (word | (word + 0x767a7f767a7f7676)) & 0x8080808080808080;
  const pairs = (word * 2561) >> 8;
  const hour = (pairs as i32) & 0xff;
  const seconds = 3600 * hour + 60 * (((pairs >> 24) as i32) & 0xff) + (((pairs >> 48) as i32) & 0xff);
  return strays !== 0 || hour > 23 ? INVALID : seconds;
}

/** `+01`, `+0100` or `+01:00`, perhaps after a space; or ` UTC`. */
function offsetSeconds(at: i32, end: i32): i32 {
  if (end - at === 4 && load<u32>(at) === UTC) return 0;
  if ((load<u8>(at) as i32) === SPACE) at++;
  const sign = load<u8>(at) as i32;
  const length = end - at;
  const hasMinutes = length === 5 || (length === 6 && (load<u8>(at, 3) as i32) === COLON);
  if ((sign !== PLUS && sign !== DASH) || (length !== 3 && !hasMinutes)) return INVALID;
  const hour = inline.always(twoDigits(at + 1));
  const minute = hasMinutes ? inline.always(twoDigits(end - 2)) : 0;
  return hour > 18 || minute > 59 ? INVALID : (sign === PLUS ? 60 : -60) * (60 * hour + minute);
}
