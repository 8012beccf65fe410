import { type Datum, toJson } from "@ballpark/core";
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
  const names = fields.map(({ name }) => JSON.stringify(name));
  return (row) =>
    escapeControls(`{${fields.map(({ type }, i) => `${names[i]}:${JSON.stringify(toJson(type, row[i]))}`)}}`);
}
