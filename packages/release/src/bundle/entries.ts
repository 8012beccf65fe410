/** The source of each module that users import, by its name in dist/. The root's `exports` lists the same. */
export const LIBRARY_ENTRIES: Readonly<Record<string, string>> = {
  index: "packages/library/src/index.ts",
  sql: "packages/library/src/sql.ts",
  node: "packages/library/src/node.ts",
  spark: "packages/library/src/spark.ts",
  http: "packages/http/src/index.ts",
};

export const COMMAND_ENTRY = "packages/cli/src/run.ts";
export const HEAD_START_ENTRY = "packages/query/src/node/head-start.ts";
export const LOADER_ENTRY = "packages/cli/src/load.ts";
export const EDGE_ENTRY = "packages/http/src/worker.ts";
export const REQUEST_THREAD_ENTRY = "packages/http/src/node/request-thread.ts";
export const THREAD_ENTRY = "packages/query/src/node/worker.ts";
export const PUMP_ENTRY = "packages/readers/src/node/pump-thread.ts";
