// From the start of a text to its layout.

import {
  advise,
  BallparkError,
  isNumeric,
  limitExceeded,
  located,
  type Message,
  STRING,
  say,
} from "@ballpark/core";
import { type InferredColumn, inferColumns, previewText } from "../cells/index.js";
import type { ReadContext, Sample } from "../format.js";
import { readOption } from "../option-table.js";
import { delimiterOf, type ReadSettings, WHITESPACE } from "../options.js";
import type { SourceField } from "../source.js";
import { afterBreak, countBreaks, findBreak } from "../text/lines.js";
import { BLANKS, type Dialect, LINES, QUOTE, SEMICOLON } from "./dialect.js";
import { guesses, totals } from "./guesses.js";
import { columnNames } from "./header.js";
import { likenessTo, reorderedHeader } from "./joined.js";
import type { CsvLayout } from "./layout.js";
import { MAX_COLUMNS, type SampleRow, sampleRows } from "./sample.js";
import { sniff } from "./sniff.js";

export const LINES_COLUMN = "value";

const ENOUGH_ROWS = 50;
const ENOUGH_BYTES = 1_048_576;
const MAX_TYPED_ROWS = 4000;
/** Excel's way to declare a delimiter. */
const SEPARATOR_LINE = /^"?sep=([\t -!#-~])"?[,;\t]*$/i;

export function describeTable(sample: Sample, context: ReadContext, usual: string): CsvLayout | undefined {
  const { settings } = context;
  const declared = SEPARATOR_LINE.exec(previewText(sample.bytes, 0, findBreak(sample.bytes, 0, 64)))?.[1];
  const from = skipLines(sample, Math.max(settings.skipLines ?? 0, declared ? 1 : 0));
  const reading = sniff(sample, from, delimitersFor(settings, declared ?? usual), context);
  if (reading === undefined) {
    const nothing = {
      fields: [],
      columns: [],
      width: 0,
      dialect: { ...LINES, quote: QUOTE },
      splittable: false,
    };
    return sample.complete ? { ...nothing, start: sample.bytes.length } : undefined;
  }
  const { dialect, top } = reading;
  const [first] = reading.rows;
  const line = 1 + countBreaks(sample.bytes, 0, first.start);
  const start = top.isHeader ? first.next : first.start;
  const header = top.isHeader ? first.cells : [];
  const read = sampleRows(sample, start, dialect, MAX_TYPED_ROWS);
  const width =
    settings.ragged && reading.width > 0 ? raggedWidth([first, ...read], settings) : reading.width;
  checkWidth(width, line, context);
  // A sample that ends inside the header's CRLF has no rows.
  if (needsMore(sample, read) || (start === sample.bytes.length && !sample.complete)) return undefined;
  const rows = top.isHeader ? withoutHeaders(sample, header, read, context) : read;
  const names = columnNames(header, width);
  const columns = typeColumns(sample, rows, names, dialect, context, read.length < MAX_TYPED_ROWS);
  // A delimiter at the end of each line makes no column.
  const isUsed = (column: number): boolean =>
    !top.isHeader || settings.ragged || [first, ...rows].some(({ cells }) => Boolean(cells[column]?.trim()));
  const used = 1 + columns.findLastIndex((_, column) => isUsed(column));
  return {
    fields: fieldsOf(names, columns.slice(0, used)),
    columns,
    width,
    dialect,
    start,
    splittable: true,
    header: top.isHeader
      ? { bytes: Uint8Array.from(sample.bytes.subarray(first.start, first.end)), cells: header }
      : undefined,
    notices: [...guesses(reading, line, context), ...totals(sample, rows, context)],
  };
}

