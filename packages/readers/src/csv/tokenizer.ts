// From a window of text to the byte ranges of the wanted columns.

import { BallparkError, quote } from "@ballpark/core";
import { type Cells, previewText } from "../cells/index.js";
import type { ScanContext, TextWindow } from "../format.js";
import { countBreaks, findBreak } from "../text/lines.js";
import type { Workspace } from "../text/workspace.js";
import type { CsvLayout } from "./layout.js";
import { BACKSLASH, type Outcome, RecordReader } from "./record.js";

/** The exports of assembly/csv.ts. */
type Kernel = {
  configure(...settings: number[]): void;
  scan(row: number, stop: number, end: number): number;
  isAscii(start: number, end: number): number;
};

const MAX_BATCH_ROWS = 8192;
const MAX_BATCH_CELLS = 262_144;

export interface Tokens {
  readonly length: number;
  readonly next: number;
  /** Line breaks passed: in all, and before each row. */
  readonly lines: number;
  readonly rowLines: Int32Array;
  cells(column: number): Cells;
}

/** The kernel takes the regular records, and `RecordReader` each one that it leaves; or all, without a kernel. */
export class Tokenizer {
  private readonly record: RecordReader;
  private readonly kernel: Kernel | undefined;
  private readonly capacity: number;
  // Addresses in the workspace, which assembly/csv.ts describes.
  private readonly slotTable: number;
  private readonly lineTable: number;
  private readonly cursor: number;
  private readonly slots: Int32Array;

  constructor(
    private readonly layout: CsvLayout,
    private readonly wanted: readonly number[],
    workspace: Workspace,
    private readonly context: ScanContext,
  ) {
    const { dialect, width } = layout;
    this.record = new RecordReader(dialect, width);
    this.capacity = Math.min(MAX_BATCH_ROWS, Math.ceil(MAX_BATCH_CELLS / wanted.length));
    this.slotTable = workspace.allocate(4 * width);
    this.lineTable = workspace.allocate(4 * this.capacity);
    this.cursor = workspace.allocate(8);
    this.slots = new Int32Array(width);
    for (const column of wanted) this.slots[column] = workspace.allocate(8 * this.capacity);
    const isRegular = !dialect.padded && dialect.escape !== BACKSLASH;
    this.kernel = isRegular ? (workspace.kernel as Kernel | undefined) : undefined;
    const addresses = [this.slotTable, this.lineTable, this.cursor];
    this.kernel?.configure(dialect.delimiter, dialect.quote, width, this.capacity, ...addresses);
  }

  tokenize(window: TextWindow): Tokens {
    const { bytes, start, end, final } = window;
    const { record, kernel, capacity, layout } = this;
    const words = new Int32Array(bytes.buffer, 0, bytes.length >>> 2);
    const rowLines = new Int32Array(bytes.buffer, this.lineTable, capacity);
    const cursor = new Int32Array(bytes.buffer, this.cursor, 2);
    const stop = Math.min(window.stop, end);
    words.set(this.slots, this.slotTable / 4);
    cursor.set([start, 0]);
    let length = 0;
    while (length < capacity && cursor[0] < stop) {
      if (kernel) length = kernel.scan(length, stop, end);
      const at = cursor[0];
      if (length === capacity || at >= stop) break;
      const outcome = record.read(bytes, at, end, final);
      if (outcome === "unfinished") break;
      const lines = record.hasQuotes || record.next === end ? countBreaks(bytes, at, record.next) : 1;
      if (outcome !== "record" || !record.isBlank(bytes, layout.width)) {
        if (outcome === "record" && record.width === layout.width) {
          rowLines[length] = cursor[1];
          this.storeRow(bytes, words, length++);
        } else if (this.context.settings.skipInvalid) {
          this.context.tally.rowsSkipped++;
        } else {
          // The rows before it go first, in case one of them holds an earlier fault.
          if (length > 0) break;
          throw this.malformed(
            outcome,
            previewText(bytes, at, findBreak(bytes, at, end)),
            window.line + cursor[1],
          );
        }
      }
      cursor[0] = record.next;
      cursor[1] += lines;
    }
    const [next, lines] = cursor;
    const validated = kernel?.isAscii(start, next) === 1;
    const cells = (column: number): Cells => ({
      bytes,
      starts: new Int32Array(bytes.buffer, this.slots[column], length),
      ends: new Int32Array(bytes.buffer, this.slots[column] + 4 * capacity, length),
      validated,
    });
    return { length, next, lines, rowLines, cells };
  }

  private storeRow(bytes: Uint8Array, words: Int32Array, row: number): void {
    const { record } = this;
    for (const column of this.wanted) {
      const index = (this.slots[column] >>> 2) + row;
      const start = record.starts[column];
      const end = record.ends[column];
      words[index] = start;
      words[index + this.capacity] = record.escaped[column] ? record.unescape(bytes, start, end) : end;
    }
  }

  private malformed(outcome: Outcome, text: string, line: number): BallparkError {
    const { width, fields } = this.layout;
    const found = this.record.width;
    const column = found < width ? quote(fields[found].name) : Math.min(found, width) + 1;
    const problem =
      outcome === "record"
        ? `Expected ${width} ${width === 1 ? "cell" : "cells"}; found ${found} in ${quote(text)}. Check --delimiter and --skip-lines`
        : `${outcome === "open quote" ? "A quote is never closed" : "Text follows a closing quote"} in ${quote(text)}. Write a quote inside quotes as ""`;
    return new BallparkError(
      "MALFORMED_INPUT",
      `${this.context.name}, line ${line}, column ${column}: ${problem}, or leave such rows out with --skip-invalid.`,
    );
  }
}
