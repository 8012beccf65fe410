// A stray quote and a later one can enclose many rows, and make one sound record of them.

import { isMissing, previewText } from "../cells/index.js";
import { isText } from "./header.js";

const STUDIED_BYTES = 65_536;
const WHOLE_SHARE = 0.9;
/** Any line is a whole row of one column, so there it takes more to be suspected. */
const LEAST_LINES_OF_ONE_COLUMN = 3;

/**
 * Whether the lines of a record would be rows if its quotes were text: they have a row's number of cells, and no
 * word where `holdsText` rules it out.
 */
export function looksLikeRows(record: Uint8Array, delimiter: number, holdsText: readonly boolean[]): boolean {
  if (delimiter < 0) return false;
  const lines = previewText(record, 0, STUDIED_BYTES).split(/\r\n?|\n/);
  if (record.length > STUDIED_BYTES) lines.pop();
  const isWhole = (line: string): boolean => {
    const cells = line.split(String.fromCharCode(delimiter)).map((cell) => cell.replaceAll('"', "").trim());
    return (
      cells.length === holdsText.length &&
      cells.every((cell, i) => holdsText[i] || isMissing(cell) || !isText(cell))
    );
  };
  if (lines.length < (holdsText.length === 1 ? LEAST_LINES_OF_ONE_COLUMN : 2) || !isWhole(lines[0]))
    return false;
  return lines.filter(isWhole).length >= WHOLE_SHARE * lines.length;
}
