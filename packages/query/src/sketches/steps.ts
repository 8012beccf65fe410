// Steps of time, such as `5m` or `1h`. A time belongs to the step that starts at the last whole multiple
// since 1970 in UTC, so the steps of any two files line up.

import {
  advise,
  BallparkError,
  DAY_TIME_INTERVAL,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
  option,
  quote,
  say,
} from "@ballpark/core";
import { call, literal } from "../plan/expressions.js";
import type { Expression } from "../plan/plan.js";

/** Longest first. */
const UNITS: Readonly<Record<string, bigint>> = {
  w: 7n * MICROS_PER_DAY,
  d: MICROS_PER_DAY,
  h: MICROS_PER_HOUR,
  m: MICROS_PER_MINUTE,
  s: MICROS_PER_SECOND,
  ms: 1000n,
};

const LONGEST_STEP = 36_500n * MICROS_PER_DAY;

/** `1h30m` in microseconds. Undefined unless the text is a length of time above zero. */
export function parseDuration(text: unknown): bigint | undefined {
  const isStep = typeof text === "string" && /^(\d{1,12}(ms|[smhdw]))+$/.test(text);
  const parts = isStep ? [...text.matchAll(/(\d+)(\D+)/g)] : [];
  const step = parts.reduce((sum, [, count, unit]) => sum + BigInt(count) * UNITS[unit], 0n);
  return step > 0n && step <= LONGEST_STEP ? step : undefined;
}

export function parseStep(text: unknown): bigint {
  const step = parseDuration(text);
  if (step !== undefined) return step;
  throw new BallparkError(
    "INVALID_ARGUMENT",
    advise(
      say`${option("every")} takes a length of time such as 30s, 5m, 1h or 1d; found ${quote(text)}.`,
      ...(/^\d* ?(mo|M$|y)/.test(String(text))
        ? [say`group by the calendar with ${option("groupBy")} and date_trunc`]
        : []),
    ),
  );
}

/** In the longest unit that measures it whole. */
export function formatStep(step: bigint): string {
  const [unit, size] = Object.entries(UNITS).find(([, length]) => step % length === 0n) as [string, bigint];
  return `${step / size}${unit}`;
}

export function startOfStep(time: Expression, step: bigint): Expression {
  return call("time_bucket", [literal(DAY_TIME_INTERVAL, step), time]);
}
