// Finds the records in windows of text, and has the scanner go through each.

import { advise, BallparkError, limitExceeded, located, quote } from "@ballpark/core";
import { SKIP_ROWS } from "../cells/faults.js";
import { previewText } from "../cells/utf8.js";
import type { ScanContext, TextWindow } from "../format.js";
import { afterBreak, CR, findBreak, LF } from "../text/lines.js";
import type { Workspace } from "../text/workspace.js";
import { RunScanner } from "./runs.js";
import { Scanner } from "./scanner.js";
import type { Selection } from "./selection.js";
import { ABSENT, CONTAINER, type SpanTable } from "./spans.js";
import {
  CLOSE_ARRAY,
  COMMA,
  columnAt,
  Fault,
  type Framing,
  OPEN_ARRAY,
  OPEN_OBJECT,
  SPACE,
  skipByteOrderMark,
  TAB,
} from "./syntax.js";
import { Wrapper } from "./wrapper.js";

export interface Shape {
  readonly framing: Framing;
  /** The keys that lead to the array, with dots between them, if it is inside a document. */
  readonly path?: string;
  /** The records are objects, whose keys are the columns. */
  readonly keyed: boolean;
}

/** Where the reader of an array stands. */
type Place = "outside" | "at the start" | "after a record" | "after a comma";

const EXPECTED: Partial<Record<Place, string>> = {
  outside: "the end of the input",
  "after a record": "a comma or ]",
};

const LONGEST_CHARACTER = 4;

export class RecordReader {
  private readonly scanner: Scanner;
  /** The records that the last `read` found. */
  rows = 0;
  /** Line breaks that it passed. */
  breaks = 0;
  /** An array of records has been opened. */
  sawArray = false;
  private readonly runs: RunScanner | undefined;
  private readonly wrapper: Wrapper | undefined;
  /** The line on which the batch starts. */
  private line = 1;
  private earlierRows = 0;
  private place: Place = "outside";
  /** The column at which the next window starts. */
  private column = 1;

  constructor(
    private readonly shape: Shape,
    root: Selection,
    private readonly spans: SpanTable,
    private readonly context: ScanContext,
    workspace: Workspace,
  ) {
    const dialect = { multiline: shape.framing !== "lines", nonFinite: true };
    const { limits } = context.settings;
    this.runs = workspace.kernel && new RunScanner(workspace, shape.framing, root, spans, limits);
    this.scanner = new Scanner(limits, dialect, { root, spans, onKey: this.runs?.learnKey });
    this.wrapper =
      shape.path === undefined ? undefined : new Wrapper(shape.path, new Scanner(limits, dialect));
  }

  /** A line alone says little where a file may be one line. */
  readonly locate = (row: number): string => {
    const line = `${this.context.name}, line ${this.line + this.spans.lines[row]}`;
    return this.shape.framing === "array" ? `${line}, record ${this.earlierRows + row + 1}` : line;
  };

  /** Whether the text of the last `read`, which had these ends, is known to be UTF-8. */
  isValidated(start: number, end: number): boolean {
    return (this.scanner.isAscii && (this.runs?.isAscii ?? true)) || (this.runs?.isUtf8(start, end) ?? false);
  }

  /** Reads a batch of records, and returns where the next starts. */
  read(window: TextWindow): number {
    const { bytes, start, end } = window;
    const covered = bytes[end];
    bytes[end] = 0;
    this.scanner.load(bytes);
    this.wrapper?.scanner.load(bytes);
    this.spans.startBatch(bytes);
    this.runs?.startBatch();
    this.line = window.line;
    this.earlierRows += this.rows;
    this.rows = this.breaks = 0;
    try {
      const next = this.records(window);
      this.column = this.breaks === 0 ? this.column + next - start : columnAt(bytes, start, next, 1);
      return next;
    } finally {
      bytes[end] = covered;
    }
  }

  private records(window: TextWindow): number {
    const { bytes, start, stop, end } = window;
    let at = start;
    if (start >= stop && this.column === 1 && start < end) return at;
    while (at < end && this.rows < this.spans.capacity) {
      if (bytes[at] === LF || bytes[at] === CR) {
        at = afterBreak(bytes, at, end);
        this.breaks++;
        if (at >= stop) break;
        continue;
      }
      this.scanner.breaks = 0;
      let next: number;
      try {
        next = this.punctuation(window, at);
        if (next === at) next = this.run(window, at);
        if (next === at) next = this.record(window, at);
      } catch (error) {
        next = this.recover(error, window, at);
      }
      if (next === at) return at;
      at = next;
    }
    // The records come first, so that the first error in the input is the one reported.
    if (
      at === end &&
      window.final &&
      this.rows === 0 &&
      (this.place !== "outside" || this.wrapper?.isInsideDocument)
    ) {
      this.scanner.breaks = 0;
      this.recover(
        new Fault(end, `the rest of the ${this.place === "outside" ? "document" : "array"}`),
        window,
        at,
      );
    }
    return at;
  }

