import { BLOCK_ROWS } from "../../keys/block.js";
import { idOfDatum } from "../../keys/datum-keys.js";
import { countBlock, weighBlock } from "../../keys/id-counts.js";
import { vectorFrom } from "../../keys/id-vectors.js";
import { ARRAY_OVERHEAD, KeyTable, NO_ROOM } from "../../keys/key-table.js";
import { assignIds } from "../../keys/vector-keys.js";
import { scratch } from "../../sort/scratch.js";
import type { Counted } from "../../values/counted.js";
import type { Datum } from "../../values/datum.js";
import type { SqlType } from "../../values/types.js";
import type { DictionaryVector, Vector } from "../../values/vector.js";
import { countCodes } from "./code-counts.js";
import { FrequentStrings } from "./frequent-strings.js";
import { countersIn, lgSizeFor } from "./parameters.js";

const LEAST_BLOCK_ROWS = 16;
/** With fewer rows than these allow, counting dictionary codes first costs more than it saves. */
const LEAST_ROWS_PER_CODE = 2;
const LEAST_TALLIED_ROWS = 512;
/** From this many on, another sketch's items are quicker to merge as a column than one by one. */
const MANY_ITEMS = 512;
/** Fewer single strings than these are not worth the memory of `FrequentStrings`. */
const MANY_STRINGS = 50_000;

const keptIds = /* @__PURE__ */ scratch(Int32Array);

/**
 * The Misra-Gries summary with a median purge, after Anderson et al., "A High-Performance Algorithm for
 * Identifying Frequent Items in Data Streams" (2017).
 *
 * An item's true count lies between its counter, or 0 if it has none, and that plus `offset`. Counters
 * stand in order of arrival and a purge takes the exact median, so nothing depends on hashing.
 */
export class Counters {
  readonly accuracy: number;
  readonly lgMaxSize: number;
  readonly capacity: number;
  readonly table: KeyTable;
  /** By id. Zero past the last. */
  counts: Float64Array;
  /** The total weight, which the caller adds before the items themselves. */
  weight = 0;
  offset = 0;
  #singleStrings = 0;
  #strings: FrequentStrings | undefined;

  /** A stored image may come with a larger table than its accuracy asks for. */
  constructor(accuracy: number, leastLgSize = 0, expected = 0) {
    this.accuracy = accuracy;
    this.lgMaxSize = Math.max(lgSizeFor(accuracy), leastLgSize);
    this.capacity = countersIn(this.lgMaxSize);
    this.table = new KeyTable(expected);
    this.counts = new Float64Array(this.table.capacity);
  }

  get byteSize(): number {
    return this.table.byteSize + ARRAY_OVERHEAD + this.counts.byteLength;
  }

  clear(): void {
    const { counts, table } = this;
    const { size } = table;
    table.clear();
    if (counts.length > table.capacity) this.counts = new Float64Array(table.capacity);
    else for (let id = 0; id < size; id++) counts[id] = 0;
    this.weight = 0;
    this.offset = 0;
    this.#singleStrings = 0;
    this.#strings = undefined;
  }

