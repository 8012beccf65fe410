// The places that a pattern can ask for, as Java defines them.

import { codePointAt, isContinuation, widthOf } from "../../expressions/strings/index.js";
import type { Range } from "../../expressions/strings/search.js";
import { isAsciiLetter, isInWord, isLineEnd } from "./character-sets.js";

export type Anchor = (text: Range, at: number) => boolean;

const [LF, CR, UNDERSCORE, ZERO] = [0x0a, 0x0d, 0x5f, 0x30];

export const textStart: Anchor = (text, at) => at === text.start;

const textEnd: Anchor = (text, at) => at === text.end;

/** `^` under the flag m. */
export const lineStart: Anchor = (text, at) =>
  at < text.end && (at === text.start || (isLineEnd(pointBefore(text.bytes, at)) && !splitsCrLf(text, at)));

/** `$` under the flag m. */
export const lineEnd: Anchor = (text, at) =>
  at === text.end || (isLineEnd(codePointAt(text.bytes, at)) && !splitsCrLf(text, at));

/** `$`: the end of the text, or before a line break that ends it. */
export const lastLineEnd: Anchor = (text, at) => {
  if (at === text.end) return true;
  const width = widthOf(text.bytes[at]) + +splitsCrLf(text, at + 1);
  return at + width === text.end && lineEnd(text, at);
};

const wordEdge: Anchor = ({ bytes, start, end }, at) =>
  (at > start && isWordCharacter(pointBefore(bytes, at))) !==
  (at < end && isWordCharacter(codePointAt(bytes, at)));

/** By the letter after the backslash. */
export const ESCAPED_ANCHORS: Readonly<Record<string, Anchor>> = {
  A: textStart,
  z: textEnd,
  Z: lastLineEnd,
  b: wordEdge,
  B: (text, at) => !wordEdge(text, at),
};

function splitsCrLf({ bytes, start, end }: Range, at: number): boolean {
  return at > start && at < end && bytes[at - 1] === CR && bytes[at] === LF;
}

function isWordCharacter(point: number): boolean {
  return point < 0x80
    ? isAsciiLetter(point) || (point - ZERO) >>> 0 < 10 || point === UNDERSCORE
    : isInWord(point);
}

/** Where the character before `at` starts. */
export function stepBack(bytes: Uint8Array, at: number): number {
  let start = at - 1;
  while (isContinuation(bytes[start])) start--;
  return start;
}

function pointBefore(bytes: Uint8Array, at: number): number {
  return codePointAt(bytes, stepBack(bytes, at));
}
