// Checks JSON values and notes where the selected fields lie, making no object or string of them.
// Written by hand because JSON.parse rounds long integers, and builds every field of every record.

import { dataViewOf, type Limits, limitExceeded } from "@ballpark/core";
import { CR, LF } from "../text/lines.js";
import type { KeyListener, SeenKey, Selection } from "./selection.js";
import { ABSENT, CONTAINER, ESCAPED_TEXT, NUMBER, type SpanTable, TEXT, TRUTH } from "./spans.js";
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
  skipByteOrderMark,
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

/** What to note, and where. */
interface Target {
  readonly root: Selection;
  readonly spans: SpanTable;
  readonly onKey?: KeyListener;
}

/** What the call stack is sure to hold, whatever the limit is raised to. */
export const DEEPEST = 1000;
const LOWER_N = 0x6e;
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
    private readonly target?: Target,
  ) {
    this.limits = { ...limits, maxNesting: Math.min(limits.maxNesting, DEEPEST) };
  }

  load(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.view = dataViewOf(bytes);
    this.stringBits = 0;
  }

  /** No string since `load` has needed more than ASCII. */
  get isAscii(): boolean {
    return (this.stringBits & HIGH_BITS) === 0;
  }

  /** Returns the end of the value at `start`, or throws a `Fault`. */
  scan(start: number): number {
    return this.value(start, this.target?.root, 0);
  }

  /** For a container inside so many others. */
  checkDepth(depth: number): void {
    if (depth >= this.limits.maxNesting) throw limitExceeded(this.limits, "maxNesting", "A value's depth");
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
      at = skipByteOrderMark(bytes, at + 1) - 1;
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
      this.checkDepth(depth);
      end = byte === OPEN_OBJECT ? this.object(start, selection, depth + 1) : this.array(start, depth + 1);
      this.kind = CONTAINER;
    } else {
      end = this.word(start);
    }
    if (selection !== undefined) this.note(selection, start, end);
    return end;
  }

  private note({ field }: Selection, start: number, end: number): void {
    const { kind } = this;
    const { spans } = this.target as Target;
    const quotes = +(kind === TEXT || kind === ESCAPED_TEXT);
    spans.set(spans.indexOf(field, this.row), kind, start + quotes, end - quotes);
  }

  /**
   * What the value after a key is read as, where the record may have given that field already. Of two equal keys
   * the last counts. Another spelling adds to an object, and replaces a value only if the field was asked for by it.
   */
  private claim({ text, child }: SeenKey, firstByte: number): Selection | undefined {
    if (child === undefined) return undefined;
    const { spans } = this.target as Target;
    if (spans.kinds[spans.indexOf(child.field, this.row)] !== ABSENT) {
      if (text === child.lastKey) this.forget(child);
      else if (firstByte === LOWER_N || (firstByte !== OPEN_OBJECT && text !== child.name)) return undefined;
    }
    child.lastKey = text;
    return child;
  }

  private forget(selection: Selection): void {
    const { spans } = this.target as Target;
    spans.kinds[spans.indexOf(selection.field, this.row)] = ABSENT;
    for (const child of selection.children) this.forget(child);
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
    const parent = selection?.hasChildren ? selection : undefined;
    let at = this.skipSpace(start + 1);
    if (bytes[at] === CLOSE_OBJECT) return at + 1;
    for (;;) {
      if (bytes[at] !== QUOTE) throw new Fault(at, "a key in double quotes");
      const keyEnd = this.string(at);
      const key = parent?.keyAt(bytes, at + 1, keyEnd - 1, this.target?.onKey);
      at = this.skipSpace(keyEnd);
      if (bytes[at] !== COLON) throw new Fault(at, "a colon");
      at = this.skipSpace(at + 1);
      at = this.skipSpace(this.value(at, key && this.claim(key, bytes[at]), depth));
      if (bytes[at] === CLOSE_OBJECT) return at + 1;
      if (bytes[at] !== COMMA) throw new Fault(at, "a comma or }");
      at = this.skipSpace(at + 1);
    }
  }
}
