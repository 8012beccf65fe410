import { type Datum, type FlatVector, KeyIndex, layoutOf, type SqlType, type Vector } from "@ballpark/core";

/** Different values, none of them NULL, and how often each came. `counts` has their number as its length. */
export interface Counted {
  readonly values: FlatVector;
  readonly counts: Float64Array;
}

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
    return {
      values: this.#index.valuesOf(idsBetween(0, this.size)),
      counts: this.#counts.slice(0, this.size),
    };
  }

  /** Whether the strings held take so many bytes. Unlike `byteSize`, that depends on the values alone. */
  holdsText(bytes: number): boolean {
    if (this.#index.byteSize < bytes) return false;
    const unmeasured = this.#index.valuesOf(idsBetween(this.#measured, this.size));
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

function idsBetween(first: number, end: number): Int32Array {
  const ids = new Int32Array(end - first);
  for (let i = 0; i < ids.length; i++) ids[i] = first + i;
  return ids;
}

/** As plain data for another thread, without a datum for each value. */
export function packCounted({ values, counts }: Counted): Datum {
  const parts = values.layout === "bytes" ? [values.bytes, values.starts, values.ends] : [values.values];
  return [counts, ...parts].map((part) =>
    ArrayBuffer.isView(part) ? new Uint8Array(part.buffer, part.byteOffset, part.byteLength) : part,
  );
}

export function unpackCounted(type: SqlType, packed: Datum): Counted {
  const [counts, first, starts, ends] = packed as Uint8Array[];
  const view = <View>(
    Of: { new (buffer: ArrayBufferLike, offset: number, length: number): View; BYTES_PER_ELEMENT: number },
    bytes: Uint8Array,
  ): View => new Of(bytes.buffer, bytes.byteOffset, bytes.length / Of.BYTES_PER_ELEMENT);
  const arrays = {
    int32: () => ({ values: view(Int32Array, first) }),
    int64: () => ({ values: view(BigInt64Array, first) }),
    float64: () => ({ values: view(Float64Array, first) }),
    bytes: () => ({ bytes: first, starts: view(Int32Array, starts), ends: view(Int32Array, ends) }),
    datums: () => ({ values: first }),
  };
  const layout = layoutOf(type);
  const values = { layout, type, valid: null, ...arrays[layout]() } as FlatVector;
  return { values, counts: view(Float64Array, counts) };
}
