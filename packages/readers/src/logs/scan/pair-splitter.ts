// Splits a line of logfmt: `key=value` or `key="a value"`, with blanks between. Words without a key are passed
// over. A line fits if it has a pair, and its quotes are closed.

import { encodeUtf8 } from "@ballpark/core";
import { pairProgram } from "./program.js";
import type { Slot, Slots, Splitter } from "./slots.js";

const SPACE = 0x20;
const QUOTE = 0x22;
const EQUALS = 0x3d;
const BACKSLASH = 0x5c;

/** The key of a word that opens the line without one, as the time does in Heroku's logs. */
export const FIRST_WORD = "";

/** Hears where a key and its value lie. */
type PairListener = (keyStart: number, keyEnd: number, start: number, end: number) => void;

export function splitPairs(bytes: Uint8Array, start: number, lineEnd: number, onPair: PairListener): boolean {
  let hasPair = false;
  for (let at = start, end = start; at < lineEnd; at = ++end) {
    let keyEnd = at;
    while (keyEnd < lineEnd && bytes[keyEnd] > SPACE && bytes[keyEnd] !== EQUALS) keyEnd++;
    const isPair = keyEnd > at && keyEnd < lineEnd && bytes[keyEnd] === EQUALS;
    const quotes = +(isPair && keyEnd + 1 < lineEnd && bytes[keyEnd + 1] === QUOTE);
    if (quotes) {
      for (end = keyEnd + 2; end < lineEnd && bytes[end] !== QUOTE; ) end += bytes[end] === BACKSLASH ? 2 : 1;
      if (++end > lineEnd || (end < lineEnd && bytes[end] > SPACE)) return false;
    } else {
      for (end = keyEnd; end < lineEnd && bytes[end] > SPACE; ) end++;
    }
    if (isPair) onPair(at, keyEnd, keyEnd + 1 + quotes, end - quotes);
    else if (at === start) onPair(at, at, at, end);
    hasPair ||= isPair;
  }
  return hasPair;
}

export class PairSplitter implements Splitter {
  readonly program: Splitter["program"];
  private readonly keys: readonly { readonly text: Uint8Array; readonly slot: Slot }[];

  constructor(
    keys: readonly string[],
    private readonly slots: Slots,
  ) {
    this.program = pairProgram(keys, slots);
    this.keys = keys.map((key) => ({ text: encodeUtf8(key), slot: slots.of(key) }));
  }

  split(bytes: Uint8Array, lineStart: number, lineEnd: number, row: number): boolean {
    const { keys, slots } = this;
    for (const { slot } of keys) slots.set(slot, row, lineStart, lineStart);
    return splitPairs(bytes, lineStart, lineEnd, (keyStart, keyEnd, start, end) => {
      for (const { text, slot } of keys) {
        if (text.length !== keyEnd - keyStart) continue;
        if (text.every((byte, i) => bytes[keyStart + i] === byte)) slots.set(slot, row, start, end);
      }
    });
  }
}
