import { BINARY, type DigestValue, TDigest, type TDigestOptions } from "@ballpark/core";
import { type Compiled, literalOf, percentileAccuracy, percentilePercentages } from "@ballpark/query";
import { accuracyAndType, argument, combine, type Integer, scalar, type Values } from "./call.js";

type Accuracy = Integer | TDigestOptions;

/**
 * The smallest value whose rank reaches `percentage`, from 0 to 1, or null if there are no values. It is
 * exact up to `accuracy` values, 10,000 by default, and after that within n / `accuracy` ranks.
 *
 * @example
 * percentileApprox([12, 7, 30, 9], 0.5); // 9
 */
export function percentileApprox<T extends DigestValue>(
  values: Values<T>,
  percentage: number,
  accuracy?: Accuracy,
): T | null;
/** The value at each percentage, in their order. */
export function percentileApprox<T extends DigestValue>(
  values: Values<T>,
  percentages: readonly number[],
  accuracy?: Accuracy,
): T[] | null;
export function percentileApprox<T extends DigestValue>(
  values: Values<T>,
  percentage: number | readonly number[],
  accuracy?: Accuracy,
): T | T[] | null {
  const percentages =
    percentilePercentages(argument(percentage ?? null) as Compiled, "percentileApprox").values ?? [];
  const results = digestOf(values, accuracy, "percentileApprox").quantiles(percentages);
  if (results === null || results.length === 0) return null;
  return typeof percentage === "object" ? results : results[0];
}

/** Another name for `percentileApprox`, as in Spark. */
export const approxPercentile: typeof percentileApprox = percentileApprox;

/** A percentile state of the values, to store, combine or estimate from. Spark cannot read it. */
export function approxPercentileAccumulate(
  values: Values<DigestValue>,
  accuracy?: Accuracy,
): Uint8Array<ArrayBuffer> {
  return digestOf(values, accuracy, "approxPercentileAccumulate").toBytes();
}

/** One state with the values of all, as accurate as the coarsest. */
export function approxPercentileCombine(states: Values<Uint8Array>): Uint8Array<ArrayBuffer> {
  return combine("approx_percentile_combine", BINARY, states);
}

/** As `percentileApprox`, from a state. The value has its SQL type's usual form. */
export function approxPercentileEstimate<T extends DigestValue = number>(
  state: Uint8Array | null,
  percentage: number,
): T | null;
/** The value at each percentage, in their order. */
export function approxPercentileEstimate<T extends DigestValue = number>(
  state: Uint8Array | null,
  percentages: readonly number[],
): T[] | null;
export function approxPercentileEstimate(
  state: Uint8Array | null,
  percentage: number | readonly number[],
): unknown {
  return scalar("approx_percentile_estimate", literalOf(state), literalOf(percentage));
}

function digestOf<T extends DigestValue>(
  values: Values<T>,
  last: Accuracy | undefined,
  caller: string,
): TDigest<T> {
  const { accuracy, type } = accuracyAndType(last);
  const digest = new TDigest<T>({ accuracy: percentileAccuracy(accuracy, caller), type });
  digest.addAll(values);
  return digest;
}
