import { ADDRESS_BITS, MAX_RANK } from "./parameters.js";
import { histogramOf, type Registers } from "./registers.js";

/** How many distinct values there are. All three are whole numbers. */
export interface DistinctCount {
  /** The estimate. */
  count: number;
  /** The true count is from `lower` to `upper`, for at least 99 sets in 100. */
  lower: number;
  upper: number;
}

/** Standard deviations on each side. 2.58 is 99% of a normal curve, and the rest allows for a curve that is not quite. */
const DEVIATIONS = 2.65;

/**
 * Two values have one coupon with a chance of 1 in 3 × 2^26, so the number lost that way is a Poisson variable.
 * Up to 1,400 coupons, none is lost 199 times in 200.
 */
export function countFromCoupons(coupons: number): DistinctCount {
  const addresses = 2 ** ADDRESS_BITS;
  const lost = (coupons * (coupons - 1)) / (6 * addresses) + (2 * coupons ** 3) / (63 * addresses ** 2);
  return {
    count: coupons + Math.round(lost),
    lower: coupons + poissonQuantile(lost, 0.005),
    upper: coupons + poissonQuantile(lost, 0.995),
  };
}

function poissonQuantile(mean: number, share: number): number {
  let events = 0;
  for (let chance = Math.exp(-mean), total = chance; total < share; total += chance)
    chance *= mean / ++events;
  return events;
}

/**
 * `hip` is the running estimate that DataSketches keeps while values come one by one (the historic inverse
 * probability). It is a little sharper than what the registers tell, but depends on the values' order.
 */
export function countFromRegisters(registers: Registers, hip: number | undefined): DistinctCount {
  const histogram = histogramOf(registers);
  const estimate = hip ?? ertlEstimate(histogram, registers.length);
  const factor = 1 + relativeErrorOf(registers.length);
  const touched = registers.length - histogram[0];
  const whole = (count: number): number => Math.min(Math.max(count, touched), Number.MAX_SAFE_INTEGER);
  return {
    count: whole(Math.round(estimate)),
    lower: whole(Math.floor(estimate / factor)),
    upper: whole(Math.ceil(estimate * factor)),
  };
}

/**
 * The bounds are the estimate times and divided by 1 plus this. The estimate's logarithm is close to normal, with
 * a variance of (3 ln 2 - 1) / registers, and a little more for very few.
 */
export function relativeErrorOf(registerCount: number): number {
  return Math.expm1(DEVIATIONS * Math.sqrt((3 * Math.LN2 - 1) / (registerCount - 2)));
}

/** A damaged running estimate would be a silent wrong answer, so one that the registers rule out is not used. */
export function isCredible(hip: number, registers: Registers): boolean {
  const ratio = hip / ertlEstimate(histogramOf(registers), registers.length);
  return Math.abs(Math.log(ratio)) <= 2 * Math.log1p(relativeErrorOf(registers.length));
}

/**
 * The improved estimator of Ertl, "New cardinality estimation algorithms for HyperLogLog sketches" (2017), which
 * holds from an empty sketch on without tables of bias. Its term for registers at the highest rank is left out:
 * they take 2^62 values each.
 */
function ertlEstimate(histogram: readonly number[], size: number): number {
  let sum = 0;
  for (let rank = MAX_RANK; rank > 0; rank--) sum = (sum + histogram[rank]) / 2;
  const emptyShare = histogram[0] / size;
  // Dividing by a sum that varies overstates by its relative variance: 1.08 / size, and half that while most are empty.
  const bias = (1.08 - 0.58 * Math.sqrt(emptyShare)) / size;
  return (size * size * (1 - bias)) / (2 * Math.LN2 * (sum + size * sigma(emptyShare)));
}

/** Ertl's σ(x) = x + x² + 2x⁴ + 4x⁸ + ..., which stands in for the empty registers. `x` is below 1. */
function sigma(x: number): number {
  let sum = x;
  for (let power = x * x, weight = 1; sum + power * weight > sum; power *= power, weight *= 2)
    sum += power * weight;
  return sum;
}
