import { ARRAY_OVERHEAD, KeyTable, NO_ROOM } from "../keys/key-table.js";
import { assignIds, NULL_ID } from "../keys/vector-keys.js";
import type { Vector } from "../values/vector.js";
import { countersIn } from "./parameters.js";

/** Rows whose ids are found at a time: few enough that the ids stay in the first-level cache. */
const BLOCK_ROWS = 1024;
const blockIds = /* @__PURE__ */ new Int32Array(BLOCK_ROWS);

/**
 * The Misra-Gries summary with a median purge, after Anderson et al., "A High-Performance Algorithm for
 * Identifying Frequent Items in Data Streams" (2017).
 *
 * An item's true count lies between its counter, or 0 if it has none, and that plus `offset`. Counters
 * stand in order of arrival and a purge takes the exact median, so nothing depends on hashing.
 */
export class Counters {
  readonly lgMaxSize: number;
  readonly capacity: number;
  readonly table: KeyTable;
  /** By id. Zero past the last. */
  counts: Float64Array;
  /** The total weight, which the caller adds before the items themselves. */
  weight = 0;
  offset = 0;

  constructor(lgMaxSize: number, expected = 0) {
    this.lgMaxSize = lgMaxSize;
    this.capacity = countersIn(lgMaxSize);
    this.table = new KeyTable(expected);
    this.counts = new Float64Array(this.table.capacity);
  }

  get byteSize(): number {
    return this.table.byteSize + ARRAY_OVERHEAD + this.counts.byteLength;
  }

  /** No weight in the range may be 0. */
  addRows(vector: Vector, start: number, end: number, weights: Float64Array | null): void {
    for (let row = start; row < end; ) {
      const blockEnd = Math.min(row + BLOCK_ROWS, end);
      const rows = assignIds(this.table, vector, row, blockEnd, blockIds, 0, this.capacity) - row;
      const counts = this.#countsForAll();
      for (let i = 0; i < rows; i++) {
        const id = blockIds[i];
        if (id !== NULL_ID) counts[id] += weights === null ? 1 : weights[row + i];
      }
      row += rows;
      if (row < blockEnd) this.purge();
    }
  }

  /** Adds to the counter that a look-up gave, unless it found no room. */
  increase(id: number, weight: number): boolean {
    if (id !== NO_ROOM) this.#countsForAll()[id] += weight;
    return id !== NO_ROOM;
  }

  /** `other` may be these very counters: each item is then found, so nothing moves. */
  absorb(other: Counters): void {
    this.offset += other.offset;
    for (let id = 0; id < other.table.size; id++) {
      while (!this.increase(this.table.idOfKeyIn(other.table, id, this.capacity), other.counts[id])) {
        this.purge();
      }
    }
  }

  /**
   * Frees the smaller half of the counters, and takes the largest freed count off the rest. DataSketches
   * also frees those that this brings to 0, which can be all. Here they stay at 1, a true lower bound for
   * any item seen, so that there are always items to list and to carry the offset through Spark.
   */
  purge(): void {
    const { counts } = this;
    const { size } = this.table;
    const kept = new Int32Array(size >> 1);
    const median = this.nthLargest(kept.length + 1);
    // At an offset of 1, a counter of 1 would reach it, and an item seen once be reported as seen twice.
    const cut = Math.max(median, 2 - this.offset);
    let ties = kept.length - this.#countAbove(median);
    for (let id = 0, next = 0; next < kept.length; id++) {
      if (counts[id] > median || (counts[id] === median && ties-- > 0)) {
        counts[next] = Math.max(counts[id] - cut, 1);
        kept[next++] = id;
      }
    }
    counts.fill(0, kept.length, size);
    this.table.retain(kept);
    this.offset += cut;
  }

  /** By bisection on the value, which is nearly always small: for 1 it takes a single pass. */
  nthLargest(n: number): number {
    let high = 1;
    while (this.#countAbove(high) >= n) high *= 2;
    for (let low = Math.floor(high / 2); high - low > 1; ) {
      const middle = low + (high - low) / 2;
      if (this.#countAbove(middle) >= n) low = middle;
      else high = middle;
    }
    return high;
  }

  #countAbove(threshold: number): number {
    const { counts } = this;
    const { size } = this.table;
    let above = 0;
    for (let id = 0; id < size; id++) above += Number(counts[id] > threshold);
    return above;
  }

  #countsForAll(): Float64Array {
    if (this.counts.length < this.table.size) {
      const grown = new Float64Array(Math.min(this.table.capacity, this.capacity));
      grown.set(this.counts);
      this.counts = grown;
    }
    return this.counts;
  }
}
