// The cluster's tables and files.

import { advise, BallparkError, type Field, STRING, say } from "@ballpark/core";
import type { NamedTable, PathTable } from "@ballpark/query";
import { formatOfName, type ReadOptions, readOption } from "@ballpark/readers";
import { castSql, nameSql, selectSql, typeSql } from "../sql/text.js";
import type { Cluster } from "./cluster.js";
import { declaredTypes, withTypes } from "./column-types.js";
import { checkCompressions, checkSparkOptions, readerOf } from "./read-options.js";
import type { RemoteTable } from "./remote-table.js";
import { refuseTableFolders } from "./table-folders.js";
import { textTable } from "./text-files.js";

type ToRead<Table> = Table & { readonly options?: ReadOptions };

/** Marks tables as to be read with `options`. Those that have been marked stay as they are. */
export function tableReader(
  options: ReadOptions,
): <Table extends NamedTable | PathTable>(table: Table) => ToRead<Table> {
  checkSparkOptions(options);
  return (table) => ({ options, ...table });
}

/** For "There is no column", which is how a log that Spark was given shows. */
const AS_LINES = "lines, since Spark cannot read a log by its fields";

export async function openTable(
  cluster: Cluster,
  table: ToRead<NamedTable | PathTable>,
): Promise<RemoteTable> {
  const { options = {} } = table;
  const typed = (name: string, fields: readonly Field[]): RemoteTable =>
    withTypes(typedTable(name, fields), declaredTypes(fields, options), cluster.limits);
  if (table.kind === "table") {
    const name = table.path.map(nameSql).join(".");
    return typed(name, await cluster.describe(`SELECT * FROM ${name}`));
  }
  const { paths } = table;
  checkCompressions(paths);
  const format = table.format ?? options.format ?? formatOfPaths(paths);
  if (format === undefined && paths.length === 1 && /^\w+(\.\w+)*$/.test(paths[0])) {
    return openTable(cluster, { kind: "table", path: paths[0].split("."), options });
  }
  const files = { paths, ...readerOf(format ?? "parquet", options) };
  await refuseTableFolders(cluster, paths);
  const found = await cluster.describe(files).catch(format === undefined ? askForFormat : undefined);
  if (files.format === "parquet") return typed(cluster.view(files), found);
  if (files.format === "text") return { ...typed(cluster.view(files), found), readAs: AS_LINES };
  const types = declaredTypes(found, options);
  // A JSON number that is to be text keeps its spelling only if Spark reads it as text.
  const fields = found.map((field, i) => (types[i]?.kind === "string" ? { ...field, type: STRING } : field));
  // With the schema, Spark does not infer it again for each query.
  const schema = fields.map(({ name, type }) => `${nameSql(name)} ${typeSql(type)}`).join(", ");
  const text = await textTable(cluster, cluster.view({ ...files, schema }), fields, files.format === "csv");
  return withTypes(text, types, cluster.limits);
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
