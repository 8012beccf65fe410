// From the start of a text to its layout.

import { BallparkError, isNumeric, STRING } from "@ballpark/core";
import { type InferredColumn, inferColumns, previewText } from "../cells/index.js";
import type { ReadContext, Sample } from "../format.js";
import { delimiterOf } from "../options.js";
import type { SourceField } from "../source.js";
import { afterBreak, countBreaks, findBreak } from "../text/lines.js";
import { columnNames } from "./header.js";
import type { CsvLayout } from "./layout.js";
import { type Dialect, NONE, QUOTE } from "./record.js";
import { MAX_COLUMNS, type SampleRow, sampleRows } from "./sample.js";
import { type Reading, sniff } from "./sniff.js";

export const LINES_COLUMN = "value";

const LINES: Dialect = { delimiter: NONE, quote: NONE, escape: NONE, padded: false };
const ENOUGH_ROWS = 50;
const ENOUGH_BYTES = 1_048_576;
const MAX_TYPED_ROWS = 4000;
const TOTAL_LABEL = /^\s*((grand )?totals?|sum):?\s*$/i;
/** Excel's way to declare a delimiter. */
const SEPARATOR_LINE = /^"?sep=([\t -!#-~])"?[,;\t]*$/i;

export function describeTable(sample: Sample, context: ReadContext, usual: string): CsvLayout | undefined {
  const { settings } = context;
  const declared = SEPARATOR_LINE.exec(previewText(sample.bytes, 0, findBreak(sample.bytes, 0, 64)))?.[1];
  const from = skipLines(sample, Math.max(settings.skipLines ?? 0, declared ? 1 : 0));
  const delimiters = settings.delimiter === undefined ? (declared ?? usual) : delimiterOf(settings.delimiter);
  const reading = sniff(sample, from, delimiters, context);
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
  const { dialect, top, width } = reading;
  const [first] = reading.rows;
  const line = 1 + countBreaks(sample.bytes, 0, first.start);
  checkWidth(width, `${context.name}, line ${line}`);
  const start = top.isHeader ? first.next : first.start;
  const rows = sampleRows(sample, start, dialect, MAX_TYPED_ROWS);
  // A sample that ends inside the header's CRLF has no rows.
  if (needsMore(sample, rows) || (start === sample.bytes.length && !sample.complete)) return undefined;
  const names = columnNames(top.isHeader ? first.cells : [], width);
  const columns = typeColumns(sample, rows, names, dialect, context);
  // A delimiter at the end of each line makes no column.
  const isUsed = (column: number): boolean =>
    !top.isHeader || [first, ...rows].some(({ cells }) => cells[column]?.trim());
  const used = 1 + columns.findLastIndex((_, column) => isUsed(column));
  const fields = fieldsOf(names, columns.slice(0, used));
  const notices = [...guesses(reading, line, context), ...totals(sample, rows, context)];
  return { fields, columns, width, dialect, start, splittable: true, notices };
}

export function describeLines(sample: Sample, context: ReadContext): CsvLayout | undefined {
  const { settings } = context;
  const start = skipLines(sample, (settings.skipLines ?? 0) + (settings.header ? 1 : 0));
  const rows = sampleRows(sample, start, LINES, MAX_TYPED_ROWS);
  if (needsMore(sample, rows) || (start === sample.bytes.length && !sample.complete)) return undefined;
  const [column] = typeColumns(sample, rows, [LINES_COLUMN], LINES, context);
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

function skipLines({ bytes }: Sample, count: number): number {
  let at = 0;
  for (let line = 0; line < count && at < bytes.length; line++) {
    at = afterBreak(bytes, findBreak(bytes, at, bytes.length), bytes.length);
  }
  return Math.min(at, bytes.length);
}

function needsMore({ bytes, complete }: Sample, rows: readonly SampleRow[]): boolean {
  return !complete && rows.length < ENOUGH_ROWS && bytes.length < ENOUGH_BYTES;
}

function checkWidth(width: number, place: string): void {
  if (width > 0 && width <= MAX_COLUMNS) return;
  const problem = width === 0 ? "has a stray quote" : `has more than ${MAX_COLUMNS} cells`;
  throw new BallparkError(
    "MALFORMED_INPUT",
    `${place}: The first row ${problem}. Check --delimiter, --skip-lines and --input-format.`,
  );
}

function typeColumns(
  sample: Sample,
  rows: readonly SampleRow[],
  names: readonly string[],
  { delimiter }: Dialect,
  { settings }: ReadContext,
): InferredColumn[] {
  const width = names.length;
  const regular = rows.filter((row) => row.cells.length === width);
  const cells = Array.from({ length: width }, (_, column) =>
    regular.map((row) => row.cells[column]).filter((cell) => cell !== ""),
  );
  const complete = sample.complete && rows.length < MAX_TYPED_ROWS;
  return inferColumns(cells, { ...settings, complete, names, expectsComma: delimiter === ";".charCodeAt(0) });
}

function fieldsOf(names: readonly string[], columns: readonly InferredColumn[]): SourceField[] {
  return columns.map((typing, i) => ({ name: names[i], inferred: true, ...typing }));
}

function guesses({ top }: Reading, line: number, { name, settings }: ReadContext): string[] {
  if (top.index > 0) {
    return [
      `${name}: Took line ${line} as the header, and passed over those above it. --skip-lines settles it.`,
    ];
  }
  if (top.presumed) return [`${name}: Took line ${line} as the header. If it is data, use --no-header.`];
  const isGuess = !top.isHeader && settings.header === undefined;
  return isGuess ? [`${name}: Took line ${line} as data. If it names the columns, use --header.`] : [];
}

function totals({ bytes, complete }: Sample, rows: readonly SampleRow[], { name }: ReadContext): string[] {
  const last = rows.at(-1);
  if (!complete || !last || !TOTAL_LABEL.test(last.cells[0] ?? "")) return [];
  const line = 1 + countBreaks(bytes, 0, last.start);
  return [`${name}: Line ${line} looks like a total, and is counted as a row. --where can leave it out.`];
}
