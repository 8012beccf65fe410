import { previewText } from "../cells/index.js";
import type { Sample } from "../format.js";
import type { Dialect } from "./dialect.js";
import { RecordReader } from "./record.js";

/** A record of a sample that is not blank. */
export interface SampleRow {
  /** None if its quotes are at fault. */
  readonly cells: readonly string[];
  readonly start: number;
  /** Before its line break. */
  readonly end: number;
  readonly next: number;
}

/** Far more than a spreadsheet holds. It keeps a file that is one endless row from filling memory. */
export const MAX_COLUMNS = 100_000;

export function sampleRows(sample: Sample, from: number, dialect: Dialect, limit = Infinity): SampleRow[] {
  const { bytes, complete } = sample;
  const record = new RecordReader(dialect, Math.min(MAX_COLUMNS, bytes.length) + 1);
  // Where each byte is one character, slices of one string spare a decoding for each cell.
  const text = previewText(bytes);
  const sliceable = text.length === bytes.length ? text : undefined;
  const rows: SampleRow[] = [];
  for (let start = from; start < bytes.length && rows.length < limit; start = record.next) {
    const outcome = record.read(bytes, start, bytes.length, complete);
    if (outcome === "unfinished") break;
    if (outcome === "record" && record.isBlank(bytes, Infinity)) continue;
    const cells = outcome === "record" ? cellsOf(record, bytes, sliceable) : [];
    rows.push({ cells, start: record.start, end: record.end, next: record.next });
  }
  return rows;
}

/** The cells of the record that was last read. `text`, if given, has a character for each of the bytes. */
export function cellsOf(record: RecordReader, bytes: Uint8Array, text?: string): string[] {
  const cells: string[] = [];
  for (let cell = 0; cell < Math.min(record.width, record.starts.length); cell++) {
    const start = record.starts[cell];
    const end = record.ends[cell];
    if (record.escaped[cell]) {
      const copy = Uint8Array.from(bytes.subarray(start, end));
      cells.push(previewText(copy, 0, record.unescape(copy, 0, copy.length)));
    } else cells.push(text?.slice(start, end) ?? previewText(bytes, start, end));
  }
  return cells;
}

/** The number of cells that most rows have. */
export function commonWidth(rows: readonly SampleRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), [0, 0])[0];
}

export function share<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}
