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
  /** The total length of the strings held. Unlike `byteSize`, it depends on the values alone. */
  textBytes = 0;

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
    const known = this.size;
    if (rowIds.length < end) rowIds = new Int32Array(2 * end);
    this.#index.assign(vector, start, end, rowIds);
    if (this.size > this.#counts.length) {
      const grown = new Float64Array(2 * this.size);
      grown.set(this.#counts);
      this.#counts = grown;
    }
    if (this.size > known) this.textBytes += lengthOfNew(vector, rowIds, start, end, known);
    if (weights === null) countRows(this.#counts, rowIds, start, end);
    else weighRows(this.#counts, rowIds, start, end, weights);
  }

  counted(): Counted {
    const ids = new Int32Array(this.size);
    for (let id = 0; id < ids.length; id++) ids[id] = id;
    return { values: this.#index.valuesOf(ids), counts: this.#counts.slice(0, ids.length) };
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

/** Ids are given in order of first appearance, so a row is new if it has the next one. */
function lengthOfNew(vector: Vector, ids: Int32Array, start: number, end: number, firstNew: number): number {
  const [flat, codes] = vector.layout === "dictionary" ? [vector.dictionary, vector.codes] : [vector, null];
  if (flat.layout !== "bytes") return 0;
  const { starts, ends } = flat;
  let length = 0;
  for (let row = start, next = firstNew; row < end; row++) {
    if (ids[row] !== next) continue;
    const at = codes === null ? row : codes[row];
    length += ends[at] - starts[at];
    next++;
  }
  return length;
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
