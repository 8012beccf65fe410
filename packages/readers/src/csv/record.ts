// The grammar of one record. Written by hand because libraries make a string of every cell, which is several
// times slower than finding byte ranges.

import { afterBreak, CR, findBreak, LF } from "../text/lines.js";
import { BLANKS, type Dialect, escapesText, NONE, SPACE, TAB } from "./dialect.js";

/** `unfinished`: the text ends too soon to tell. After a fault, the record is taken to end with its line. */
export type Outcome = "record" | "unfinished" | "open quote" | "text after quote";

/** What a quote at the start of a cell turns out to be. */
type Opening = Exclude<Outcome, "record"> | "quoting" | "text";

const COMMA = 0x2c;

/** Reads records one at a time, and describes the last. */
export class RecordReader {
  /** The number of cells; or, after a fault, the index of the cell at fault. */
  width = 0;
  /** Where its text starts, after any byte-order mark, and where that ends. */
  start = 0;
  end = 0;
  /** Where the next record starts. */
  next = 0;
  /** It starts with a byte-order mark. */
  hasMark = false;
  /** Some cell is quoted or escaped, so the record may hold line breaks. */
  hasQuotes = false;
  /** A cell whose opening quote was taken for text, though something closes it, or -1. */
  keptQuotes = -1;
  /** Cells past `maxCells` are only counted. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly escaped: Uint8Array;
  private isEmpty = true;
  private sawEscape = false;
  /** The closing quote of the last quoted cell, and what ends that cell. */
  private close = 0;
  private afterClose = 0;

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
    this.hasMark = start + 3 <= end && isByteOrderMark(bytes, start);
    this.start = this.hasMark ? start + 3 : start;
    this.width = 0;
    this.hasQuotes = false;
    this.keptQuotes = -1;
    this.isEmpty = true;
    for (let at = this.start; ; at++) {
      if (padded || delimiter === BLANKS) at = this.skipBlanks(bytes, at, end);
      if (delimiter === BLANKS && (at === end || isBreak(bytes[at])))
        return this.endAt(bytes, at, end, final);
      const first = at;
      const opening = at < end && bytes[at] === quote ? this.open(bytes, first, end, final) : "text";
      if (opening === "quoting") {
        this.hasQuotes = true;
        this.addCell(first + 1, this.close, this.sawEscape);
        at = this.afterClose;
      } else if (opening === "text") {
        at = this.findTextEnd(bytes, first, end);
        let last = at;
        while (padded && last > first && bytes[last - 1] === SPACE) last--;
        this.hasQuotes ||= this.sawEscape;
        this.addCell(first, last, this.sawEscape);
      } else {
        return opening === "unfinished" ? opening : this.fault(opening, bytes, first, end, final);
      }
      if (at === end || isBreak(bytes[at])) return this.endAt(bytes, at, end, final);
    }
  }

  /** An empty row as a spreadsheet saves it, or a line of spaces where a row has several cells. */
  isBlank(bytes: Uint8Array, expectedWidth: number): boolean {
    if (this.dialect.delimiter === NONE) return false;
    if (this.isEmpty) return true;
    return (
      this.width === 1 &&
      expectedWidth > 1 &&
      bytes.subarray(this.starts[0], this.ends[0]).every((byte) => byte === SPACE)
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

  private open(bytes: Uint8Array, first: number, end: number, final: boolean): Opening {
    if (this.dialect.sparingWidth === undefined) return this.readQuoted(bytes, first, end, final);
    const runsOn = this.runsOnIntoRow(bytes, first, end, final);
    if (runsOn === undefined) return "unfinished";
    if (runsOn) this.keptQuotes = this.width;
    const opening = runsOn ? "text" : this.readQuoted(bytes, first, end, final);
    if (opening !== "quoting") return opening === "unfinished" ? opening : "text";
    if (this.sawEscape || needsQuotes(bytes, first + 1, this.close)) return opening;
    this.keptQuotes = this.width;
    return "text";
  }

  private readQuoted(bytes: Uint8Array, first: number, end: number, final: boolean): Opening {
    const { delimiter } = this.dialect;
    const close = this.findClose(bytes, first + 1, end);
    const skipsSpaces = delimiter !== SPACE && delimiter !== BLANKS;
    const at = close === end ? end : skipsSpaces ? this.skipBlanks(bytes, close + 1, end) : close + 1;
    if (at === end && !final) return "unfinished";
    if (close === end) return "open quote";
    this.close = close;
    this.afterClose = at;
    return findCellEnd(bytes, at, Math.min(at + 1, end), delimiter) === at ? "quoting" : "text after quote";
  }

  /** Whether a quote is still open at the end of a line that is a whole row, as the next is. Undefined: too soon to tell. */
  private runsOnIntoRow(bytes: Uint8Array, first: number, end: number, final: boolean): boolean | undefined {
    const lineEnd = findBreak(bytes, first, end);
    if (this.findClose(bytes, first + 1, lineEnd) < lineEnd || lineEnd === end) return false;
    const tabs = (this.dialect.sparingWidth as number) - 1;
    if (this.width + countTabs(bytes, first, lineEnd) !== tabs) return false;
    const second = afterBreak(bytes, lineEnd, end);
    const secondEnd = findBreak(bytes, second, end);
    return secondEnd === end && !final ? undefined : countTabs(bytes, second, secondEnd) === tabs;
  }

  private isEscape(bytes: Uint8Array, at: number, end: number): boolean {
    const { escape: marker, quote } = this.dialect;
    if (bytes[at] !== marker || at + 1 >= end) return false;
    const next = bytes[at + 1];
    // Before a letter it is the writer's own code, as in `\N` for NULL.
    return next === quote || next === marker || (quote === NONE && !/\w/.test(String.fromCharCode(next)));
  }

  private findTextEnd(bytes: Uint8Array, start: number, end: number): number {
    const { delimiter } = this.dialect;
    let stop = findCellEnd(bytes, start, end, delimiter);
    this.sawEscape = false;
    for (let at = escapesText(this.dialect) ? start : stop; at < stop; at++) {
      if (!this.isEscape(bytes, at, end)) continue;
      this.sawEscape = true;
      if (++at === stop) stop = findCellEnd(bytes, at + 1, end, delimiter);
    }
    return stop;
  }

  private findClose(bytes: Uint8Array, start: number, end: number): number {
    const { escape: marker, quote } = this.dialect;
    this.sawEscape = false;
    for (let at = start; at < end; at++) {
      if (bytes[at] === marker && this.isEscape(bytes, at, end)) {
        this.sawEscape = true;
        at++;
      } else if (bytes[at] === quote) {
        return at;
      }
    }
    return end;
  }

  private skipBlanks(bytes: Uint8Array, start: number, end: number): number {
    const other = this.dialect.delimiter === BLANKS ? TAB : SPACE;
    let at = start;
    while (at < end && (bytes[at] === SPACE || bytes[at] === other)) at++;
    return at;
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
    this.end = at;
    this.next = at === end ? end : afterBreak(bytes, at, end);
    return at === end && !final ? "unfinished" : "record";
  }

  /** Only the line of the opening quote is lost, so that a stray quote cannot swallow the rows after it. */
  private fault(outcome: Outcome, bytes: Uint8Array, opening: number, end: number, final: boolean): Outcome {
    this.hasQuotes = true;
    return this.endAt(bytes, findBreak(bytes, opening, end), end, final) === "record"
      ? outcome
      : "unfinished";
  }
}

/** Files that were joined end to end keep their marks. */
function isByteOrderMark(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf;
}

function isBreak(byte: number): boolean {
  return byte === LF || byte === CR;
}

function findCellEnd(bytes: Uint8Array, start: number, end: number, delimiter: number): number {
  const [one, other] = delimiter === BLANKS ? [SPACE, TAB] : [delimiter, LF];
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte === one || (byte <= CR && (byte === LF || byte === CR || byte === other))) return at;
  }
  return end;
}

function countTabs(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (bytes[at] === TAB) count++;
  return count;
}

/** Whether a writer of TSV would have had to quote this. Excel quotes commas too, and Spark the empty string. */
function needsQuotes(bytes: Uint8Array, start: number, end: number): boolean {
  return (
    start === end ||
    bytes.subarray(start, end).some((byte) => byte === TAB || byte === COMMA || isBreak(byte))
  );
}
