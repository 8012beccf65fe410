import { formatNumber, type Json, toJson } from "@ballpark/core";
import { escapeControls } from "./escape.js";
import { type Row, type Rows, remembering } from "./rows.js";

/** One array, with a row on each line. */
export function* jsonPieces(table: Rows): Generator<string> {
  const objectOf = objectWriter(table);
  let isEmpty = true;
  for (const row of table.eachRow()) {
    yield `${isEmpty ? "[" : ","}\n  ${objectOf(row)}`;
    isEmpty = false;
  }
  yield isEmpty ? "[]\n" : "\n]\n";
}

export function* ndjsonPieces(table: Rows): Generator<string> {
  const objectOf = objectWriter(table);
  for (const row of table.eachRow()) yield `${objectOf(row)}\n`;
}

/** Written a field at a time, because an object would move a column named `2024` to the front. */
function objectWriter({ fields }: Rows): (row: Row) => string {
  const members = fields.map(({ name, type }, i) => {
    const label = `${i === 0 ? "" : ","}${jsonText(name)}:`;
    return remembering((datum) => label + jsonText(toJson(type, datum)));
  });
  return (row) => {
    let text = "{";
    for (let i = 0; i < members.length; i++) text += members[i](row[i]);
    return `${text}}`;
  };
}

const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

function jsonText(value: Json): string {
  if (typeof value === "number") return formatNumber(value);
  if (typeof value === "string" && NEEDS_NO_ESCAPE.test(value)) return `"${value}"`;
  return escapeControls(JSON.stringify(value));
}
