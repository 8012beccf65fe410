import { int64Words } from "../values/vector.js";
import { flipDouble, type Keys } from "./keys.js";
import { sortKeys } from "./radix-sort.js";

/** Writes the first `count` values to `sorted` in ascending order, without NaN. Returns how many that is. */
export function sortDoubles(values: Float64Array, count: number, sorted: Float64Array): number {
  const keys = int64Words(sorted);
  const size = copyNumbers(values, count, sorted);
  flipAll(keys, size);
  sortKeys(keys, size);
  flipAll(keys, size);
  return size;
}

function copyNumbers(values: Float64Array, count: number, target: Float64Array): number {
  let size = 0;
  for (let i = 0; i < count; i++) if (!Number.isNaN(values[i])) target[size++] = values[i];
  return size;
}

function flipAll(keys: Keys, count: number): void {
  for (let i = 0; i < count; i++) flipDouble(keys, i, keys, i);
}
