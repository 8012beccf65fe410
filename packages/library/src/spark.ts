// `ballpark/spark`: the same DataFrames, run by a Spark cluster on its own tables and files.

import { checkOptions, wrongType } from "@ballpark/core";
import { type Engine, parseName, parseQuery } from "@ballpark/query";
import type { ReadOptions } from "@ballpark/readers";
import { sparkEngine } from "@ballpark/spark";
import { type DataFrame, dataFrame } from "./frames/data-frame.js";
import { READ_OPTIONS } from "./frames/local.js";
import { listOf, type Paths } from "./frames/paths.js";

/** How Spark reads files. Without a `format`, the extension tells it, and a path that has none is Parquet. */
export type SparkFileOptions = Pick<ReadOptions, "format" | "delimiter" | "header">;

/** A session on a cluster. Spark scans and aggregates; only states and results come back. */
export interface Spark {
  /** A table or view in the cluster's catalog, such as `web.requests`. */
  table(name: string): DataFrame;
  /** Paths as the cluster sees them. */
  files(paths: Paths, options?: SparkFileOptions): DataFrame;
  /** A query on the cluster's tables, and on files: `FROM 's3a://logs/*.csv'`, read with `options`. */
  sql(text: string, options?: SparkFileOptions): DataFrame;
  /** Ends the session, and any job still running in it. */
  close(): Promise<void>;
}

/**
 * Takes a Spark Connect connection string. The server is not called until a query runs.
 *
 * @example
 * const spark = connect("sc://spark:15002");
 * await spark.table("web.requests").agg(approx_top_k(col("path"), 5).as("top")).collect();
 * await spark.close();
 */
export function connect(connectionString: string): Spark {
  const engine = sparkEngine(connectionString);
  const reading = (options: SparkFileOptions): Engine => engine.reading(checkOptions(options, READ_OPTIONS));
  return {
    table(name) {
      if (typeof name !== "string") throw wrongType("name", "a table's name", name);
      const path = parseName(name);
      return dataFrame(engine, () => ({ kind: "table", path }));
    },
    files(paths, options = {}) {
      const list = listOf(paths);
      return dataFrame(reading(options), () => ({ kind: "path", paths: list }));
    },
    sql: (text, options = {}) => dataFrame(reading(options), (limits) => parseQuery(text, limits)),
    close: engine.close,
  };
}
