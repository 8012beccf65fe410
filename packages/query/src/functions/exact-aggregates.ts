// count, sum, avg, min and max: the exact companions of the sketches.

import {
  BallparkError,
  BIGINT,
  BOOLEAN,
  compareDatums,
  type Datum,
  DOUBLE,
  datumAt,
  decimalType,
  divideRounding,
  type FlatVector,
  fitsInt64,
  fitsPrecision,
  int64Words,
  isFloating,
  isNumeric,
  MAX_DECIMAL_PRECISION,
  powerOfTen,
  type SqlType,
  typeName,
} from "@ballpark/core";
import { firstBranch } from "../expressions/branches.js";
import { exactConverter } from "../expressions/cast.js";
import { type Comparer, comparerOf } from "../expressions/comparer.js";
import { type Compiled, castTo, constant } from "../expressions/compiled.js";
import { expectType } from "./arguments.js";
import type { AggregateFunction, Aggregator, SqlFunction } from "./definition.js";
import { folding } from "./folding.js";
import { asCondition } from "./logic.js";

const COUNT: AggregateFunction = {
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
    name: "count_if",
    parameters: ["condition"],
    summary: "How many rows meet the condition.",
    bind([given], site) {
      const when = asCondition(
        given.type.kind === "string" ? castTo(BOOLEAN, given) : given,
        site.name,
        "condition",
      );
      return COUNT.bind([firstBranch(BOOLEAN, [{ when, value: constant(BOOLEAN, true) }])], site);
    },
  },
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

/** Doubles are added to the running total one by one, so that its last digits do not depend on where batches end. */
function sumOf(before: Datum, vector: FlatVector, start: number, end: number): Datum {
  if (vector.layout === "float64") {
    let total = (before ?? 0) as number;
    for (let row = start; row < end; row++) total += vector.values[row];
    return total;
  }
  let total = (before ?? 0n) as bigint;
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
        reduce(before, vector, start, end) {
          const best = rowOfExtreme(comparerOf(vector, vector), direction, start, end);
          return before === null ? datumAt(vector, best) : join(before, datumAt(vector, best));
        },
        join,
        finish: (value) => value,
        converter: exactConverter,
      });
    },
  };
}

function rowOfExtreme(compare: Comparer, direction: number, start: number, end: number): number {
  let best = start;
  for (let row = start + 1; row < end; row++) if (compare(row, best) === direction) best = row;
  return best;
}
