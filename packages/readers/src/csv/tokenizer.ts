// From a window of text to the byte ranges of the wanted columns.

import type { Cells } from "../cells/index.js";
import type { ScanContext, TextWindow } from "../format.js";
import { addRemark } from "../remarks.js";
import { countBreaks, findBreak } from "../text/lines.js";
import type { Workspace } from "../text/workspace.js";
import { RecordJudge } from "./irregular.js";
import { type Kernel, startKernel } from "./kernel.js";
import type { CsvLayout } from "./layout.js";
import { RecordReader } from "./record.js";

const MAX_BATCH_ROWS = 32_768;
const MAX_BATCH_CELLS = 262_144;

export interface Tokens {
  readonly length: number;
  readonly next: number;
  readonly lines: number;
  /** The offset of each row. */
  readonly rowStarts: Int32Array;
  /** Takes an index into the wanted columns. Their UTF-8 is checked if they are wanted `asText`. */
  cells(index: number, asText: boolean): Cells;
}

/** The kernel takes the plain records, and `RecordReader` each one that it leaves; or all, without a kernel. */
export class Tokenizer {
  /** The most rows in a batch. */
  readonly capacity: number;
  private readonly record: RecordReader;
  private readonly judge: RecordJudge;
  private readonly kernel: Kernel | undefined;
  /** For each wanted column, the address of its cells' starts, which their ends follow. */
  private readonly slots: readonly number[];
  // What assembly/csv.ts describes: the table of wanted columns, and addresses.
  private readonly wantedTable: Int32Array;
  private readonly wantedAddress: number;
  private readonly headerAddress: number;
  private readonly rowStarts: number;
  private readonly cursor: number;

  constructor(
    private readonly layout: CsvLayout,
    private readonly wanted: readonly number[],
    workspace: Workspace,
    private readonly context: ScanContext,
  ) {
    this.record = new RecordReader(layout.dialect, layout.width);
    this.judge = new RecordJudge(this.record, layout, wanted, context);
    this.capacity = Math.min(MAX_BATCH_ROWS, Math.ceil(MAX_BATCH_CELLS / wanted.length));
    this.slots = wanted.map(() => workspace.allocate(8 * this.capacity));
    this.wantedTable = Int32Array.from([...wanted.flatMap((column, i) => [column, this.slots[i]]), -1]);
    this.wantedAddress = workspace.allocate(this.wantedTable.byteLength);
    this.rowStarts = workspace.allocate(4 * this.capacity);
    this.cursor = workspace.allocate(12);
    this.kernel = startKernel(layout, workspace, context.settings);
    this.kernel?.configureOutput(this.capacity, this.wantedAddress, this.rowStarts, this.cursor);
    const { header } = this.judge;
    this.headerAddress = workspace.allocate(header?.entries.byteLength ?? 0);
    if (header)
      this.kernel?.configureHeader(this.headerAddress, header.shortest, header.lengths, header.weight);
  }

  tokenize(window: TextWindow): Tokens {
    const { bytes, start } = window;
    const { kernel, capacity, slots } = this;
    const words = new Int32Array(bytes.buffer, 0, bytes.length >>> 2);
    words.set(this.wantedTable, this.wantedAddress / 4);
    if (this.judge.header) words.set(this.judge.header.entries, this.headerAddress / 4);
    const cursor = new Int32Array(bytes.buffer, this.cursor, 3).fill(0);
    cursor[0] = start;
    const length = this.readRows(window, words, cursor);
    const next = cursor[0];
    this.noteWideRows(cursor[2]);
    let isUtf8: boolean | undefined;
    const cells = (index: number, asText: boolean): Cells => {
      const starts = slots[index];
      const ends = starts + 4 * capacity;
      if (asText) isUtf8 ??= kernel?.isUtf8(start, next) === 1;
      return {
        bytes,
        starts: new Int32Array(bytes.buffer, starts, length),
        ends: new Int32Array(bytes.buffer, ends, length),
        validated: isUtf8 === true,
        filled: asText && kernel?.hasEmptyCell(starts, ends, length) === 0,
      };
    };
    return { length, next, lines: cursor[1], rowStarts: words.subarray(this.rowStarts / 4), cells };
  }

  private readRows(window: TextWindow, words: Int32Array, cursor: Int32Array): number {
    const { bytes, end, final } = window;
    const { record, judge, kernel, capacity } = this;
    const stop = Math.min(window.stop, end);
    let length = 0;
    for (let isIrregular = false; ; isIrregular = true) {
      if (kernel) length = kernel.scan(length, stop, end, isIrregular);
      const at = cursor[0];
      if (length === capacity || at >= stop) return length;
      const outcome = record.read(bytes, at, end, final);
      if (outcome === "unfinished") return length;
      const line = window.line + cursor[1];
      const inner = record.hasQuotes ? countBreaks(bytes, at, record.end) : 0;
      const verdict = outcome === "record" ? judge.judge(bytes, line, inner + 1) : "invalid";
      if (verdict === "row") {
        words[(this.rowStarts >> 2) + length] = at;
        this.storeRow(bytes, words, length++);
        if (record.width > this.layout.width) cursor[2]++;
      } else if (verdict === "invalid") {
        if (!this.context.settings.skipInvalid) {
          // The rows before it go first, in case one of them holds an earlier fault.
          if (length > 0) return length;
          throw judge.malformed(outcome, bytes.subarray(record.start, findBreak(bytes, at, end)), line);
        }
        this.context.tally.rowsSkipped++;
      }
      cursor[0] = record.next;
      cursor[1] += inner + +(record.next > record.end);
    }
  }

  private storeRow(bytes: Uint8Array, words: Int32Array, row: number): void {
    const { record, wanted } = this;
    for (let i = 0; i < wanted.length; i++) {
      const index = (this.slots[i] >> 2) + row;
      const column = wanted[i];
      const isMissing = column >= record.width;
      const start = isMissing ? record.end : record.starts[column];
      const end = isMissing ? record.end : record.ends[column];
      words[index] = start;
      words[index + this.capacity] =
        record.escaped[column] && !isMissing ? record.unescape(bytes, start, end) : end;
    }
  }

  /** Their last cells are lost only to a query that asks for every column. */
  private noteWideRows(count: number): void {
    const { width } = this.layout;
    if (count === 0 || this.wanted.length < width) return;
    addRemark(this.context.tally, {
      kind: "wide rows",
      name: this.context.name,
      count,
      detail: String(width),
    });
  }
}
