// Scans runs of ordinary JSON records. It never reports an error: it stops before any record that is wrong or
// unfinished, that has a wanted field twice, or that has a new key which may be wanted, and leaves that one to
// TypeScript. A zero byte follows the text.

import { breaks, scanRecord, setBreaks, skipGap } from "./json/record";
import { learnShape, matchShape, shapeBreaks } from "./json/shapes";
import { forgetStrings } from "./json/strings";
import { byteAt, LF, OPEN_OBJECT, STOPPED } from "./json/tokens";

export * from "./cells/index";
export { configureKeys, learnKey } from "./json/keys";
export { configureRecords } from "./json/record";
export { configureShapes, shapeBytes } from "./json/shapes";
export { configureSpans } from "./json/spans";
export { copyUnescaped, isAscii } from "./json/strings";

const COMMA = 0x2c;
/** After so many new shapes in a row, only one record in `RETRY_EVERY` is tried, and learnt from. */
const MAX_MISSES = 16;
const RETRY_EVERY = 16;

let lines = 0;
let inArray = false;
let maxRecordBytes = 0;

let misses = 0;
let cursor = 0;
let cursorBreaks = 0;

export function configureRuns(linesAt: i32, isArray: bool, recordBytes: i32): void {
  lines = linesAt;
  inArray = isArray;
  maxRecordBytes = recordBytes;
}

/** Scans the record at `start` and those that follow it before `stop`, and returns the next row. */
export function scan(start: i32, stop: i32, end: i32, row: i32, capacity: i32, breaksBefore: i32): i32 {
  setBreaks(breaksBefore);
  forgetStrings();
  for (let at = start; row < capacity && at < stop && byteAt(at) === OPEN_OBJECT; ) {
    store<i32>(lines + 4 * row, breaks);
    const after = record(at, row);
    if (after === STOPPED || after >= end || after - at > maxRecordBytes) break;
    row++;
    cursor = after;
    cursorBreaks = breaks;
    const isNextLine = (load<u16>(after) as i32) === (LF | (OPEN_OBJECT << 8));
    if (isNextLine) setBreaks(breaks + 1);
    at = isNextLine ? after + 1 : skipGap(after, true);
    if (!inArray) continue;
    if (byteAt(at) !== COMMA) break;
    at = skipGap(at + 1, true);
  }
  return row;
}

function record(start: i32, row: i32): i32 {
  const breaksBefore = breaks;
  const triesShapes = misses < MAX_MISSES || misses % RETRY_EVERY === 0;
  let end = triesShapes ? matchShape(start, row) : STOPPED;
  if (end !== STOPPED) {
    setBreaks(breaksBefore + shapeBreaks);
    misses = 0;
    return end;
  }
  misses++;
  end = scanRecord(start, row, triesShapes);
  if (end !== STOPPED) learnShape(start, end, breaks - breaksBefore);
  return end;
}

/** The end of the last record scanned. */
export function scannedTo(): i32 {
  return cursor;
}

export function scannedBreaks(): i32 {
  return cursorBreaks;
}
