// Scans runs of ordinary JSON records, as src/json/scanner.ts does one record. It never reports an error:
// it stops before any record that is wrong, unfinished or has a new key, and leaves that one to TypeScript.
//
// Selections are numbered depth first, so the `inner` fields inside one are those that follow it.

import { findKey, guessKey, keyChild, keyInner, keyLength } from "./json/keys";

export { configureKeys, keyTableBytes, learnKey } from "./json/keys";

// The kinds of src/json/selection.ts.
const ABSENT = 0;
const NUMBER = 1;
const TRUTH = 2;
const TEXT = 4;
const ESCAPED_TEXT = 8;
const CONTAINER = 16;

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const MINUS = 0x2d;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
const WORD_NULL = 0x6c6c756e;
const WORD_TRUE = 0x65757274;
const WORD_FALS = 0x736c6166;

/** Returned in place of an offset. No text starts there. */
const STOPPED: usize = 0;
const UNSELECTED = -1;
/** A row of output is the line breaks before its record, and a kind, start and end for each selection. */
const SPAN_BYTES = 12;

let output: usize = 0;
let selections = 0;
let inArray = false;
let multiline = false;
let maxNesting = 0;
let maxRecordBytes: usize = 0;

/** The spans of the row that is being written. */
let spans: usize = 0;
let kind = ABSENT;
let breaks = 0;
let stringBits = i8x16.splat(0);
let cursor: usize = 0;
let cursorBreaks = 0;

export function configureOutput(rows: usize, selectionCount: i32): void {
  output = rows;
  selections = selectionCount;
}

export function configureFormat(isArray: bool, isMultiline: bool, nesting: i32, recordBytes: usize): void {
  inArray = isArray;
  multiline = isMultiline;
  maxNesting = nesting;
  maxRecordBytes = recordBytes;
}

/** Scans the record at `start` and those that follow it before `stop`, and returns their number. */
export function scan(start: usize, stop: usize, end: usize, capacity: i32): i32 {
  const rowBytes = 4 + SPAN_BYTES * selections;
  breaks = 0;
  stringBits = i8x16.splat(0);
  let rows = 0;
  for (let at = start; rows < capacity && at < stop && byteAt(at) === OPEN_OBJECT; ) {
    store<i32>(output + rows * rowBytes, breaks);
    spans = output + rows * rowBytes + 4;
    const after = object(at, 0, selections - 1, 1);
    if (after === STOPPED || after >= end || after - at > maxRecordBytes) break;
    setSpan(0, CONTAINER, at, after);
    rows++;
    cursor = after;
    cursorBreaks = breaks;
    at = byteAt(after) === LF && byteAt(after + 1) === OPEN_OBJECT ? passBreak(after) : skipGap(after, true);
    if (!inArray) continue;
    if (byteAt(at) !== COMMA) break;
    at = skipGap(at + 1, true);
  }
  return rows;
}

/** The end of the last record scanned. */
export function scannedTo(): usize {
  return cursor;
}

export function scannedBreaks(): i32 {
  return cursorBreaks;
}

export function isAscii(): bool {
  return i8x16.bitmask(stringBits) === 0;
}

function byteAt(at: usize): i32 {
  return load<u8>(at);
}

function passBreak(at: usize): usize {
  breaks++;
  return at + 1;
}

function setSpan(selection: i32, spanKind: i32, start: usize, end: usize): void {
  const span = spans + selection * SPAN_BYTES;
  store<i32>(span, spanKind);
  store<usize>(span, start, 4);
  store<usize>(span, end, 8);
}

function clearInner(selection: i32, inner: i32): void {
  for (let i = 1; i <= inner; i++) store<i32>(spans + (selection + i) * SPAN_BYTES, ABSENT);
}

// Each of these takes the offset of a first byte, and returns the offset after the last.

function skipSpace(at: usize): usize {
  if (byteAt(at) > SPACE) return at;
  return byteAt(at) === SPACE && byteAt(at + 1) > SPACE ? at + 1 : skipGap(at, multiline);
}

function skipGap(start: usize, overLines: bool): usize {
  let at = start;
  for (; ; at++) {
    const byte = byteAt(at);
    if (byte === SPACE || byte === 0x09) continue;
    if ((byte !== LF && byte !== CR) || !overLines) break;
    if (byte === LF || byteAt(at + 1) !== LF) breaks++;
  }
  return at;
}

function object(start: usize, selection: i32, inner: i32, depth: i32): usize {
  if (depth > maxNesting) return STOPPED;
  inline.always(clearInner(selection, inner));
  let at = inline.always(skipSpace(start + 1));
  if (byteAt(at) === CLOSE_OBJECT) return at + 1;
  while (byteAt(at) === QUOTE) {
    let key: usize = inner > 0 ? inline.always(guessKey(selection, at + 1)) : 0;
    const keyEnd = key !== 0 ? at + 1 + keyLength(key) : inline.always(string(at));
    if (keyEnd === STOPPED) break;
    if (inner > 0 && key === 0) {
      key = findKey(selection, at + 1, <i32>(keyEnd - at - 1));
      if (key === 0) break;
    }
    const child = key === 0 ? UNSELECTED : keyChild(key);
    const childInner = key === 0 ? 0 : keyInner(key);
    at = inline.always(skipSpace(keyEnd));
    if (byteAt(at) !== COLON) break;
    at = inline.always(value(inline.always(skipSpace(at + 1)), child, childInner, depth));
    if (at === STOPPED) break;
    at = inline.always(skipSpace(at));
    if (byteAt(at) === CLOSE_OBJECT) return at + 1;
    if (byteAt(at) !== COMMA) break;
    at = inline.always(skipSpace(at + 1));
  }
  return STOPPED;
}

