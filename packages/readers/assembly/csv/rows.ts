// The second pass finds the rows among the marks, and stops before the first that is not plain.

import { BLANKS, CR, CRLF, delimiter, isBlank, LF, NONE, padded, quote, ragged, width } from "./format";
import { mayBeHeader } from "./header";
import { blocksEnd, breakBytes, countBytes, marksEnd } from "./marks";

/** The first two bytes of a byte-order mark. */
const MARK_START: u32 = 0xbbef;

// What the last call took.
/** The offset of the first record not taken, and the line breaks before it. */
export let next: i32 = 0;
export let lines: i32 = 0;
/** Rows with more cells than `width`, which only ragged text may have. */
export let wideRows: i32 = 0;
/** The bytes between the marks before one row and the next, or 0 if they differ and are listed at `bounds`. */
export let stride: i32 = 0;
/** The CRs and LFs that ended its lines. */
let endings: i32 = 0;
/** The last run had line breaks inside quotes, so this one probably has too. */
let expectsQuotedBreaks = false;

/**
 * Takes up to `room` rows that start before `stop`, and returns how many. For each it stores its offset at `starts`,
 * and perhaps at `bounds` the addresses of the mark before it and of its last.
 */
export function takeRows(marks: i32, stop: i32, end: i32, room: i32, starts: i32, bounds: i32): i32 {
  if (!expectsQuotedBreaks) {
    if (!ragged && !padded && delimiter !== BLANKS) {
      // If every row ends where its width says, and the text has no other line break, none ends sooner.
      const rows = takeEvenRows(marks, stop, end, room, starts);
      if (rows > 0 && !hasOtherBreaks()) return rows;
    }
    const rows = takeAnyRows(marks, stop, end, room, starts, bounds, false);
    if (!hasOtherBreaks()) return rows;
  }
  const rows = takeAnyRows(marks, stop, end, room, starts, bounds, true);
  expectsQuotedBreaks = hasOtherBreaks();
  return rows;
}

function hasOtherBreaks(): bool {
  // A CRLF may lie across the end of the last block.
  return breakBytes - countBytes(next, blocksEnd, CR, LF) + max(next - blocksEnd, 0) !== endings;
}

/** Rows that all end as the first does, with LF or with CRLF. Takes none if one in the run does not. */
function takeEvenRows(marks: i32, stop: i32, end: i32, room: i32, starts: i32): i32 {
  let last = marks + 4 * (width - 1);
  if (last >= marksEnd) return 0;
  const isPair = (load<u8>(load<i32>(last)) as i32) === CR;
  const ending = isPair ? CRLF : LF;
  const endingMask = isPair ? 0xffff : 0xff;
  const endingLength = 1 + (isPair as i32);
  const step = 4 * (width + (isPair as i32));
  const full = starts + 4 * min(room, (marksEnd - last + step - 4) / step);
  const shortLength = max(3 * width, 4);
  let start = load<i32>(marks - 4) + 1;
  let to = starts;
  while (to < full) {
    const at = load<i32>(last);
    if (((load<u16>(at) as i32) & endingMask) !== ending) return 0;
    if (inline.always(mayBeHeader(start, at)) || load<u16>(start) === MARK_START) return 0;
    if (at - start < shortLength && mayBeEmpty(start, at)) return 0;
    store<i32>(to, start);
    to += 4;
    last += step;
    start = at + endingLength;
    if (start >= stop) break;
  }
  // What seemed the LF after a last CR lies past the text.
  if (start > end) return 0;
  next = start;
  lines = (to - starts) >> 2;
  endings = lines * endingLength;
  wideRows = 0;
  stride = step;
  return lines;
}

/** Goes from mark to mark. It `counts` the line breaks inside quotes only if told to. */
function takeAnyRows(
  marks: i32,
  stop: i32,
  end: i32,
  room: i32,
  starts: i32,
  bounds: i32,
  counts: bool,
): i32 {
  const rowBytes = 4 * width;
  const listEnd = marksEnd;
  let before = marks - 4;
  let start = load<i32>(before) + 1;
  let rows = 0;
  lines = endings = wideRows = stride = 0;
  while (rows < room && start < stop) {
    let last = before + 4;
    while (last < listEnd && !inline.always(isBreak(load<i32>(last)))) last += 4;
    if (last >= listEnd) break;
    const at = load<i32>(last);
    if (at > start || delimiter === NONE) {
      if (delimiter === BLANKS && isBlank(start)) before += 4;
      if (ragged ? last === before : last - before !== rowBytes) break;
      if (inline.always(mayBeHeader(start, at))) break;
      if (load<u16>(start) === MARK_START || mayBeEmpty(start, at)) break;
      if (counts) {
        const inner = countLines(start, at);
        if (inner > 0 && mayBeRows(start, at, inner + 1)) break;
        lines += inner;
      }
      wideRows += (last - before > rowBytes) as i32;
      store<i32>(starts + 4 * rows, start);
      store<i32>(bounds + 8 * rows, before);
      store<i32>(bounds + 8 * rows, last, 4);
      rows++;
    }
    const isPair = ((load<u16>(at) as i32) === CRLF && at + 1 < end) as i32;
    before = last + 4 * isPair;
    start = at + 1 + isPair;
    lines++;
    endings += 1 + isPair;
  }
  next = start;
  return rows;
}

function isBreak(at: i32): bool {
  const byte = load<u8>(at) as i32;
  return byte === LF || byte === CR;
}

/** The line breaks inside a record, which starts and ends with neither CR nor LF. */
function countLines(start: i32, end: i32): i32 {
  let count = 0;
  for (let at = start; at < end; at += 16) {
    const lineFeeds = i8x16.splat(LF as i8);
    const lone = v128.andnot(
      i8x16.eq(v128.load(at), i8x16.splat(CR as i8)),
      i8x16.eq(v128.load(at, 1), lineFeeds),
    );
    count += popcnt(
      i8x16.bitmask(v128.or(lone, i8x16.eq(v128.load(at), lineFeeds))) & ((1 << min(16, end - at)) - 1),
    );
  }
  return count;
}

/** Whether a record of several lines has about the delimiters that as many rows would. See src/csv/swallowing.ts. */
function mayBeRows(start: i32, end: i32, count: i32): bool {
  const expected = (count as i64) * (width - 1);
  return 10 * abs((countBytes(start, end, delimiter, delimiter) as i64) - expected) <= expected;
}

/** Whether a row may have no content, and so be no row. */
function mayBeEmpty(start: i32, end: i32): bool {
  for (let at = start; at < end; at++) {
    const byte = load<u8>(at) as i32;
    if (byte !== delimiter && byte !== quote && !isBlank(at)) return false;
  }
  return delimiter !== NONE;
}
