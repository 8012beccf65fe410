// An expression with its type settled, as closures over a batch's vectors.

import {
  type Datum,
  DOUBLE,
  datumAt,
  flatten,
  int64ToNumber,
  int64Words,
  isIntegral,
  located,
  type SqlType,
  sameType,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import type { Origin } from "../plan/plan.js";
import { converter } from "./cast.js";

export interface Compiled {
  readonly type: SqlType;
  /** Present, though perhaps NULL, if the value is the same in every row. */
  readonly constant?: Datum;
  /** The constant was written out, not computed. */
  readonly isLiteral?: boolean;
  /** Present if the expression is a column of the input. */
  readonly origin?: Origin;
  /** The value in one row. Every expression has this road; the two below are shortcuts. */
  at(vectors: readonly Vector[], row: number): Datum;
  /** All the values, with no work per row, or none that can fail. */
  vector?(batch: Batch): Vector;
  /** Moves the rows where a condition is TRUE to the front of `rows`, and returns them. */
  keep?(batch: Batch, rows: Int32Array): Int32Array;
}

export function constant(type: SqlType, value: Datum): Compiled {
  let repeated: Vector | undefined;
  let capacity = -1;
  return {
    type,
    constant: value,
    at: () => value,
    vector({ length }) {
      if (repeated === undefined || length > capacity) {
        capacity = length;
        repeated =
          value === null ? vectorOf(type, new Array(length).fill(null)) : repeat(type, value, length);
      }
      return repeated;
    },
  };
}

function repeat(type: SqlType, value: Datum, length: number): Vector {
  const dictionary = vectorOf(type, [value]);
  return { layout: "dictionary", type, valid: null, codes: new Int32Array(length), dictionary, size: 1 };
}

/** The batch's column at `index`. */
export function input(type: SqlType, index: number): Compiled {
  return {
    type,
    at: (vectors, row) => datumAt(vectors[index], row),
    vector: (batch) => batch.vectors[index],
  };
}

/** A function of its arguments' values, NULLs included. It runs at once if they are all constants. */
export function derived(
  type: SqlType,
  args: readonly Compiled[],
  apply: (values: Datum[]) => Datum,
): Compiled {
  return folded(args, { type, at: (vectors, row) => apply(args.map((arg) => arg.at(vectors, row))) });
}

/** The same for a function that is NULL when any argument is. */
export function strict<Values extends Datum[]>(
  type: SqlType,
  args: readonly Compiled[],
  apply: (...values: Values) => Datum,
): Compiled {
  return derived(type, args, (values) => (values.includes(null) ? null : apply(...(values as Values))));
}

export function folded(args: readonly Compiled[], compiled: Compiled): Compiled {
  return args.every((arg) => arg.constant !== undefined)
    ? constant(compiled.type, compiled.at([], 0))
    : compiled;
}

export function castTo(type: SqlType, operand: Compiled, makeConverter = converter): Compiled {
  if (sameType(operand.type, type)) return operand;
  const convert = makeConverter(operand.type, type);
  const cast = folded([operand], { type, at: (vectors, row) => convert(operand.at(vectors, row)) });
  const { vector } = operand;
  if (cast.constant !== undefined || vector === undefined || makeConverter !== converter) return cast;
  const isPlainNumber = isIntegral(operand.type) || operand.type.kind === "float";
  return type.kind === "double" && isPlainNumber
    ? { ...cast, vector: (batch) => toDoubles(vector(batch), batch.length) }
    : cast;
}

function toDoubles(integers: Vector, length: number): Vector {
  const flat = flatten(integers, length);
  const values = new Float64Array(length);
  if (flat.layout === "int64") {
    const words = int64Words(flat.values);
    for (let row = 0; row < length; row++) values[row] = int64ToNumber(words, row);
  } else if (flat.layout === "int32" || flat.layout === "float64") {
    values.set(flat.values.subarray(0, length));
  }
  return { layout: "float64", type: DOUBLE, valid: flat.valid, values };
}

export function evaluate(expression: Compiled, batch: Batch): Vector {
  if (expression.vector) return expression.vector(batch);
  const datums: Datum[] = [];
  try {
    while (datums.length < batch.length) datums.push(expression.at(batch.vectors, datums.length));
  } catch (error) {
    throw atRow(error, batch, datums.length);
  }
  return vectorOf(expression.type, datums);
}

/** Rows that a query made have no place to name. */
export function atRow(error: unknown, batch: Batch, row: number): unknown {
  const place = batch.locate(row);
  return place === "" ? error : located(error, place);
}
