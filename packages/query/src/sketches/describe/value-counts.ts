import { type Counted, KeyIndex, type SqlType, type Vector } from "@ballpark/core";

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
    const most = this.size + end - start;
    if (most > this.#counts.length) {
      const grown = new Float64Array(most + this.size);
      grown.set(this.#counts);
      this.#counts = grown;
    }
    this.#index.count(vector, start, end, weights, this.#counts);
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
