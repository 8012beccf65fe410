// AssemblyScript. Finds the cells of regular CSV records, and stops before any other: src/csv/record.ts defines
// the format, and reads those. All arrays hold 32-bit integers, in memory that the caller lays out.

import {
  breakCount,
  CRLF,
  countBreaks,
  hasEscapes,
  hasQuotedBreaks,
  hasQuotes,
  listMarks,
  QUOTE,
} from "./csv/marks";

export * from "./cells/index";

const SPACE: i32 = 0x20;

/** Negative for text lines. */
let delimiter: i32 = 0;
let width: i32 = 0;
let rowCapacity: i32 = 0;
/** Pairs of a wanted column and the address of its cells' starts, which their ends follow. Then -1. */
let wanted: i32 = 0;
let rowStarts: i32 = 0;
/** The offset of the first record not taken, and the line breaks passed. */
let cursor: i32 = 0;
let markCapacity: i32 = 0;
let marks: i32 = 0;
let breaks: i32 = 0;

export function configureFormat(delimiterByte: i32, cells: i32): void {
  delimiter = delimiterByte;
  width = cells;
}

export function configureOutput(capacity: i32, columns: i32, starts: i32, position: i32): void {
  rowCapacity = capacity;
  wanted = columns;
  rowStarts = starts;
  cursor = position;
}

/** Two lists, each with room for `capacity` entries, one before them and a block's worth after. */
export function configureScratch(capacity: i32, markList: i32, breakList: i32): void {
  markCapacity = capacity;
  marks = markList + 4;
  breaks = breakList;
}

/** Adds rows from `row` on, moves the cursor past them, and returns the new number of rows. */
export function scan(row: i32, stop: i32, end: i32): i32 {
  // Runs start short, so that little is listed in vain where irregular records are frequent.
  let runMarks = width + 1;
  while (row < rowCapacity && load<i32>(cursor) < stop) {
    const start = load<i32>(cursor);
    store<i32>(marks - 4, start - 1);
    listMarks(start, end, delimiter, marks, marks + 4 * runMarks, breaks);
    const lines = load<i32>(cursor, 4);
    const rows = takeRows(row, stop, end);
    const next = load<i32>(cursor);
    if (next === start) break;
    if (hasQuotedBreaks) store<i32>(cursor, lines + countBreaks(start, next), 4);
    for (let entry = wanted; load<i32>(entry) >= 0; entry += 8) {
      const starts = load<i32>(entry, 4) + 4 * row;
      takeCells(load<i32>(entry), starts, rows - row);
      if (hasQuotes) unquote(starts, rows - row);
    }
    row = rows;
    runMarks = min(2 * runMarks, markCapacity);
  }
  return row;
}

/** Overwrites the list of breaks with the address of the mark before each row. */
function takeRows(row: i32, stop: i32, end: i32): i32 {
  const rowBytes = 4 * width;
  const lastBreak = breaks + 4 * breakCount;
  const full = rowStarts + 4 * rowCapacity;
  let nextStart = rowStarts + 4 * row;
  let taken = breaks;
  let before = marks - 4;
  let start = load<i32>(cursor);
  let lines = load<i32>(cursor, 4);
  for (let entry = breaks; entry < lastBreak; entry += 4) {
    const last = load<i32>(entry);
    const at = load<i32>(last);
    if (at !== start || delimiter < 0) {
      if (last - before !== rowBytes) break;
      if (at - start < rowBytes && mayBeEmpty(start, at)) break;
      store<i32>(taken, before);
      store<i32>(nextStart, start);
      taken += 4;
      nextStart += 4;
    }
    before = last;
    start = at + 1;
    lines++;
    if ((load<u16>(at) as i32) === CRLF) {
      if (start < end) start++;
      before += 4;
      entry += 4;
    }
    if (nextStart === full) break;
    if (start >= stop) break;
  }
  store<i32>(cursor, start);
  store<i32>(cursor, lines, 4);
  return (nextStart - rowStarts) >> 2;
}

function mayBeEmpty(start: i32, end: i32): bool {
  for (let at = start; at < end; at++) {
    const byte = load<u8>(at) as i32;
    if (byte !== delimiter && byte !== QUOTE) return false;
  }
  return delimiter >= 0;
}

function takeCells(column: i32, starts: i32, count: i32): void {
  const rows = breaks;
  const ends = starts + 4 * rowCapacity;
  for (let offset = 0; offset < 4 * count; offset += 4) {
    const before = load<i32>(rows + offset) + 4 * column;
    store<i32>(starts + offset, load<i32>(before) + 1);
    store<i32>(ends + offset, load<i32>(before, 4));
  }
}

function unquote(starts: i32, count: i32): void {
  const ends = starts + 4 * rowCapacity;
  for (let offset = 0; offset < 4 * count; offset += 4) {
    const start = load<i32>(starts + offset);
    if ((load<u8>(start) as i32) !== QUOTE) continue;
    const end = load<i32>(ends + offset) - 1;
    store<i32>(starts + offset, start + 1);
    store<i32>(ends + offset, hasEscapes ? removeEscapes(start + 1, end) : end);
  }
}

/** As `RecordReader.unescape`. */
function removeEscapes(start: i32, end: i32): i32 {
  let to = start;
  for (let at = start; at < end; at++) {
    const byte = load<u8>(at);
    store<u8>(to++, byte);
    if ((byte as i32) === QUOTE) at++;
  }
  if (to < end) memory.fill(to, SPACE as u8, end - to);
  return to;
}

export function hasEmptyCell(starts: i32, ends: i32, length: i32): bool {
  let row = 0;
  for (; row + 4 <= length; row += 4) {
    if (v128.any_true(i32x4.eq(v128.load(starts + 4 * row), v128.load(ends + 4 * row)))) return true;
  }
  for (; row < length; row++) if (load<i32>(starts + 4 * row) === load<i32>(ends + 4 * row)) return true;
  return false;
}

/** May also say no because of one of the 63 bytes after `end`. */
export function isAscii(start: i32, end: i32): bool {
  let seen = i8x16.splat(0);
  for (let at = start; at < end; at += 64) {
    const low = v128.or(v128.load(at), v128.load(at + 16));
    seen = v128.or(seen, v128.or(low, v128.or(v128.load(at + 32), v128.load(at + 48))));
  }
  return i8x16.bitmask(seen) === 0;
}
