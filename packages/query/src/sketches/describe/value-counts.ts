import { type Counted, KeyIndex, type SqlType, type Vector } from "@ballpark/core";

let rowIds = new Int32Array(0);

/** An exact count of each value. A row costs one look-up. */
export class ValueCounts {
  readonly #index: KeyIndex;
  #counts = new Float64Array(0);
  /** The length of the first `#measured` strings. */
  #textBytes = 0;
  #measured = 0;

  constructor(type: SqlType) {
    this.#index = new KeyIndex(type);
  }

  get size(): number {
    return this.#index.size;
  }

  get byteSize(): number {
    return this.#index.byteSize + this.#counts.byteLength;
  }

  add(vector: Vector, start: number, end: number, weights: Float64Array | null): void {
    if (rowIds.length < end) rowIds = new Int32Array(2 * end);
    this.#index.assign(vector, start, end, rowIds);
    if (this.size > this.#counts.length) {
      const grown = new Float64Array(2 * this.size);
      grown.set(this.#counts);
      this.#counts = grown;
    }
    if (weights === null) countRows(this.#counts, rowIds, start, end);
    else weighRows(this.#counts, rowIds, start, end, weights);
  }

  counted(): Counted {
    return { values: this.#index.valuesFrom(0), counts: this.#counts.slice(0, this.size) };
  }

  clear(): void {
    this.#counts.fill(0, 0, this.size);
    this.#index.clear();
    this.#textBytes = this.#measured = 0;
  }

  /** Whether the strings held take so many bytes. Unlike `byteSize`, that depends on the values alone. */
  holdsText(bytes: number): boolean {
    if (this.#index.byteSize < bytes) return false;
    const unmeasured = this.#index.valuesFrom(this.#measured);
    if (unmeasured.layout === "bytes") this.#textBytes += unmeasured.bytes.length;
    this.#measured = this.size;
    return this.#textBytes >= bytes;
  }
}

function countRows(counts: Float64Array, ids: Int32Array, start: number, end: number): void {
  for (let row = start; row < end; row++) if (ids[row] >= 0) counts[ids[row]]++;
}

function weighRows(
  counts: Float64Array,
  ids: Int32Array,
  start: number,
  end: number,
  weights: Float64Array,
): void {
  for (let row = start; row < end; row++) if (ids[row] >= 0) counts[ids[row]] += weights[row];
}