  /** Passes one thing that may stand between records. Returns `at` if a record must start there. */
  private punctuation(window: TextWindow, at: number): number {
    const { bytes, end } = window;
    const byte = bytes[at];
    const { place } = this;
    if (byte !== OPEN_OBJECT) {
      if (byte === SPACE || byte === TAB) return at + 1;
      // Files that were joined end to end keep their marks.
      if (byte === 0xef && at + 3 > end) throw new Fault(end, "a value");
      if (byte === 0xef && skipByteOrderMark(bytes, at) > at) return at + 3;
    }
    if (this.shape.framing !== "array") return at;
    if (place === "outside" && this.wrapper) return this.passWrapper(this.wrapper, window, at);
    if (place === "outside" && byte === OPEN_ARRAY) this.place = "at the start";
    else if (place === "after a record" && byte === COMMA) this.place = "after a comma";
    else if ((place === "after a record" || place === "at the start") && byte === CLOSE_ARRAY) {
      this.place = "outside";
    } else if (EXPECTED[place]) throw new Fault(at, EXPECTED[place]);
    return this.place === place ? at : at + 1;
  }

  private passWrapper(wrapper: Wrapper, window: TextWindow, at: number): number {
    wrapper.scanner.breaks = 0;
    try {
      const next = wrapper.pass(window, at);
      this.breaks += wrapper.scanner.breaks;
      if (wrapper.isAtRecords) [this.place, this.sawArray] = ["at the start", true];
      return next;
    } finally {
      // For the line of an error.
      this.scanner.breaks = wrapper.scanner.breaks;
    }
  }

  /** Lets the kernel take the ordinary records from `start` on. Returns `start` if it took none. */
  private run(window: TextWindow, start: number): number {
    const run = this.runs?.scan(window, start, this.rows, this.breaks);
    if (run === undefined) return start;
    this.rows = run.rows;
    this.breaks = run.breaks;
    if (this.shape.framing === "array") this.place = "after a record";
    return run.end;
  }

  /** Returns `start` to wait for more text. */
  private record({ bytes, end, final }: TextWindow, start: number): number {
    const { scanner, shape } = this;
    const { limits, skipInvalid } = this.context.settings;
    scanner.row = this.rows;
    this.spans.clearRow(this.rows);
    const after = scanner.scan(start);
    if (after - start > limits.maxRecordBytes) throw limitExceeded(limits, "maxRecordBytes", "The record");
    if (after === end && !final) return start;
    // Otherwise `2024-01-31` would start with a record, 2024.
    if (scanner.kind !== CONTAINER && shape.framing !== "array" && after < end && bytes[after] > SPACE) {
      throw new Fault(after, "the end of the line");
    }
    this.spans.lines[this.rows] = this.breaks;
    if (!shape.keyed || bytes[start] === OPEN_OBJECT || scanner.kind === ABSENT) this.rows++;
    else if (skipInvalid) this.context.tally.rowsSkipped++;
    else throw notAnObject(previewText(bytes, start, after));
    this.breaks += scanner.breaks;
    if (shape.framing === "array") this.place = "after a record";
    return after;
  }

  /** Returns where to go on after a failure in the record at `start`, which is `start` to try it again. */
  private recover(error: unknown, window: TextWindow, start: number): number {
    const { bytes, end, final } = window;
    const { name, settings, tally } = this.context;
    const isFault = error instanceof Fault;
    // The character at fault is quoted, so all of its bytes must have come.
    if (isFault && error.at + LONGEST_CHARACTER > end && !final) return start;
    // Only a line break is a sure place to start again.
    const canSkip = this.shape.framing === "lines";
    if (isFault && canSkip && settings.skipInvalid) {
      const lineEnd = findBreak(bytes, error.at, end);
      if (lineEnd === end && !final) return start;
      tally.rowsSkipped++;
      this.spans.clearRow(this.rows);
      return lineEnd;
    }
    if (this.rows > 0) return start;
    const line = window.line + this.breaks;
    if (!isFault) throw located(error, `${name}, line ${line}`);
    const column = columnAt(bytes, window.start, error.at, this.column);
    throw located(
      error.toError(bytes, end, canSkip ? [SKIP_ROWS] : []),
      `${name}, line ${line + this.scanner.breaks}, column ${column}`,
    );
  }
}

function notAnObject(text: string): BallparkError {
  return new BallparkError(
    "MALFORMED_INPUT",
    advise(`Expected an object, as the other records are; found ${quote(text)}.`, SKIP_ROWS),
  );
}
