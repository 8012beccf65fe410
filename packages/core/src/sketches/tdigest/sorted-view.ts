import { firstIndex } from "../../sort/search.js";
import { type Centroids, DOUBT, WEIGHT, WIDTH } from "./centroids.js";
import { rankOfPercentage } from "./parameters.js";

/** Answers from the centroids of a digest that is not empty. The weight that they lack is NaN's, the last. */
export class SortedView {
  readonly count: number;
  readonly #rows: Float64Array;
  /** The weight at or below each value: the middle of the range that it is known to lie in. */
  readonly #ranks: Float64Array;

  constructor({ rows, size }: Centroids, count: number) {
    this.count = count;
    this.#rows = rows;
    this.#ranks = new Float64Array(size);
    for (let i = 0, least = 0; i < size; i++) {
      least += rows[WIDTH * i + WEIGHT];
      this.#ranks[i] = least + Math.floor(rows[WIDTH * i + DOUBT] / 2);
    }
  }

  quantile(percentage: number): number {
    const ranks = this.#ranks;
    const rank = rankOfPercentage(percentage, this.count);
    const index = firstIndex(ranks.length, (i) => ranks[i] >= rank);
    return index < ranks.length ? this.#rows[WIDTH * index] : NaN;
  }

  rank(value: number): number {
    if (Number.isNaN(value)) return 1;
    const above = firstIndex(this.#ranks.length, (i) => this.#rows[WIDTH * i] > value);
    return above === 0 ? 0 : this.#ranks[above - 1] / this.count;
  }
}
