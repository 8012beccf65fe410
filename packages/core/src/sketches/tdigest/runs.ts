import { sortDoubles } from "../../sort/doubles.js";
import { pinned, scratch } from "../../sort/scratch.js";
import { firstIndex } from "../../sort/search.js";
import { type Centroids, DOUBT, doubtLimit, shareAt, WEIGHT, WIDTH } from "./centroids.js";

/** Counting beats sorting while the integers' range is within this many times their number. */
const SPARSEST_COUNTED = 4;
/** And within this, a power of two. */
const WIDEST_COUNTED = 1 << 16;

const runRows = /* @__PURE__ */ scratch(Float64Array);
const sortedNumbers = /* @__PURE__ */ scratch(Float64Array);
/** By the low bits of an integer. All zero between calls. */
const integerWeights = /* @__PURE__ */ pinned(Float64Array, WIDEST_COUNTED);

/**
 * The distinct values among the first `count`, without NaN, each with its total weight. Weights are
 * positive, and 1 if there are none. The result lasts until the next call.
 *
 * A finite `accuracy` allows leaving values out, which spares the merge that follows most of its work.
 */
export function runsBySorting(
  values: Float64Array,
  weights: Float64Array | null,
  count: number,
  accuracy: number,
): Centroids {
  if (weights !== null && ascend(values, count)) return asRuns(values, weights, count);
  const sorted = sortedNumbers(count);
  const size = sortDoubles(values, count, sorted);
  return weights === null
    ? pool(sorted, size, doubtLimit(size, accuracy))
    : reweigh(pool(sorted, size, 0), values, weights, count);
}

/** The same, exactly. Null unless the values are integers that lie close together, as delays and dates do. */
export function runsByCounting(
  values: Float64Array,
  weights: Float64Array | null,
  count: number,
): Centroids | null {
  const sums = integerWeights();
  const mask = sums.length - 1;
  const widest = Math.min(SPARSEST_COUNTED * count, sums.length);
  let least = values[0] | 0;
  let most = least;
  let counted = 0;
  for (; counted < count; counted++) {
    const number = values[counted];
    const value = number | 0;
    if (!Object.is(value, number)) break;
    if (value < least || value > most) {
      if (value - least >= widest || most - value >= widest) break;
      if (value < least) least = value;
      else most = value;
    }
    sums[value & mask] += weights === null ? 1 : weights[counted];
  }
  const runs = takeSums(least, most);
  return counted === count ? runs : null;
}

function takeSums(least: number, most: number): Centroids {
  const sums = integerWeights();
  const mask = sums.length - 1;
  const rows = runRows(WIDTH * (most - least + 1));
  let size = 0;
  let total = 0;
  for (let value = least; value <= most; value++) {
    const weight = sums[value & mask];
    if (weight === 0) continue;
    sums[value & mask] = 0;
    total += weight;
    setRow(rows, size++, value, weight);
  }
  return { rows, size, total, isExact: true };
}

/** Pools equal values, and steps over as many between two centroids as the scale allows under `limit`. */
function pool(sorted: Float64Array, total: number, limit: number): Centroids {
  const rows = runRows(WIDTH * total);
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

/** Strictly, as the times of a log do once equal ones are counted together. */
function ascend(values: Float64Array, count: number): boolean {
  for (let i = 1; i < count; i++) if (!(values[i - 1] < values[i])) return false;
  return count > 1;
}

function asRuns(values: Float64Array, weights: Float64Array, size: number): Centroids {
  const rows = runRows(WIDTH * size);
  let total = 0;
  for (let i = 0; i < size; i++) {
    setRow(rows, i, values[i], weights[i]);
    total += weights[i];
  }
  return { rows, size, total, isExact: true };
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
