// Checks JSON values and notes where the selected fields lie, making no object or string of them.
// Written by hand because JSON.parse rounds long integers, and builds every field of every record.

import { type Limits, limitExceeded } from "@ballpark/core";
import { CR, LF } from "../text/lines.js";
import {
  ABSENT,
  CONTAINER,
  ESCAPED_TEXT,
  type KeyListener,
  NUMBER,
  type Selection,
  TEXT,
  TRUTH,
  UNREACHABLE,
} from "./selection.js";
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  Fault,
  isDigit,
  MINUS,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  SPACE,
  skipEscape,
  skipNumber,
  skipWord,
  TAB,
} from "./syntax.js";

export interface Dialect {
  /** A value may hold line breaks. */
  readonly multiline: boolean;
  /** NaN and Infinity are numbers, as Python writes them and Spark reads them. */
  readonly nonFinite: boolean;
}

/** What the call stack is sure to hold, whatever the limit is raised to. */
export const DEEPEST = 1000;
const HIGH_BITS = 0x80808080 | 0;
const LITERALS = ["null", "true", "false"];
const NOT_FINITE = ["NaN", "Infinity", "-Infinity"];

export class Scanner {
  /** The row of the spans that are written. */
  row = 0;
  /** A count of the line breaks passed, for the caller to read and reset. */
  breaks = 0;
  /** What the last value was, as a span's kind. */
  kind = ABSENT;
  private bytes: Uint8Array = new Uint8Array(0);
  private view: DataView = new DataView(this.bytes.buffer);
  /** The union of the bytes of all strings, and perhaps of a few after them. */
  private stringBits = 0;
  private readonly limits: Limits;

  constructor(
    limits: Limits,
    private readonly dialect: Dialect,
    private readonly root?: Selection,
    private readonly onKey?: KeyListener,
  ) {
    this.limits = { ...limits, maxNesting: Math.min(limits.maxNesting, DEEPEST) };
  }

  load(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.stringBits = 0;
  }

  /** No string since `load` has needed more than ASCII. */
  get isAscii(): boolean {
    return (this.stringBits & HIGH_BITS) === 0;
  }

  /** Returns the end of the value at `start`, or throws a `Fault`. */
  scan(start: number): number {
    return this.value(start, this.root, 0);
  }

  skipSpace(start: number): number {
    return this.bytes[start] > SPACE ? start : this.skipGap(start);
  }

  private skipGap(start: number): number {
    const { bytes } = this;
    for (let at = start; ; at++) {
      const byte = bytes[at];
      if (byte === SPACE || byte === TAB) continue;
      if ((byte !== LF && byte !== CR) || !this.dialect.multiline) return at;
      if (byte === LF || bytes[at + 1] !== LF) this.breaks++;
    }
  }

  private value(from: number, selection: Selection | undefined, depth: number): number {
    const { bytes } = this;
    const start = this.skipSpace(from);
    const byte = bytes[start];
    let end: number;
    if (byte === QUOTE) {
      end = this.string(start);
    } else if (isDigit(byte) || (byte === MINUS && isDigit(bytes[start + 1]))) {
      end = skipNumber(bytes, start);
      this.kind = NUMBER;
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      if (depth >= this.limits.maxNesting) throw limitExceeded(this.limits, "maxNesting", "A value's depth");
      end = byte === OPEN_OBJECT ? this.object(start, selection, depth + 1) : this.array(start, depth + 1);
      this.kind = CONTAINER;
    } else {
      end = this.word(start);
    }
    if (selection !== undefined) this.note(selection, start, end);
    return end;
  }

  private note({ spans, inner }: Selection, start: number, end: number): void {
    const { row, kind } = this;
    const quotes = +(kind === TEXT || kind === ESCAPED_TEXT);
    spans?.set(row, kind, start + quotes, end - quotes);
    if (inner.length === 0 || this.bytes[start] === OPEN_OBJECT) return;
    for (const field of inner) field.set(row, kind === ABSENT ? ABSENT : UNREACHABLE, start, end);
  }

  /** Four bytes at a time, by the borrow that a byte below a bound takes in a subtraction. */
  private string(start: number): number {
    const { view, bytes } = this;
    let bits = 0;
    this.kind = TEXT;
    for (let at = start + 1; ; ) {
      const word = view.getInt32(at, true);
      bits |= word;
      // Flipping one bit moves the quote next to the control characters.
      const stops =
        (((word ^ 0x02020202) - 0x21212121) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & ~word & HIGH_BITS;
      if (stops === 0) {
        at += 4;
        continue;
      }
      at += (31 - Math.clz32(stops & -stops)) >> 3;
      if (bytes[at] === QUOTE) {
        this.stringBits |= bits;
        return at + 1;
      }
      if (bytes[at] !== BACKSLASH) throw new Fault(at, "a closing quote");
      at = skipEscape(bytes, at);
      this.kind = ESCAPED_TEXT;
    }
  }

  private word(start: number): number {
    const byte = this.bytes[start];
    for (const word of LITERALS) {
      if (word.charCodeAt(0) !== byte) continue;
      this.kind = word === "null" ? ABSENT : TRUTH;
      return skipWord(this.bytes, start, word);
    }
    const word = this.dialect.nonFinite && NOT_FINITE.find((text) => text.charCodeAt(0) === byte);
    if (byte === MINUS && !(word && this.bytes[start + 1] === word.charCodeAt(1))) {
      throw new Fault(start + 1, "a digit");
    }
    if (!word) throw new Fault(start, "a value");
    this.kind = NUMBER;
    return skipWord(this.bytes, start, word);
  }

  private array(start: number, depth: number): number {
    const { bytes } = this;
    let at = this.skipSpace(start + 1);
    if (bytes[at] === CLOSE_ARRAY) return at + 1;
    for (;;) {
      at = this.skipSpace(this.value(at, undefined, depth));
      if (bytes[at] === CLOSE_ARRAY) return at + 1;
      if (bytes[at] !== COMMA) throw new Fault(at, "a comma or ]");
      at++;
    }
  }

  private object(start: number, selection: Selection | undefined, depth: number): number {
    const { bytes } = this;
    const parent = selection?.inner.length ? selection : undefined;
    // The last of two equal keys counts, so nothing of the first may stay.
    if (parent) for (const field of parent.inner) field.kinds[this.row] = ABSENT;
    let at = this.skipSpace(start + 1);
    if (bytes[at] === CLOSE_OBJECT) return at + 1;
    for (;;) {
      if (bytes[at] !== QUOTE) throw new Fault(at, "a key in double quotes");
      const keyEnd = this.string(at);
      const child = parent?.childAt(bytes, at + 1, keyEnd - 1, this.onKey);
      at = this.skipSpace(keyEnd);
      if (bytes[at] !== COLON) throw new Fault(at, "a colon");
      at = this.skipSpace(this.value(at + 1, child, depth));
      if (bytes[at] === CLOSE_OBJECT) return at + 1;
      if (bytes[at] !== COMMA) throw new Fault(at, "a comma or }");
      at = this.skipSpace(at + 1);
    }
  }
}
