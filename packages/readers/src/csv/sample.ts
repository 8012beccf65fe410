import { previewText } from "../cells/index.js";
import type { Sample } from "../format.js";
import { type Dialect, RecordReader } from "./record.js";

/** A record of a sample that is not blank. */
export interface SampleRow {
  /** None if its quotes are at fault. */
  readonly cells: readonly string[];
  readonly start: number;
  readonly next: number;
}

/** Far more than a spreadsheet holds. It keeps a file that is one endless row from filling memory. */
export const MAX_COLUMNS = 100_000;

export function sampleRows(sample: Sample, from: number, dialect: Dialect, limit = Infinity): SampleRow[] {
  const { bytes, complete } = sample;
  const record = new RecordReader(dialect, Math.min(MAX_COLUMNS, bytes.length) + 1);
  const cellText = (start: number, cell: number): string => {
    if (!record.escaped[cell]) return previewText(bytes, start, record.ends[cell]);
    const copy = Uint8Array.from(bytes.subarray(start, record.ends[cell]));
    return previewText(copy, 0, record.unescape(copy, 0, copy.length));
  };
  const rows: SampleRow[] = [];
  for (let start = from; start < bytes.length && rows.length < limit; start = record.next) {
    const outcome = record.read(bytes, start, bytes.length, complete);
    if (outcome === "unfinished") break;
    if (outcome === "record" && record.isBlank(bytes, Infinity)) continue;
    const cells = outcome === "record" ? Array.from(record.starts.subarray(0, record.width), cellText) : [];
    rows.push({ cells, start, next: record.next });
  }
  return rows;
}
