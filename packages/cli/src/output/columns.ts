import { type Datum, type Field, isNested, isNumeric, type SqlType, toText } from "@ballpark/core";
import { readableValue } from "@ballpark/query/readable";
import { displayString, escapeControls } from "./escape.js";
import { type Row, type Rows, remembering } from "./rows.js";

/** A table's content, as text that is safe to print. Rows and cells are made on demand, so none is held. */
export interface Grid {
  readonly columns: readonly Column[];
  eachRow(): Iterable<Row>;
  /** The length of a row's bar, from 0 to 1. */
  readonly bar?: (row: Row, index: number) => number;
}

export interface Column {
  readonly title: string;
  /** Numbers are aligned right, and never wrapped. */
  readonly isNumber: boolean;
  cell(row: Row, index: number): string;
}

/** A pipe gets each value as JSON and CSV spell it. People get durations as they write them. */
export type Audience = "people" | "programs";

export function gridOf({ fields, eachRow }: Rows, audience: Audience = "people"): Grid {
  return { columns: fields.map((field, at) => columnOf(field, at, audience)), eachRow };
}

/** The column of the values at one place in each row. */
export function columnOf({ name, type }: Field, at: number, audience: Audience = "people"): Column {
  const isDuration = type.kind === "day_time_interval" && audience === "people";
  const display = remembering((datum) => displayValue(type, datum, audience));
  return {
    title: displayString(name),
    isNumber: isNumeric(type) || isDuration,
    cell: (row) => display(row[at]),
  };
}

export function displayValue(type: SqlType, datum: Datum, audience: Audience = "people"): string {
  if (datum === null) return "NULL";
  if (type.kind === "string") return displayString(datum as string);
  const text = audience === "people" ? readableValue(type, datum) : toText(type, datum);
  return isNested(type) ? escapeControls(text) : text;
}
