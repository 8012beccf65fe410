import type { Counted } from "../../contenders/protocol.js";

/** The exact count of each item in some data. An item is known by its text. */
export class Counts {
  readonly #counts = new Map<string, number>();
  readonly #descending: Float64Array;
  readonly #total: number;

  /** Each entry of `items` counts once, unless there are `counts`. */
  constructor(items: ArrayLike<string | number>, counts?: ArrayLike<number>) {
    for (let i = 0; i < items.length; i++) {
      const item = String(items[i]);
      this.#counts.set(item, (this.#counts.get(item) ?? 0) + (counts?.[i] ?? 1));
    }
    this.#descending = new Float64Array(this.#counts.values()).sort().reverse();
    this.#total = this.#descending.reduce((sum, count) => sum + count);
  }

  /**
   * The larger of two errors, as a share of the rows: how far a count is off, and how much rarer a listed
   * item is than the one that belongs in its place. It is infinite for a list of the wrong length, an item
   * that is repeated or not in the data, and bounds that miss the true count.
   */
  errorOf(k: number, top: readonly Counted[]): number {
    const length = Math.min(k, this.#counts.size);
    if (top.length !== length || new Set(top.map(({ item }) => item)).size !== length) return Infinity;
    const errors = top.map(({ item, count, lower = 0, upper = Infinity }, place) => {
      const exact = this.#counts.get(String(item));
      if (exact === undefined || exact < lower || exact > upper) return Infinity;
      return Math.max(Math.abs((count ?? exact) - exact), this.#descending[place] - exact);
    });
    return Math.max(...errors) / this.#total;
  }
}
