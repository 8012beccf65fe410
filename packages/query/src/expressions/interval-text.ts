// Intervals in Spark's spelling. As in a datum, months are a number and microseconds a bigint.

import {
  fitsInt64,
  formatTimestamp,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  magnitude,
  parseDecimal,
  rescaleExactly,
} from "@ballpark/core";

const MONTHS_IN: Readonly<Record<string, bigint>> = { year: 12n, month: 1n };

export const MICROS_IN: Readonly<Record<string, bigint>> = {
  week: 7n * MICROS_PER_DAY,
  day: MICROS_PER_DAY,
  hour: MICROS_PER_HOUR,
  minute: MICROS_PER_MINUTE,
  second: MICROS_PER_SECOND,
  millisecond: 1000n,
  microsecond: 1n,
};

/** `1 day 2 hours`. Months and days do not mix, and only seconds have a fraction. */
export function parseIntervalUnits(text: string): number | bigint | undefined {
  const words = text.trim().toLowerCase().split(/\s+/);
  const units = words.filter((_, i) => i % 2 === 1).map((word) => word.replace(/s$/, ""));
  const sizes = Object.hasOwn(MONTHS_IN, units[0]) ? MONTHS_IN : MICROS_IN;
  if (words.length !== 2 * units.length) return undefined;
  let total = 0n;
  for (const [i, unit] of units.entries()) {
    const amount = parseDecimal(words[2 * i]);
    if (!amount || !Object.hasOwn(sizes, unit) || (amount.scale > 0 && unit !== "second")) return undefined;
    const part = rescaleExactly({ unscaled: amount.unscaled * sizes[unit], scale: amount.scale }, 0);
    if (part === undefined) return undefined;
    total += part;
  }
  if (sizes === MICROS_IN) return fitsInt64(total) ? total : undefined;
  return BigInt.asIntN(32, total) === total ? Number(total) : undefined;
}

/** Each field of a range, with the mark before it and the value it stays under unless it comes first. */
const RANGES = [
  [
    { unit: "year", mark: "", below: Infinity },
    { unit: "month", mark: "-", below: 12 },
  ],
  [
    { unit: "day", mark: "", below: Infinity },
    { unit: "hour", mark: " ", below: 24 },
    { unit: "minute", mark: ":", below: 60 },
    { unit: "second", mark: ":", below: 60 },
  ],
] as const;

/** `1-2` from year to month, or `1 02:03:04.5` from day to second. */
export function parseIntervalRange(text: string, from: string, to: string): number | bigint | undefined {
  const [, sign, body] = /^([+-]?)(.*)$/s.exec(text.trim()) as string[];
  const amounts = body.split(/[- :]/);
  for (const range of RANGES) {
    const [first, last] = [from, to].map((name) =>
      range.findIndex(({ unit }) => unit === name.toLowerCase()),
    );
    const fields = range.slice(first, last + 1);
    if (first < 0 || fields.length !== amounts.length) continue;
    const respelled = fields.map(({ mark }, i) => (i === 0 ? "" : mark) + amounts[i]).join("");
    if (respelled !== body || fields.some(({ below }, i) => i > 0 && !(Number(amounts[i]) < below))) break;
    return parseIntervalUnits(fields.map(({ unit }, i) => `${sign}${amounts[i]} ${unit}`).join(" "));
  }
  return undefined;
}

export function formatInterval(value: number | bigint): string {
  const sign = value < 0 ? "-" : "";
  if (typeof value === "number") {
    return `INTERVAL '${sign}${Math.floor(Math.abs(value) / 12)}-${Math.abs(value) % 12}' YEAR TO MONTH`;
  }
  const clock = formatTimestamp(magnitude(value) % MICROS_PER_DAY).split("T")[1];
  return `INTERVAL '${sign}${magnitude(value) / MICROS_PER_DAY} ${clock}' DAY TO SECOND`;
}
