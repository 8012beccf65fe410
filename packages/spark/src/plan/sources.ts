// The cluster's tables and files.

import { advise, BallparkError, type Field, quote, say } from "@ballpark/core";
import type { NamedTable, PathTable } from "@ballpark/query";
import {
  checkReadOptions,
  delimiterOf,
  formatOfName,
  READ_OPTION_NAMES,
  type ReadOptions,
  readOption,
} from "@ballpark/readers";
import type { Files } from "../connect/protocol.js";
import { castSql, nameSql, selectSql, typeSql } from "../sql/text.js";
import type { Cluster } from "./cluster.js";
import type { RemoteTable } from "./remote-table.js";
import { textTable } from "./text-files.js";

/** The options that Spark's readers can honour. */
const SPARK_READ_OPTIONS = ["format", "delimiter", "header"] as const;

type SparkReadOptions = Pick<ReadOptions, (typeof SPARK_READ_OPTIONS)[number]>;

interface PathsToRead extends PathTable {
  readonly options?: SparkReadOptions;
}

/** Marks paths as to be read with `options`. Paths that have been marked stay as they are. */
export function pathReader(options: ReadOptions): (table: PathTable) => PathsToRead {
  checkReadOptions(options);
  const name = READ_OPTION_NAMES.find(
    (name) => options[name] && !SPARK_READ_OPTIONS.some((known) => known === name),
  );
  if (name === undefined) return (table) => ({ options, ...table });
  throw new BallparkError(
    "UNSUPPORTED_FEATURE",
    advise(
      say`Spark reads the files, and has nothing like ${readOption(name)}.`,
      "define a table on the cluster",
      "run locally",
    ),
  );
}

export async function openTable(cluster: Cluster, table: NamedTable | PathsToRead): Promise<RemoteTable> {
  if (table.kind === "table") {
    const name = table.path.map(nameSql).join(".");
    return typedTable(name, await cluster.describe(`SELECT * FROM ${name}`));
  }
  const { paths, options = {} } = table;
  const format = table.format ?? options.format ?? formatOfPaths(paths);
  if (format === undefined && paths.length === 1 && /^\w+(\.\w+)*$/.test(paths[0])) {
    return openTable(cluster, { kind: "table", path: paths[0].split(".") });
  }
  const files = { paths, ...readerOf(format ?? "parquet", options) };
  const fields = await cluster.describe(files).catch(format === undefined ? askForFormat : undefined);
  if (files.format === "parquet" || files.format === "text") return typedTable(cluster.view(files), fields);
  // With the schema, Spark does not infer it again for each query.
  const schema = fields.map(({ name, type }) => `${nameSql(name)} ${typeSql(type)}`).join(", ");
  return textTable(cluster, cluster.view({ ...files, schema }), fields, files.format === "csv");
}

function askForFormat(error: unknown): never {
  if (!(error instanceof BallparkError && error.code === "MALFORMED_INPUT")) throw error;
  throw new BallparkError(
    "MALFORMED_INPUT",
    advise(
      "A path without a known extension is read as Parquet, and Spark found other files.",
      say`name their format with ${readOption("format")}`,
    ),
    { cause: error },
  );
}

/** The cast gives the one type that Ballpark has for several: no collation, the widest interval. Mostly it is free. */
function typedTable(name: string, fields: readonly Field[]): RemoteTable {
  return {
    fields: fields.map((field) => ({ ...field, inferred: false })),
    select: (requests) =>
      `${selectSql(requests.map(({ column, type }) => castSql(nameSql(fields[column].name), type)))} FROM ${name}`,
  };
}

function formatOfPaths(paths: readonly string[]): string | undefined {
  const formats = paths.flatMap((path) => formatOfName(path.replace(/\/$/, ""), { vague: true }) ?? []);
  // Spark reads both as one record a line.
  const [format, other] = new Set(formats.map((name) => (name === "ndjson" ? "json" : name)));
  if (other === undefined) return format;
  throw new BallparkError(
    "UNSUPPORTED_FEATURE",
    `Spark reads one format at a time; found ${format} and ${other}. Join them with UNION ALL.`,
  );
}

/** Left to itself, Spark turns a row that it cannot read into NULLs, and matches CSV columns by position. */
function readerOf(
  format: string,
  { delimiter, header = true }: SparkReadOptions,
): Pick<Files, "format" | "options"> {
  switch (format) {
    case "parquet":
      return { format, options: {} };
    case "lines":
    case "text":
      return { format: "text", options: {} };
    case "json":
    case "ndjson":
      return { format: "json", options: { mode: "FAILFAST" } };
    case "csv":
    case "tsv": {
      const sep = delimiterOf(delimiter ?? (format === "tsv" ? "\t" : ","));
      return {
        format: "csv",
        options: {
          mode: "FAILFAST",
          enforceSchema: "false",
          escape: '"',
          header: String(header),
          sep: sep.replace("\\", "\\\\"),
        },
      };
    }
    default:
      throw new BallparkError(
        "UNSUPPORTED_FEATURE",
        `Spark has no reader for ${quote(format)} files. Use Parquet, CSV, NDJSON or lines, or run locally.`,
      );
  }
}
