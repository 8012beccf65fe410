// Every SQL function as a function of columns. The first argument is a column or its name, and the others
// are columns or constants. The sketches' functions are here, and the rest in companions.ts.

import type { Column, ColumnOrName } from "./column.js";
import { type Operand, sqlFunction, type Unary } from "./sql-function.js";

export * from "./companions.js";

type Sized = (x: ColumnOrName, size?: Column | number | bigint) => Column;
type Count = Column | number | bigint | null;
type Percentages = Column | number | readonly number[];
type Percentile = (x: ColumnOrName, percentage: Percentages, accuracy?: Column | number | bigint) => Column;
type Quantile = (sketch: ColumnOrName, percentage: Percentages) => Column;
type Rank = (sketch: ColumnOrName, value: Operand) => Column;
type Binary = (left: ColumnOrName, right: ColumnOrName) => Column;

/** The `k` most frequent items, as an array of `{ item, count }`. */
export const approx_top_k: (x: ColumnOrName, k?: Count, accuracy?: Column | number | bigint) => Column =
  /* @__PURE__ */ sqlFunction("approx_top_k");
/** A top-k state of the given accuracy. */
export const approx_top_k_accumulate: Sized = /* @__PURE__ */ sqlFunction("approx_top_k_accumulate");
/** Merges top-k states. */
export const approx_top_k_combine: Sized = /* @__PURE__ */ sqlFunction("approx_top_k_combine");
/** The `k` most frequent items of a state. */
export const approx_top_k_estimate: (state: ColumnOrName, k?: Count) => Column =
  /* @__PURE__ */ sqlFunction("approx_top_k_estimate");

/** The value at a percentage, or at each of several. */
export const percentile_approx: Percentile = /* @__PURE__ */ sqlFunction("percentile_approx");
/** Another name for `percentile_approx`. */
export const approx_percentile: Percentile = /* @__PURE__ */ sqlFunction("approx_percentile");
/** A percentile state of the given accuracy. */
export const approx_percentile_accumulate: Sized = /* @__PURE__ */ sqlFunction(
  "approx_percentile_accumulate",
);
/** Merges percentile states. */
export const approx_percentile_combine: Unary = /* @__PURE__ */ sqlFunction("approx_percentile_combine");
/** As `percentile_approx`, from a state. */
export const approx_percentile_estimate: Quantile = /* @__PURE__ */ sqlFunction("approx_percentile_estimate");

/** A KLL sketch of BIGINT values, of the given k. */
export const kll_sketch_agg_bigint: Sized = /* @__PURE__ */ sqlFunction("kll_sketch_agg_bigint");
/** A KLL sketch of FLOAT values, of the given k. */
export const kll_sketch_agg_float: Sized = /* @__PURE__ */ sqlFunction("kll_sketch_agg_float");
/** A KLL sketch of DOUBLE values, of the given k. */
export const kll_sketch_agg_double: Sized = /* @__PURE__ */ sqlFunction("kll_sketch_agg_double");

/** Merges a column of BIGINT sketches. */
export const kll_merge_agg_bigint: Sized = /* @__PURE__ */ sqlFunction("kll_merge_agg_bigint");
/** Merges a column of FLOAT sketches. */
export const kll_merge_agg_float: Sized = /* @__PURE__ */ sqlFunction("kll_merge_agg_float");
/** Merges a column of DOUBLE sketches. */
export const kll_merge_agg_double: Sized = /* @__PURE__ */ sqlFunction("kll_merge_agg_double");

/** Merges two BIGINT sketches. */
export const kll_sketch_merge_bigint: Binary = /* @__PURE__ */ sqlFunction("kll_sketch_merge_bigint", [0, 1]);
/** Merges two FLOAT sketches. */
export const kll_sketch_merge_float: Binary = /* @__PURE__ */ sqlFunction("kll_sketch_merge_float", [0, 1]);
/** Merges two DOUBLE sketches. */
export const kll_sketch_merge_double: Binary = /* @__PURE__ */ sqlFunction("kll_sketch_merge_double", [0, 1]);

/** The BIGINT at a percentage, or at each of several. */
export const kll_sketch_get_quantile_bigint: Quantile = /* @__PURE__ */ sqlFunction(
  "kll_sketch_get_quantile_bigint",
);
/** The FLOAT at a percentage, or at each of several. */
export const kll_sketch_get_quantile_float: Quantile = /* @__PURE__ */ sqlFunction(
  "kll_sketch_get_quantile_float",
);
/** The DOUBLE at a percentage, or at each of several. */
export const kll_sketch_get_quantile_double: Quantile = /* @__PURE__ */ sqlFunction(
  "kll_sketch_get_quantile_double",
);

/** The share of values at or below a BIGINT. */
export const kll_sketch_get_rank_bigint: Rank = /* @__PURE__ */ sqlFunction("kll_sketch_get_rank_bigint");
/** The share of values at or below a FLOAT. */
export const kll_sketch_get_rank_float: Rank = /* @__PURE__ */ sqlFunction("kll_sketch_get_rank_float");
/** The share of values at or below a DOUBLE. */
export const kll_sketch_get_rank_double: Rank = /* @__PURE__ */ sqlFunction("kll_sketch_get_rank_double");

/** How many values a BIGINT sketch has seen. */
export const kll_sketch_get_n_bigint: Unary = /* @__PURE__ */ sqlFunction("kll_sketch_get_n_bigint");
/** How many values a FLOAT sketch has seen. */
export const kll_sketch_get_n_float: Unary = /* @__PURE__ */ sqlFunction("kll_sketch_get_n_float");
/** How many values a DOUBLE sketch has seen. */
export const kll_sketch_get_n_double: Unary = /* @__PURE__ */ sqlFunction("kll_sketch_get_n_double");

/** Describes a BIGINT sketch. */
export const kll_sketch_to_string_bigint: Unary = /* @__PURE__ */ sqlFunction("kll_sketch_to_string_bigint");
/** Describes a FLOAT sketch. */
export const kll_sketch_to_string_float: Unary = /* @__PURE__ */ sqlFunction("kll_sketch_to_string_float");
/** Describes a DOUBLE sketch. */
export const kll_sketch_to_string_double: Unary = /* @__PURE__ */ sqlFunction("kll_sketch_to_string_double");

/** An estimate of how many distinct values there are. */
export const approx_count_distinct: (x: ColumnOrName, relativeSD?: Column | number) => Column =
  /* @__PURE__ */ sqlFunction("approx_count_distinct");
/** An HLL sketch of the values, of the given lgK. */
export const hll_sketch_agg: Sized = /* @__PURE__ */ sqlFunction("hll_sketch_agg");
/** How many distinct values an HLL sketch has seen. */
export const hll_sketch_estimate: Unary = /* @__PURE__ */ sqlFunction("hll_sketch_estimate");
/** Merges two HLL sketches. */
export const hll_union: (
  left: ColumnOrName,
  right: ColumnOrName,
  allowDifferentLgK?: Column | boolean,
) => Column = /* @__PURE__ */ sqlFunction("hll_union", [0, 1]);
/** Merges a column of HLL sketches. */
export const hll_union_agg: (sketch: ColumnOrName, allowDifferentLgK?: Column | boolean) => Column =
  /* @__PURE__ */ sqlFunction("hll_union_agg");