export function describeLines(sample: Sample, context: ReadContext): CsvLayout | undefined {
  const { settings } = context;
  const start = skipLines(sample, (settings.skipLines ?? 0) + (settings.header ? 1 : 0));
  const rows = sampleRows(sample, start, LINES, MAX_TYPED_ROWS);
  if (needsMore(sample, rows) || (start === sample.bytes.length && !sample.complete)) return undefined;
  const [column] = typeColumns(sample, rows, [LINES_COLUMN], LINES, context, rows.length < MAX_TYPED_ROWS);
  // `33,2176` is more often two cells than a number, and as a number it would equal `33,21760`.
  const mayBeCells =
    isNumeric(column.type) && !settings.decimal && rows.some((row) => row.cells[0].includes(","));
  const columns = [
    mayBeCells ? { ...column, type: STRING, quantityType: column.type, spells: "codes" as const } : column,
  ];
  return {
    fields: fieldsOf([LINES_COLUMN], columns),
    columns,
    width: 1,
    dialect: LINES,
    start,
    splittable: true,
  };
}

function withoutHeaders(
  { bytes }: Sample,
  header: readonly string[],
  rows: readonly SampleRow[],
  { name }: ReadContext,
): SampleRow[] {
  const likenessOf = likenessTo(header);
  return rows.filter(({ cells, start }) => {
    const likeness = likenessOf(cells);
    if (likeness === "other order") throw reorderedHeader(name, 1 + countBreaks(bytes, 0, start));
    return likeness !== "same order";
  });
}

function skipLines({ bytes }: Sample, count: number): number {
  let at = 0;
  for (let line = 0; line < count && at < bytes.length; line++) {
    at = afterBreak(bytes, findBreak(bytes, at, bytes.length), bytes.length);
  }
  return Math.min(at, bytes.length);
}

function delimitersFor({ delimiter }: ReadSettings, candidates: string): number[] {
  if (delimiter === WHITESPACE) return [BLANKS];
  return Array.from(delimiter === undefined ? candidates : delimiterOf(delimiter), (one) =>
    one.charCodeAt(0),
  );
}

function needsMore({ bytes, complete, paused }: Sample, rows: readonly SampleRow[]): boolean {
  if (paused) return rows.length === 0;
  return !complete && rows.length < ENOUGH_ROWS && bytes.length < ENOUGH_BYTES;
}

/** The widest row's, or enough for a later column that the query names by its position. */
function raggedWidth(rows: readonly SampleRow[], { expectedColumns = [] }: ReadSettings): number {
  const named = expectedColumns.map((name) => 1 + Number(/^_c(\d{1,4})$/i.exec(name)?.[1] ?? 0));
  return [...rows.map((row) => row.cells.length), ...named].reduce((a, b) => Math.max(a, b));
}

function checkWidth(width: number, line: number, { name, settings }: ReadContext): void {
  const place = `${name}, line ${line}`;
  const limits = { ...settings.limits, maxColumns: Math.min(settings.limits.maxColumns, MAX_COLUMNS) };
  if (width > limits.maxColumns)
    throw located(limitExceeded(limits, "maxColumns", "The number of columns"), place);
  if (width > 0) return;
  const cures: Message[] = [
    say`read quotes as text with ${readOption("quote", "none")}`,
    say`pass over the line with ${readOption("skipLines", line)}`,
  ];
  throw new BallparkError("MALFORMED_INPUT", advise(`${place}: The first row has a stray quote.`, ...cures));
}

function typeColumns(
  sample: Sample,
  rows: readonly SampleRow[],
  names: readonly string[],
  { delimiter }: Dialect,
  { settings }: ReadContext,
  hasAllRows: boolean,
): InferredColumn[] {
  const width = names.length;
  const regular = settings.ragged ? rows : rows.filter((row) => row.cells.length === width);
  const cells = Array.from({ length: width }, (_, column) =>
    regular.map((row) => row.cells[column]).filter(Boolean),
  );
  const complete = sample.complete && hasAllRows;
  return inferColumns(cells, { ...settings, complete, names, expectsComma: delimiter === SEMICOLON });
}

function fieldsOf(names: readonly string[], columns: readonly InferredColumn[]): SourceField[] {
  return columns.map((typing, i) => ({ name: names[i], inferred: true, ...typing }));
}
