// `ballpark/spark`: the same DataFrames, run by a Spark cluster on its own tables and files.

import { BallparkError, checkOptions, isRecord, wrongType } from "@ballpark/core";
import { type Engine, parseName, parseQuery, replaceTables } from "@ballpark/query";
import { findName } from "@ballpark/query/planning";
import { READ_OPTION_NAMES, type ReadOptions } from "@ballpark/readers";
import { sparkEngine, tableReader } from "@ballpark/spark";
import { type DataFrame, dataFrame, frameOf, type Plan } from "./frames/data-frame.js";
import { listOf, type Paths } from "./frames/paths.js";

/** How Spark reads files. Without a `format`, the extension tells it, and a path that has none is Parquet. */
export type SparkFileOptions = Pick<
  ReadOptions,
  "format" | "delimiter" | "header" | "quote" | "escape" | "columnTypes"
>;

/** A session on a cluster. Spark scans and aggregates; only states and results come back. */
export interface Spark {
  /** A table or view in the cluster's catalog, such as `web.requests`. */
  table(name: string): DataFrame;
  /** Paths as the cluster sees them. */
  files(paths: Paths, options?: SparkFileOptions): DataFrame;
  /**
   * A query on the cluster's tables, on `tables`, which are DataFrames of this session, and on files:
   * `FROM 's3a://logs/*.csv'`, read with `options`.
   */
  sql(text: string, tables?: { readonly [name: string]: DataFrame }, options?: SparkFileOptions): DataFrame;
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
  return {
    table(name) {
      if (typeof name !== "string") throw wrongType("name", "a table's name", name);
      const path = parseName(name);
      return dataFrame(engine, () => ({ kind: "table", path }));
    },
    files(paths, options = {}) {
      const files = readerOf(options)({ kind: "path", paths: listOf(paths) });
      return dataFrame(engine, () => files);
    },
    sql(text, tables = {}, options = {}) {
      const [plans, read] = [plansOf(tables, engine), readerOf(options)];
      const names = [...plans.keys()];
      return dataFrame(engine, (limits) =>
        replaceTables(parseQuery(text, limits), (table) => {
          if (table.kind === "path") return read(table);
          return plans.get(names[findName(names, table.path.join("."))])?.(limits) ?? read(table);
        }),
      );
    },
    close: engine.close,
  };
}

function readerOf(options: SparkFileOptions): ReturnType<typeof tableReader> {
  return tableReader(checkOptions(options, READ_OPTION_NAMES));
}

function plansOf(tables: object, engine: Engine): Map<string, Plan> {
  if (!isRecord(tables)) throw wrongType("tables", "an object of DataFrames by name", tables);
  return new Map(
    Object.entries(tables).map(([name, table]) => {
      const frame = frameOf(table);
      if (frame?.engine === engine) return [name, frame.plan];
      throw new BallparkError(
        "UNSUPPORTED_FEATURE",
        `${name} is not a DataFrame of this Spark session. Put its data where the cluster sees it, or use ballpark/sql.`,
      );
    }),
  );
}
