// The grammar of one record. Written by hand because libraries make a string of every cell, which is several
// times slower than finding byte ranges.

import { afterBreak, CR, findBreak, LF } from "../text/lines.js";

export const NONE = -1;
export const TAB = 0x09;
export const QUOTE = 0x22;
export const BACKSLASH = 0x5c;
const SPACE = 0x20;

/** Bytes, or `NONE`. Text lines are a dialect with neither delimiter nor quote. Plain data. */
export interface Dialect {
  readonly delimiter: number;
  readonly quote: number;
  /** What stands before a quote inside quotes: another quote, or a backslash as Spark writes. */
  readonly escape: number;
  /** Spaces around cells are layout, as in `a, b, c`. */
  readonly padded: boolean;
}

/** `unfinished`: the text ends too soon to tell. After a fault, the record is taken to end with its line. */
export type Outcome = "record" | "unfinished" | "open quote" | "text after quote";

/** Reads records one at a time, and describes the last. */
export class RecordReader {
  /** The number of cells; or, after a fault, the index of the cell at fault. */
  width = 0;
  /** Where the next record starts. */
  next = 0;
  /** Some cell is quoted, so the record may hold line breaks. */
  hasQuotes = false;
  /** Cells past `maxCells` are only counted. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly escaped: Uint8Array;
  private isEmpty = true;
  private sawEscape = false;

  constructor(
    private readonly dialect: Dialect,
    maxCells: number,
  ) {
    this.starts = new Int32Array(maxCells);
    this.ends = new Int32Array(maxCells);
    this.escaped = new Uint8Array(maxCells);
  }

  read(bytes: Uint8Array, start: number, end: number, final: boolean): Outcome {
    const { delimiter, quote, padded } = this.dialect;
    this.width = 0;
    this.hasQuotes = false;
    this.isEmpty = true;
    for (let at = start; ; at++) {
      if (padded) at = skipSpaces(bytes, at, end);
      const first = at;
      let isQuoted = at < end && bytes[at] === quote;
      if (isQuoted) {
        this.hasQuotes = true;
        const close = this.findClose(bytes, first + 1, end);
        at = close === end ? end : delimiter === SPACE ? close + 1 : skipSpaces(bytes, close + 1, end);
        if (at === end && !final) return "unfinished";
        if (close === end) return this.fault("open quote", bytes, first, end, final);
        isQuoted = at === end || bytes[at] === delimiter || bytes[at] === LF || bytes[at] === CR;
        if (isQuoted) this.addCell(first + 1, close, this.sawEscape);
        // Many programs write TSV with no quoting at all, so there such a quote is text.
        else if (delimiter !== TAB) return this.fault("text after quote", bytes, first, end, final);
      }
      if (!isQuoted) {
        at = findCellEnd(bytes, first, end, delimiter);
        let last = at;
        while (padded && last > first && bytes[last - 1] === SPACE) last--;
        this.addCell(first, last, false);
      }
      if (at === end || bytes[at] !== delimiter) return this.endAt(bytes, at, end, final);
    }
  }

  /** An empty row as a spreadsheet saves it, or a line of spaces where a row has several cells. */
  isBlank(bytes: Uint8Array, expectedWidth: number): boolean {
    if (this.dialect.delimiter === NONE) return false;
    if (this.isEmpty) return true;
    return (
      this.width === 1 &&
      expectedWidth > 1 &&
      skipSpaces(bytes, this.starts[0], this.ends[0]) === this.ends[0]
    );
  }

  /** Works in place, and returns the cell's new end. Spaces fill the gap, so that lines can still be counted. */
  unescape(bytes: Uint8Array, start: number, end: number): number {
    let to = start;
    for (let at = start; at < end; at++) {
      if (this.isEscape(bytes, at, end)) at++;
      bytes[to++] = bytes[at];
    }
    bytes.fill(SPACE, to, end);
    return to;
  }

  private isEscape(bytes: Uint8Array, at: number, end: number): boolean {
    const marker = this.dialect.escape;
    return bytes[at] === marker && at + 1 < end && (bytes[at + 1] === QUOTE || bytes[at + 1] === marker);
  }

  private findClose(bytes: Uint8Array, start: number, end: number): number {
    this.sawEscape = false;
    for (let at = start; at < end; at++) {
      if (this.isEscape(bytes, at, end)) {
        this.sawEscape = true;
        at++;
      } else if (bytes[at] === QUOTE) {
        return at;
      }
    }
    return end;
  }

  private addCell(start: number, end: number, escaped: boolean): void {
    const cell = this.width++;
    if (end > start) this.isEmpty = false;
    if (cell >= this.starts.length) return;
    this.starts[cell] = start;
    this.ends[cell] = end;
    this.escaped[cell] = escaped ? 1 : 0;
  }

  private endAt(bytes: Uint8Array, at: number, end: number, final: boolean): Outcome {
    this.next = at === end ? end : afterBreak(bytes, at, end);
    return at === end && !final ? "unfinished" : "record";
  }

  /** Only the line of the opening quote is lost, so that a stray quote cannot swallow the rows after it. */
  private fault(outcome: Outcome, bytes: Uint8Array, opening: number, end: number, final: boolean): Outcome {
    return this.endAt(bytes, findBreak(bytes, opening, end), end, final) === "record"
      ? outcome
      : "unfinished";
  }
}

function skipSpaces(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] === SPACE) at++;
  return at;
}

function findCellEnd(bytes: Uint8Array, start: number, end: number, delimiter: number): number {
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte === delimiter || (byte <= CR && (byte === LF || byte === CR))) return at;
  }
  return end;
}
