// Where the wanted fields lie in the records of a batch.

import type { Workspace } from "../text/workspace.js";

// What a span holds. They are bits, so that one pass can tell all that a batch has.
export const ABSENT = 0;
export const NUMBER = 1;
export const TRUTH = 2;
export const TEXT = 4;
export const ESCAPED_TEXT = 8;
export const CONTAINER = 16;

/** One field's values. A string's span leaves out its quotes, and that of an absent value means nothing. */
export interface Spans {
  readonly kinds: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

const MAX_BATCH_ROWS = 8192;
const NARROW_TABLE = 4;

/** A wide table gets shorter batches, since its memory counts. But each batch costs time for every column, too. */
export function batchRows(width: number): number {
  return 4 * Math.ceil(MAX_BATCH_ROWS / Math.sqrt(Math.max(1, width / NARROW_TABLE)) / 4);
}

/** The spans of all fields, one after another, in the memory that the kernel writes to. */
export class SpanTable implements Spans {
  kinds: Uint8Array = new Uint8Array(0);
  starts: Int32Array = new Int32Array(0);
  ends: Int32Array = new Int32Array(0);
  /** For each row, the line breaks between the start of the batch and its record. */
  lines: Int32Array = new Int32Array(0);
  private readonly address: number;

  constructor(
    private readonly fields: number,
    readonly capacity: number,
    workspace: Workspace,
  ) {
    this.address = workspace.allocate((9 * fields + 4) * capacity);
  }

  /** Makes every value absent. `memory` is all of the workspace. */
  startBatch(memory: Uint8Array): void {
    const { buffer } = memory;
    if (buffer !== this.kinds.buffer) {
      const cells = this.fields * this.capacity;
      this.starts = new Int32Array(buffer, this.address, cells);
      this.ends = new Int32Array(buffer, this.address + 4 * cells, cells);
      this.lines = new Int32Array(buffer, this.address + 8 * cells, this.capacity);
      this.kinds = new Uint8Array(buffer, this.address + 8 * cells + 4 * this.capacity, cells);
    }
    this.kinds.fill(ABSENT);
  }

  indexOf(field: number, row: number): number {
    return field * this.capacity + row;
  }

  set(index: number, kind: number, start: number, end: number): void {
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  /** Forgets what a scan that did not finish has noted. */
  clearRow(row: number): void {
    const { kinds, capacity } = this;
    for (let index = row; index < kinds.length; index += capacity) kinds[index] = ABSENT;
  }

  spansOf(field: number, length: number): Spans {
    const [from, to] = [this.indexOf(field, 0), this.indexOf(field, length)];
    return {
      kinds: this.kinds.subarray(from, to),
      starts: this.starts.subarray(from, to),
      ends: this.ends.subarray(from, to),
    };
  }
}
