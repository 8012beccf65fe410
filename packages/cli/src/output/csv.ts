import { type Datum, isNumeric, toText } from "@ballpark/core";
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
  const cells = fields.map(({ type }, i) => {
    const textOf = (datum: Datum): string =>
      isNumeric(type) ? toText(type, datum) : cellOf(toText(type, datum), type.kind === "string");
    return remembering((datum) => (i === 0 ? "" : ",") + (datum === null ? "" : textOf(datum)));
  });
  for (const row of eachRow()) {
    let line = "";
    for (let i = 0; i < cells.length; i++) line += cells[i](row[i]);
    yield `${line}\n`;
  }
}

/** Some spreadsheets split at semicolons and tabs too. */
function quoted(text: string): string {
  return /^$|[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
