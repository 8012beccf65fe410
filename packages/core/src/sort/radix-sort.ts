// Sorting is most of the work of both quantile sketches, and the built-in sort of a typed array, which
// compares, is several times slower than this one.

import { type Keys, keyCount, mergeKeys, SIGN_BIT } from "./keys.js";
import { pinned } from "./scratch.js";

/** A run this short is left to the closing insertion sort. */
const SHORT_RUN = 24;
const MAX_DIGIT_BITS = 16;
/** Enough for any batch of a digest of the default accuracy. Pages that no sort reaches cost no memory. */
const WORK_KEYS = 1 << 18;

const workKeys = /* @__PURE__ */ pinned(Int32Array, 2 * WORK_KEYS);
const spareKeys = /* @__PURE__ */ pinned(Int32Array, 2 * WORK_KEYS);
const bucketEnds = /* @__PURE__ */ pinned(Int32Array, 1 << MAX_DIGIT_BITS);

/**
 * Sorts the first `count` keys in place, most significant digit first. Each pass fits its digit to the
 * range that the keys really span, with about a bucket a key, so one or two passes nearly finish the job.
 */
export function sortKeys(keys: Keys, count: number): void {
  if (count > WORK_KEYS) {
    const halves = [keys.subarray(0, count & ~1), keys.subarray(count & ~1, 2 * count)];
    for (const half of halves) sortKeys(half, keyCount(half));
    keys.set(mergeKeys(halves[0], halves[1]));
    return;
  }
  workKeys().set(keys.subarray(0, 2 * count));
  const runs = count > 2 * SHORT_RUN ? [0, count] : [];
  while (runs.length > 0) {
    const end = runs.pop() as number;
    const start = runs.pop() as number;
    if (!distribute(start, end, 1, runs)) distribute(start, end, 0, runs);
  }
  insertionSort(count);
  keys.set(workKeys().subarray(0, 2 * count));
}

/**
 * Orders a run by the leading bits of one word (1 is the high one), and adds the buckets that are still
 * long to `runs`. False if that word is the same throughout.
 */
function distribute(start: number, end: number, word: 0 | 1, runs: number[]): boolean {
  const keys = workKeys();
  // The low word is unsigned; with its top bit inverted it compares as a signed one.
  const bias = word === 0 ? SIGN_BIT : 0;
  let least = keys[2 * start + word] ^ bias;
  let most = least;
  for (let i = start + 1; i < end; i++) {
    const value = keys[2 * i + word] ^ bias;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  if (least === most) return false;

  const count = end - start;
  const digitBits = Math.min(32 - Math.clz32(count), MAX_DIGIT_BITS);
  const shift = Math.max(32 - Math.clz32(most - least) - digitBits, 0);
  const buckets = ((most - least) >>> shift) + 1;
  const origin = least ^ bias;
  const ends = bucketEnds();
  ends.fill(0, 0, buckets);
  for (let i = start; i < end; i++) ends[(keys[2 * i + word] - origin) >>> shift]++;
  for (let bucket = 0, at = start; bucket < buckets; bucket++) {
    const size = ends[bucket];
    if (size > SHORT_RUN) runs.push(at, at + size);
    ends[bucket] = at;
    at = (at + size) | 0;
  }

  const spare = spareKeys();
  spare.set(keys.subarray(2 * start, 2 * end));
  for (let from = 0; from < 2 * count; from += 2) {
    const to = ends[(spare[from | word] - origin) >>> shift]++ << 1;
    keys[to] = spare[from];
    keys[to | 1] = spare[from | 1];
  }
  return true;
}

function insertionSort(count: number): void {
  const keys = workKeys();
  for (let i = 2; i < 2 * count; i += 2) {
    const low = keys[i];
    const high = keys[i + 1];
    let at = i;
    for (; at > 0; at -= 2) {
      const previous = keys[at - 1];
      if (previous < high || (previous === high && keys[at - 2] >>> 0 <= low >>> 0)) break;
      keys[at] = keys[at - 2];
      keys[at + 1] = previous;
    }
    keys[at] = low;
    keys[at + 1] = high;
  }
}
