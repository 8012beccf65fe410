import { copyKey, type Keys, keyCount, mergeKeys, NO_KEYS, newKeys } from "../../sort/keys.js";
import { sortKeys } from "../../sort/radix-sort.js";
import { MIN_CAPACITY } from "./parameters.js";

/**
 * An item of level h stands for 2^h values. Level 0 is newest first, as in DataSketches, and the others
 * ascend. No list is changed once it is a level, so sketches share them freely.
 */
export type Levels = readonly Keys[];

export const NO_LEVELS: Levels = [NO_KEYS];

/** From here down, two thirds a level has brought even the largest k to the smallest capacity. */
const FLAT_DEPTH = 23;

/** Through BigInt, as `**` on numbers need not be exact in every engine. */
const POWERS_OF_THREE = /* @__PURE__ */ Array.from({ length: FLAT_DEPTH }, (_, depth) =>
  Number(3n ** BigInt(depth)),
);

const drafts = /* @__PURE__ */ new Int32Array(1 << 15);
let draftsUsed = 0;

/** The capacity of the level `depth` below the top one. */
function capacity(k: number, depth: number): number {
  if (depth >= FLAT_DEPTH) return MIN_CAPACITY;
  const doubled = Math.floor((2 * k * (1 << depth)) / POWERS_OF_THREE[depth]);
  return Math.max(MIN_CAPACITY, (doubled + 1) >> 1);
}

export function totalCapacity(k: number, height: number): number {
  let total = 0;
  for (let depth = 0; depth < height; depth++) total += capacity(k, depth);
  return total;
}

export function retainedIn(levels: Levels): number {
  return levels.reduce((total, level) => total + keyCount(level), 0);
}

export function sortedCopy(keys: Keys, allocate = newKeys): Keys {
  const copy = allocate(keyCount(keys));
  copy.set(keys);
  sortKeys(copy, keyCount(copy));
  return copy;
}

/**
 * Adds `incoming`, whose level 0 is in order of arrival, to `levels`. Then one upward pass halves each level
 * that has reached its capacity, but only while the whole is over its own. `toss` gives random bits.
 */
export function absorb(levels: Levels, incoming: Levels, k: number, toss: (level: Keys) => number): Levels {
  let height = Math.max(levels.length, incoming.length);
  let excess = retainedIn(levels) + retainedIn(incoming) - totalCapacity(k, height);
  let promoted = NO_KEYS;
  const result: Keys[] = [];
  draftsUsed = 0;
  for (let h = 0; h < height; h++) {
    const held = levels[h] ?? NO_KEYS;
    const added = incoming[h] ?? NO_KEYS;
    const size = keyCount(held) + keyCount(added) + keyCount(promoted);
    if (excess <= 0 || size < capacity(k, height - 1 - h)) {
      const risen = size === keyCount(promoted) && size > 0 ? promoted.slice() : promoted;
      result.push(h === 0 ? newestFirst(held, added) : mergeKeys(mergeKeys(held, added), risen));
      promoted = NO_KEYS;
      continue;
    }
    if (h === height - 1) excess -= capacity(k, height++);
    const sorted =
      h === 0 ? sortedDraft(held, added) : mergeKeys(mergeKeys(held, added, draft), promoted, draft);
    const odd = size & 1;
    result.push(odd === 1 ? Int32Array.of(sorted[0], sorted[1]) : NO_KEYS);
    promoted = everyOther(sorted, odd + ((toss(sorted) >>> (h & 31)) & 1), size >> 1);
    excess -= size >> 1;
  }
  return result;
}

/** Room for keys that will not outlast this pass. To allocate it anew cost more than the sorting. */
function draft(count: number): Keys {
  if (draftsUsed + 2 * count > drafts.length) return newKeys(count);
  draftsUsed += 2 * count;
  return drafts.subarray(draftsUsed - 2 * count, draftsUsed);
}

function sortedDraft(held: Keys, added: Keys): Keys {
  const level = draft(keyCount(held) + keyCount(added));
  level.set(held);
  level.set(added, held.length);
  sortKeys(level, keyCount(level));
  return level;
}

function newestFirst(held: Keys, arrivals: Keys): Keys {
  const count = keyCount(arrivals);
  if (count === 0) return held;
  const level = newKeys(keyCount(held) + count);
  for (let i = 0; i < count; i++) copyKey(arrivals, i, level, count - 1 - i);
  level.set(held, arrivals.length);
  return level;
}

function everyOther(keys: Keys, first: number, count: number): Keys {
  const kept = draft(count);
  for (let i = 0; i < count; i++) copyKey(keys, first + 2 * i, kept, i);
  return kept;
}
