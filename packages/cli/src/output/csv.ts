import { toText } from "@ballpark/core";
import type { ResultTable } from "@ballpark/query";
import { escapeControls, neutralizeFormula } from "./escape.js";

export interface CsvOptions {
  /** Every string is written as it is. */
  readonly raw?: boolean;
  readonly isTerminal?: boolean;
}

/** NULL is an empty cell, and the empty string is `""`. */
export function* csvPieces(
  { fields, rows }: ResultTable,
  { raw, isTerminal }: CsvOptions,
): Generator<string> {
  const cellOf = (text: string, isString: boolean): string => {
    const inert = isString && !raw ? neutralizeFormula(text) : text;
    return quoted(isTerminal && !raw ? escapeControls(inert) : inert);
  };
  yield `${fields.map(({ name }) => cellOf(name, true))}\n`;
  for (const row of rows) {
    const cells = fields.map(({ type }, i) =>
      row[i] === null ? "" : cellOf(toText(type, row[i]), type.kind === "string"),
    );
    yield `${cells}\n`;
  }
}

/** Some spreadsheets split at semicolons and tabs too. */
function quoted(text: string): string {
  return /^$|[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
