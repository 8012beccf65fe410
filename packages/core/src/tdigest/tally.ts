import { sortDoubles } from "../sort/doubles.js";
import { scratch } from "../sort/scratch.js";
import { firstIndex } from "../sort/search.js";
import { type Centroids, DOUBT, doubtLimit, shareAt, WEIGHT, WIDTH } from "./centroids.js";

/** Counting beats sorting while the integers' range is within this many times their number. */
const SPARSEST_COUNTED = 4;

const tallyRows = /* @__PURE__ */ scratch(Float64Array);
const workNumbers = /* @__PURE__ */ scratch(Float64Array);

/**
 * The distinct values among the first `count`, without NaN, each with its total weight. Weights are
 * positive, and 1 if there are none. The result lasts until the next call.
 *
 * A finite `accuracy` allows leaving values out, which spares the merge that follows most of its work.
 */
export function tally(
  values: Float64Array,
  weights: Float64Array | null,
  count: number,
  accuracy: number,
): Centroids {
  const counted = tallyByCounting(values, weights, count);
  if (counted !== null) return counted;
  const sorted = workNumbers(count);
  const size = sortDoubles(values, count, sorted);
  return weights === null
    ? pool(sorted, size, doubtLimit(size, accuracy))
    : reweigh(pool(sorted, size, 0), values, weights, count);
}

/** Null unless the values are integers that lie close together, as delays, sizes and dates do. */
function tallyByCounting(
  input: Float64Array,
  inputWeights: Float64Array | null,
  count: number,
): Centroids | null {
  let least = input[0] | 0;
  let most = least;
  for (let i = 0; i < count; i++) {
    const value = input[i] | 0;
    if (!Object.is(value, input[i])) return null;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  const range = most - least + 1;
  if (range > SPARSEST_COUNTED * count) return null;

  const rows = tallyRows(WIDTH * count);
  const weights = workNumbers(range).fill(0, 0, range);
  for (let i = 0; i < count; i++)
    weights[((input[i] | 0) - least) | 0] += inputWeights === null ? 1 : inputWeights[i];
  let size = 0;
  let total = 0;
  for (let offset = 0; offset < range; offset++) {
    if (weights[offset] === 0) continue;
    total += weights[offset];
    setRow(rows, size++, least + offset, weights[offset]);
  }
  return { rows, size, total, isExact: true };
}

/** Pools equal values, and steps over as many between two centroids as the scale allows under `limit`. */
function pool(sorted: Float64Array, total: number, limit: number): Centroids {
  const rows = tallyRows(WIDTH * total);
  let size = 0;
  let isExact = true;
  for (let rank = 0; rank < total; size++) {
    let first = Math.min(rank + Math.floor(limit * shareAt(rank, total)), total - 1);
    let end = first + 1;
    const value = sorted[first];
    while (first > rank && sorted[first - 1] === value) first--;
    while (end < total && sorted[end] === value) end++;
    if (first > rank) {
      rows[WIDTH * (size - 1) + DOUBT] = first - rank;
      isExact = false;
    }
    setRow(rows, size, value, end - rank);
    rank = end;
  }
  return { rows, size, total, isExact };
}

/** Each value has been counted once. Finding it again keeps weights out of the sort's inner loops. */
function reweigh(counted: Centroids, values: Float64Array, weights: Float64Array, count: number): Centroids {
  const { rows, size } = counted;
  let { total } = counted;
  for (let i = 0; i < count; i++) {
    if (weights[i] === 1 || Number.isNaN(values[i])) continue;
    rows[WIDTH * firstIndex(size, (at) => rows[WIDTH * at] >= values[i]) + WEIGHT] += weights[i] - 1;
    total += weights[i] - 1;
  }
  return { rows, size, total, isExact: true };
}

function setRow(rows: Float64Array, index: number, value: number, weight: number): void {
  rows[WIDTH * index] = value;
  rows[WIDTH * index + WEIGHT] = weight;
  rows[WIDTH * index + DOUBT] = 0;
}
