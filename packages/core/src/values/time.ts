// Dates, timestamps and intervals as ISO 8601 text. The calendar is proleptic Gregorian and the zone UTC.

import { magnitude } from "./decimal.js";

export const MICROS_PER_SECOND = 1_000_000n;
export const MICROS_PER_MINUTE = 60_000_000n;
export const MICROS_PER_HOUR = 3_600_000_000n;
export const MICROS_PER_DAY = 86_400_000_000n;

const DAYS_PER_ERA = 146_097;
/** From 0000-03-01 to 1970-01-01. Years that start in March have their leap day last. */
const EPOCH_SHIFT = 719_468;

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Days since 1970, or NaN if the calendar has no such day. */
export function daysFromCivil(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month))) return NaN;
  const marchYear = month <= 2 ? year - 1 : year;
  const era = Math.floor(marchYear / 400);
  const yearOfEra = marchYear - era * 400;
  const dayOfYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1;
  return era * DAYS_PER_ERA + daysBeforeYear(yearOfEra) + dayOfYear - EPOCH_SHIFT;
}

export function civilFromDays(days: number): CivilDate {
  const era = Math.floor((days + EPOCH_SHIFT) / DAYS_PER_ERA);
  const dayOfEra = days + EPOCH_SHIFT - era * DAYS_PER_ERA;
  const leapDays =
    Math.floor(dayOfEra / 1460) - Math.floor(dayOfEra / 36_524) + Math.floor(dayOfEra / 146_096);
  const yearOfEra = Math.floor((dayOfEra - leapDays) / 365);
  const dayOfYear = dayOfEra - daysBeforeYear(yearOfEra);
  const marchMonth = Math.floor((5 * dayOfYear + 2) / 153);
  const month = ((marchMonth + 2) % 12) + 1;
  const day = dayOfYear - Math.floor((153 * marchMonth + 2) / 5) + 1;
  return { year: era * 400 + yearOfEra + (month <= 2 ? 1 : 0), month, day };
}

function daysBeforeYear(yearOfEra: number): number {
  return yearOfEra * 365 + Math.floor(yearOfEra / 4) - Math.floor(yearOfEra / 100);
}

/** Division that rounds down, so that moments before 1970 fall in the right day. */
export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}

