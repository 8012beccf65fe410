// Matches lines with a template, as src/logs/scan/template-splitter.ts does, but only by each field's first choice
// of end. A program is a step for the text before the first field, and then a step for each field.
//
// It takes one field of many lines at a time. Along a line each search must wait for the one before it, whereas
// the searches in different lines overlap, and that is twice as fast.

import { endsOf, leave, lineEnds, lineStarts, setCell } from "./lines";
import { BACKSLASH, byteAt, equalBits, findByte, findUnescaped, SPACE, startsWith } from "./search";

// The words of a step, which src/logs/scan/program.ts writes.
const STOP = 0;
const FLAGS = 4;
const PASSES = 8;
const SLOT = 12;
const LITERAL_LENGTH = 16;
/** How much of the literal must come if the line ends here, or -1 if it cannot. */
const ENDING_LENGTH = 20;
const LITERAL = 32;
const STEP_BYTES = 96;

const NUMBER = 1;
const COMMON_TIME = 2;
const LIST = 4;
const LOOSE = 8;
const LAST = 16;
const OPEN_ENDED = 32;
const ESCAPED = 64;

const COMMA = 0x2c;
const MINUS = 0x2d;
const SLASH = 0x2f;
const NINE = 0x39;
const COLON = 0x3a;
const CLOSE_BRACKET = 0x5d;
const COMMON_TIME_LENGTH = 26;

/** Their text stays in the first-level cache from one field to the next. */
const RUN_ROWS = 96;

/** `cursors` is room for where each line's next field starts. It is past the end of a line that is done with. */
export function splitByTemplate(program: i32, cursors: i32, rows: i32): void {
  for (let first = 0; first < rows; first += RUN_ROWS) {
    const last = min(first + RUN_ROWS, rows);
    open(program, cursors, first, last);
    let step = program;
    do {
      step += STEP_BYTES;
      takeFields(step, cursors, first, last);
      if (has(step, NUMBER)) checkNumbers(load<i32>(step, SLOT), first, last);
      if (has(step, COMMON_TIME)) checkTimes(load<i32>(step, SLOT), first, last);
    } while (!has(step, LAST));
  }
}

function has(step: i32, flag: i32): bool {
  return (load<i32>(step, FLAGS) & flag) !== 0;
}

function hasLiteral(step: i32, at: i32): bool {
  return startsWith(at, step + LITERAL, load<i32>(step, LITERAL_LENGTH));
}

function open(step: i32, cursors: i32, first: i32, last: i32): void {
  memory.copy(cursors + 4 * first, lineStarts + 4 * first, 4 * (last - first));
  const length = load<i32>(step, LITERAL_LENGTH);
  for (let row = first; length > 0 && row < last; row++) {
    const start = load<i32>(cursors + 4 * row);
    store<i32>(cursors + 4 * row, start + length);
    if (!hasLiteral(step, start)) leave(row);
  }
}

function takeFields(step: i32, cursors: i32, first: i32, last: i32): void {
  const isPlain = load<i32>(step, PASSES) === 0 && load<i32>(step, LITERAL_LENGTH) < 8;
  memory.copy(load<i32>(step, SLOT) + 4 * first, cursors + 4 * first, 4 * (last - first));
  for (let row = first; row < last; row++) {
    if (isPlain && has(step, LAST)) row = takeLastFields(step, cursors, row, last);
    else if (isPlain) row = takeInnerFields(step, cursors, row, last);
    if (row < last) store<i32>(cursors + 4 * row, takeField(step, row, load<i32>(cursors + 4 * row)));
  }
}

// The next two take fields that end at their first stop, and return the first row that may not. They make no calls.
// Each reads one word at a field's end, which has its last byte and then the literal. Exporting them keeps the
// compiler from folding them into one loop that tests which it is.

export function takeInnerFields(step: i32, cursors: i32, first: i32, last: i32): i32 {
  const stops = v128.load8_splat(step, STOP);
  const length = load<i32>(step, LITERAL_LENGTH);
  const mask = inline.always(literalMask(length));
  const literal = load<u64>(step, LITERAL - 1) & mask;
  // A backslash may escape a quote. In a list, a comma may stand before the space, or a colon after it.
  const before = has(step, LIST) ? COMMA : BACKSLASH;
  const toEnds = endsOf(load<i32>(step, SLOT)) - cursors;
  const toLineEnds = lineEnds - cursors;
  let cursor = cursors + 4 * first;
  for (const limit = cursors + 4 * last; cursor < limit; cursor += 4) {
    const lineEnd = load<i32>(cursor + toLineEnds);
    const end = inline.always(firstStop(load<i32>(cursor), lineEnd, stops));
    if (end >= lineEnd) break;
    const word = load<u64>(end - 1);
    if ((word & mask) !== literal) break;
    if ((i32(word) & 0xff) === before) break;
    if ((i32(word) & 0xff0000) === COLON << 16) break;
    store<i32>(cursor + toEnds, end);
    store<i32>(cursor, end + length);
  }
  return (cursor - cursors) >> 2;
}

