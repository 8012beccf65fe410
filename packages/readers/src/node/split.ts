// The contract for reading files in pieces, which may run on different threads.

import type { Source } from "../source.js";

/**
 * A piece of a file: a byte range of text, some row groups, or a whole file that cannot be cut. Plain
 * data that holds all a thread needs to read it. The cuts depend on the files alone, never on the number
 * of threads.
 */
export interface Split {
  /**
   * The piece starts in the midst of text, so its reader must guess where the first record starts, and a
   * quoted line break can fool it. The guess was right if `Extent.start` is the previous piece's `end`.
   */
  readonly speculative: boolean;
}

/** What the scan of a split really covered. */
export interface Extent {
  /** Offsets of its first record, and of the record after its last. */
  readonly start: number;
  readonly end: number;
  /** Line breaks passed; from the top of the file if the split is the file's first. */
  readonly lines: number;
  /** `Parsed.carry` at its end. A guess supposes that there is none, so after one the next guess is wrong. */
  readonly carry?: string;
}

/** The true place of a speculative split's first record. */
export interface Bookmark {
  readonly offset: number;
  /** Line breaks before it in the file. */
  readonly lines: number;
  readonly carry?: string;
}

export interface FileSource extends Source {
  /** None if an input is a pipe, which only `scan` can read, on the thread that opened it. */
  readonly splits: readonly Split[];
}
