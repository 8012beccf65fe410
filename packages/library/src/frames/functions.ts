// Every SQL function as a function of columns. The first argument is a column or its name, and the others
// are columns or constants.

import { call } from "@ballpark/query";
import {
  type Column,
  type ColumnOrName,
  type Constant,
  columnOf,
  expressionOf,
  lit,
  operandOf,
} from "./column.js";

type Operand = Column | Constant;
type Unary = (x: ColumnOrName) => Column;
type Sized = (x: ColumnOrName, size?: Column | number | bigint) => Column;
type Count = Column | number | bigint | null;
type Percentages = Column | number | readonly number[];
type Percentile = (x: ColumnOrName, percentage: Percentages, accuracy?: Column | number | bigint) => Column;
type Quantile = (sketch: ColumnOrName, percentage: Percentages) => Column;
type Rank = (sketch: ColumnOrName, value: Operand) => Column;
type Binary = (left: ColumnOrName, right: ColumnOrName) => Column;

/** A string is a column's name at the places in `named`, and elsewhere a constant. */
function sqlFunction(name: string, named: readonly number[] = [0]): (...args: unknown[]) => Column {
  return (...args) => {
    const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
    return columnOf(
      call(
        name,
        given.map((arg, i) => (named.includes(i) ? expressionOf(arg) : operandOf(arg))),
      ),
    );
  };
}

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

/** How many values are not NULL. `count("*")` counts rows. */
export const count: Unary = (x) => sqlFunction("count")(x === "*" ? lit(1) : x);
/** The sum. */
export const sum: Unary = /* @__PURE__ */ sqlFunction("sum");
/** The mean. */
export const avg: Unary = /* @__PURE__ */ sqlFunction("avg");
/** The least value. */
export const min: Unary = /* @__PURE__ */ sqlFunction("min");
/** The greatest value. */
export const max: Unary = /* @__PURE__ */ sqlFunction("max");

/** An array of its arguments. A string here is a constant. */
export const array: (...operands: Operand[]) => Column = /* @__PURE__ */ sqlFunction("array", []);
/** A struct of names and values, in turn. */
export const named_struct: (...operands: Operand[]) => Column = /* @__PURE__ */ sqlFunction(
  "named_struct",
  [],
);
/** A map of keys and values, in turn. */
export const map: (...operands: Operand[]) => Column = /* @__PURE__ */ sqlFunction("map", []);
/** A row for each struct of an array. */
export const inline: Unary = /* @__PURE__ */ sqlFunction("inline");
/** The start of the unit, such as `"hour"`, that a timestamp is in. */
export const date_trunc: (unit: string, x: ColumnOrName) => Column = /* @__PURE__ */ sqlFunction(
  "date_trunc",
  [1],
);
/** The characters of a string, or the bytes of a BINARY. */
export const length: Unary = /* @__PURE__ */ sqlFunction("length");
/** Bytes as base64. */
export const base64: Unary = /* @__PURE__ */ sqlFunction("base64");
/** The bytes that base64 spells. */
export const unbase64: Unary = /* @__PURE__ */ sqlFunction("unbase64");
/** An integer or bytes in hexadecimal. */
export const hex: Unary = /* @__PURE__ */ sqlFunction("hex");
/** The bytes that hexadecimal spells. */
export const unhex: Unary = /* @__PURE__ */ sqlFunction("unhex");
