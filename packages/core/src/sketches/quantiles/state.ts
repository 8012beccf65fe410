import type { Datum } from "../../values/datum.js";
import type { SketchState } from "../common/state.js";

/** What `KllState` and `DigestState` both answer. */
export interface QuantileState<Self = never> extends Omit<SketchState<Self>, "widened" | "clear"> {
  /** Whether every answer is that of the values themselves. */
  readonly isExact: boolean;
  /** The bound on an answer's error in rank, as a share of `count`; 0 while exact. */
  readonly rankError: number;
  /** How many values the saved form holds. */
  readonly retained: number;
  /** NULL while empty, as are `max` and each quantile. */
  readonly min: Datum;
  readonly max: Datum;
  /** `weight` has passed `checkWeight`. */
  add(value: Datum, weight: number): void;
  /** Each percentage is from 0 to 1. */
  quantiles(percentages: readonly number[]): Datum[];
  /** The share of the weight at or below each value. The state is not empty, and no value is NULL. */
  ranks(values: readonly Datum[]): number[];
}

/** A state keeps its sorted view between queries from this count on. Below it, the view would double its size. */
export const VIEW_KEPT_FROM = 256;
