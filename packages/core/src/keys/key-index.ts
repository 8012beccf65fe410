import { sortedByDigits } from "../sort/digits.js";
import type { Datum } from "../values/datum.js";
import type { SqlType } from "../values/types.js";
import type { FlatVector, Vector } from "../values/vector.js";
import { BLOCK_ROWS, blockIds } from "./block.js";
import { datumOfId } from "./datum-keys.js";
import { countBlock, weighBlock } from "./id-counts.js";
import { vectorFrom, vectorOfIds } from "./id-vectors.js";
import { digitsOf } from "./key-digits.js";
import { KeyTable } from "./key-table.js";
import { assignIds } from "./vector-keys.js";

/** More keys than memory holds, yet a small integer to the engine, which Infinity is not. */
const NO_LIMIT = 2 ** 30 - 1;

/**
 * Numbers the distinct values of one type 0, 1, 2, ... in order of first appearance. 0 and -0 are one
 * value, all NaNs are one, and maps are equal in any order of their entries.
 */
export class KeyIndex {
  readonly #type: SqlType;
  readonly #table = new KeyTable();

  constructor(type: SqlType) {
    this.#type = type;
  }

  get size(): number {
    return this.#table.size;
  }

  get byteSize(): number {
    return this.#table.byteSize;
  }

  /** Sets `ids[row]` for rows `start` to `end` - 1: the value's id, or -1 for NULL. */
  assign(vector: Vector, start: number, end: number, ids: Int32Array): void {
    for (let row = start; row < end; row += BLOCK_ROWS) {
      const rows = assignIds(this.#table, vector, row, Math.min(BLOCK_ROWS, end - row), NO_LIMIT);
      ids.set(blockIds().subarray(0, rows), row);
    }
  }

  /** Adds each row's weight to `counts`, by its id. There must be room for every row to bring a new one. */
  count(
    vector: Vector,
    start: number,
    end: number,
    weights: Float64Array | null,
    counts: Float64Array,
  ): void {
    for (let row = start; row < end; row += BLOCK_ROWS) {
      const rows = assignIds(this.#table, vector, row, Math.min(BLOCK_ROWS, end - row), NO_LIMIT);
      if (weights === null) countBlock(counts, rows);
      else weighBlock(counts, rows, weights, row);
    }
  }

  /** The values that have these ids, and NULL for -1, in memory of their own. */
  valuesOf(ids: Int32Array): FlatVector {
    return vectorOfIds(this.#table, this.#type, ids);
  }

  /** As `valuesOf`, for this id and all that are higher. */
  valuesFrom(first: number): FlatVector {
    return vectorFrom(this.#table, this.#type, first);
  }

  /** The ids by ascending value, if the values are numbers, times or strings. */
  sortedIds(): Int32Array {
    return sortedByDigits(this.size, digitsOf(this.#table, this.#type));
  }

  clear(): void {
    this.#table.clear();
  }

  /** A map comes back with its entries in key order. */
  datumAt(id: number): Datum {
    return datumOfId(this.#table, this.#type, id);
  }
}
