import { BIGINT, type Datum, int64Words, KeyIndex, type SqlType, type Vector } from "@ballpark/core";

/**
 * Numbers the distinct combinations of some columns. Each column's values are numbered alone, with 0 for
 * NULL; then the number so far and the next column's are paired, as one 64-bit key, and numbered again.
 * So the numbers are dense, but 0 may go unused.
 */
export class GroupIndex {
  readonly #columns: readonly KeyIndex[];
  readonly #pairs: readonly KeyIndex[];
  #first: number;

  constructor(types: readonly SqlType[]) {
    this.#columns = types.map((type) => new KeyIndex(type));
    this.#pairs = types.slice(1).map(() => new KeyIndex(BIGINT));
    this.#first = types.length === 0 ? 0 : 1;
  }

  /** The lowest number in use. Without columns, group 0 always exists. */
  get first(): number {
    return this.#first;
  }

  get size(): number {
    return this.end - this.#first;
  }

  /** One more than the highest number in use. */
  get end(): number {
    return ((this.#pairs.at(-1) ?? this.#columns[0])?.size ?? 0) + 1;
  }

  get byteSize(): number {
    return [...this.#columns, ...this.#pairs].reduce((bytes, index) => bytes + index.byteSize, 0);
  }

  assign(keys: readonly Vector[], length: number): Int32Array {
    const [first = new Int32Array(length), ...others] = keys.map((key, i) =>
      number(this.#columns[i], key, length),
    );
    if (keys.length === 1 && keys[0].valid !== null && first.includes(0)) this.#first = 0;
    return others.reduce((groups, next, i) => number(this.#pairs[i], paired(groups, next), length), first);
  }

  keyOf(group: number): Datum[] {
    const key: Datum[] = [];
    let rest = group;
    for (let i = this.#columns.length - 1; i >= 0; i--) {
      let id = rest;
      if (i > 0) {
        const pair = this.#pairs[i - 1].datumAt(rest - 1) as bigint;
        id = Number(BigInt.asUintN(32, pair));
        rest = Number(pair >> 32n);
      }
      key.unshift(id === 0 ? null : this.#columns[i].datumAt(id - 1));
    }
    return key;
  }
}

function number(index: KeyIndex, vector: Vector, length: number): Int32Array {
  const ids = new Int32Array(length);
  index.assign(vector, 0, length, ids);
  for (let row = 0; row < length; row++) ids[row]++;
  return ids;
}

function paired(high: Int32Array, low: Int32Array): Vector {
  const values = new BigInt64Array(high.length);
  const words = int64Words(values);
  for (let row = 0; row < high.length; row++) {
    words[2 * row] = low[row];
    words[2 * row + 1] = high[row];
  }
  return { layout: "int64", type: BIGINT, valid: null, values };
}
