import { int64Words } from "../values/vector.js";
import { flipDouble, type Keys } from "./keys.js";
import { sortKeys } from "./radix-sort.js";

/** Up to this many values, setting up the radix sort costs more than it saves. */
const FEW_VALUES = 48;

/** Writes the first `count` values to `sorted` in ascending order, without NaN. Returns how many that is. */
export function sortDoubles(values: Float64Array, count: number, sorted: Float64Array): number {
  if (count <= FEW_VALUES) return sortFew(values, count, sorted);
  const keys = int64Words(sorted);
  const size = copyNumbers(values, count, sorted);
  const negatives = countNegatives(keys, size);
  // Only a negative value differs from its key, and once sorted those come first.
  if (negatives > 0) flipFirst(keys, size);
  sortKeys(keys, size);
  flipFirst(keys, negatives);
  return size;
}

function copyNumbers(values: Float64Array, count: number, target: Float64Array): number {
  let size = 0;
  for (let i = 0; i < count; i++) if (!Number.isNaN(values[i])) target[size++] = values[i];
  return size;
}

function countNegatives(keys: Keys, count: number): number {
  let negatives = 0;
  for (let i = 0; i < count; i++) negatives += keys[2 * i + 1] >>> 31;
  return negatives;
}

/** By insertion. As among keys, -0 comes before 0. */
function sortFew(values: Float64Array, count: number, sorted: Float64Array): number {
  let size = 0;
  for (let i = 0; i < count; i++) {
    const value = values[i];
    if (Number.isNaN(value)) continue;
    const bound = Object.is(value, -0) ? -Number.MIN_VALUE : value;
    let at = size++;
    for (; at > 0 && sorted[at - 1] > bound; at--) sorted[at] = sorted[at - 1];
    sorted[at] = value;
  }
  return size;
}

function flipFirst(keys: Keys, count: number): void {
  for (let i = 0; i < count; i++) flipDouble(keys, i, keys, i);
}
