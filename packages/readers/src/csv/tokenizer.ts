// From a window of text to the byte ranges of the wanted columns.

import { BallparkError, quote } from "@ballpark/core";
import { type Cells, previewText } from "../cells/index.js";
import type { ScanContext, TextWindow } from "../format.js";
import { countBreaks, findBreak } from "../text/lines.js";
import type { Workspace } from "../text/workspace.js";
import { type Kernel, startKernel } from "./kernel.js";
import type { CsvLayout } from "./layout.js";
import { type Outcome, RecordReader } from "./record.js";

const MAX_BATCH_ROWS = 8192;
const MAX_BATCH_CELLS = 262_144;

export interface Tokens {
  readonly length: number;
  readonly next: number;
  readonly lines: number;
  /** The offset of each row. */
  readonly rowStarts: Int32Array;
  /** Takes an index into the wanted columns. */
  cells(index: number): Cells;
}

/** The kernel takes the regular records, and `RecordReader` each one that it leaves; or all, without a kernel. */
export class Tokenizer {
  private readonly record: RecordReader;
  private readonly kernel: Kernel | undefined;
  readonly capacity: number;
  /** For each wanted column, the address of its cells' starts, then their ends. */
  private readonly slots: readonly number[];
  // Addresses of what assembly/csv.ts describes.
  private readonly wantedTable: number;
  private readonly rowStarts: number;
  private readonly cursor: number;

  constructor(
    private readonly layout: CsvLayout,
    private readonly wanted: readonly number[],
    workspace: Workspace,
    private readonly context: ScanContext,
  ) {
    this.record = new RecordReader(layout.dialect, layout.width);
    this.capacity = Math.min(MAX_BATCH_ROWS, Math.ceil(MAX_BATCH_CELLS / wanted.length));
    this.slots = wanted.map(() => workspace.allocate(8 * this.capacity));
    this.wantedTable = workspace.allocate(8 * wanted.length + 4);
    this.rowStarts = workspace.allocate(4 * this.capacity);
    this.cursor = workspace.allocate(8);
    this.kernel = startKernel(layout, workspace);
    this.kernel?.configureOutput(this.capacity, this.wantedTable, this.rowStarts, this.cursor);
  }

  tokenize(window: TextWindow): Tokens {
    const { bytes, start } = window;
    const { kernel, capacity, slots } = this;
    const words = new Int32Array(bytes.buffer, 0, bytes.length >>> 2);
    words.set([...this.wanted.flatMap((column, i) => [column, slots[i]]), -1], this.wantedTable / 4);
    const cursor = new Int32Array(bytes.buffer, this.cursor, 2);
    cursor.set([start, 0]);
    const length = this.readRows(window, words, cursor);
    const [next, lines] = cursor;
    const validated = kernel?.isAscii(start, next) === 1;
    const cells = (index: number): Cells => {
      const [starts, ends] = [0, 4].map((offset) => slots[index] + offset * capacity);
      return {
        bytes,
        starts: new Int32Array(bytes.buffer, starts, length),
        ends: new Int32Array(bytes.buffer, ends, length),
        validated,
        filled: kernel?.hasEmptyCell(starts, ends, length) === 0,
      };
    };
    return { length, next, lines, rowStarts: words.subarray(this.rowStarts / 4), cells };
  }

  private readRows(window: TextWindow, words: Int32Array, cursor: Int32Array): number {
    const { bytes, end, final } = window;
    const { record, kernel, capacity } = this;
    const { width } = this.layout;
    const stop = Math.min(window.stop, end);
    let length = 0;
    for (;;) {
      if (kernel) length = kernel.scan(length, stop, end);
      const at = cursor[0];
      if (length === capacity || at >= stop) return length;
      const outcome = record.read(bytes, at, end, final);
      if (outcome === "unfinished") return length;
      const lines = record.hasQuotes || record.next === end ? countBreaks(bytes, at, record.next) : 1;
      if (outcome !== "record" || !record.isBlank(bytes, width)) {
        if (outcome === "record" && record.width === width) {
          words[(this.rowStarts >> 2) + length] = at;
          this.storeRow(bytes, words, length++);
        } else if (this.context.settings.skipInvalid) {
          this.context.tally.rowsSkipped++;
        } else {
          // The rows before it go first, in case one of them holds an earlier fault.
          if (length > 0) return length;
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
  }

  private storeRow(bytes: Uint8Array, words: Int32Array, row: number): void {
    const { record, wanted } = this;
    for (let i = 0; i < wanted.length; i++) {
      const index = (this.slots[i] >> 2) + row;
      const start = record.starts[wanted[i]];
      const end = record.ends[wanted[i]];
      words[index] = start;
      words[index + this.capacity] = record.escaped[wanted[i]] ? record.unescape(bytes, start, end) : end;
    }
  }

  private malformed(outcome: Outcome, text: string, line: number): BallparkError {
    const { width, fields } = this.layout;
    const found = this.record.width;
    const column = found < fields.length ? quote(fields[found].name) : Math.min(found, width) + 1;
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
