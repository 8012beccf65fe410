// Chooses a dialect by reading the first rows in each, and keeping the reading that makes the best table.

import { BallparkError, quote } from "@ballpark/core";
import { previewText } from "../cells/index.js";
import type { ReadContext, Sample } from "../format.js";
import { findTableTop, isText, type TableTop } from "./header.js";
import { BACKSLASH, type Dialect, QUOTE, TAB } from "./record.js";
import { type SampleRow, sampleRows } from "./sample.js";

export interface Reading {
  readonly dialect: Dialect;
  readonly top: TableTop;
  /** Cells in a row of data. */
  readonly width: number;
  /** The rows from the table's top on. */
  readonly rows: readonly SampleRow[];
}

const SNIFFED_ROWS = 100;
const SEMICOLON = 0x3b;

/** The first delimiter is the one for a single column. Undefined if the sample holds no whole row. */
export function sniff(
  sample: Sample,
  from: number,
  delimiters: string,
  { name, settings }: ReadContext,
): Reading | undefined {
  const readWith = (delimiter: number): Reading | undefined => {
    const dialect = dialectFor(sample, from, delimiter);
    const all = sampleRows(sample, from, dialect, SNIFFED_ROWS);
    if (all.length === 0) return undefined;
    const top = findTableTop(all, settings);
    const rows = all.slice(top.index);
    return { dialect, top, width: dataWidth(rows, top), rows };
  };
  const [usual, ...others] = Array.from(delimiters, (delimiter) => delimiter.charCodeAt(0));
  const first = readWith(usual);
  if (first === undefined || others.length === 0) return first;
  const rivals = others
    .filter((delimiter) => sample.bytes.includes(delimiter))
    .map(readWith)
    .filter((reading): reading is Reading => reading !== undefined && reading.width > 1);
  const [best, second] = [first, ...rivals].sort(compareReadings);
  if (second && best.width > 1 && compareReadings(best, second) === 0) {
    const [a, b] = [best, second].map(({ dialect }) => quote(String.fromCharCode(dialect.delimiter)));
    throw new BallparkError(
      "AMBIGUOUS_INPUT",
      `${name}: Cells may be separated by ${a} or by ${b}. Name the separator with --delimiter.`,
    );
  }
  // One column of numbers such as 1,5 is saved without quotes where the semicolon is the separator.
  const whole = best.width === 1 && regularity(best) < 1 ? readWith(SEMICOLON) : undefined;
  return whole?.rows.slice(1).every(({ cells }) => cells.length === 1 && !isText(cells[0])) ? whole : best;
}

function dialectFor(sample: Sample, from: number, delimiter: number): Dialect {
  const plain = { delimiter, quote: QUOTE, escape: QUOTE, padded: false };
  const dialect = { ...plain, padded: isPadded(sampleRows(sample, from, plain, SNIFFED_ROWS)) };
  if (!previewText(sample.bytes).includes('\\"')) return dialect;
  const soundRows = (candidate: Dialect): number =>
    share(sampleRows(sample, from, candidate), (row) => row.cells.length > 0);
  const spark = { ...dialect, escape: BACKSLASH };
  return soundRows(spark) > soundRows(dialect) ? spark : dialect;
}

/** Every delimiter has a space after it, in the header too. */
function isPadded(rows: readonly SampleRow[]): boolean {
  // A quoted cell after a space was not read as one, so what follows it proves nothing.
  const later = rows.flatMap(({ cells }) => {
    const opening = cells.findIndex((cell) => cell.trimStart().startsWith('"'));
    return cells.slice(1, opening < 0 ? undefined : opening + 1);
  });
  const filled = later.filter((cell) => cell !== "");
  return filled.length > 1 && filled.every((cell) => cell.startsWith(" "));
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

/** In order of weight. */
const MERITS: readonly ((reading: Reading) => number)[] = [
  ({ top }) => top.matches,
  (reading) => +(reading.width > 1 && regularity(reading) >= 0.5),
  regularity,
  ({ top }) => -top.index,
  ({ dialect }) => +(dialect.delimiter === TAB),
  ({ rows }) => share(rows.at(-1)?.cells ?? [], (cell) => !isText(cell)),
];

function compareReadings(a: Reading, b: Reading): number {
  return MERITS.reduce((order, merit) => order || merit(b) - merit(a), 0);
}

function regularity({ rows, width }: Reading): number {
  return share(rows.length > 1 ? rows.slice(1) : rows, (row) => row.cells.length === width);
}

function share<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}
