// CSV and JSON on the cluster. Spark hands over text, and Ballpark's own inference on a sample says what
// it is. So a column has the type that it has in a local run, and the two runs' sketches merge.

import {
  advise,
  BallparkError,
  DOUBLE,
  encodeUtf8,
  type Field,
  isNumeric,
  isQuantitative,
  quote,
  type SqlType,
  STRING,
  TIMESTAMP,
} from "@ballpark/core";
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
    return guess ? fieldOf(field.name, guess, isCsv) : { ...field, inferred: true };
  });
  return {
    fields,
    select: (requests) =>
      `${selectSql(requests.map((request) => readSql(stored[request.column].type, fields[request.column], request)))} FROM ${view}`,
  };
}

function fieldOf(name: string, guess: SourceField, isCsv: boolean): SourceField {
  const { type, quantityType = type, undecided, spells, spelling, example } = guess;
  const common = { name, quantityType, example, inferred: true };
  // Spark cannot change a column's type in mid-scan, so its first value does not get to decide it.
  if (undecided) return { ...common, type: STRING, undecided };
  if (isCsv) return { ...common, type, spells, spelling };
  return { ...common, type: STRING, spells: isQuantitative(type) ? "quantities" : spells, spelling };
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

function readSql(stored: SqlType, field: SourceField, { type, declared, nullWords = [] }: Request): string {
  const column = nameSql(field.name);
  if (stored.kind !== "string") return exactCastSql(column, stored, type);
  if (type.kind === "string") return column;
  if (type.kind === "binary") return `to_binary(${column}, 'base64')`;
  if (type.kind === "day_time_interval" && field.spells === "quantities") throw durationsRefused(field.name);
  const matches = ({ source }: RegExp): string => `trim(${column}) RLIKE ${stringSql(`(?i)${source}`)}`;
  const isMissing = [matches(MISSING), ...nullWords.map((word) => `${column} = ${stringSql(word)}`)].join(
    " OR ",
  );
  // Where the sample showed only numbers, 007 must not become one item with 7.
  const advice =
    "' among numbers. Give the column the type STRING to keep it, or DOUBLE to make it a number.'";
  const onCode = `WHEN ${matches(CODE)} THEN ${raiseSql("CAST_INVALID_INPUT", `'Found the code ', ${column}, ${advice}`)}`;
  const text = `CASE WHEN ${isMissing} THEN NULL ${isNumeric(field.type) && !declared ? onCode : ""} ELSE ${column} END`;
  const wider = READ_THROUGH[type.kind];
  return wider ? checkedCastSql(text, type, wider) : castSql(text, type);
}

function durationsRefused(column: string): BallparkError {
  return new BallparkError(
    "UNSUPPORTED_FEATURE",
    advise(
      `Spark cannot read durations such as 12ms, which ${quote(column)} holds.`,
      "take the number out with regexp_extract",
      "run locally",
    ),
  );
}
