import { firstIndex } from "../../sort/search.js";
import { type Centroids, DOUBT, WEIGHT, WIDTH } from "./centroids.js";
import { rankOfPercentage } from "./parameters.js";

/** Centroids with the weight at or below each: the middle of the range that it is known to lie in. */
export class Ranked {
  readonly centroids: Centroids;
  readonly #ranks: Float64Array;

  /** `ranks` has room for a number for each centroid. */
  constructor(centroids: Centroids, ranks: Float64Array = new Float64Array(centroids.size)) {
    const { rows, size } = centroids;
    this.centroids = centroids;
    this.#ranks = ranks;
    for (let i = 0, least = 0; i < size; i++) {
      least += rows[WIDTH * i + WEIGHT];
      ranks[i] = least + Math.floor(rows[WIDTH * i + DOUBT] / 2);
    }
  }

  weightUpTo(value: number): number {
    const { rows, size } = this.centroids;
    if (size === 0) return 0;
    const above = firstIndex(size, (i) => rows[WIDTH * i] > value);
    return above === 0 ? 0 : this.#ranks[above - 1];
  }

  /** The least value here that has this rank among both lists together; NaN if none has. */
  firstReaching(rank: number, other: Ranked): number {
    const { rows, size } = this.centroids;
    const index = firstIndex(size, (i) => this.#ranks[i] + other.weightUpTo(rows[WIDTH * i]) >= rank);
    return index < size ? rows[WIDTH * index] : NaN;
  }
}

/**
 * Answers for a digest that is not empty, from its older and its newest values, just as from the one list that
 * they would interleave to. The weight that both lack is NaN's, the last.
 */
export class SortedView {
  readonly count: number;
  readonly #older: Ranked;
  readonly #newest: Ranked;

  constructor(older: Ranked, newest: Ranked, count: number) {
    this.count = count;
    this.#older = older;
    this.#newest = newest;
  }

  quantile(percentage: number): number {
    const rank = rankOfPercentage(percentage, this.count);
    const older = this.#older.firstReaching(rank, this.#newest);
    const newest = this.#newest.firstReaching(rank, this.#older);
    return newest < older || Number.isNaN(older) ? newest : older;
  }

  rank(value: number): number {
    if (Number.isNaN(value)) return 1;
    return (this.#older.weightUpTo(value) + this.#newest.weightUpTo(value)) / this.count;
  }
}
