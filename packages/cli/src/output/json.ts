import { formatNumber, type Json, toJson } from "@ballpark/core";
import { escapeControls } from "./escape.js";
import { type CellFormat, linePieces, type Utf8 } from "./lines.js";
import type { Rows } from "./rows.js";

const ARRAY = { opening: "[\n  {", between: "},\n  {", closing: "}\n]\n", empty: "[]\n" };
const LINES = { opening: "{", between: "}\n{", closing: "}\n", empty: "" };

/** One array, with a row on each line. */
export function jsonPieces(table: Rows): Iterable<Uint8Array> {
  return linePieces(table.eachRow(), { ...ARRAY, cells: membersOf(table) });
}

export function ndjsonPieces(table: Rows): Iterable<Uint8Array> {
  return linePieces(table.eachRow(), { ...LINES, cells: membersOf(table) });
}

/** Written a field at a time, because an object would move a column named `2024` to the front. */
function membersOf({ fields }: Rows): CellFormat[] {
  return fields.map(({ name, type }, i) => ({
    label: `${i === 0 ? "" : ","}${jsonText(name)}:`,
    write: (datum, into) => writeJson(toJson(type, datum), into),
  }));
}

const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

function writeJson(value: Json, into: Utf8): void {
  if (typeof value === "number") {
    into.text(formatNumber(value));
  } else if (typeof value === "string" && NEEDS_NO_ESCAPE.test(value)) {
    into.text('"');
    into.text(value);
    into.text('"');
  } else {
    into.text(jsonText(value));
  }
}

function jsonText(value: Json): string {
  return escapeControls(JSON.stringify(value));
}
