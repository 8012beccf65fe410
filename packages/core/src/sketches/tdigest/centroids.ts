import { scratch } from "../../sort/scratch.js";

/**
 * Values of the input in strictly ascending order, without NaN. Each has a weight and a doubt: from one
 * value up to the next, the true rank is at least the weights so far, and at most that plus the doubt.
 *
 * No doubt passes `doubtLimit`, so the middle of that range is within total / accuracy of the true rank.
 * Merging adds doubts just as it adds totals, which is why the bound survives any order of merges. These
 * are the rank bounds of Greenwald and Khanna (2001); without them, a t-digest misses the bound many times
 * over on a stream that closes in on one value.
 *
 * Nothing changes a list that a state holds, so states share them freely.
 */
export interface Centroids {
  /** `size` rows of `WIDTH` numbers: the value, then those at `WEIGHT` and `DOUBT`. */
  readonly rows: Float64Array;
  readonly size: number;
  readonly total: number;
  /** Whether every doubt is 0. */
  readonly isExact: boolean;
}

export const WEIGHT = 1;
export const DOUBT = 2;
export const WIDTH = 3;

export const NO_CENTROIDS: Centroids = {
  rows: /* @__PURE__ */ new Float64Array(0),
  size: 0,
  total: 0,
  isExact: true,
};

/** A list is left as it is up to this many centroids for each unit of accuracy. */
const SLACK = 4;

const mergedRows = /* @__PURE__ */ scratch(Float64Array);

export function doubtLimit(total: number, accuracy: number): number {
  return 2 * Math.floor(total / accuracy);
}

/**
 * The share of the doubt still allowed that may be spent at a rank. With the whole limit to spend, that
 * comes to n·sqrt(q(1-q)) / accuracy: the t-digest's scale, which keeps the tails sharp.
 */
export function shareAt(rank: number, total: number): number {
  return Math.sqrt(rank * (total - rank)) / (2 * total);
}

/** Whether `combine` keeps every one of so many centroids. */
export function fitsWhole(size: number, accuracy: number): boolean {
  return size <= SLACK * accuracy;
}

/** Both lists as one, compressed if it is long. The result shares no memory with them. */
export function combine(a: Centroids, b: Centroids, accuracy: number, scale: number): Centroids {
  const rows = mergedRows(WIDTH * (a.size + b.size));
  const total = a.total + b.total;
  const merged = interleave(a, b, rows);
  const size = fitsWhole(merged, accuracy) ? merged : compress(rows, merged, total, accuracy, scale);
  return {
    rows: rows.slice(0, WIDTH * size),
    size,
    total,
    isExact: a.isExact && b.isExact && size === merged,
  };
}

/** Every value through a function that keeps their order. Neighbours that round to one double are pooled. */
export function converted(centroids: Centroids, convert: (value: number) => number): Centroids {
  const rows = centroids.rows.slice();
  let at = -WIDTH;
  for (let from = 0; from < rows.length; from += WIDTH) {
    const [value, weight, doubt] = [convert(rows[from]), rows[from + WEIGHT], rows[from + DOUBT]];
    if (at >= 0 && rows[at] === value) rows.set([rows[at + WEIGHT] + weight, doubt], at + WEIGHT);
    else {
      at += WIDTH;
      rows.set([value, weight, doubt], at);
    }
  }
  return { ...centroids, rows: rows.slice(0, at + WIDTH), size: at / WIDTH + 1 };
}

/** Merges in order, pooling equal values. Returns the size. */
function interleave(
  { rows: a, size: aSize }: Centroids,
  { rows: b, size: bSize }: Centroids,
  rows: Float64Array,
): number {
  const aEnd = WIDTH * aSize;
  const bEnd = WIDTH * bSize;
  let aDoubt = 0;
  let bDoubt = 0;
  let at = 0;
  for (let i = 0, j = 0; i < aEnd || j < bEnd; at += WIDTH) {
    let weight = 0;
    if (j === bEnd || (i < aEnd && a[i] <= b[j])) {
      rows[at] = a[i];
      weight = a[i + WEIGHT];
      aDoubt = a[i + DOUBT];
      i += WIDTH;
    }
    if (weight === 0 || (j < bEnd && b[j] === rows[at])) {
      rows[at] = b[j];
      weight += b[j + WEIGHT];
      bDoubt = b[j + DOUBT];
      j += WIDTH;
    }
    rows[at + WEIGHT] = weight;
    rows[at + DOUBT] = aDoubt + bDoubt;
  }
  return at / WIDTH;
}

/**
 * Drops centroids in place, but never the first or the last, and returns the new size. The weight dropped
 * between two that stay becomes doubt, and is at most `scale` times the share of what the limit leaves.
 */
function compress(rows: Float64Array, size: number, total: number, accuracy: number, scale: number): number {
  const limit = doubtLimit(total, accuracy);
  const last = WIDTH * (size - 1);
  let kept = 0;
  let rank = rows[WEIGHT];
  for (let previous = 0; previous < last; ) {
    const share = scale * shareAt(rank, total);
    // Go as far as the limit allows, but pass a heavy centroid only to gain more than its weight.
    let next = previous;
    let nextDropped = 0;
    let bestScore = -Infinity;
    for (let at = previous, dropped = 0; at < last; ) {
      const doubt = rows[at + DOUBT];
      if (dropped > share * (limit - doubt)) break;
      at += WIDTH;
      const score = dropped + 2 * rows[at + WEIGHT];
      if (score >= bestScore) {
        bestScore = score;
        next = at;
        nextDropped = dropped;
      }
      dropped += rows[at + WEIGHT];
    }
    const weight = nextDropped + rows[next + WEIGHT];
    rows[kept + DOUBT] = nextDropped + rows[next - WIDTH + DOUBT];
    kept += WIDTH;
    rows[kept] = rows[next];
    rows[kept + WEIGHT] = weight;
    rank += weight;
    previous = next;
  }
  rows[kept + DOUBT] = 0;
  return kept / WIDTH + 1;
}
