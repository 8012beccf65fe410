import { type Keys, keyCount } from "../../sort/keys.js";
import { TWO_TO_32 } from "../../values/vector.js";
import { numberAt } from "./items.js";

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Spreads every bit of a word over all 32: the finalizer of MurmurHash3. */
export function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/**
 * Random bits that are a function of the seed, the sketch's count and the items at hand. A generator would
 * restart at each load and toss the same coins again, and that bias adds up. Items enter by value, so a
 * sketch of integers tosses as it would had they been doubles from the start.
 */
export function randomBits(seed: number, count: number, keys: Keys, floating: boolean): number {
  const size = keyCount(keys);
  bits.setFloat64(0, numberAt(keys, size >> 1, floating));
  let hash = scramble(size);
  for (const word of [seed, seed / TWO_TO_32, count, count / TWO_TO_32, bits.getInt32(0), bits.getInt32(4)]) {
    hash = scramble(hash ^ word) + 1;
  }
  return scramble(hash);
}
