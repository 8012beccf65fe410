import { isNumeric, toText } from "@ballpark/core";
import { escapeControls, neutralizeFormula } from "./escape.js";
import { type CellFormat, linePieces } from "./lines.js";
import type { Rows } from "./rows.js";

export interface CsvOptions {
  /** Every string is written as it is. */
  readonly raw?: boolean;
  readonly isTerminal?: boolean;
}

/** NULL is an empty cell, and the empty string is `""`. */
export function csvPieces({ fields, eachRow }: Rows, { raw, isTerminal }: CsvOptions): Iterable<Uint8Array> {
  const cellOf = (text: string, isString: boolean): string => {
    const inert = isString && !raw ? neutralizeFormula(text) : text;
    return quoted(isTerminal && !raw ? escapeControls(inert) : inert);
  };
  const header = `${fields.map(({ name }) => cellOf(name, true))}\n`;
  const cells = fields.map(
    ({ type }, i): CellFormat => ({
      label: i === 0 ? "" : ",",
      write(datum, into) {
        if (datum === null) return;
        const text = toText(type, datum);
        into.text(isNumeric(type) ? text : cellOf(text, type.kind === "string"));
      },
    }),
  );
  return linePieces(eachRow(), { cells, opening: header, between: "\n", closing: "\n", empty: header });
}

/** Some spreadsheets split at semicolons and tabs too. */
function quoted(text: string): string {
  return /^$|[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
