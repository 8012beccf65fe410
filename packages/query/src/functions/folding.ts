import { type Datum, type FlatVector, gather, type SqlType, type Vector } from "@ballpark/core";
import { converter } from "../expressions/cast.js";
import type { Compiled } from "../expressions/compiled.js";
import { datumBytes } from "../expressions/size.js";
import type { Accumulator, Aggregator } from "./definition.js";

/** An aggregate whose state is one value and a count of the inputs that were not NULL. */
interface Fold {
  /** The value after some more rows, none of them NULL. It is NULL before the first. */
  reduce?(value: Datum, vector: FlatVector, start: number, end: number): Datum;
  join?(a: NonNullable<Datum>, b: NonNullable<Datum>): Datum;
  finish(value: Datum, count: number): Datum;
  /** How the value follows a column that widens, if it may not round. */
  readonly converter?: typeof converter;
}

class Folded implements Accumulator {
  readonly #fold: Fold;
  value: Datum;
  count: number;

  constructor(fold: Fold, value: Datum, count: number) {
    this.#fold = fold;
    this.value = value;
    this.count = count;
  }

  get byteSize(): number {
    return 48 + datumBytes(this.value);
  }

  addVector(vector: Vector, start: number, end: number): void {
    const { reduce } = this.#fold;
    const count = presentCount(vector.valid, start, end);
    this.count += count;
    if (reduce === undefined || count === 0) return;
    if (vector.layout !== "dictionary" && count === end - start) {
      this.value = reduce(this.value, vector, start, end);
      return;
    }
    const values = vector.layout === "dictionary" ? vector.dictionary : vector;
    this.value = reduce(this.value, gather(values, presentRows(vector, start, end)), 0, count);
  }

  clear(): void {
    this.value = null;
    this.count = 0;
  }

  merge({ value, count }: this): void {
    this.count += count;
    if (value !== null)
      this.value = this.value === null ? value : (this.#fold.join?.(this.value, value) ?? null);
  }
}

function presentCount(valid: Uint8Array | null, start: number, end: number): number {
  if (valid === null) return end - start;
  let count = 0;
  for (let row = start; row < end; row++) count += +(valid[row] !== 0);
  return count;
}

/** Where the values that are not NULL stand: in the vector, or in its dictionary. */
function presentRows(vector: Vector, start: number, end: number): Int32Array {
  const codes = vector.layout === "dictionary" ? vector.codes : undefined;
  const rows = new Int32Array(end - start);
  let count = 0;
  for (let row = start; row < end; row++) {
    if (vector.valid === null || vector.valid[row] !== 0) rows[count++] = codes ? codes[row] : row;
  }
  return rows.subarray(0, count);
}

export function folding(input: Compiled, type: SqlType, fold: Fold): Aggregator<Folded> {
  return {
    input,
    type,
    create: () => new Folded(fold, null, 0),
    serialize: ({ value, count }) => [value, count],
    deserialize: (partial) => new Folded(fold, ...(partial as [Datum, number])),
    widen: ({ value, count }, from) =>
      new Folded(fold, value === null ? null : (fold.converter ?? converter)(from, input.type)(value), count),
    finish: ({ value, count }) => fold.finish(value, count),
  };
}