  /** No weight in the range may be 0. */
  addRows(vector: Vector, start: number, end: number, weights: Float64Array | null): void {
    if (weights === null && vector.layout === "dictionary" && this.#addByCode(vector, start, end)) return;
    // A purge renumbers the items, and wastes the look-ups made past it. Few counters purge often.
    const blockRows = Math.min(BLOCK_ROWS, Math.max(this.capacity >> 1, LEAST_BLOCK_ROWS));
    for (let row = start; row < end; ) {
      const rows = Math.min(blockRows, end - row);
      const assigned = assignIds(this.table, vector, row, rows, this.capacity);
      if (weights === null) countBlock(this.#countsForAll(), assigned);
      else weighBlock(this.#countsForAll(), assigned, weights, row);
      if (assigned < rows) this.purge();
      row += assigned;
    }
  }

  /** Enters the item if it is new, and gives its id or `NO_ROOM`. */
  idOf(type: SqlType, item: NonNullable<Datum>): number {
    if (typeof item === "string") {
      if (this.#strings !== undefined) return this.#strings.idOf(this.table, item, this.capacity);
      if (++this.#singleStrings === MANY_STRINGS) this.#strings = new FrequentStrings(this.capacity);
    }
    return idOfDatum(this.table, type, item, this.capacity);
  }

  /** Adds to the counter that a look-up gave, unless it found no room. */
  increase(id: number, weight: number): boolean {
    if (id !== NO_ROOM) this.#countsForAll()[id] += weight;
    return id !== NO_ROOM;
  }

  counted(type: SqlType): Counted {
    return { values: vectorFrom(this.table, type, 0), counts: this.counts.slice(0, this.table.size) };
  }

  addCounted({ values, counts }: Counted): void {
    this.addRows(values, 0, counts.length, counts);
  }

  /** `other` may be these very counters: each item is then found, so nothing moves. */
  absorb(other: Counters, type: SqlType): void {
    this.offset += other.offset;
    if (other.table.size >= MANY_ITEMS) {
      this.addCounted(other.counted(type));
      return;
    }
    for (let id = 0; id < other.table.size; id++) {
      while (!this.increase(this.table.idOfKeyIn(other.table, id, this.capacity), other.counts[id])) {
        this.purge();
      }
    }
  }

  /**
   * Takes the median off every counter. DataSketches frees all that this brings to 0, which can be all.
   * Here enough stay at 1, a true lower bound for any item seen, that half the accuracy is always there to
   * list, and to carry the offset through Spark.
   */
  purge(): void {
    const { counts } = this;
    const { size } = this.table;
    let median = 1;
    let above = this.#countAbove(median);
    if (above > size >> 1) {
      median = this.nthLargest((size >> 1) + 1);
      above = this.#countAbove(median);
    }
    const keptCount = Math.max(above, (this.accuracy + 1) >> 1);
    const kept = keptIds(size);
    // At an offset of 1, a counter of 1 would reach it, and an item seen once be reported as seen twice.
    const cut = Math.max(median, 2 - this.offset);
    keepLargest(counts, median, keptCount - above, kept, keptCount);
    lowerKept(counts, kept, keptCount, cut);
    counts.fill(0, keptCount, size);
    this.table.retain(kept, keptCount);
    this.#strings?.renumber(kept, keptCount, size);
    this.offset += cut;
  }

  /** By bisection on the value, which is nearly always small. */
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

  /** Adds each entry once with its count, which ends as row by row would unless a purge falls in between. */
  #addByCode(vector: DictionaryVector, start: number, end: number): boolean {
    const fits = this.table.size + vector.size <= this.capacity;
    const least = LEAST_TALLIED_ROWS + (vector.inAnyOrder ? 0 : LEAST_ROWS_PER_CODE * vector.size);
    if (end - start < least || !(fits || vector.inAnyOrder)) return false;
    this.addCounted(countCodes(vector, start, end));
    return true;
  }

  #countAbove(threshold: number): number {
    const { counts } = this;
    const { size } = this.table;
    let above = 0;
    for (let id = 0; id < size; id++) above += +(counts[id] > threshold);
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

/** Fills `kept` with the ids of the counts above `median`, and of the first `ties` that equal it. */
function keepLargest(
  counts: Float64Array,
  median: number,
  ties: number,
  kept: Int32Array,
  size: number,
): void {
  // Whether an item stays is a coin toss to the processor, so each is written, and only some stepped past.
  for (let id = 0, next = 0, tiesLeft = ties; next < size; id++) {
    const isTie = +(counts[id] === median) & +(tiesLeft > 0);
    kept[next] = id;
    next += +(counts[id] > median) | isTie;
    tiesLeft -= isTie;
  }
}

/** Moves the kept counts to the front, each less `cut` but at least 1. `Math.max` would branch. */
function lowerKept(counts: Float64Array, kept: Int32Array, size: number, cut: number): void {
  for (let id = 0; id < size; id++) {
    const spare = counts[kept[id]] - cut - 1;
    counts[id] = 1 + spare * +(spare > 0);
  }
}
