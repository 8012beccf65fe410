import {
  BIGINT,
  consecutive,
  type Int64Vector,
  int64Words,
  KeyIndex,
  type SqlType,
  sortedByDigits,
  type Vector,
} from "@ballpark/core";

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

  clear(): void {
    for (const index of [...this.#columns, ...this.#pairs]) index.clear();
  }

  /** All the groups, by their numbers. */
  inOrderOfArrival(): Int32Array {
    return consecutive(this.#first, this.size);
  }

  /** All the groups, by ascending keys with NULL first, as far as `KeyIndex.sortedIds` knows their order. */
  inOrderOfKeys(): Int32Array {
    const groups = this.inOrderOfArrival();
    const ranks = this.#idsOf(groups).map((ids, column) => lookedUp(ids, ranksOf(this.#columns[column])));
    const places = sortedByDigits(groups.length, {
      lengthOf: () => ranks.length,
      digitAt: (place, column) => ranks[column][place],
    });
    return lookedUp(places, groups);
  }

  /** The keys of these groups, a vector for each column. */
  keys(groups: Int32Array): Vector[] {
    return this.#idsOf(groups).map((ids, column) => this.#columns[column].valuesOf(ids));
  }

  /** For each column, the id of each group's value, or -1 for NULL. */
  #idsOf(groups: Int32Array): Int32Array[] {
    const rest = added(groups.slice(), -1);
    const ids: Int32Array[] = [];
    for (let column = this.#columns.length - 1; column >= 0; column--) {
      ids.unshift(column === 0 ? rest : unpair(this.#pairs[column - 1], rest));
    }
    return ids;
  }
}

/** By id. */
function ranksOf(index: KeyIndex): Int32Array {
  const sorted = index.sortedIds();
  const ranks = new Int32Array(sorted.length);
  for (let rank = 0; rank < sorted.length; rank++) ranks[sorted[rank]] = rank;
  return ranks;
}

/** Replaces each place, except -1, with what the table has there. */
function lookedUp(places: Int32Array, table: Int32Array): Int32Array {
  for (let i = 0; i < places.length; i++) if (places[i] >= 0) places[i] = table[places[i]];
  return places;
}

/** Replaces each id of a pair with the id of its first half, and returns those of the second halves. */
function unpair(pairs: KeyIndex, ids: Int32Array): Int32Array {
  const words = int64Words((pairs.valuesOf(ids) as Int64Vector).values);
  const second = new Int32Array(ids.length);
  for (let i = 0; i < ids.length; i++) {
    second[i] = words[2 * i] - 1;
    ids[i] = words[2 * i + 1] - 1;
  }
  return second;
}

function number(index: KeyIndex, vector: Vector, length: number): Int32Array {
  const ids = new Int32Array(length);
  index.assign(vector, 0, length, ids);
  return added(ids, 1);
}

function added(ids: Int32Array, step: number): Int32Array {
  for (let row = 0; row < ids.length; row++) ids[row] += step;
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
