import { checkInRange, percentageRange } from "../common/range.js";

export const DEFAULT_KLL_K = 200;
export const MAX_KLL_K = 65_535;

/** The smallest capacity of a level, which DataSketches calls m. It is also the smallest k. */
export const MIN_CAPACITY = 8;

export function checkKllK(k: unknown): number {
  const code = "KLL_SKETCH_K_OUT_OF_RANGE";
  return checkInRange(k, { name: "k", kind: "an integer", least: MIN_CAPACITY, most: MAX_KLL_K, code });
}

export function checkKllPercentage(percentage: unknown): number {
  return checkInRange(percentage, percentageRange("KLL_SKETCH_INVALID_QUANTILE_RANGE"));
}

// DataSketches' fits to its measured error, at 99% confidence.

export function rankErrorOf(k: number): number {
  return 2.296 / k ** 0.9723;
}

export function massErrorOf(k: number): number {
  return 2.446 / k ** 0.9433;
}
