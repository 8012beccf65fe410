import { BallparkError, quote } from "../../error.js";
import type { SqlType } from "../../values/types.js";
import type { Vector } from "../../values/vector.js";

/**
 * What the executor needs of a sketch. A state's content depends on the order of its values and of its
 * merges, never on where one vector ended and the next began, and no query changes it. The one exception is
 * a vector that is marked `inAnyOrder`.
 */
export interface SketchState<Self> {
  readonly type: SqlType;
  /** The total weight added. */
  readonly count: number;
  /** Roughly the memory held. Cheap enough to ask after every batch. */
  readonly byteSize: number;
  /**
   * Adds rows `start` to `end` - 1 of a vector of this state's type, skipping NULLs. `weights` is indexed
   * like the vector and has passed `checkWeight`.
   */
  addVector(vector: Vector, start: number, end: number, weights: Float64Array | null): void;
  /** Leaves `other`, which may be this state, as it was; and this state too if it throws. */
  merge(other: Self): void;
  /** This state of exact numbers as one of DOUBLE, for a column that has just met its first fraction. */
  widened(): Self;
  /** Back to what a new state holds, so that one can serve many small groups in turn. */
  clear(): void;
  toBytes(): Uint8Array<ArrayBuffer>;
}

export function checkWeight(weight: unknown): number {
  const number = typeof weight === "bigint" ? Number(weight) : weight;
  if (typeof number === "number" && Number.isSafeInteger(number) && number >= 0) return number;
  throw new BallparkError(
    "INVALID_WEIGHT",
    `A weight must be an integer from 0 to 2^53 - 1; found ${quote(weight)}.`,
  );
}

/** Adds two counts, refusing a total that a double no longer holds exactly. */
export function addCounts(a: number, b: number): number {
  if (a + b <= Number.MAX_SAFE_INTEGER) return a + b;
  throw new BallparkError(
    "ARITHMETIC_OVERFLOW",
    "The total weight passes 2^53 - 1, the largest exact count.",
  );
}

/** Of the rows that are not NULL. */
export function totalWeight(
  valid: Uint8Array | null,
  start: number,
  end: number,
  weights: Float64Array | null,
): number {
  if (valid === null && weights === null) return end - start;
  let total = 0;
  for (let row = start; row < end; row++) {
    if (valid === null || valid[row] !== 0) total += weights === null ? 1 : weights[row];
  }
  return total;
}
