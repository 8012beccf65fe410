// DataFrames that run in this process.

import { BallparkError, checkOptions, isRecord, wrongType } from "@ballpark/core";
import {
  type Catalog,
  findTable,
  localEngine,
  type OpenSource,
  parseQuery,
  replaceTables,
  sourceOf,
  type TableData,
} from "@ballpark/query";
import { READ_OPTION_NAMES, type ReadOptions } from "@ballpark/readers";
import { type DataFrame, dataFrame, frameOf, type Plan } from "./data-frame.js";

/** Tables by name, for SQL. */
export type Tables = { readonly [name: string]: TableData | DataFrame };

/** Each plan here holds its own tables, so one engine serves them all, and they can be combined. */
const engine = /* @__PURE__ */ localEngine();

/**
 * A DataFrame of rows, an async iterable of rows, columns by name, or the bytes of a file in any input
 * format, which `options` describe. A stream or a generator can be read by one query only.
 */
export function table(data: TableData, options: ReadOptions = {}): DataFrame {
  return frameOfSource(sourceOf(data, "The table", checkOptions(options, READ_OPTION_NAMES)));
}

export function frameOfSource(open: OpenSource): DataFrame {
  return dataFrame(engine, () => ({ kind: "input", open }));
}

export function frameOfSql(text: string, tables: Tables, openPaths?: Catalog["openPaths"]): DataFrame {
  if (!isRecord(tables)) throw wrongType("tables", "an object of tables by name", tables);
  const plans = new Map(Object.entries(tables).map(([name, data]) => [name, planOf(data, name)]));
  return dataFrame(engine, (limits) =>
    replaceTables(parseQuery(text, limits), (named) => {
      if (named.kind === "table") return findTable(named, plans, openPaths !== undefined)(limits);
      return openPaths ? { kind: "input", open: openPaths(named) } : named;
    }),
  );
}

function planOf(data: TableData | DataFrame, name: string): Plan {
  const frame = frameOf(data) ?? frameOf(frameOfSource(sourceOf(data as TableData, name)));
  if (frame?.engine === engine) return frame.plan;
  throw new BallparkError(
    "UNSUPPORTED_FEATURE",
    `${name} is a table of a Spark cluster. Collect it first, or run the SQL there.`,
  );
}
