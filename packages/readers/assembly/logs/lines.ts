// The lines of a batch, and the slots that their fields go to. Each is an array with an entry for each line.

import { CR, LF, SPACE } from "./search";

const HASH = 0x23;
const CRLF = CR | (LF << 8);

let capacity = 0;
/** One more than there are lines: the last is where the next batch starts. */
export let lineStarts = 0;
export let lineEnds = 0;
/** One byte a line, 1 for those that are left to TypeScript. */
let leftLines = 0;

export function configureLines(rows: i32, starts: i32, ends: i32, left: i32): void {
  capacity = rows;
  lineStarts = starts;
  lineEnds = ends;
  leftLines = left;
}

export function leave(row: i32): void {
  store<u8>(leftLines + row, 1);
}

/** A slot is the starts of a field's cells, and then their ends. */
export function endsOf(slot: i32): i32 {
  return slot + 4 * capacity;
}

export function setCell(slot: i32, row: i32, start: i32, end: i32): void {
  store<i32>(slot + 4 * row, start);
  store<i32>(endsOf(slot) + 4 * row, end);
}

/** Lists the lines that start before `stop` and whose break is before `end`, and returns their number. */
export function listLines(start: i32, stop: i32, end: i32): i32 {
  const count = listBreaks(start, end);
  let rows = 0;
  for (let i = 0; i < count && start < stop; i++) {
    const lineEnd = load<i32>(lineEnds + 4 * i);
    if (lineEnd >= end) break;
    if (lineEnd < start) continue;
    store<i32>(lineStarts + 4 * rows, start);
    store<i32>(lineEnds + 4 * rows, lineEnd);
    // Blank lines, headers, byte-order marks and the zeros of a truncated file are not plain.
    const first = load<i8>(start) as i32;
    store<u8>(leftLines + rows++, ((first <= SPACE) as i32) | ((first === HASH) as i32));
    start = lineEnd + 1 + (((load<u16>(lineEnd) as i32) === CRLF) as i32);
  }
  store<i32>(lineStarts + 4 * rows, start);
  return rows;
}

/** Every CR and LF. The list may run 64 entries past the capacity. */
function listBreaks(start: i32, end: i32): i32 {
  const lineFeeds = i8x16.splat(LF as i8);
  const returns = i8x16.splat(CR as i8);
  const full = lineEnds + 4 * capacity;
  let to = lineEnds;
  for (let block = start; block < end && to < full; block += 64) {
    let bits =
      inline.always(breakBits(block, lineFeeds, returns)) |
      (inline.always(breakBits(block + 16, lineFeeds, returns)) << 16) |
      (inline.always(breakBits(block + 32, lineFeeds, returns)) << 32) |
      (inline.always(breakBits(block + 48, lineFeeds, returns)) << 48);
    // The first two are stored whether they are there or not, since no branch could predict that.
    const after = to + 4 * (popcnt(bits) as i32);
    do {
      store<i32>(to, block + (ctz(bits) as i32));
      bits &= bits - 1;
      store<i32>(to, block + (ctz(bits) as i32), 4);
      bits &= bits - 1;
      to += 8;
    } while (bits !== 0);
    to = after;
  }
  return (min(to, full) - lineEnds) >> 2;
}

function breakBits(at: i32, lineFeeds: v128, returns: v128): u64 {
  const bytes = v128.load(at);
  return i8x16.bitmask(v128.or(i8x16.eq(bytes, lineFeeds), i8x16.eq(bytes, returns))) as u32 as u64;
}
