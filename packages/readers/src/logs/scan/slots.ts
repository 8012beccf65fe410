import type { Workspace } from "../../text/workspace.js";

const MAX_BATCH_ROWS = 8192;
const MAX_BATCH_CELLS = 131_072;

/** The address of the starts of a field's cells, which their ends follow. */
export type Slot = number;

/** Where the fields that are read lie in the lines of a batch. */
export class Slots {
  readonly capacity: number;
  /** All of the workspace. */
  words: Int32Array = new Int32Array(0);
  private readonly first: Slot;
  private readonly byField = new Map<string, Slot>();

  constructor(most: number, workspace: Workspace) {
    this.capacity = Math.min(MAX_BATCH_ROWS, 4 * Math.ceil(MAX_BATCH_CELLS / most / 4));
    this.first = workspace.allocate(8 * this.capacity * (most + 1));
  }

  /** Gives each of these fields a slot, and takes those of all others. */
  assign(fields: readonly string[]): void {
    this.byField.clear();
    for (const field of new Set(fields))
      this.byField.set(field, this.first + 8 * this.capacity * (this.byField.size + 1));
  }

  /** The fields that are not read share the first. */
  of(field: string): Slot {
    return this.byField.get(field) ?? this.first;
  }

  set(slot: Slot, row: number, start: number, end: number): void {
    this.words[(slot >> 2) + row] = start;
    this.words[(slot >> 2) + this.capacity + row] = end;
  }

  /** Drops all other rows. */
  keep(rows: readonly number[]): void {
    for (const slot of this.byField.values()) {
      const { starts, ends } = this.cells(slot, this.capacity);
      for (let i = 0; i < rows.length; i++) {
        starts[i] = starts[rows[i]];
        ends[i] = ends[rows[i]];
      }
    }
  }

  cells(slot: Slot, length: number): { starts: Int32Array; ends: Int32Array } {
    const [starts, ends] = [slot >> 2, (slot >> 2) + this.capacity];
    return {
      starts: this.words.subarray(starts, starts + length),
      ends: this.words.subarray(ends, ends + length),
    };
  }
}

/** Finds the fields of lines. */
export interface Splitter {
  /** Fills the slots for one line, unless it does not fit. */
  split(bytes: Uint8Array, start: number, end: number, row: number): boolean;
  /** The same as a table for the kernel, unless the format is beyond it. */
  readonly program:
    | { readonly entry: "splitByTemplate" | "splitPairs"; readonly bytes: Uint8Array }
    | undefined;
}
