// count, sum, avg, min and max: the exact companions of the sketches.

import {
  BallparkError,
  BIGINT,
  compareDatums,
  type Datum,
  DOUBLE,
  datumAt,
  decimalType,
  divideRounding,
  type FlatVector,
  fitsInt64,
  fitsPrecision,
  gather,
  int64Words,
  isFloating,
  isNumeric,
  MAX_DECIMAL_PRECISION,
  powerOfTen,
  type SqlType,
  typeName,
  type Vector,
} from "@ballpark/core";
import { converter, exactConverter } from "../expressions/cast.js";
import { type Compiled, castTo } from "../expressions/compiled.js";
import { datumBytes } from "../expressions/size.js";
import { expectType } from "./arguments.js";
import type { Accumulator, Aggregator, SqlFunction } from "./definition.js";
import { extremeRow } from "./extreme-row.js";

const COUNT: SqlFunction = {
  kind: "aggregate",
  name: "count",
  parameters: ["x"],
  needs: ["identity"],
  bind: ([x]) => folding(x, BIGINT, { finish: (_, count) => BigInt(count) }),
};

/** A count that reads a text column as the percentile beside it does, so that `NA` is NULL to both. */
export const COUNT_OF_QUANTITIES = "count of quantities";

export const EXACT_AGGREGATES: readonly SqlFunction[] = [
  { ...COUNT, summary: "How many values are not NULL. count(*) counts rows." },
  { ...COUNT, name: COUNT_OF_QUANTITIES, needs: ["quantity"] },
  {
    kind: "aggregate",
    name: "sum",
    parameters: ["x"],
    summary: "The sum: BIGINT for integers, DECIMAL for decimals, else DOUBLE.",
    needs: ["quantity"],
    bind([x], { name }) {
      const input = addends(x, name);
      const type =
        input.type.kind === "decimal" ? longer(input.type, 10, 0) : isFloating(input.type) ? DOUBLE : BIGINT;
      return summing(input, type, (total) => total);
    },
  },
  {
    kind: "aggregate",
    name: "avg",
    parameters: ["x"],
    summary: "The mean: DECIMAL for decimals, else DOUBLE.",
    needs: ["quantity"],
    bind([x], { name }) {
      const input = addends(x, name);
      if (input.type.kind !== "decimal")
        return summing(input, DOUBLE, (total, count) => Number(total) / count);
      const type = longer(input.type, 4, 4);
      const shift = powerOfTen(type.scale - input.type.scale);
      return summing(input, type, (total, count) => divideRounding((total as bigint) * shift, BigInt(count)));
    },
  },
  extreme("min", "The least value.", -1),
  extreme("max", "The greatest value. NaN is the greatest number.", 1),
];

/** An aggregate whose state is one value and a count of the inputs that were not NULL. */
interface Fold {
  /** The value of some rows, none of them NULL. */
  reduce?(vector: FlatVector, start: number, end: number): Datum;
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
    if (reduce === undefined || count === 0) {
      this.count += count;
    } else if (vector.layout === "dictionary") {
      this.#join(reduce(gather(vector.dictionary, presentRows(vector, start, end)), 0, count), count);
    } else if (count < end - start) {
      this.#join(reduce(gather(vector, presentRows(vector, start, end)), 0, count), count);
    } else {
      this.#join(reduce(vector, start, end), count);
    }
  }

  clear(): void {
    this.value = null;
    this.count = 0;
  }

  merge(other: this): void {
    this.#join(other.value, other.count);
  }

  #join(value: Datum, count: number): void {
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

function folding(input: Compiled, type: SqlType, fold: Fold): Aggregator<Folded> {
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

function addends(x: Compiled, of: string): Compiled {
  expectType(x, { of, name: "x" }, isNumeric, "a number");
  return x.type.kind === "null" ? castTo(DOUBLE, x) : x;
}

function longer(
  type: { precision: number; scale: number },
  digits: number,
  decimals: number,
): SqlType & { scale: number } {
  const most = MAX_DECIMAL_PRECISION;
  return decimalType(Math.min(type.precision + digits, most), Math.min(type.scale + decimals, most));
}

/** Integers and decimals add up exactly, as a bigint, and only the result has to fit. */
function summing(input: Compiled, type: SqlType, finish: (total: Datum, count: number) => Datum): Aggregator {
  return folding(input, type, {
    reduce: sumOf,
    join: (a, b) => (a as number) + (b as number),
    finish(total, count) {
      const result = total === null ? null : finish(total, count);
      if (typeof result !== "bigint") return result;
      if (type.kind === "decimal" ? fitsPrecision(result, type.precision) : fitsInt64(result)) return result;
      throw new BallparkError(
        "ARITHMETIC_OVERFLOW",
        `A sum does not fit ${typeName(type)}. Cast its values to DOUBLE.`,
      );
    },
  });
}

/** A double holds the sum of this many 32-bit words exactly. */
const EXACT_RUN = 2 ** 20;

function sumOf(vector: FlatVector, start: number, end: number): Datum {
  if (vector.layout === "float64") {
    let total = 0;
    for (let row = start; row < end; row++) total += vector.values[row];
    return total;
  }
  let total = 0n;
  if (vector.layout === "datums")
    for (let row = start; row < end; row++) total += vector.values[row] as bigint;
  for (let from = start; from < end; from += EXACT_RUN) {
    const to = Math.min(end, from + EXACT_RUN);
    let [low, high] = [0, 0];
    if (vector.layout === "int32") for (let row = from; row < to; row++) low += vector.values[row];
    if (vector.layout === "int64") {
      const words = int64Words(vector.values);
      for (let row = from; row < to; row++) {
        low += words[2 * row] >>> 0;
        high += words[2 * row + 1];
      }
    }
    total += (BigInt(high) << 32n) + BigInt(low);
  }
  return total;
}

function extreme(name: string, summary: string, direction: number): SqlFunction {
  return {
    kind: "aggregate",
    name,
    parameters: ["x"],
    summary,
    needs: ["order"],
    bind([x]) {
      const join = (a: Datum, b: Datum): Datum => (compareDatums(x.type, b, a) * direction > 0 ? b : a);
      return folding(x, x.type, {
        reduce: (vector, start, end) => datumAt(vector, extremeRow(vector, start, end, direction)),
        join,
        finish: (value) => value,
        converter: exactConverter,
      });
    },
  };
}
