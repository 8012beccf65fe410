import { scratch } from "../sort/scratch.js";

/**
 * The first `size` of `values` ascend strictly, and each stands for its weight in inputs, `total` in all.
 * NaN is never among them. Nothing changes a list that a state holds, so states share them freely.
 */
export interface Centroids {
  readonly values: Float64Array;
  readonly weights: Float64Array;
  readonly size: number;
  readonly total: number;
  /** Whether each weight is the true count of its value. */
  readonly isExact: boolean;
}

const NONE = /* @__PURE__ */ new Float64Array(0);

export const NO_CENTROIDS: Centroids = { values: NONE, weights: NONE, size: 0, total: 0, isExact: true };

/** A list is left as it is up to this many centroids for each unit of accuracy. */
const SLACK = 5;

const mergedValues = /* @__PURE__ */ scratch(Float64Array);
const mergedWeights = /* @__PURE__ */ scratch(Float64Array);

/** Both lists as one, compressed if it is long. The result shares no memory with them. */
export function combine(a: Centroids, b: Centroids, accuracy: number): Centroids {
  const values = mergedValues(a.size + b.size);
  const weights = mergedWeights(a.size + b.size);
  const total = a.total + b.total;
  const merged = interleave(a, b, values, weights);
  const size = merged > SLACK * accuracy ? compress(values, weights, merged, total, accuracy) : merged;
  const isExact = a.isExact && b.isExact && size === merged;
  return { values: values.slice(0, size), weights: weights.slice(0, size), size, total, isExact };
}

/** Merges in order, pooling equal values. Returns the size. */
function interleave(a: Centroids, b: Centroids, values: Float64Array, weights: Float64Array): number {
  const { values: aValues, weights: aWeights, size: aSize } = a;
  const { values: bValues, weights: bWeights, size: bSize } = b;
  let size = 0;
  let i = 0;
  let j = 0;
  for (; i < aSize && j < bSize; size++) {
    // Which side is next cannot be predicted, so it is computed and not branched on.
    const fromA = +(aValues[i] <= bValues[j]);
    const fromB = +(bValues[j] <= aValues[i]);
    values[size] = Math.min(aValues[i], bValues[j]);
    weights[size] = fromA * aWeights[i] + fromB * bWeights[j];
    i += fromA;
    j += fromB;
  }
  for (; i < aSize; i++, size++) {
    values[size] = aValues[i];
    weights[size] = aWeights[i];
  }
  for (; j < bSize; j++, size++) {
    values[size] = bValues[j];
    weights[size] = bWeights[j];
  }
  return size;
}

/**
 * Joins neighbours in place while their weight stays within n·sqrt(q(1-q)) / accuracy at both of their
 * ends, so the minimum and maximum always stand alone. Returns the new size.
 *
 * A joined centroid sits on the member at its weighted middle. A mean would not be a value of the input,
 * and on skewed data it can lie at any rank among the members.
 */
function compress(
  values: Float64Array,
  weights: Float64Array,
  size: number,
  total: number,
  accuracy: number,
): number {
  let kept = 0;
  let before = 0;
  for (let first = 0; first < size; kept++) {
    let weight = weights[first];
    let end = first + 1;
    const roomAtStart = before * (total - before);
    for (; end < size; end++) {
      const joined = weight + weights[end];
      const need = joined * accuracy * (joined * accuracy);
      if (need > roomAtStart || need > (before + joined) * (total - before - joined)) break;
      weight = joined;
    }
    let middle = first;
    // An even split goes left and right by turns, or pairs would all drift one way.
    const half = (weight + (kept & 1)) / 2;
    for (let reached = weights[first]; reached < half; reached += weights[middle]) middle++;
    values[kept] = values[middle];
    weights[kept] = weight;
    before += weight;
    first = end;
  }
  return kept;
}
