import { BallparkError, quote } from "../../error.js";
import { checkInRange } from "../common/range.js";

export const DEFAULT_HLL_LG_K = 12;
export const MIN_HLL_LG_K = 4;
export const MAX_HLL_LG_K = 21;

export function checkHllLgK(lgK: unknown): number {
  const code = "HLL_INVALID_LG_K";
  if (lgK === null) {
    throw new BallparkError(
      code,
      `lgK must be an integer from ${MIN_HLL_LG_K} to ${MAX_HLL_LG_K}; found NULL.`,
    );
  }
  return checkInRange(lgK, {
    name: "lgK",
    kind: "an integer",
    least: MIN_HLL_LG_K,
    most: MAX_HLL_LG_K,
    code,
  });
}

/** Spark takes the precision for `approx_count_distinct` from this factor, and refuses one below 4. */
const SPARK_ERROR_FACTOR = 1.106;
const COARSEST_RELATIVE_SD = 0.39;

/** As many registers as Spark would use for this standard deviation, but no fewer than the default. */
export function lgKForRelativeSd(relativeSd: unknown): number {
  const code = "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE";
  const sd = checkInRange(relativeSd, {
    name: "relativeSD",
    kind: "a number",
    least: 0,
    most: COARSEST_RELATIVE_SD,
    code,
  });
  const lgK = Math.ceil(2 * Math.log2(SPARK_ERROR_FACTOR / sd));
  if (lgK <= MAX_HLL_LG_K) return Math.max(lgK, DEFAULT_HLL_LG_K);
  throw new BallparkError(
    code,
    `relativeSD must be at least 0.00077, which takes the largest sketch, of 2^${MAX_HLL_LG_K} registers; found ${quote(relativeSd)}.`,
  );
}

/** A set of up to this many coupons keeps them. DataSketches turns to registers at the same sizes. */
export function mostCoupons(lgK: number): number {
  return lgK < 8 ? 7 : 3 << (lgK - 5);
}

export const ADDRESS_BITS = 26;
export const MAX_RANK = 63;
