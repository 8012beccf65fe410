import { firstIndex } from "../sort/search.js";
import type { Centroids } from "./centroids.js";
import { rankOfPercentage } from "./parameters.js";

/** Answers from the centroids of a digest that is not empty. The weight that they lack is NaN's, the last. */
export class SortedView {
  readonly count: number;
  readonly #values: Float64Array;
  /** The weight at or below each value. */
  readonly #ranks: Float64Array;

  constructor({ values, weights, size }: Centroids, count: number) {
    this.count = count;
    this.#values = values;
    this.#ranks = weights.slice(0, size);
    for (let i = 1; i < size; i++) this.#ranks[i] += this.#ranks[i - 1];
  }

  quantile(percentage: number): number {
    const ranks = this.#ranks;
    const rank = rankOfPercentage(percentage, this.count);
    const index = firstIndex(ranks.length, (i) => ranks[i] >= rank);
    return index < ranks.length ? this.#values[index] : NaN;
  }

  rank(value: number): number {
    if (Number.isNaN(value)) return 1;
    const above = firstIndex(this.#ranks.length, (i) => this.#values[i] > value);
    return above === 0 ? 0 : this.#ranks[above - 1] / this.count;
  }
}
