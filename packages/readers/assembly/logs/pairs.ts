// Splits lines of logfmt, as src/logs/scan/pair-splitter.ts does.

import { leave, lineEnds, lineStarts, setCell } from "./lines";
import { byteAt, findUnescaped, QUOTE, SPACE, startsWith } from "./search";

// The words of a wanted key, which src/logs/scan/program.ts writes. A slot of 0 ends the table.
const SLOT = 0;
const LENGTH = 4;
const TEXT = 16;
const KEY_BYTES = 96;

const EQUALS = 0x3d;

export function splitPairs(keys: i32, _: i32, rows: i32): void {
  // One bit for each length of a wanted key, which rules most keys out.
  let lengths: u64 = 0;
  for (let key = keys; load<i32>(key, SLOT) !== 0; key += KEY_BYTES) {
    for (let row = 0; row < rows; row++) inline.always(setCell(load<i32>(key, SLOT), row, 0, 0));
    lengths |= (1 as u64) << (load<i32>(key, LENGTH) as u64);
  }
  for (let row = 0; row < rows; row++) if (!inline.always(splitLine(keys, lengths, row))) leave(row);
}

function splitLine(keys: i32, lengths: u64, row: i32): bool {
  const start = load<i32>(lineStarts + 4 * row);
  const lineEnd = load<i32>(lineEnds + 4 * row);
  let hasPair = false;
  let at = start;
  while (true) {
    // Both searches start at the key, so neither waits for the other.
    const keyEnd = inline.always(findBlank(at, EQUALS));
    let end = inline.always(findBlank(at, SPACE));
    if (keyEnd < end && keyEnd > at) {
      hasPair = true;
      const quotes = (byteAt(keyEnd + 1) === QUOTE) as i32;
      if (quotes !== 0) {
        end = inline.always(findUnescaped(keyEnd + 2, lineEnd, QUOTE));
        if (end === lineEnd || byteAt(++end) > SPACE) return false;
      }
      if (((lengths >> ((keyEnd - at) as u64)) & 1) !== 0) {
        inline.always(setValue(keys, row, at, keyEnd - at, keyEnd + 1 + quotes, end - quotes));
      }
    } else if (at === start) {
      inline.always(setValue(keys, row, at, 0, at, end));
    }
    if (end >= lineEnd) return hasPair;
    at = end + 1;
  }
}

/** The first `other`, space or control character. */
function findBlank(start: i32, other: i32): i32 {
  let at = start;
  while (true) {
    const found = inline.always(blanks(at, other)) | (inline.always(blanks(at + 16, other)) << 16);
    if (found !== 0) return at + ctz(found);
    at += 32;
  }
}

function blanks(at: i32, other: i32): i32 {
  const block = v128.load(at);
  return i8x16.bitmask(
    v128.or(i8x16.le_u(block, i8x16.splat(SPACE as i8)), i8x16.eq(block, i8x16.splat(other as i8))),
  );
}

function setValue(keys: i32, row: i32, name: i32, length: i32, start: i32, end: i32): void {
  for (let key = keys; load<i32>(key, SLOT) !== 0; key += KEY_BYTES) {
    if (load<i32>(key, LENGTH) !== length || !inline.always(startsWith(name, key + TEXT, length))) continue;
    inline.always(setCell(load<i32>(key, SLOT), row, start, end));
    break;
  }
}
