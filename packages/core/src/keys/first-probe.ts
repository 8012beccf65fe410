// The first of two passes over a block of rows. It tries each key's first slot alone, with no branch on the
// outcome, so the processor works on many rows at once and mispredicts none. Each function sets
// `ids[row + offset]` where that finds the key, lists the other rows in `missedRows`, and returns how many
// those are. It ignores NULLs, as a guess changes nothing in the table.

import { firstHash } from "./hash.js";
import { type KeyTable, LONGEST_INLINE_KEY } from "./key-table.js";

/** Few enough that a block's ids stay in the first-level cache. */
export const BLOCK_ROWS = 1024;

export const missedRows = /* @__PURE__ */ new Int32Array(BLOCK_ROWS);

/** The id of a key in its first slot, or else -1. A free slot leads to id 0, but lacks the low bit. */
function guess(slots: Int32Array, pairs: Int32Array, shift: number, low: number, high: number): number {
  const entry = slots[firstHash(low, high) >>> shift];
  const difference = (pairs[entry & ~1] ^ low) | (pairs[entry | 1] ^ high) | (~entry & 1);
  return (entry >> 1) | ((difference | (0 - difference)) >> 31);
}

export function guessInt32(
  { slots, pairs, shift }: KeyTable,
  values: Int32Array,
  start: number,
  end: number,
  ids: Int32Array,
  offset: number,
): number {
  const missed = missedRows;
  let misses = 0;
  for (let row = start; row < end; row++) {
    const value = values[row];
    const id = guess(slots, pairs, shift, value, value >> 31);
    ids[row + offset] = id;
    missed[misses] = row;
    misses += id >>> 31;
  }
  return misses;
}

export function guessPairs(
  { slots, pairs, shift }: KeyTable,
  words: Int32Array,
  start: number,
  end: number,
  ids: Int32Array,
  offset: number,
): number {
  const missed = missedRows;
  let misses = 0;
  for (let row = start; row < end; row++) {
    const id = guess(slots, pairs, shift, words[2 * row], words[2 * row + 1]);
    ids[row + offset] = id;
    missed[misses] = row;
    misses += id >>> 31;
  }
  return misses;
}

/** Guesses only at inline keys, by reading eight bytes and masking off those past the key's end. */
export function guessBytes(
  { slots, pairs, shift }: KeyTable,
  view: DataView,
  starts: Int32Array,
  ends: Int32Array,
  start: number,
  end: number,
  ids: Int32Array,
  offset: number,
): number {
  const missed = missedRows;
  const longest = LONGEST_INLINE_KEY;
  const lastStart = view.byteLength - 8;
  let misses = 0;
  for (let row = start; row < end; row++) {
    const at = starts[row];
    const length = ends[row] - at;
    let id = -1;
    if (length <= longest && at >= 0 && at <= lastStart) {
      // A shift counts modulo 32, so this masks whichever word the key ends in.
      const mask = ~(-1 << (length << 3));
      const fillsLow = (3 - length) >> 31;
      const low = view.getInt32(at, true) & (mask | fillsLow);
      const high = view.getInt32(at + 4, true) & mask & fillsLow;
      id = guess(slots, pairs, shift, low, high | (length << 24));
    }
    ids[row + offset] = id;
    missed[misses] = row;
    misses += id >>> 31;
  }
  return misses;
}
