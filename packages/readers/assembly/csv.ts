// AssemblyScript. Finds the cells of plain CSV records, and stops before any other: src/csv/record.ts defines the
// format, and reads those. It takes the text in runs that stay in the first-level cache, with three passes over
// each: marks, rows and cells. All arrays hold 32-bit integers, in memory that the caller lays out.

import { takeCells } from "./csv/cells";
import { width } from "./csv/format";
import { listMarks } from "./csv/marks";
import { lines, next, takeRows, wideRows } from "./csv/rows";

export * from "./cells/index";
export { hasEmptyCell } from "./csv/cells";
export { configureQuotes, configureRows } from "./csv/format";
export { configureHeader } from "./csv/header";

let rowCapacity: i32 = 0;
/** Pairs of a wanted column and the address of its cells' starts, which their ends follow. Then -1. */
let wanted: i32 = 0;
let rowStarts: i32 = 0;
/** The offset of the first record not taken, the line breaks passed, and the rows that had cells to spare. */
let cursor: i32 = 0;
let markCapacity: i32 = 0;
let marks: i32 = 0;
let bounds: i32 = 0;

export function configureOutput(capacity: i32, columns: i32, starts: i32, position: i32): void {
  rowCapacity = capacity;
  wanted = columns;
  rowStarts = starts;
  cursor = position;
}

/** A list with room for `capacity` marks, one before them and 4,100 after; and one of twice its size. */
export function configureScratch(capacity: i32, markList: i32, boundList: i32): void {
  markCapacity = capacity;
  marks = markList + 4;
  bounds = boundList;
}

/** Adds rows from `row` on, moves the cursor past them, and returns the new number of rows. */
export function scan(row: i32, stop: i32, end: i32, isIrregular: bool): i32 {
  // After an irregular record runs start short, so that little is listed in vain where such records are frequent.
  let runMarks = isIrregular ? width + 1 : markCapacity;
  while (row < rowCapacity && load<i32>(cursor) < stop) {
    const start = load<i32>(cursor);
    store<i32>(marks - 4, start - 1);
    listMarks(start, end, marks, marks + 4 * runMarks);
    const rows = takeRows(marks, stop, end, rowCapacity - row, rowStarts + 4 * row, bounds);
    if (next === start) break;
    store<i32>(cursor, next);
    store<i32>(cursor, load<i32>(cursor, 4) + lines, 4);
    store<i32>(cursor, load<i32>(cursor, 8) + wideRows, 8);
    for (let entry = wanted; load<i32>(entry) >= 0; entry += 8) {
      const starts = load<i32>(entry, 4) + 4 * row;
      takeCells(load<i32>(entry), marks, bounds, rows, starts, starts + 4 * rowCapacity);
    }
    row += rows;
    runMarks = min(2 * runMarks, markCapacity);
  }
  return row;
}
