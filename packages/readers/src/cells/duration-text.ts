// Lengths of time as Go, and the logs of many other programs, write them: `12ms`, `850µs`, `1m30s`.
// Also as pandas, Python and databases do: `0 days 00:00:01.5`, `2 days, 3:00:00`, `00:01:30`.

import { fitsInt64 } from "@ballpark/core";

/** Of two units that start alike, the longer comes first. Both the micro sign and the Greek letter occur. */
export const NANOS_PER_UNIT: Readonly<Record<string, number>> = {
  ms: 1e6,
  s: 1e9,
  µs: 1e3,
  μs: 1e3,
  us: 1e3,
  ns: 1,
  min: 60e9,
  m: 60e9,
  h: 3600e9,
  d: 86_400e9,
};

const PART = /* @__PURE__ */ (() => `(\\d+)(?:\\.(\\d+))? ?(${Object.keys(NANOS_PER_UNIT).join("|")}) ?`)();
const PARTS = /* @__PURE__ */ new RegExp(PART, "g");
const DURATION = /* @__PURE__ */ new RegExp(`^[+-]?(?:${PART})+$`);
const DAYS_AND_CLOCK = /^(?:(-?\d+) days?(?:,? |$))?(?:([+-]?)(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?))?$/;
const LONGEST_DURATION = 64;

export interface Duration {
  readonly micros: bigint;
  /** It had a finer part, which was dropped. */
  readonly isCut: boolean;
}

export function parseDuration(text: string): Duration | undefined {
  const nanos = text.length > LONGEST_DURATION ? undefined : (nanosOfUnits(text) ?? nanosOfClock(text));
  if (nanos === undefined || !fitsInt64(nanos / 1000n)) return undefined;
  return { micros: nanos / 1000n, isCut: nanos % 1000n !== 0n };
}

function nanosOfUnits(text: string): bigint | undefined {
  if (!DURATION.test(text)) return undefined;
  let nanos = 0n;
  for (const [, whole, fraction = "", unit] of text.matchAll(PARTS)) {
    nanos += (BigInt(whole + fraction) * BigInt(NANOS_PER_UNIT[unit])) / 10n ** BigInt(fraction.length);
  }
  return text.startsWith("-") ? -nanos : nanos;
}

/** Each part has its own sign: pandas writes minus one second as `-1 days +23:59:59`. */
function nanosOfClock(text: string): bigint | undefined {
  const [whole, days = "0", sign, hours, minutes, seconds] = DAYS_AND_CLOCK.exec(text) ?? [];
  if (!whole) return undefined;
  const clock = nanosOfUnits(`${sign}${hours}h${minutes}m${seconds}s`) ?? 0n;
  return BigInt(days) * BigInt(NANOS_PER_UNIT.d) + clock;
}

/** `100m` is as likely to be metres, `3d` to be no length at all, and `08:30:00` a time of day. */
export function mayBeNoDuration(text: string): boolean {
  return /^[\d.]+ ?[md]$|^\d\d:/.test(text);
}
