// Real measurements repeat: seconds with three decimals, or prices, take a few thousand values. To count them in a
// hash table and sort only the distinct ones is several times faster than to sort them all.

import { hashPair } from "../../keys/hash.js";
import { pinned } from "../../sort/scratch.js";
import { int64Words } from "../../values/vector.js";
import { type Centroids, WEIGHT, WIDTH } from "./centroids.js";
import { runsBySorting } from "./runs.js";

const MAX_SLOTS = 1 << 15;
/** Fewer values are sorted, and so are more whose first this many have no repeat. */
const LEAST_VALUES = 256;

/** Pairs of a value and its weight, which is 0 in a free slot. All are free between calls. */
const table = /* @__PURE__ */ pinned(Float64Array, 2 * MAX_SLOTS);
const distinctValues = /* @__PURE__ */ pinned(Float64Array, MAX_SLOTS / 2);
const usedSlots = /* @__PURE__ */ pinned(Int32Array, MAX_SLOTS / 2);
let distinct = 0;

/** As `runsBySorting` gives exactly. Null if the values repeat too little, or include NaN or -0. */
export function runsOfRepeats(
  values: Float64Array,
  weights: Float64Array | null,
  count: number,
): Centroids | null {
  if (count < LEAST_VALUES) return null;
  const shift = Math.max(Math.clz32(count), Math.clz32(MAX_SLOTS - 1));
  const most = Math.min(count, MAX_SLOTS) >> 1;
  const words = int64Words(values);
  distinct = 0;
  const repeats =
    countRange(values, words, weights, 0, LEAST_VALUES, shift, Math.min(most, LEAST_VALUES - 2)) &&
    countRange(values, words, weights, LEAST_VALUES, count, shift, most);
  const runs = repeats ? runsBySorting(distinctValues(), null, distinct, Infinity) : null;
  const total = runs === null ? 0 : takeWeights(runs.rows, int64Words(runs.rows), runs.size, shift);
  freeSlots();
  return runs && { rows: runs.rows, size: runs.size, total, isExact: true };
}

/** False once there are more than `most` distinct values, or at one that does not equal only itself. */
function countRange(
  values: Float64Array,
  words: Int32Array,
  weights: Float64Array | null,
  start: number,
  end: number,
  shift: number,
  most: number,
): boolean {
  const pairs = table();
  for (let i = start; i < end; i++) {
    const value = values[i];
    const at = find(value, hashPair(words[2 * i], words[2 * i + 1]), shift);
    if (value === 0 && words[2 * i + 1] !== 0) return false;
    if (pairs[at + 1] === 0) {
      if (distinct === most || Number.isNaN(value)) return false;
      pairs[at] = value;
      distinctValues()[distinct] = value;
      usedSlots()[distinct++] = at;
    }
    pairs[at + 1] += weights === null ? 1 : weights[i];
  }
  return true;
}

/** Where a value's pair is, or would go. */
function find(value: number, hash: number, shift: number): number {
  const pairs = table();
  let slot = hash >>> shift;
  while (pairs[2 * slot] !== value && pairs[2 * slot + 1] !== 0) slot = (slot + 1) & (-1 >>> shift);
  return 2 * slot;
}

/** Returns the total. */
function takeWeights(rows: Float64Array, words: Int32Array, size: number, shift: number): number {
  let total = 0;
  for (let at = 0; at < WIDTH * size; at += WIDTH) {
    rows[at + WEIGHT] = table()[find(rows[at], hashPair(words[2 * at], words[2 * at + 1]), shift) + 1];
    total += rows[at + WEIGHT];
  }
  return total;
}

function freeSlots(): void {
  for (let i = 0; i < distinct; i++) table()[usedSlots()[i] + 1] = 0;
}
