import { BallparkError, quote } from "../../error.js";

export const DEFAULT_TOP_K = 5;
export const DEFAULT_TOP_K_ACCURACY = 10_000;
export const MAX_TOP_K_ACCURACY = 1_000_000;

/** Checks Spark's `maxItemsTracked`. */
export function checkTopKAccuracy(accuracy: unknown): number {
  const message = `accuracy must be an integer from 1 to 1,000,000; found ${quote(accuracy)}.`;
  if (accuracy === null) throw new BallparkError("APPROX_TOP_K_NULL_ARG", message);
  if (typeof accuracy !== "bigint" && !Number.isInteger(accuracy)) {
    throw new BallparkError("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", message);
  }
  const items = Number(accuracy);
  if (items < 1) throw new BallparkError("APPROX_TOP_K_NON_POSITIVE_ARG", message);
  if (items > MAX_TOP_K_ACCURACY) {
    throw new BallparkError("APPROX_TOP_K_MAX_ITEMS_TRACKED_EXCEEDS_LIMIT", message);
  }
  return items;
}

/** The accuracy with which to find the top `k`: a purge keeps at least half of what is tracked. */
export function trackedItems(k: number, accuracy: number): number {
  return Math.min(Math.max(accuracy, 2 * k), MAX_TOP_K_ACCURACY);
}

export const MIN_LG_SIZE = 3;

/** How many counters DataSketches keeps in a hash table of 2^`lgSize` slots. */
export function countersIn(lgSize: number): number {
  return 3 << (lgSize - 2);
}

/** The smallest such table for that many counters. */
export function lgSizeFor(counters: number): number {
  let lgSize = MIN_LG_SIZE;
  while (countersIn(lgSize) < counters) lgSize++;
  return lgSize;
}

/** An accuracy that gives this table size: the default if it does, since Spark combines only equal ones. */
export function accuracyFor(lgSize: number): number {
  const isDefault = lgSize === lgSizeFor(DEFAULT_TOP_K_ACCURACY);
  return isDefault ? DEFAULT_TOP_K_ACCURACY : Math.min(countersIn(lgSize), MAX_TOP_K_ACCURACY);
}
