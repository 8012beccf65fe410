import { sortDoubles } from "../../sort/doubles.js";
import { type Centroids, combine, fitsWhole, NO_CENTROIDS } from "./centroids.js";
import { fillGaps, suitsGaps } from "./gaps.js";
import { rankOfPercentage } from "./parameters.js";
import { runsOfRepeats } from "./repeats.js";
import { runsByCounting, runsBySorting } from "./runs.js";

/** The first lies on V8's own heap, where it costs a tenth as much to make. The step from it is a long one. */
const FIRST_ROOM = 8;
const SECOND_ROOM = 64;
/** All digests share the arrays for sorting. Past this length they dwarf the values, and count as theirs. */
const MANY_UNMERGED = 1 << 18;
const SORTING_BYTES = 32;

/** Values that wait, in order of arrival, to join the centroids in one sorted batch. */
export class Unmerged {
  values = NO_CENTROIDS.rows;
  /** Null while every weight is 1. Past `size`, every weight is 1 already. */
  #weights: Float64Array | null = null;
  size = 0;

  get byteSize(): number {
    const sorting = this.size > MANY_UNMERGED ? SORTING_BYTES * this.size : 0;
    return this.values.byteLength + (this.#weights?.byteLength ?? 0) + sorting;
  }

  /** Makes room for `extra` more values, growing ahead of need but little past `limit`, which tends to creep up. */
  reserve(extra: number, limit: number): void {
    if (this.size + extra <= this.values.length) return;
    const least = this.size + extra <= FIRST_ROOM ? FIRST_ROOM : SECOND_ROOM;
    const ahead = Math.min(Math.max(2 * this.values.length, least), limit + (limit >>> 3));
    const room = Math.max(this.size + extra, ahead);
    const values = new Float64Array(room);
    values.set(this.values);
    this.values = values;
    if (this.#weights === null) return;
    const weights = new Float64Array(room).fill(1);
    weights.set(this.#weights);
    this.#weights = weights;
  }

  /** There is room, and the weight is positive. */
  push(value: number, weight: number): void {
    if (weight !== 1) {
      this.#weights ??= new Float64Array(this.values.length).fill(1);
      this.#weights[this.size] = weight;
    }
    this.values[this.size++] = value;
  }

  /** The values from `start` on as an exact list, which lasts until any values are next sorted. */
  sortedFrom(start: number): Centroids {
    const values = start === 0 ? this.values : this.values.subarray(start);
    return runsBySorting(values, this.#weights?.subarray(start) ?? null, this.size - start, Infinity);
  }

  /**
   * The exact quantiles of these values alone, for which a small group needs no lists. Undefined if they have weights,
   * or an answer is NaN or a zero, whose sign the lists settle. `sorted` has room for the values.
   */
  quantiles(percentages: readonly number[], sorted: Float64Array): number[] | undefined {
    if (this.#weights !== null) return undefined;
    const numbers = sortDoubles(this.values, this.size, sorted);
    const quantiles: number[] = [];
    for (const percentage of percentages) {
      const index = Math.max(rankOfPercentage(percentage, this.size) - 1, 0);
      if (index >= numbers || sorted[index] === 0) return undefined;
      quantiles.push(sorted[index]);
    }
    return quantiles;
  }

  /** The centroids with the first `size` of these values too. Neither changes. */
  joinedTo(centroids: Centroids, size: number, accuracy: number): Centroids {
    if (this.size === 0) return centroids;
    // Still a compression, or a digest that is loaded, given a few values and saved would grow for ever.
    if (size === 0)
      return fitsWhole(centroids.size, accuracy) ? centroids : combine(centroids, NO_CENTROIDS, accuracy, 1);
    const { values } = this;
    const counted =
      runsByCounting(values, this.#weights, size) ??
      (centroids.isExact ? runsOfRepeats(values, this.#weights, size) : null);
    if (counted !== null) return combine(centroids, counted, accuracy, 1);
    if (this.#weights !== null || !suitsGaps(centroids, values, size)) {
      const sorted = runsBySorting(values, this.#weights, size, centroids.isExact ? Infinity : accuracy);
      return combine(centroids, sorted, accuracy, 1);
    }
    const { centroids: filled, left } = fillGaps(centroids, values, size, accuracy);
    return combine(filled, runsBySorting(left, null, left.length, accuracy), accuracy, 1);
  }

  clear(): void {
    this.size = 0;
    this.#weights = null;
  }

  converted(convert: (value: number) => number): Unmerged {
    const copy = new Unmerged();
    copy.values = this.values.map(convert);
    copy.#weights = this.#weights?.slice() ?? null;
    copy.size = this.size;
    return copy;
  }
}
