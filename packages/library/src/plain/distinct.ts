// Spark's functions for distinct counts. A sketch is the bytes that Spark stores.

import { BINARY, checkOptions, type HllOptions, HllSketch, isRecord, parseType } from "@ballpark/core";
import { checkHllItems, constant, hllLgK, lgKOfRelativeSd, literalOf } from "@ballpark/query";
import { argument, combine, type Integer, scalar, type Values } from "./call.js";

/** How `approxCountDistinct` counts. */
export interface DistinctOptions extends Pick<HllOptions, "type"> {
  /** The standard deviation to allow, as a share of the count. Above 0.0173 it makes no difference. */
  readonly relativeSD?: number;
}

/**
 * How many different values there are, of any type. NULLs are not counted, and the empty string is.
 *
 * @example
 * approxCountDistinct(["a", "b", "a", null]); // 2
 */
export function approxCountDistinct(values: Values<unknown>, relativeSD?: number | DistinctOptions): number {
  const options = optionsOf<DistinctOptions>(relativeSD, "relativeSD");
  const lgK = lgKOfRelativeSd(argument(options.relativeSD), "approxCountDistinct");
  const sketch = new HllSketch({ lgK, type: options.type, countEmpty: true });
  sketch.addAll(values);
  return sketch.estimate();
}

/** An HLL sketch of integers, strings or bytes. `lgK` is from 4 to 21, and 12 by default. Empty strings are skipped. */
export function hllSketchAgg(
  values: Values<Integer | string | Uint8Array>,
  lgK?: number | Pick<HllOptions, "lgK" | "type">,
): Uint8Array<ArrayBuffer> {
  const options = optionsOf<HllOptions>(lgK, "lgK");
  const sketch = new HllSketch({ lgK: hllLgK(argument(options.lgK), "hllSketchAgg"), type: options.type });
  sketch.addAll(values);
  // JavaScript has one type of number, and a whole one hashes as the integer that it is.
  const isNumbers = options.type === undefined && sketch.type === "DOUBLE";
  if (!isNumbers) checkHllItems(constant(parseType(sketch.type), null), "hllSketchAgg");
  return sketch.toBytes();
}

/** How many different values a sketch has seen. */
export function hllSketchEstimate(sketch: Uint8Array): number;
/** A NULL sketch gives NULL. */
export function hllSketchEstimate(sketch: Uint8Array | null): number | null;
export function hllSketchEstimate(sketch: Uint8Array | null): number | null {
  const count = scalar<bigint | null>("hll_sketch_estimate", literalOf(sketch));
  return count === null ? null : Number(count);
}

/** Merges two sketches. Those of different sizes merge only if `allowDifferentLgK`, into the smaller. */
export function hllUnion(
  left: Uint8Array,
  right: Uint8Array,
  allowDifferentLgK?: boolean,
): Uint8Array<ArrayBuffer>;
/** A NULL sketch gives NULL. */
export function hllUnion(
  left: Uint8Array | null,
  right: Uint8Array | null,
  allowDifferentLgK?: boolean,
): Uint8Array<ArrayBuffer> | null;
export function hllUnion(
  left: Uint8Array | null,
  right: Uint8Array | null,
  allowDifferentLgK = false,
): Uint8Array | null {
  return scalar("hll_union", ...[left, right, allowDifferentLgK].map(literalOf));
}

/** Merges any number of sketches, skipping NULLs. Sizes may differ only if `allowDifferentLgK`. */
export function hllUnionAgg(
  sketches: Values<Uint8Array>,
  allowDifferentLgK?: boolean,
): Uint8Array<ArrayBuffer> {
  return combine("hll_union_agg", BINARY, sketches, allowDifferentLgK);
}

/** The last argument is one option's value, or options that hold it. */
function optionsOf<Options>(last: unknown, name: string): Options {
  return (isRecord(last) ? checkOptions(last, [name, "type"]) : { [name]: last }) as Options;
}
