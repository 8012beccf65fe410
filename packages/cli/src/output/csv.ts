import { toText } from "@ballpark/core";
import { escapeControls, neutralizeFormula } from "./escape.js";
import { type Rows, remembering } from "./rows.js";

export interface CsvOptions {
  /** Every string is written as it is. */
  readonly raw?: boolean;
  readonly isTerminal?: boolean;
}

/** NULL is an empty cell, and the empty string is `""`. */
export function* csvPieces({ fields, eachRow }: Rows, { raw, isTerminal }: CsvOptions): Generator<string> {
  const cellOf = (text: string, isString: boolean): string => {
    const inert = isString && !raw ? neutralizeFormula(text) : text;
    return quoted(isTerminal && !raw ? escapeControls(inert) : inert);
  };
  yield `${fields.map(({ name }) => cellOf(name, true))}\n`;
  const cells = fields.map(({ type }) =>
    remembering((datum) => (datum === null ? "" : cellOf(toText(type, datum), type.kind === "string"))),
  );
  for (const row of eachRow()) yield `${cells.map((cell, i) => cell(row[i]))}\n`;
}

/** Some spreadsheets split at semicolons and tabs too. */
function quoted(text: string): string {
  return /^$|[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