export function takeLastFields(step: i32, cursors: i32, row: i32, last: i32): i32 {
  const stops = v128.load8_splat(step, STOP);
  const length = load<i32>(step, LITERAL_LENGTH);
  const mask = inline.always(literalMask(length));
  const literal = load<u64>(step, LITERAL - 1) & mask;
  const before = has(step, LIST) ? COMMA : BACKSLASH;
  const ends = endsOf(load<i32>(step, SLOT));
  for (; row < last; row++) {
    const start = load<i32>(cursors + 4 * row);
    const lineEnd = load<i32>(lineEnds + 4 * row);
    const end = min(inline.always(firstStop(start, lineEnd, stops)), lineEnd);
    if (end + length !== lineEnd || start > end) break;
    const word = load<u64>(end - 1);
    if ((word & mask) !== literal || (i32(word) & 0xff) === before) break;
    store<i32>(ends + 4 * row, end);
  }
  return row;
}

function literalMask(length: i32): u64 {
  return (((1 as u64) << ((8 * length) as u64)) - 1) << 8;
}

/** It may lie past the end of the line. */
function firstStop(start: i32, lineEnd: i32, stops: v128): i32 {
  let bits = i8x16.bitmask(i8x16.eq(v128.load(start), stops));
  if (bits !== 0) return start + ctz(bits);
  start -= 16;
  do {
    start += 32;
    bits = inline.always(equalBits(start, stops));
  } while (bits === 0 && start < lineEnd);
  return start + ctz(bits);
}

/** Returns the line's cursor. */
function takeField(step: i32, row: i32, start: i32): i32 {
  const lineEnd = load<i32>(lineEnds + 4 * row);
  const slot = load<i32>(step, SLOT);
  if (start > lineEnd) {
    setCell(slot, row, lineEnd, lineEnd);
    return start;
  }
  let end = nextStop(step, start, lineEnd);
  for (let left = load<i32>(step, PASSES); left > 0; left--) end = nextStop(step, end + 2, lineEnd);
  while (has(step, LIST) && end < lineEnd && listGoesOn(end)) {
    end = nextStop(step, end + (byteAt(end - 1) === COMMA ? 1 : 3), lineEnd);
  }
  if (has(step, LOOSE) && byteAt(start) !== MINUS) {
    while (end < lineEnd && !hasLiteral(step, end)) end = nextStop(step, end + 1, lineEnd);
  }
  setCell(slot, row, start, end);
  if (!has(step, LAST) && hasLiteral(step, end)) return end + load<i32>(step, LITERAL_LENGTH);
  if (!mayEnd(step, end, lineEnd)) leave(row);
  return lineEnd + 1;
}

function nextStop(step: i32, start: i32, lineEnd: i32): i32 {
  const stop = load<i32>(step, STOP);
  return has(step, ESCAPED) ? findUnescaped(start, lineEnd, stop) : findByte(start, lineEnd, stop);
}

function listGoesOn(stop: i32): bool {
  return byteAt(stop - 1) === COMMA || (load<u16>(stop + 1) as i32) === (COLON | (SPACE << 8));
}

function mayEnd(step: i32, fieldEnd: i32, lineEnd: i32): bool {
  const length = load<i32>(step, ENDING_LENGTH);
  if (length < 0 || !startsWith(fieldEnd, step + LITERAL, length)) return false;
  const rest = fieldEnd + length;
  if (rest === lineEnd) return true;
  // A bracket in the rest may close the time of a second line, which was written onto a cut one.
  return (
    has(step, OPEN_ENDED) && byteAt(rest) === SPACE && findByte(rest, lineEnd, CLOSE_BRACKET) === lineEnd
  );
}

/** Up to 16 of the characters from `-` to `9`. */
function checkNumbers(starts: i32, first: i32, last: i32): void {
  const ends = endsOf(starts);
  const lowest = i8x16.splat(MINUS as i8);
  const range = i8x16.splat((NINE - MINUS) as i8);
  for (let row = first; row < last; row++) {
    const start = load<i32>(starts + 4 * row);
    const length = ctz(~i8x16.bitmask(i8x16.le_u(i8x16.sub(v128.load(start), lowest), range)));
    if (start + length < load<i32>(ends + 4 * row)) inline.always(leave(row));
  }
}

function checkTimes(starts: i32, first: i32, last: i32): void {
  const ends = endsOf(starts);
  for (let row = first; row < last; row++) {
    const start = load<i32>(starts + 4 * row);
    const length = load<i32>(ends + 4 * row) - start;
    if (length !== COMMON_TIME_LENGTH || byteAt(start + 2) !== SLASH) inline.always(leave(row));
  }
}
