// Dates and times as people write them.

import { parseDate } from "@ballpark/core";

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;

export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
/** Go follows the offset with the zone's name, and may add the reading of its monotonic clock. */
const CLOCK =
  /(?:T|,? +|(?<=\/\d{4}):)(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?)(?:\s?([ap])\.?m\.?)? ?(?:(?:UTC|GMT)(?=[+-]))?(Z|UTC|GMT|[+-]\d\d?(?::?\d\d)?)?(?:(?<=[+-]\d{4}) [a-z]{3,5}(?: m=[+-][\d.]+)?)?$/i;
const YEAR_FIRST = /^(\d{4}|[+-]\d{4,7})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.]|\. )(\d\d?)\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?<name>[a-z]{3,9})\.?,?[-/ ]?(?<year>\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^(?<name>[a-z]{3,9})\.?[-/ ] ?(?<day>\d\d?)(?:st|nd|rd|th)?,?[-/ ](?<year>\d{4})$/i;

const LONGEST_DATE = 72;
/** As in POSIX, years of two digits run from 1969 to 2068. */
const CENTURY_PIVOT = 69;

/** The different moments that the text may mean, in ISO 8601: `2024-1-31`, or that and `T8:00Z`. */
export function dateReadings(text: string, order: DateOrder | undefined): string[] {
  if (text.length > LONGEST_DATE) return [];
  const clock = CLOCK.exec(text);
  const time = clock ? isoTime(clock) : "";
  if (time === undefined) return [];
  const dates = isoDates(text.slice(0, clock?.index).replace(WEEKDAY, ""), order);
  return [...new Set(dates)].filter((date) => parseDate(date) !== undefined).map((date) => date + time);
}

/** Whether `dateReadings` cuts something off: it keeps microseconds, as Spark does. */
export function hasFineTime(text: string): boolean {
  return /:\d\d[.,]\d{6}0*[1-9]/.test(text);
}

/** `1.2.10` may be a date, but is more often a version. */
export function hasShortYear(text: string): boolean {
  return /^\d\d?([-/.])\d\d?\1\d\d$/.test(text);
}

function isoTime([, hour, rest, half, zone = ""]: RegExpExecArray): string | undefined {
  if (half !== undefined && +hour > 12) return undefined;
  const hours = half === undefined ? +hour : (+hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  return `T${hours}${rest.replace(",", ".").slice(0, ":00:00.000000".length)}${zone}`;
}

function isoDates(text: string, order: DateOrder | undefined): string[] {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return [isoDate(yearFirst[1], +yearFirst[3], +yearFirst[4])];
  const yearLast = YEAR_LAST.exec(text);
  if (yearLast) {
    const [, a, , b, c] = yearLast;
    const dates = { dmy: isoDate(c, +b, +a), mdy: isoDate(c, +a, +b), ymd: isoDate(a, +b, +c) };
    return order === undefined ? Object.values(dates) : [dates[order]];
  }
  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  if (!named) return [];
  const month = MONTHS.findIndex((name) => name.startsWith(named.name.toLowerCase())) + 1;
  return [isoDate(named.year, month, +named.day)];
}

function isoDate(year: string, month: number, day: number): string {
  const century = year.length !== 2 ? "" : +year < CENTURY_PIVOT ? "20" : "19";
  return `${century}${year}-${month}-${day}`;
}
