import { int64Words } from "../values/vector.js";
import { flipDouble, type Keys } from "./keys.js";
import { sortKeys } from "./radix-sort.js";

/** Writes the first `count` values to `sorted` in ascending order, without NaN. Returns how many that is. */
export function sortDoubles(values: Float64Array, count: number, sorted: Float64Array): number {
  const keys = int64Words(sorted);
  let size = 0;
  let negatives = 0;
  for (let i = 0; i < count; i++) {
    const value = values[i];
    if (Number.isNaN(value)) continue;
    sorted[size] = value;
    negatives += keys[2 * size++ + 1] >>> 31;
  }
  // Only a negative value differs from its key, and once sorted those come first.
  if (negatives > 0) flipFirst(keys, size);
  sortKeys(keys, size);
  flipFirst(keys, negatives);
  return size;
}

function flipFirst(keys: Keys, count: number): void {
  for (let i = 0; i < count; i++) flipDouble(keys, i, keys, i);
}
