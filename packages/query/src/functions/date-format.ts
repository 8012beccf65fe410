// The formats of to_date: the common part of Java's pattern letters. The others are refused.

import { BallparkError, daysFromCivil, quote } from "@ballpark/core";

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const [TWO_DIGITS, DIGITS] = ["\\d\\d", "\\d\\d?"];

/** What each run of a letter matches. The letter names the field. */
const FIELDS: Readonly<Record<string, string>> = {
  yyyy: "\\d{4}",
  yy: TWO_DIGITS,
  MMMM: MONTHS.join("|"),
  MMM: MONTHS.map((name) => name.slice(0, 3)).join("|"),
  ...Object.fromEntries(
    [..."MdHms"].flatMap((letter) => [
      [letter + letter, TWO_DIGITS],
      [letter, DIGITS],
    ]),
  ),
  SSS: "\\d{1,3}",
  SSSSSS: "\\d{1,6}",
  Z: "[+-]\\d{4}",
  XXX: "Z|[+-]\\d\\d:\\d\\d",
};

/** A number of varying width straight before another: in `Md`, 111 is 11 January or 1 November. */
const UNPARTED = /([MdHms])(?<!\1\1)(?!\1|MMM)(?=[yMdHmsS])/;

const MAX_FORMAT_LENGTH = 200;
const MINUTES_PER_DAY = 1440;

/** Gives the function from text to days since 1970. */
export function dateReader(format: string): (text: string) => number {
  const pattern = patternOf(format);
  return (text) => {
    const fields = pattern.exec(text);
    const days = fields ? daysOf(fields.groups ?? {}) : Number.NaN;
    if (!Number.isNaN(days)) return days;
    throw new BallparkError(
      "CANNOT_PARSE_TIMESTAMP",
      `${quote(text)} is no date in the format ${quote(format)}.`,
    );
  };
}

/** No field repeats, and each is short, so the regular expression cannot backtrack far. */
function patternOf(format: string): RegExp {
  const seen = new Set<string>();
  function source(token: string, letter?: string, quoted?: string): string {
    const isPlain = letter === undefined && !"'[]{}#".includes(token);
    if (isPlain)
      return (quoted === "" ? "'" : (quoted?.replaceAll("''", "'") ?? token)).replace(/[^\w\s]/g, "\\$&");
    const field = letter === "X" ? "Z" : (letter ?? token);
    if (!Object.hasOwn(FIELDS, token) || seen.has(field)) throw unsupported(format, `${quote(token)} there`);
    seen.add(field);
    return `(?<${field}>${FIELDS[token]})`;
  }
  if (format.length > MAX_FORMAT_LENGTH) throw unsupported(format, "so long a format");
  const [unparted] = UNPARTED.exec(format.replace(/'[^']*'/g, "'")) ?? [];
  if (unparted) throw unsupported(format, `${quote(unparted)} with nothing to show where it ends`);
  return new RegExp(`^${format.replace(/([a-zA-Z])\1*|'((?:[^']|'')*)'|./gs, source)}$`, "i");
}

function unsupported(format: string, part: string): BallparkError {
  return new BallparkError(
    "UNSUPPORTED_FEATURE",
    `In the format ${quote(format)}, to_date does not read ${part}. It reads each of ${Object.keys(FIELDS).join(", ")} once, and other letters in single quotes.`,
  );
}

/** NaN if the calendar or the clock has no such reading. */
function daysOf(fields: Readonly<Record<string, string>>): number {
  const { y = "1970", M = "1", d = "1", H = "0", m = "0", s = "0", Z = "Z" } = fields;
  const month = Number(M) || MONTHS.findIndex((name) => name.startsWith(M.toLowerCase())) + 1;
  const [zoneHours, zoneMinutes] = Z.length === 1 ? [0, 0] : [Number(Z.slice(1, 3)), Number(Z.slice(-2))];
  if (+H > 23 || +m > 59 || +s > 59 || zoneHours > 18 || zoneMinutes > 59) return Number.NaN;
  const minutes = 60 * +H + +m - (Z[0] === "-" ? -1 : 1) * (60 * zoneHours + zoneMinutes);
  return daysFromCivil(y.length === 2 ? 2000 + +y : +y, month, +d) + Math.floor(minutes / MINUTES_PER_DAY);
}
