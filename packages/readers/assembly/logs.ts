// Splits runs of plain log lines into fields. It never reports an error: it stops before any line that it cannot
// take, and leaves that one to src/logs/scan. The caller puts a line feed after the text, which ends every search.

import { findInCells, findUnready } from "./logs/cells";
import { CR, FAILED, LF, SPACE, setCapacity } from "./logs/common";
import { splitPairs } from "./logs/pairs";
import { splitByTemplate } from "./logs/template";

export { findInCells, findUnready };

const HASH = 0x23;

let capacity = 0;
let lineStarts = 0;
let cursor = 0;

export function configureOutput(rows: i32, starts: i32): void {
  capacity = rows;
  lineStarts = starts;
  setCapacity(rows);
}

export function scanTemplate(program: i32, row: i32, start: i32, stop: i32, end: i32): i32 {
  return inline.always(scan(false, program, row, start, stop, end));
}

export function scanPairs(keys: i32, row: i32, start: i32, stop: i32, end: i32): i32 {
  return inline.always(scan(true, keys, row, start, stop, end));
}

/** The start of the first line that was left. */
export function scannedTo(): i32 {
  return cursor;
}

function scan(isPairs: bool, table: i32, row: i32, start: i32, stop: i32, end: i32): i32 {
  for (; row < capacity && start < stop; row++) {
    // Blank lines, headers, byte-order marks and the zeros of a truncated file are not plain.
    const first = load<i8>(start) as i32;
    if (first <= SPACE || first === HASH) break;
    const lineEnd = isPairs
      ? inline.always(splitPairs(table, row, start))
      : inline.always(splitByTemplate(table, row, start));
    if (lineEnd === FAILED || lineEnd >= end) break;
    store<i32>(lineStarts + 4 * row, start);
    start = lineEnd + 1;
    if ((load<u16>(lineEnd) as i32) === (CR | (LF << 8)) && start < end) start++;
  }
  cursor = start;
  return row;
}
