/** How many of the ascending values are less than `value`. */
export function countBelow(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The exact ranks of some data. */
export class Ranks {
  readonly #values: number[] = [];
  /** How many rows lie below each distinct value, and last how many there are in all. */
  readonly #below: number[] = [0];

  /** Each value occurs once, unless there are `counts`. */
  constructor(ascending: ArrayLike<number>, counts?: ArrayLike<number>) {
    let total = 0;
    for (let i = 0; i < ascending.length; i++) {
      total += counts?.[i] ?? 1;
      if (ascending[i] === ascending[i + 1]) continue;
      this.#values.push(ascending[i]);
      this.#below.push(total);
    }
  }

  /** The furthest that an answer's rank lies from the one asked for, as a share of the rows. */
  errorOf(percentages: readonly number[], answers: readonly number[]): number {
    if (answers.length !== percentages.length || !answers.every(Number.isFinite)) return Infinity;
    const total = this.#below[this.#values.length];
    const distances = answers.map((answer, i) => {
      // The margin keeps a product such as 0.07 × 100 from rounding up to the next rank.
      const wanted = Math.ceil(percentages[i] * total * (1 - 1e-15));
      const place = countBelow(this.#values, answer);
      // Ties share a range of ranks. A value between two of the data's may claim the rank of either.
      const isPresent = this.#values[place] === answer;
      const first = this.#below[place] + (isPresent ? 1 : 0);
      const last = isPresent ? this.#below[place + 1] : first + 1;
      return Math.max(0, first - wanted, wanted - last);
    });
    return Math.max(...distances) / total;
  }
}
