// Spark's KLL functions. A sketch is the bytes that Spark stores, which do not record their item type, so
// each function comes in three.

import { BINARY, KllSketch, type KllType } from "@ballpark/core";
import { kllK, literalOf } from "@ballpark/query";
import { argument, combine, type Integer, scalar, type Values } from "./call.js";

type Sketch = Uint8Array;
type NewSketch = Uint8Array<ArrayBuffer>;

/** `k` is from 8 to 65,535, and 200 by default. NULL and NaN are skipped, and no values give an empty sketch. */
type Aggregate<Item> = (values: Values<Item>, k?: Integer) => NewSketch;

/** NULLs are skipped. Without `k`, the result has the first sketch's. */
type MergeAll = (sketches: Values<Sketch>, k?: Integer) => NewSketch;

/** A function of sketches that is NULL only if one of them is. */
interface OfSketches<Sketches extends Sketch[], Result> {
  (...sketches: Sketches): Result;
  (...sketches: { [I in keyof Sketches]: Sketch | null }): Result | null;
}

/** One answer for one argument, or an array for an array. NULL if the sketch is empty or an argument is NULL. */
interface Query<Argument, Result> {
  (sketch: Sketch | null, argument: Argument | null): Result | null;
  (sketch: Sketch | null, array: readonly Argument[]): Result[] | null;
}

function aggregate<Item extends Integer>(type: KllType): Aggregate<Item> {
  return (values, k) => {
    const sketch = new KllSketch<KllType, Item>({ type, k: kllK(argument(k), `kll_sketch_agg_${type}`) });
    sketch.addAll(values);
    return sketch.toBytes();
  };
}

function mergeAll(type: KllType): MergeAll {
  return (sketches, k) => combine(`kll_merge_agg_${type}`, BINARY, sketches, k);
}

function ofSketches<Signature>(name: string): Signature {
  return ((...args: unknown[]) => scalar(name, ...args.map(literalOf))) as Signature;
}

function count(type: KllType): OfSketches<[sketch: Sketch], number> {
  return (sketch: Sketch | null) => {
    const n = scalar<bigint | null>(`kll_sketch_get_n_${type}`, literalOf(sketch));
    return (n === null ? n : Number(n)) as number;
  };
}

/** A KLL sketch of 64-bit integers. */
export const kllSketchAggBigint: Aggregate<Integer> = /* @__PURE__ */ aggregate("bigint");
/** Merges any number of sketches of 64-bit integers. */
export const kllMergeAggBigint: MergeAll = /* @__PURE__ */ mergeAll("bigint");
/** Merges two sketches of 64-bit integers. The result has the left one's k. */
export const kllSketchMergeBigint: OfSketches<[left: Sketch, right: Sketch], NewSketch> =
  /* @__PURE__ */ ofSketches("kll_sketch_merge_bigint");
/** The smallest value whose rank reaches a percentage from 0 to 1. */
export const kllSketchGetQuantileBigint: Query<number, bigint> = /* @__PURE__ */ ofSketches(
  "kll_sketch_get_quantile_bigint",
);
/** The share of the values that are at or below a value. */
export const kllSketchGetRankBigint: Query<Integer, number> = /* @__PURE__ */ ofSketches(
  "kll_sketch_get_rank_bigint",
);
/** How many values the sketch has seen. */
export const kllSketchGetNBigint: OfSketches<[sketch: Sketch], number> = /* @__PURE__ */ count("bigint");
/** A description of the sketch, for people. */
export const kllSketchToStringBigint: OfSketches<[sketch: Sketch], string> = /* @__PURE__ */ ofSketches(
  "kll_sketch_to_string_bigint",
);

/** A KLL sketch of single-precision numbers. */
export const kllSketchAggFloat: Aggregate<number> = /* @__PURE__ */ aggregate("float");
/** Merges any number of sketches of single-precision numbers. */
export const kllMergeAggFloat: MergeAll = /* @__PURE__ */ mergeAll("float");
/** Merges two sketches of single-precision numbers. The result has the left one's k. */
export const kllSketchMergeFloat: OfSketches<[left: Sketch, right: Sketch], NewSketch> =
  /* @__PURE__ */ ofSketches("kll_sketch_merge_float");
/** The smallest value whose rank reaches a percentage from 0 to 1. */
export const kllSketchGetQuantileFloat: Query<number, number> = /* @__PURE__ */ ofSketches(
  "kll_sketch_get_quantile_float",
);
/** The share of the values that are at or below a value. */
export const kllSketchGetRankFloat: Query<number, number> =
  /* @__PURE__ */ ofSketches("kll_sketch_get_rank_float");
/** How many values the sketch has seen. */
export const kllSketchGetNFloat: OfSketches<[sketch: Sketch], number> = /* @__PURE__ */ count("float");
/** A description of the sketch, for people. */
export const kllSketchToStringFloat: OfSketches<[sketch: Sketch], string> = /* @__PURE__ */ ofSketches(
  "kll_sketch_to_string_float",
);

/** A KLL sketch of numbers. */
export const kllSketchAggDouble: Aggregate<number> = /* @__PURE__ */ aggregate("double");
/** Merges any number of sketches of numbers. */
export const kllMergeAggDouble: MergeAll = /* @__PURE__ */ mergeAll("double");
/** Merges two sketches of numbers. The result has the left one's k. */
export const kllSketchMergeDouble: OfSketches<[left: Sketch, right: Sketch], NewSketch> =
  /* @__PURE__ */ ofSketches("kll_sketch_merge_double");
/** The smallest value whose rank reaches a percentage from 0 to 1. */
export const kllSketchGetQuantileDouble: Query<number, number> = /* @__PURE__ */ ofSketches(
  "kll_sketch_get_quantile_double",
);
/** The share of the values that are at or below a value. */
export const kllSketchGetRankDouble: Query<number, number> = /* @__PURE__ */ ofSketches(
  "kll_sketch_get_rank_double",
);
/** How many values the sketch has seen. */
export const kllSketchGetNDouble: OfSketches<[sketch: Sketch], number> = /* @__PURE__ */ count("double");
/** A description of the sketch, for people. */
export const kllSketchToStringDouble: OfSketches<[sketch: Sketch], string> = /* @__PURE__ */ ofSketches(
  "kll_sketch_to_string_double",
);
