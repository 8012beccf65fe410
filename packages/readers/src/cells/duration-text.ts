// Lengths of time as Go, and the logs of many other programs, write them: `12ms`, `850µs`, `1m30s`.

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
const LONGEST_DURATION = 64;

export interface Duration {
  readonly micros: bigint;
  /** It had a finer part, which was dropped. */
  readonly isCut: boolean;
}

export function parseDuration(text: string): Duration | undefined {
  if (text.length > LONGEST_DURATION || !DURATION.test(text)) return undefined;
  let nanos = 0n;
  for (const [, whole, fraction = "", unit] of text.matchAll(PARTS)) {
    nanos += (BigInt(whole + fraction) * BigInt(NANOS_PER_UNIT[unit])) / 10n ** BigInt(fraction.length);
  }
  const micros = (text.startsWith("-") ? -nanos : nanos) / 1000n;
  return fitsInt64(micros) ? { micros, isCut: nanos % 1000n !== 0n } : undefined;
}

/** `100m` is as likely to be metres, and `3d` to be no length at all. */
export function mayBeOtherUnit(text: string): boolean {
  return /^[\d.]+ ?[md]$/.test(text);
}
