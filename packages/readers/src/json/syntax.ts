// The tokens of RFC 8259, checked in bytes. The text must be followed by a zero byte and some padding,
// which stop every loop here without a bounds check.

import { advise, BallparkError, type Message, quote } from "@ballpark/core";
import { previewText, sequenceLength } from "../cells/utf8.js";
import { CR, LF } from "../text/lines.js";

export const TAB = 0x09;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const COLON = 0x3a;
export const OPEN_ARRAY = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_ARRAY = 0x5d;
export const LOWER_U = 0x75;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
const PLUS = 0x2b;
const ZERO = 0x30;
const LOWER_E = 0x65;
const LOWER_CASE = 0x20;

/** Records stand one to a line, one after another over any number of lines, or in an array. */
export type Framing = "lines" | "sequence" | "array";

/** The byte that each one-letter escape stands for, by its letter. */
export const UNESCAPED = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, letter) =>
  '"\\/\b\f\n\r\t'.charCodeAt('"\\/bfnrt'.indexOf(String.fromCharCode(letter))),
);

/** Where the text breaks the grammar. Not an Error: one is thrown at the end of most windows. */
export class Fault {
  constructor(
    readonly at: number,
    readonly expected: string,
  ) {}

  toError(bytes: Uint8Array, end: number, cures: readonly Message[] = []): BallparkError {
    const { at } = this;
    const found =
      at >= end
        ? "the end of the input"
        : bytes[at] === LF || bytes[at] === CR
          ? "the end of the line"
          : quote(previewText(bytes, at, at + (sequenceLength(bytes, at, end) || 1)));
    return new BallparkError(
      "MALFORMED_INPUT",
      advise(`Not valid JSON: expected ${this.expected}; found ${found}.`, ...cures),
    );
  }
}

/** The column of `at`, in bytes, where that of `start` is `first`. */
export function columnAt(bytes: Uint8Array, start: number, at: number, first: number): number {
  let lineStart = at;
  while (lineStart > start && bytes[lineStart - 1] !== LF && bytes[lineStart - 1] !== CR) lineStart--;
  return at - lineStart + (lineStart === start ? first : 1);
}

export function withPadding(text: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(text.length + 16);
  bytes.set(text);
  return bytes;
}

export function isDigit(byte: number): boolean {
  return (byte - ZERO) >>> 0 <= 9;
}

// Each of these takes the offset of a token's first byte, and returns the offset after its last.

/** Returns `start` if there is none. */
export function skipByteOrderMark(bytes: Uint8Array, start: number): number {
  return bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf ? start + 3 : start;
}

export function skipNumber(bytes: Uint8Array, start: number): number {
  let at = start + +(bytes[start] === MINUS);
  at = bytes[at] === ZERO ? at + 1 : skipDigits(bytes, at);
  if (bytes[at] === POINT) at = skipDigits(bytes, at + 1);
  if ((bytes[at] | LOWER_CASE) !== LOWER_E) return at;
  return skipDigits(bytes, bytes[at + 1] === MINUS || bytes[at + 1] === PLUS ? at + 2 : at + 1);
}

function skipDigits(bytes: Uint8Array, start: number): number {
  let at = start;
  while (isDigit(bytes[at])) at++;
  if (at === start) throw new Fault(at, "a digit");
  return at;
}

export function skipWord(bytes: Uint8Array, start: number, word: string): number {
  for (let i = 0; i < word.length; i++) {
    if (bytes[start + i] !== word.charCodeAt(i)) throw new Fault(start + i, `the rest of ${word}`);
  }
  return start + word.length;
}

export function skipEscape(bytes: Uint8Array, start: number): number {
  if (UNESCAPED[bytes[start + 1]] > 0) return start + 2;
  if (bytes[start + 1] !== LOWER_U) throw new Fault(start + 1, "an escape after the backslash");
  for (let at = start + 2; at < start + 6; at++) {
    if (hexDigit(bytes[at]) < 0) throw new Fault(at, "a hexadecimal digit");
  }
  return start + 6;
}

/** -1 if it is none. */
export function hexDigit(byte: number): number {
  if (isDigit(byte)) return byte - ZERO;
  const letter = (byte | LOWER_CASE) - 0x61;
  return letter >>> 0 < 6 ? letter + 10 : -1;
}
