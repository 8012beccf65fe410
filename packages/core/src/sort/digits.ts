import type { Keys } from "./keys.js";
import { sortKeys } from "./radix-sort.js";

/** The items to sort, as strings of signed 32-bit digits. */
export interface Digits {
  lengthOf(item: number): number;
  digitAt(item: number, depth: number): number;
}

const NO_DIGIT = -(2 ** 31);

/**
 * The items 0 to `count` - 1 in order of their digits, and where those agree of their numbers. A missing digit is the
 * least. It reads each digit once, where comparing would read two scattered items at each of many steps.
 */
export function sortedByDigits(count: number, digits: Digits): Int32Array {
  // Each item, and then its present digit.
  const keys = new Int32Array(2 * count);
  for (let item = 0; item < count; item++) keys[2 * item] = item;
  const runs = [{ start: 0, end: count, depth: 0 }];
  for (let run = runs.pop(); run !== undefined; run = runs.pop()) {
    const { start, end, depth } = run;
    const part = keys.subarray(2 * start, 2 * end);
    const goesOn = readDigits(part, digits, depth);
    sortKeys(part, end - start);
    for (let from = start, to = start; goesOn && from < end; from = to) {
      while (to < end && keys[2 * to + 1] === keys[2 * from + 1]) to++;
      if (to - from > 1) runs.push({ start: from, end: to, depth: depth + 1 });
    }
  }
  const items = new Int32Array(count);
  for (let i = 0; i < count; i++) items[i] = keys[2 * i];
  return items;
}

/** Returns whether any item has more digits. */
function readDigits(keys: Keys, digits: Digits, depth: number): boolean {
  let longest = 0;
  for (let at = 0; at < keys.length; at += 2) {
    const length = digits.lengthOf(keys[at]);
    keys[at + 1] = depth < length ? digits.digitAt(keys[at], depth) : NO_DIGIT;
    longest = Math.max(longest, length);
  }
  return longest > depth + 1;
}
