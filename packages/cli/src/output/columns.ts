import { type Datum, type Field, isNested, isNumeric, type SqlType, toText } from "@ballpark/core";
import type { ResultTable } from "@ballpark/query";
import { displayString, escapeControls } from "./escape.js";

/** A table's content, as text that is safe to print. Cells are made on demand, so none is held. */
export interface Grid {
  readonly columns: readonly Column[];
  readonly rowCount: number;
  /** The length of a row's bar, from 0 to 1. */
  readonly bar?: (row: number) => number;
}

export interface Column {
  readonly title: string;
  /** Numbers are aligned right, and never wrapped. */
  readonly isNumber: boolean;
  cell(row: number): string;
}

export function gridOf({ fields, rows }: ResultTable): Grid {
  return { columns: fields.map((field, i) => columnOf(field, (row) => rows[row][i])), rowCount: rows.length };
}

export function columnOf({ name, type }: Field, datumAt: (row: number) => Datum): Column {
  return {
    title: displayString(name),
    isNumber: isNumeric(type),
    cell: (row) => displayValue(type, datumAt(row)),
  };
}

function displayValue(type: SqlType, datum: Datum): string {
  if (datum === null) return "NULL";
  const text = toText(type, datum);
  return type.kind === "string" ? displayString(text) : isNested(type) ? escapeControls(text) : text;
}
