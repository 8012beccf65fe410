// The exact answers, by sorting and counting everything. Nothing here comes from Ballpark.

import { compareBytes } from "../bytes.js";
import type { Json } from "../frontend.js";

/**
 * The position, from 1, of the value at `percentage` among `count`: the ceiling of their product. It is
 * computed in integers from the decimal digits, because 0.07 * 100 is above 7 in doubles.
 */
export function targetRank(percentage: number, count: number): number {
  const [mantissa, exponent] = percentage.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const denominator = 10n ** BigInt(digits.length - 1 - Number(exponent));
  return Math.max(1, Number((BigInt(digits) * BigInt(count) + denominator - 1n) / denominator));
}

/** The positions, from 1, that a value takes in sorted order. With ties there are several. */
export interface Ranks {
  readonly first: number;
  readonly last: number;
}

export function exactRanks(values: readonly number[]): Map<number, Ranks> {
  const ranks = new Map<number, Ranks>();
  Float64Array.from(values)
    .sort()
    .forEach((value, i) => {
      ranks.set(value, { first: ranks.get(value)?.first ?? i + 1, last: i + 1 });
    });
  return ranks;
}

/** For scalar items. */
export function exactCounts(items: readonly Json[]): Map<Json, number> {
  const counts = new Map<Json, number>();
  for (const item of items) if (item !== null) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Numbers by value, and strings by code point, which is the order of their UTF-8 bytes. */
export function compareItems(a: Json, b: Json): number {
  return typeof a === "string"
    ? compareBytes(new TextEncoder().encode(a), new TextEncoder().encode(String(b)))
    : Number(a) - Number(b);
}
