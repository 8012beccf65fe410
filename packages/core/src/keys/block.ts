// Rows reach a table a block at a time: first each becomes a key here, by one loop for each layout, and then
// the table gives them all their ids.

import { bufferOf, pin, pinned } from "../sort/scratch.js";
import { NAN_HIGH } from "./pair-keys.js";

/** Few enough that a block stays in the first-level cache. */
export const BLOCK_ROWS = 1024;

/** The low and high word of each row's key, as `KeyTable` describes them. */
export const blockKeys = /* @__PURE__ */ pinned(Int32Array, 2 * BLOCK_ROWS);
export const blockIds = /* @__PURE__ */ pinned(Int32Array, BLOCK_ROWS);
export const NULL_ID = -1;
const blockDoubles = /* @__PURE__ */ pin(
  /* @__PURE__ */ new Float64Array(/* @__PURE__ */ bufferOf(blockKeys)),
);

export const LONGEST_INLINE_KEY = 7;
/** The high word of a byte string that was not loaded. No key of a table has it. */
export const NOT_LOADED = (LONGEST_INLINE_KEY + 1) << 24;

export function loadInt32(values: Int32Array, start: number, rows: number): void {
  const keys = blockKeys();
  for (let i = 0; i < rows; i++) {
    const value = values[start + i];
    keys[2 * i] = value;
    keys[2 * i + 1] = value >> 31;
  }
}

export function loadInt64(words: Int32Array, start: number, rows: number): void {
  const keys = blockKeys();
  for (let i = 0; i < rows; i++) {
    const low = words[2 * (start + i)];
    const high = words[2 * (start + i) + 1];
    keys[2 * i] = low;
    keys[2 * i + 1] = high;
  }
}

/** Gives the keys of `pairOfDouble`. */
export function loadDoubles(values: Float64Array, start: number, rows: number): void {
  const keys = blockKeys();
  const doubles = blockDoubles();
  for (let i = 0; i < rows; i++) {
    const value = values[start + i];
    doubles[i] = value + 0;
    if (Number.isNaN(value)) {
      keys[2 * i] = 0;
      keys[2 * i + 1] = NAN_HIGH;
    }
  }
}

/** Loads only inline keys, by reading eight bytes and masking off those past the key's end. */
export function loadBytes(
  view: DataView,
  starts: Int32Array,
  ends: Int32Array,
  start: number,
  rows: number,
): void {
  const keys = blockKeys();
  const longest = LONGEST_INLINE_KEY;
  const lastStart = view.byteLength - 8;
  for (let i = 0; i < rows; i++) {
    const at = starts[start + i];
    const length = (ends[start + i] - at) | 0;
    if (length > longest || at < 0 || at > lastStart) {
      keys[2 * i + 1] = NOT_LOADED;
      continue;
    }
    // A shift counts modulo 32, so this masks whichever word the key ends in.
    const mask = ~(-1 << (length << 3));
    const fillsLow = (3 - length) >> 31;
    const low = view.getInt32(at, true) & (mask | fillsLow);
    const high = view.getInt32(at + 4, true) & mask & fillsLow;
    keys[2 * i] = low;
    keys[2 * i + 1] = high | (length << 24);
  }
}
