import { type Decimal, parseDecimal, powerOfTen } from "../../values/decimal.js";
import { checkInRange, percentageRange } from "../common/range.js";

export const DEFAULT_PERCENTILE_ACCURACY = 10_000;
export const MAX_PERCENTILE_ACCURACY = 2_147_483_647;

const code = "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE";

export function checkPercentileAccuracy(accuracy: unknown): number {
  const most = MAX_PERCENTILE_ACCURACY;
  return checkInRange(accuracy, { name: "accuracy", kind: "an integer", least: 1, most, code });
}

export function checkPercentage(percentage: unknown): number {
  return checkInRange(percentage, percentageRange(code));
}

/** ceil(p·n) with p read as the decimal that was typed: in doubles, 0.07 × 100 is a little over 7. */
export function rankOfPercentage(percentage: number, count: number): number {
  // Most percentages are whole millionths, and this quotient is then too precise to round to an integer.
  const millionths = Math.round(percentage * 1e6);
  if (millionths / 1e6 === percentage && count < 1e9) return Math.ceil((millionths * count) / 1e6);
  const { unscaled, scale } = parseDecimal(String(percentage)) as Decimal;
  const divisor = powerOfTen(scale);
  return Number((unscaled * BigInt(count) + divisor - 1n) / divisor);
}
