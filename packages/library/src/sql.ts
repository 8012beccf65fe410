// `ballpark/sql`: SQL and DataFrames over data that the program holds or streams.

import type { DataFrame } from "./frames/data-frame.js";
import { frameOfSql, type Tables } from "./frames/local.js";

export type { Limits } from "@ballpark/core";
export type { Progress, RunOptions, RunReport, SketchKind, TableData } from "@ballpark/query";
export type { InputFormat, ReadOptions } from "@ballpark/readers";
export { type Column, col, expr, lit } from "./frames/column.js";
export type { DataFrame, Result, Row, SketchOptions, SummaryOptions } from "./frames/data-frame.js";
export * from "./frames/functions.js";
export { type Tables, table } from "./frames/local.js";
export {
  type EstimateOptions,
  mergeSketches,
  type RollUpOptions,
  readSketches,
  type Sketches,
} from "./frames/sketches.js";

/**
 * A query in Spark's SQL. It reaches only `tables`, never a file; `sql` in `ballpark/node` reaches both.
 *
 * @example
 * await sql("SELECT approx_top_k(product, 5) AS top FROM sales", { sales: rows }).collect();
 */
export function sql(text: string, tables: Tables = {}): DataFrame {
  return frameOfSql(text, tables);
}
