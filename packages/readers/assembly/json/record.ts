// Scans a record of any shape, as src/json/scanner.ts does, in one loop with a stack of its own.

import { fieldOf, UNKNOWN } from "./keys";
import { noteValue, startValues } from "./shapes";
import { CONTAINER, isRequested, isSet, setEnd, setSpan, TEXT, UNSELECTED } from "./spans";
import { stringEnd, stringKind } from "./strings";
import {
  bareEnd,
  bareKind,
  byteAt,
  CR,
  LF,
  OPEN_OBJECT,
  plainStringEnd,
  QUOTE,
  SPACE,
  STOPPED,
} from "./tokens";

const TAB = 0x09;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const CLOSE_OBJECT = 0x7d;

/** In place of the field whose members are being read. */
const IN_ARRAY = -2;
/** For each open container: the field that it is, and then what was being read around it. */
const FRAME_BYTES = 8;

let stack = 0;
let stackEnd = 0;
let multiline = false;
/** The line breaks passed, for the caller to read and set. */
export let breaks = 0;

export function configureRecords(isMultiline: bool, frames: i32, nesting: i32): void {
  multiline = isMultiline;
  stack = frames;
  stackEnd = frames + FRAME_BYTES * nesting;
}

export function setBreaks(count: i32): void {
  breaks = count;
}

/** Returns the end of the object at `start`. If it `learns`, it notes the values for the shapes. */
export function scanRecord(start: i32, row: i32, learns: bool): i32 {
  startValues(learns);
  let at = start;
  let top = stack;
  let field = 0;
  let parent = UNSELECTED;
  while (at !== STOPPED) {
    // A value, or the opening of one.
    const first = byteAt(at);
    let isWhole = true;
    if (first === QUOTE) {
      let end = inline.always(plainStringEnd(at + 1));
      let kind = TEXT;
      if (byteAt(end) !== QUOTE) {
        end = stringEnd(end);
        if (end === STOPPED) break;
        kind = stringKind;
      }
      if (field >= 0) inline.always(setSpan(field + row, kind, at + 1, end));
      if (learns) noteValue(at + 1, end, field, true);
      at = end + 1;
    } else if ((first | 0x20) === OPEN_OBJECT) {
      if (top === stackEnd) break;
      if (field >= 0) inline.always(setSpan(field + row, CONTAINER, at, at));
      // A shape has no spans for containers.
      if (learns && field >= 0 && isRequested(field)) startValues(false);
      store<i32>(top, field);
      store<i32>(top, parent, 4);
      top += FRAME_BYTES;
      parent = first === OPEN_ARRAY ? IN_ARRAY : field;
      at = inline.always(skipSpace(at + 1));
      isWhole = byteAt(at) === (first === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT);
    } else {
      const end = inline.always(bareEnd(at));
      if (end === STOPPED) break;
      if (field >= 0) inline.always(setSpan(field + row, bareKind(at), at, end));
      if (learns) noteValue(at, end, field, false);
      at = end;
    }

    // The closers and the comma after it.
    if (isWhole) {
      while (byteAt(at) !== COMMA) {
        if (byteAt(at) === (parent === IN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT)) {
          top -= FRAME_BYTES;
          if (load<i32>(top) >= 0) inline.always(setEnd(load<i32>(top) + row, at + 1));
          if (top === stack) return at + 1;
          parent = load<i32>(top, 4);
          at++;
        } else {
          const next = skipGap(at, multiline);
          if (next === at) return STOPPED;
          at = next;
        }
      }
      at = inline.always(skipSpace(at + 1));
    }

    // The key of the next value.
    field = UNSELECTED;
    if (parent === IN_ARRAY) continue;
    if (byteAt(at) !== QUOTE) break;
    let keyEnd = inline.always(plainStringEnd(at + 1));
    if (byteAt(keyEnd) !== QUOTE) keyEnd = stringEnd(keyEnd);
    if (keyEnd === STOPPED) break;
    if (parent >= 0) field = inline.always(fieldOf(parent, at + 1, keyEnd - at - 1));
    if (field !== UNSELECTED && (field === UNKNOWN || inline.always(isSet(field + row)))) break;
    at = keyEnd + 1;
    if (byteAt(at) !== COLON) {
      at = skipGap(at, multiline);
      if (byteAt(at) !== COLON) break;
    }
    at = inline.always(skipSpace(at + 1));
  }
  return STOPPED;
}

function skipSpace(start: i32): i32 {
  const at = start + ((byteAt(start) === SPACE) as i32);
  return byteAt(at) > SPACE ? at : skipGap(at, multiline);
}

export function skipGap(start: i32, overLines: bool): i32 {
  let at = start;
  for (; ; at++) {
    const byte = byteAt(at);
    if (byte === SPACE || byte === TAB) continue;
    if ((byte !== LF && byte !== CR) || !overLines) break;
    if (byte === LF || byteAt(at + 1) !== LF) breaks++;
  }
  return at;
}