export function fitsInt64(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

const pad = (value: number | bigint, width: number): string => String(value).padStart(width, "0");

function formatFraction(micros: bigint): string {
  return micros === 0n ? "" : `.${pad(micros, 6).replace(/0+$/, "")}`;
}

/** Microseconds in the digits after a decimal point, unless they are finer than that. */
function parseFraction(digits: string): bigint | undefined {
  return /[1-9]/.test(digits.slice(6)) ? undefined : BigInt(digits.slice(0, 6).padEnd(6, "0"));
}

export function formatDate(days: number): string {
  const { year, month, day } = civilFromDays(days);
  const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
  return `${sign}${pad(Math.abs(year), 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

/** `2025-01-31T08:00:00`, with a fraction only if it is not zero, and no zone. */
export function formatTimestamp(micros: bigint): string {
  const days = floorDivide(micros, MICROS_PER_DAY);
  const time = micros - days * MICROS_PER_DAY;
  const clock = [time / MICROS_PER_HOUR, (time / MICROS_PER_MINUTE) % 60n, (time / MICROS_PER_SECOND) % 60n];
  const seconds = clock.map((part) => pad(part, 2)).join(":");
  return `${formatDate(Number(days))}T${seconds}${formatFraction(time % MICROS_PER_SECOND)}`;
}

export function parseDate(text: string): number | undefined {
  const match = /^(\d{4}|[+-]\d{4,7})-(\d\d?)-(\d\d?)$/.exec(text);
  const days = match ? daysFromCivil(+match[1], +match[2], +match[3]) : NaN;
  return days === (days | 0) ? days : undefined;
}

const TIMESTAMP_TEXT =
  /^([+-]?\d+-\d+-\d+)(?:[T ](\d\d?):(\d\d?)(?::(\d\d?)(?:\.(\d*))?)? ?(Z|UTC|GMT|([+-])(\d\d?)(?::?(\d\d))?)?)?$/i;

export interface ParsedTimestamp {
  /** The clock reading, before any offset. */
  readonly local: bigint;
  /** Microseconds east of UTC, if the text has a zone. */
  readonly offset: bigint | undefined;
}

export function parseTimestamp(text: string): ParsedTimestamp | undefined {
  const [, date = "", hour = "0", minute = "0", second = "0", digits = "", zone, sign, ...shift] =
    TIMESTAMP_TEXT.exec(text) ?? [];
  const [zoneHour = "0", zoneMinute = "0"] = shift;
  const days = parseDate(date);
  const fraction = parseFraction(digits);
  if (days === undefined || fraction === undefined) return undefined;
  if (+hour > 23 || +minute > 59 || +second > 59 || +zoneHour > 18 || +zoneMinute > 59) return undefined;
  const seconds = BigInt(+hour * 3600 + +minute * 60 + +second);
  const local = BigInt(days) * MICROS_PER_DAY + seconds * MICROS_PER_SECOND + fraction;
  const east = BigInt((+zoneHour * 60 + +zoneMinute) * (sign === "-" ? -1 : 1)) * MICROS_PER_MINUTE;
  if (!fitsInt64(local) || !fitsInt64(local - east)) return undefined;
  return { local, offset: zone === undefined ? undefined : east };
}

/** `P16Y8M`, `-P1M`, `P0M`. */
export function formatYearMonth(months: number): string {
  const years = Math.floor(Math.abs(months) / 12);
  const rest = Math.abs(months) % 12;
  return `${months < 0 ? "-" : ""}P${years > 0 ? `${years}Y` : ""}${rest > 0 || years === 0 ? `${rest}M` : ""}`;
}

export function parseYearMonth(text: string): number | undefined {
  const match = /^([+-]?)P(?=.)(?:(-?\d+)Y)?(?:(-?\d+)M)?$/i.exec(text);
  if (!match) return undefined;
  const [, sign, years = "0", rest = "0"] = match;
  const months = (+years * 12 + +rest) * (sign === "-" ? -1 : 1);
  return months === (months | 0) ? months | 0 : undefined;
}

/** `P1DT2H3M4.5S`, `-PT1S`, `PT0S`. */
export function formatDayTime(micros: bigint): string {
  const size = magnitude(micros);
  const part = (count: bigint, unit: string): string => (count > 0n ? `${count}${unit}` : "");
  const rest = size % MICROS_PER_MINUTE;
  const seconds = `${rest / MICROS_PER_SECOND}${formatFraction(rest % MICROS_PER_SECOND)}S`;
  const time =
    part((size / MICROS_PER_HOUR) % 24n, "H") +
    part((size / MICROS_PER_MINUTE) % 60n, "M") +
    (rest > 0n || size === 0n ? seconds : "");
  return `${micros < 0n ? "-" : ""}P${part(size / MICROS_PER_DAY, "D")}${time && `T${time}`}`;
}

const DAY_TIME_TEXT = /^([+-]?)P(?=.)(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d+))?S)?)?$/i;

export function parseDayTime(text: string): bigint | undefined {
  const match = DAY_TIME_TEXT.exec(text);
  if (!match) return undefined;
  const [, sign, days = "0", hours = "0", minutes = "0", seconds = "0", digits = ""] = match;
  const fraction = parseFraction(digits);
  if (fraction === undefined) return undefined;
  const wholeSeconds = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n + BigInt(seconds);
  const micros = (wholeSeconds * MICROS_PER_SECOND + fraction) * (sign === "-" ? -1n : 1n);
  return fitsInt64(micros) ? micros : undefined;
}
