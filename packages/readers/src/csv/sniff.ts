// Chooses a dialect by reading the first rows in each, and keeping the reading that makes the best table.

import { advise, BallparkError, quote, say } from "@ballpark/core";
import type { ReadContext, Sample } from "../format.js";
import { readOption } from "../option-table.js";
import { SEMICOLON, TAB } from "./dialect.js";
import { findTableTop, isText, type TableTop } from "./header.js";
import { findQuoting, type Quoting } from "./quoting.js";
import { type SampleRow, sampleRows, share } from "./sample.js";

export interface Reading extends Quoting {
  readonly top: TableTop;
  /** Cells in a row of data. */
  readonly width: number;
  /** The rows from the table's top on. */
  readonly rows: readonly SampleRow[];
  /** Another delimiter that makes as regular a table, with a header. */
  readonly rival?: number;
}

const SNIFFED_ROWS = 100;

/** The first delimiter is the one for a single column. Undefined if the sample holds no whole row. */
export function sniff(
  sample: Sample,
  from: number,
  delimiters: readonly number[],
  { name, settings }: ReadContext,
): Reading | undefined {
  const readWith = (delimiter: number): Reading | undefined => {
    const quoting = findQuoting(sample, from, delimiter, settings);
    const all = sampleRows(sample, from, quoting.dialect, SNIFFED_ROWS);
    if (all.length === 0) return undefined;
    const top = findTableTop(all, settings);
    const rows = all.slice(top.index);
    return { ...quoting, top, width: dataWidth(rows, top), rows };
  };
  const [usual, ...others] = delimiters;
  const first = readWith(usual);
  if (first === undefined || others.length === 0) return first;
  // A sound table with the names that the query uses has no rival but one in its header.
  const isSure = first.width > 1 && first.top.matches > 0 && regularity(first) === 1;
  const contested = isSure ? sample.bytes.subarray(0, first.rows[0].end) : sample.bytes;
  const rivals = others
    .filter((delimiter) => contested.includes(delimiter))
    .map(readWith)
    .filter((reading): reading is Reading => reading !== undefined && reading.width > 1);
  const [best, second] = [first, ...rivals].sort(compareReadings);
  if (second && best.width > 1 && compareReadings(best, second) === 0) {
    const [a, b] = [best, second].map(({ dialect }) => String.fromCharCode(dialect.delimiter));
    throw new BallparkError(
      "AMBIGUOUS_INPUT",
      advise(
        `${name}: Cells may be separated by ${quote(a)} or by ${quote(b)}.`,
        ...[a, b].map((one) => say`use ${readOption("delimiter", one === "\t" ? "tab" : one)}`),
      ),
    );
  }
  if (second && best.width > 1 && best.top.isHeader && compareReadings(best, second, MERITS) === 0)
    return { ...best, rival: second.dialect.delimiter };
  // One column of numbers such as 1,5 is saved without quotes where the semicolon is the separator.
  const whole = best.width === 1 && regularity(best) < 1 ? readWith(SEMICOLON) : undefined;
  return whole?.rows.slice(1).every(({ cells }) => cells.length === 1 && !isText(cells[0])) ? whole : best;
}

/** The top row's, unless only the header, or only the data, ends each line with a delimiter. */
function dataWidth([top, ...body]: readonly SampleRow[], { isHeader }: TableTop): number {
  const width = body[0]?.cells.length;
  const named = top.cells.length;
  if (!isHeader || !width || body.some((row) => row.cells.length !== width)) return named;
  const longer = width > named ? body : [top];
  const isSurplusEmpty = longer.every(
    (row) => row.cells.slice(Math.min(width, named)).join("").trim() === "",
  );
  return isSurplusEmpty ? width : named;
}

type Merit = (reading: Reading) => number;

/** In order of weight. */
const MERITS: readonly Merit[] = [
  ({ top }) => top.matches,
  (reading) => +(reading.width > 1 && regularity(reading) >= 0.5),
  regularity,
  ({ top }) => -top.index,
  ({ dialect }) => +(dialect.delimiter === TAB),
];

/** It breaks a tie, but proves nothing. */
const shareOfValues: Merit = ({ rows }) => share(rows.at(-1)?.cells ?? [], (cell) => !isText(cell));

function compareReadings(
  a: Reading,
  b: Reading,
  merits: readonly Merit[] = [...MERITS, shareOfValues],
): number {
  return merits.reduce((order, merit) => order || merit(b) - merit(a), 0);
}

function regularity({ rows, width }: Reading): number {
  return share(rows.length > 1 ? rows.slice(1) : rows, (row) => row.cells.length === width);
}
