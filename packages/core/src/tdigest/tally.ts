import { flipDouble } from "../sort/keys.js";
import { sortKeys } from "../sort/radix-sort.js";
import { scratch } from "../sort/scratch.js";
import { firstIndex } from "../sort/search.js";
import { int64Words } from "../values/vector.js";
import type { Centroids } from "./centroids.js";

/** Counting beats sorting while the integers' range is within this many times their number. */
const SPARSEST_COUNTED = 4;

const tallyValues = /* @__PURE__ */ scratch(Float64Array);
const tallyWeights = /* @__PURE__ */ scratch(Float64Array);

/**
 * The distinct values among the first `count`, without NaN, each with its total weight. Weights are
 * positive, and 1 if there are none. The result lasts until the next call.
 */
export function tally(values: Float64Array, weights: Float64Array | null, count: number): Centroids {
  return tallyByCounting(values, weights, count) ?? tallyBySorting(values, weights, count);
}

/** Null unless the values are integers that lie close together, as delays, sizes and dates do. */
function tallyByCounting(
  input: Float64Array,
  inputWeights: Float64Array | null,
  count: number,
): Centroids | null {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < count; i++) {
    const value = input[i];
    if (!Object.is(value | 0, value)) return null;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  const range = most - least + 1;
  if (count === 0 || range > SPARSEST_COUNTED * count) return null;

  const values = tallyValues(count);
  const weights = tallyWeights(range).fill(0, 0, range);
  for (let i = 0; i < count; i++)
    weights[(input[i] - least) | 0] += inputWeights === null ? 1 : inputWeights[i];
  let size = 0;
  let total = 0;
  for (let offset = 0; offset < range; offset++) {
    if (weights[offset] === 0) continue;
    total += weights[offset];
    values[size] = least + offset;
    weights[size++] = weights[offset];
  }
  return { values, weights, size, total, isExact: true };
}

function tallyBySorting(input: Float64Array, inputWeights: Float64Array | null, count: number): Centroids {
  const values = tallyValues(count);
  const weights = tallyWeights(count);
  let total = sortInto(values, input, count);
  let size = 0;
  for (let first = 0, end = 1; first < total; first = end++) {
    while (end < total && values[end] === values[first]) end++;
    values[size] = values[first];
    weights[size++] = end - first;
  }
  if (inputWeights !== null) {
    // Each value has been counted once. Finding it again keeps weights out of the sort's inner loops.
    for (let i = 0; i < count; i++) {
      if (inputWeights[i] === 1 || Number.isNaN(input[i])) continue;
      weights[firstIndex(size, (at) => values[at] >= input[i])] += inputWeights[i] - 1;
      total += inputWeights[i] - 1;
    }
  }
  return { values, weights, size, total, isExact: true };
}

/** Returns how many values are not NaN. */
function sortInto(sorted: Float64Array, input: Float64Array, count: number): number {
  const keys = int64Words(sorted);
  let size = 0;
  for (let i = 0; i < count; i++) if (!Number.isNaN(input[i])) sorted[size++] = input[i];
  for (let i = 0; i < size; i++) flipDouble(keys, i, keys, i);
  sortKeys(keys, size);
  for (let i = 0; i < size; i++) flipDouble(keys, i, keys, i);
  return size;
}
