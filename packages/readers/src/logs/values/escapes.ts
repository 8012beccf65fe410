// Undoes a server's escapes. What a client sends need not be UTF-8, so a byte that is part of no character is
// written `\xFF`, as the servers write it, however it stood in the log.

import { sequenceLength } from "../../cells/utf8.js";
import { hexDigit } from "../../json/syntax.js";
import type { Escapes } from "../formats/template.js";

const SPACE = 0x20;
const PERCENT = 0x25;
const PLUS = 0x2b;
const BACKSLASH = 0x5c;
const LOWER_U = 0x75;
const LOWER_X = 0x78;
/** Stands in no text. */
const NO_MARK = 0xff;

/** The byte with which an escape starts. */
export const MARKS: Readonly<Record<Escapes, number>> = {
  backslash: BACKSLASH,
  percent: PERCENT,
  plus: PLUS,
  none: NO_MARK,
};

/** A cell grows at most by this factor, also while it is worked on. */
export const GROWTH = 5;

const LETTERS = '"\\/bfnrtv';
const MEANINGS = '"\\/\b\f\n\r\t\v';
const HEX_DIGITS = "0123456789ABCDEF";

/** Writes the cell's text from `from` on, and returns its end. */
export function copyUnescaped(
  bytes: Uint8Array,
  start: number,
  end: number,
  mark: number,
  from: number,
): number {
  let to = from;
  let bits = 0;
  for (let at = start; at < end; to++) {
    let byte = bytes[at++];
    if (byte === mark) {
      const escaped = readEscape(bytes, at, end, mark);
      if (escaped >= 0) {
        byte = escaped & 0xff;
        at += escaped >> 8;
      }
    }
    bits |= byte;
    bytes[to] = byte;
  }
  return bits < 0x80 ? to : escapeStrayBytes(bytes, from, to);
}

/** Takes the offset after the mark. Gives the byte, plus 256 times the length from there, or -1 for no escape. */
function readEscape(bytes: Uint8Array, at: number, end: number, mark: number): number {
  if (mark === PLUS) return SPACE;
  if (mark === PERCENT) return withLength(hexByte(bytes, at, end), 2);
  if (mark !== BACKSLASH || at === end) return -1;
  if (bytes[at] === LOWER_X) return withLength(hexByte(bytes, at + 1, end), 3);
  if (bytes[at] === LOWER_U) {
    // Loggers use this form for control characters alone.
    const low = hexByte(bytes, at + 1, end) === 0 ? hexByte(bytes, at + 3, end) : -1;
    return withLength(low < 0x80 ? low : -1, 5);
  }
  const letter = LETTERS.indexOf(String.fromCharCode(bytes[at]));
  return letter < 0 ? -1 : withLength(MEANINGS.charCodeAt(letter), 1);
}

function withLength(byte: number, length: number): number {
  return byte < 0 ? -1 : byte | (length << 8);
}

function hexByte(bytes: Uint8Array, at: number, end: number): number {
  return at + 2 > end ? -1 : (hexDigit(bytes[at]) << 4) | hexDigit(bytes[at + 1]);
}

/** Works after the text, and moves the result to its place. */
function escapeStrayBytes(bytes: Uint8Array, start: number, end: number): number {
  let to = end;
  for (let at = start; at < end; ) {
    const length = sequenceLength(bytes, at, end);
    for (let i = 0; i < length; i++) bytes[to++] = bytes[at++];
    if (length > 0) continue;
    bytes.set(
      [BACKSLASH, LOWER_X, HEX_DIGITS.charCodeAt(bytes[at] >> 4), HEX_DIGITS.charCodeAt(bytes[at++] & 15)],
      to,
    );
    to += 4;
  }
  bytes.copyWithin(start, end, to);
  return start + to - end;
}
