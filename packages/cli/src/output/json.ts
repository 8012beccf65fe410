import { type Datum, type Json, toJson } from "@ballpark/core";
import type { ResultTable } from "@ballpark/query";
import { escapeControls } from "./escape.js";

/** One array, with a row on each line. */
export function* jsonPieces(table: ResultTable): Generator<string> {
  const objectOf = objectWriter(table);
  let before = "[\n";
  for (const row of table.rows) {
    yield `${before}  ${objectOf(row)}`;
    before = ",\n";
  }
  yield table.rows.length === 0 ? "[]\n" : "\n]\n";
}

export function* ndjsonPieces(table: ResultTable): Generator<string> {
  const objectOf = objectWriter(table);
  for (const row of table.rows) yield `${objectOf(row)}\n`;
}

/** Written a field at a time, because an object would move a column named `2024` to the front. */
function objectWriter({ fields }: ResultTable): (row: readonly Datum[]) => string {
  const labels = fields.map(({ name }, i) => `${i === 0 ? "" : ","}${jsonText(name)}:`);
  return (row) => {
    let members = "";
    for (let i = 0; i < fields.length; i++) members += labels[i] + jsonText(toJson(fields[i].type, row[i]));
    return `{${members}}`;
  };
}

function jsonText(value: Json): string {
  return typeof value === "number" ? String(value) : escapeControls(JSON.stringify(value));
}
