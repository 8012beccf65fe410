export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const BACKSLASH = 0x5c;

/** Returned in place of an offset. No text starts there. */
export const FAILED = 0;

/** A slot is the starts of a field's cells, and then their ends. */
let endsOffset = 0;

export function setCapacity(rows: i32): void {
  endsOffset = 4 * rows;
}

export function setCell(slot: i32, row: i32, start: i32, end: i32): void {
  store<i32>(slot + 4 * row, start);
  store<i32>(slot + 4 * row + endsOffset, end);
}

export function byteAt(at: i32): i32 {
  return load<u8>(at);
}

export function isBreak(byte: i32): bool {
  return byte === LF || byte === CR;
}

/** The first `stop` or line break. An `escapeByte` hides the byte after it, unless it is `stop` itself. */
export function findStop(start: i32, stop: i32, escapeByte: i32): i32 {
  const stops = i8x16.splat(stop as i8);
  const escapes = i8x16.splat(escapeByte as i8);
  let at = start;
  while (true) {
    // Two blocks at once: a loop over fields of mixed lengths mispredicts its end.
    const found =
      inline.always(candidates(at, stops, escapes)) |
      (inline.always(candidates(at + 16, stops, escapes)) << 16);
    if (found === 0) {
      at += 32;
      continue;
    }
    at += ctz(found);
    const byte = byteAt(at);
    if (byte === stop || isBreak(byte)) break;
    at += byte === escapeByte && !isBreak(byteAt(at + 1)) ? 2 : 1;
  }
  return at;
}

/** One comparison finds both line breaks, and a few other control characters with them. */
function candidates(at: i32, stops: v128, escapes: v128): i32 {
  const block = v128.load(at);
  const marks = v128.or(i8x16.eq(block, stops), i8x16.eq(block, escapes));
  return i8x16.bitmask(v128.or(marks, i8x16.le_u(block, i8x16.splat(CR as i8))));
}

/** Whether the `length` bytes at `text` are those at `literal`. Both can be read in whole blocks. */
export function startsWith(text: i32, literal: i32, length: i32): bool {
  let at = 0;
  let same: i32;
  do {
    same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(text + at), v128.load(literal + at))));
    at += same;
  } while (at < length && same === 16);
  return at >= length;
}
