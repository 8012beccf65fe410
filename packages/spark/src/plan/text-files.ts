// CSV and JSON on the cluster. Spark hands over text, and Ballpark's own inference on a sample says what
// it is. So a column has the type that it has in a local run, and the two runs' sketches merge.

import { DOUBLE, encodeUtf8, type Field, isNumeric, type SqlType, STRING, TIMESTAMP } from "@ballpark/core";
import type { Request } from "@ballpark/query/planning";
import { CODE, MISSING, openBytes, type SourceField } from "@ballpark/readers";
import type { Row } from "../connect/rows.js";
import { checkedCastSql, exactCastSql } from "../sql/casts.js";
import { castSql, nameSql, raiseSql, selectSql, stringSql } from "../sql/text.js";
import type { Cluster } from "./cluster.js";
import type { RemoteTable } from "./remote-table.js";

const SAMPLE_ROWS = 10_000;

/** In JSON a string stays one, unless a function needs a quantity. */
export async function textTable(
  cluster: Cluster,
  view: string,
  stored: readonly Field[],
  isCsv: boolean,
): Promise<RemoteTable> {
  const texts = stored.filter(({ type }) => type.kind === "string");
  const guesses = texts.length > 0 ? await inferFields(cluster, view, texts) : [];
  const fields = stored.map((field): SourceField => {
    const guess = guesses[texts.indexOf(field)];
    if (guess === undefined) return { ...field, inferred: true };
    const { type, quantityType = type, undecided } = guess;
    return {
      name: field.name,
      type: isCsv && !undecided ? type : STRING,
      quantityType,
      undecided,
      inferred: true,
    };
  });
  return {
    fields,
    select: (requests) =>
      `${selectSql(requests.map((request) => readSql(stored[request.column].type, fields[request.column], request)))} FROM ${view}`,
  };
}

async function inferFields(
  cluster: Cluster,
  view: string,
  texts: readonly Field[],
): Promise<readonly SourceField[]> {
  const cell = (value: Row[number]): string =>
    value === null ? "" : `"${String(value).replaceAll('"', '""')}"`;
  const lines = [texts.map((_, i) => `c${i}`).join(",")];
  const sample = `${selectSql(texts.map(({ name }) => nameSql(name)))} FROM ${view} LIMIT ${SAMPLE_ROWS}`;
  for await (const rows of cluster.rows(sample)) for (const row of rows) lines.push(row.map(cell).join(","));
  const settings = {
    format: "csv",
    delimiter: ",",
    header: true,
    skipLines: 0,
    decimal: ".",
    limits: cluster.limits,
  } as const;
  return (await openBytes(encodeUtf8(`${lines.join("\n")}\n`), "Spark's sample", settings)).fields;
}

/** Spark's cast from text would round a decimal and cut the time off a date, so these are checked in a wider type. */
const READ_THROUGH: Partial<Record<SqlType["kind"], SqlType>> = { decimal: DOUBLE, date: TIMESTAMP };

function readSql(stored: SqlType, field: Field, { type, declared }: Request): string {
  const column = nameSql(field.name);
  if (stored.kind !== "string") return exactCastSql(column, stored, type);
  if (type.kind === "string") return column;
  if (type.kind === "binary") return `to_binary(${column}, 'base64')`;
  const matches = ({ source }: RegExp): string => `trim(${column}) RLIKE ${stringSql(`(?i)${source}`)}`;
  // Where the sample showed only numbers, 007 must not become one item with 7.
  const advice = "' among numbers. Keep it with --type string, or make it a number with --type double.'";
  const onCode = `WHEN ${matches(CODE)} THEN ${raiseSql("CAST_INVALID_INPUT", `'Found the code ', ${column}, ${advice}`)}`;
  const text = `CASE WHEN ${matches(MISSING)} THEN NULL ${isNumeric(field.type) && !declared ? onCode : ""} ELSE ${column} END`;
  const wider = READ_THROUGH[type.kind];
  return wider ? checkedCastSql(text, type, wider) : castSql(text, type);
}