function array(start: usize, depth: i32): usize {
  if (depth > maxNesting) return STOPPED;
  let at = skipSpace(start + 1);
  if (byteAt(at) === CLOSE_ARRAY) return at + 1;
  while (true) {
    at = value(at, UNSELECTED, 0, depth);
    if (at === STOPPED) return STOPPED;
    at = inline.always(skipSpace(at));
    if (byteAt(at) !== COMMA) return byteAt(at) === CLOSE_ARRAY ? at + 1 : STOPPED;
    at = inline.always(skipSpace(at + 1));
  }
}

function value(start: usize, selection: i32, inner: i32, depth: i32): usize {
  const byte = byteAt(start);
  let end: usize;
  if (byte === QUOTE) {
    end = inline.always(string(start));
  } else if (isDigit(byte) || byte === MINUS) {
    end = inline.always(number(start));
    kind = NUMBER;
  } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
    end = byte === OPEN_OBJECT ? object(start, selection, inner, depth + 1) : array(start, depth + 1);
    kind = CONTAINER;
  } else {
    end = word(start);
  }
  if (selection === UNSELECTED) return end;
  if (inner > 0 && byte !== OPEN_OBJECT) {
    if (kind !== ABSENT) return STOPPED;
    clearInner(selection, inner);
  }
  const quotes = <usize>(byte === QUOTE);
  inline.always(setSpan(selection, kind, start + quotes, end - quotes));
  return end;
}

function string(start: usize): usize {
  kind = TEXT;
  let at = start + 1;
  while (at !== STOPPED) {
    const block = v128.load(at);
    stringBits = v128.or(stringBits, block);
    const marks = v128.or(
      i8x16.eq(block, i8x16.splat(<i8>QUOTE)),
      i8x16.eq(block, i8x16.splat(<i8>BACKSLASH)),
    );
    const stops = i8x16.bitmask(v128.or(marks, i8x16.lt_u(block, i8x16.splat(<i8>SPACE))));
    if (stops === 0) {
      at += 16;
      continue;
    }
    at += ctz(stops);
    if (byteAt(at) === QUOTE) return at + 1;
    kind = ESCAPED_TEXT;
    at = byteAt(at) === BACKSLASH ? escaped(at + 1) : STOPPED;
  }
  return STOPPED;
}

function escaped(at: usize): usize {
  const letter = byteAt(at);
  if (letter === 0x75) {
    for (let i = 1; i <= 4; i++) {
      if (!isDigit(byteAt(at + i)) && <u32>((byteAt(at + i) | 0x20) - 0x61) >= 6) return STOPPED;
    }
    return at + 5;
  }
  // " \ / b f n r t
  const letters = i8x16(
    0x22,
    0x5c,
    0x2f,
    0x62,
    0x66,
    0x6e,
    0x72,
    0x74,
    0x74,
    0x74,
    0x74,
    0x74,
    0x74,
    0x74,
    0x74,
    0x74,
  );
  return v128.any_true(i8x16.eq(letters, i8x16.splat(<i8>letter))) ? at + 1 : STOPPED;
}

function isDigit(byte: i32): bool {
  return <u32>(byte - 0x30) <= 9;
}

function number(start: usize): usize {
  const first = start + <usize>(byteAt(start) === MINUS);
  let at = inline.always(digits(first));
  // A leading zero is wrong. The test has no branch of its own, as zeros come at random.
  if ((<i32>(at === STOPPED) | (<i32>(byteAt(first) === 0x30) & <i32>(at > first + 1))) !== 0) return STOPPED;
  if (byteAt(at) === 0x2e) at = digits(at + 1);
  if (at === STOPPED || (byteAt(at) | 0x20) !== 0x65) return at;
  return digits(byteAt(at + 1) === MINUS || byteAt(at + 1) === 0x2b ? at + 2 : at + 1);
}

/** Sixteen at a time: a loop over numbers of mixed lengths mispredicts its end. */
function digits(start: usize): usize {
  let at = start;
  let run: i32;
  do {
    const values = i8x16.sub(v128.load(at), i8x16.splat(0x30));
    run = ctz(~i8x16.bitmask(i8x16.le_u(values, i8x16.splat(9))));
    at += run;
  } while (run === 16);
  return at === start ? STOPPED : at;
}

function word(start: usize): usize {
  const letters = load<i32>(start);
  kind = letters === WORD_NULL ? ABSENT : TRUTH;
  if (letters === WORD_NULL || letters === WORD_TRUE) return start + 4;
  return letters === WORD_FALS && byteAt(start + 4) === 0x65 ? start + 5 : STOPPED;
}
