// Expressions whose types are settled, as closures that compute a whole vector at a time.
//
// `Compiler` (compile.ts) binds each call through the registry, and folds what reads no column. A function is then
// built on one of three loops, which all sit on `vectorized` and so work once for each entry of a dictionary:
//
//   numbers.ts    numbers and times, as arrays of doubles
//   strings/      text, as ranges of bytes
//   `strict`      any value, as a datum: the slow and general loop
//
// A condition or a branch is lazy by narrowing the `Selection` that its operands see. Every loop reports its memory
// and its work to the selection's `Meter` before it spends them.

import {
  type Datum,
  DEFAULT_LIMITS,
  datumAt,
  layoutOf,
  type SqlType,
  sameType,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import { Budget, STEPS } from "../execution/budget.js";
import type { Origin } from "../plan/plan.js";
import { converter } from "./cast.js";
import { Meter } from "./meter.js";
import { numeric } from "./numbers.js";
import { quickCast } from "./quick-casts.js";
import { type Selection, selectionOf } from "./selection.js";
import { datumBytes } from "./size.js";
import { type Loop, nullVector, overValues, vectorized } from "./vectorized.js";

export { atRow } from "./selection.js";

export interface Compiled {
  readonly type: SqlType;
  /** Present, though perhaps NULL, if the value is the same in every row. */
  readonly constant?: Datum;
  /** The constant was written out, not computed. */
  readonly isLiteral?: boolean;
  /** Present if the expression is a column of the input. */
  readonly origin?: Origin;
  /** It cannot fail and costs next to nothing, so a filter may try it first. */
  readonly isQuick?: boolean;
  vector(rows: Selection): Vector;
  /** The rows where a condition is TRUE, if that is less work than telling FALSE from NULL. */
  keep?(rows: Selection): Int32Array;
}

export function evaluate(expression: Compiled, batch: Batch): Vector {
  return expression.vector(wholeOf(batch));
}

/** The meter is a stand-in: what a `Compiler` made brings that of its run. */
export function wholeOf(batch: Batch): Selection {
  return selectionOf(batch, new Meter(new Budget(DEFAULT_LIMITS)));
}

export function constant(type: SqlType, value: Datum): Compiled {
  let dictionary: ReturnType<typeof vectorOf> | undefined;
  return {
    type,
    constant: value,
    isQuick: true,
    vector({ length }) {
      if (value === null) return nullVector(type, length);
      dictionary ??= vectorOf(type, [value]);
      return { layout: "dictionary", type, valid: null, codes: new Int32Array(length), dictionary, size: 1 };
    },
  };
}

/** The batch's column at `index`. */
export function input(type: SqlType, index: number): Compiled {
  return { type, isQuick: true, vector: (rows) => rows.column(index) };
}

/** A function of its arguments' values that is NULL when any argument is. */
export function strict<Values extends Datum[]>(
  type: SqlType,
  args: readonly Compiled[],
  apply: (...values: Values) => Datum,
): Compiled {
  return vectorized(
    type,
    args,
    datumLoop(type, args, (values) => apply(...(values as Values))),
  );
}

/** A function of its arguments' values, NULLs included. */
export function derived(
  type: SqlType,
  args: readonly Compiled[],
  apply: (values: Datum[]) => Datum,
): Compiled {
  return overValues(type, args, datumLoop(type, args, apply));
}

function datumLoop(type: SqlType, args: readonly Compiled[], apply: (values: Datum[]) => Datum): Loop {
  const hasSize = ["bytes", "datums"].includes(layoutOf(type));
  return (operands, span) => {
    const { length, valid, meter } = span;
    const results: Datum[] = new Array(length).fill(null);
    for (let row = 0; row < length; row++) {
      if (valid !== null && valid[row] === 0) continue;
      span.row = row;
      const values = operands.map((operand, i) => args[i].constant ?? datumAt(operand, row & operand.mask));
      if (meter.countsWork) meter.spend(STEPS.datum * values.length + datumBytes(values));
      results[row] = apply(values);
      if (hasSize) meter.hold(datumBytes(results[row]));
    }
    return vectorOf(type, results);
  };
}

export function castTo(type: SqlType, operand: Compiled, makeConverter = converter): Compiled {
  if (operand.constant === undefined || sameType(operand.type, type))
    return castLazily(type, operand, makeConverter);
  return constant(type, makeConverter(operand.type, type)(operand.constant));
}

/** As `castTo`, but a constant that does not fit is an error only once a row needs it. */
export function castLazily(type: SqlType, operand: Compiled, makeConverter = converter): Compiled {
  if (sameType(operand.type, type)) return operand;
  const convert = makeConverter(operand.type, type);
  const quick = quickCast(operand.type, type, makeConverter);
  return quick ? numeric(type, [operand], quick, convert) : strict(type, [operand], convert);
}

/** For an operand that is needed in several places, and must be computed only once. */
export function sharing(operand: Compiled, use: (shared: Compiled) => Compiled): Compiled {
  if (operand.constant !== undefined) return use(operand);
  const key = Symbol();
  const body = use({ ...operand, keep: undefined, vector: (rows) => rows.column(key) });
  const { keep } = body;
  const knowing = (rows: Selection): Selection => {
    const value = operand.vector(rows);
    return { ...rows, column: (asked) => (asked === key ? value : rows.column(asked)) };
  };
  return {
    type: body.type,
    isQuick: body.isQuick && operand.isQuick,
    vector: (rows) => body.vector(knowing(rows)),
    keep: keep && ((rows) => keep(knowing(rows))),
  };
}
