// Comparisons and three-valued logic.

import { BOOLEAN, type Datum, type Int32Vector, layoutOf, type SqlType } from "@ballpark/core";
import { STEPS } from "../execution/budget.js";
import { commonTypeOfAll, comparisonType } from "../expressions/common-type.js";
import { compared } from "../expressions/comparer.js";
import { type Compiled, castTo, constant, sharing } from "../expressions/compiled.js";
import { ConstantSet } from "../expressions/constant-set.js";
import { junction } from "../expressions/junction.js";
import { type Operand, overValues, stepsOn, vectorized } from "../expressions/vectorized.js";
import { expectKind } from "./arguments.js";
import type { ScalarFunction, SqlFunction } from "./definition.js";
import { refuseOperands } from "./operands.js";

/** The outcomes of a comparison that make it TRUE, as bits. */
const [LESS, EQUAL, GREATER] = [1, 2, 4];

const OUTCOMES: Readonly<Record<string, number>> = {
  "=": EQUAL,
  "!=": LESS | GREATER,
  "<": LESS,
  "<=": LESS | EQUAL,
  ">": GREATER,
  ">=": GREATER | EQUAL,
};

function operator(name: string, parameters: readonly string[], bind: ScalarFunction["bind"]): ScalarFunction {
  return { kind: "scalar", name, parameters, bind };
}

function connective(...definition: Parameters<typeof operator>): ScalarFunction {
  return { ...operator(...definition), needs: ["condition"] };
}

export const LOGIC: readonly SqlFunction[] = [
  ...Object.keys(OUTCOMES).map((name) =>
    operator(name, ["left", "right"], ([a, b]) => comparison(name, a, b)),
  ),
  operator("<=>", ["left", "right"], ([a, b]) => nullSafeEquality(comparable("<=>", a, b))),
  operator("between", ["x", "low", "high"], ([operand, low, high]) =>
    sharing(operand, (x) => junction("AND", [comparison(">=", x, low), comparison("<=", x, high)])),
  ),
  operator("in", ["x", "value", "..."], membership),
  operator("is null", ["x"], ([x]) => isNull(x)),
  connective("not", ["x"], ([x]) => negation(asCondition(x, "NOT"))),
  ...(["AND", "OR"] as const).map((name) =>
    connective(name.toLowerCase(), ["x", "..."], (args) =>
      junction(
        name,
        args.map((arg) => asCondition(arg, name)),
      ),
    ),
  ),
];

export function asCondition(operand: Compiled, of: string, name = "an operand"): Compiled {
  return castTo(BOOLEAN, expectKind(operand, { of, name }, BOOLEAN));
}

function comparable(name: string, left: Compiled, right: Compiled): Compiled[] {
  const type = comparisonType(left.type, right.type) ?? refuseOperands(name, left, right);
  return [castTo(type, left), castTo(type, right)];
}

function truths(values: Int32Array, valid: Uint8Array | null): Int32Vector {
  return { layout: "int32", type: BOOLEAN, valid, values };
}

function quickIfOperandsAre(operands: readonly Compiled[], test: Compiled): Compiled {
  return { ...test, isQuick: operands.every(({ isQuick, type }) => isQuick && layoutOf(type) !== "datums") };
}

export function comparison(name: string, a: Compiled, b: Compiled): Compiled {
  const operands = comparable(name, a, b);
  return quickIfOperandsAre(
    operands,
    vectorized(BOOLEAN, operands, ([left, right], span) =>
      truths(compared(left, right, OUTCOMES[name], span.length), span.valid),
    ),
  );
}

function nullSafeEquality(operands: readonly Compiled[]): Compiled {
  return overValues(BOOLEAN, operands, ([left, right], span) => {
    const values = compared(left, right, EQUAL, span.length);
    for (let row = 0; row < span.length; row++) {
      const nulls = +(left.valid?.[row & left.mask] === 0) + +(right.valid?.[row & right.mask] === 0);
      if (nulls > 0) values[row] = nulls - 1;
    }
    return truths(values, null);
  });
}

function isNull(x: Compiled): Compiled {
  return {
    type: BOOLEAN,
    isQuick: x.isQuick,
    vector(rows) {
      const { length, meter } = rows;
      meter.spend(STEPS.call + length * STEPS.value);
      const { valid } = meter.briefly(() => x.vector(rows));
      const values = new Int32Array(length);
      if (valid !== null) for (let row = 0; row < length; row++) values[row] = +(valid[row] === 0);
      return truths(values, null);
    },
  };
}

function negation(x: Compiled): Compiled {
  const negated = vectorized(BOOLEAN, [x], ([operand], { length, valid }) => {
    const { values: given, mask } = operand as Operand<Int32Vector>;
    const values = new Int32Array(length);
    for (let row = 0; row < length; row++) values[row] = +(given[row & mask] === 0);
    return truths(values, valid);
  });
  return quickIfOperandsAre([x], negated);
}

/** `x IN (a, b)` is `x = a OR x = b`, with all the constants in one set. */
function membership(args: readonly Compiled[]): Compiled {
  const type = commonTypeOfAll(
    args.map((arg) => arg.type),
    "The values around IN",
    comparisonType,
  );
  const [operand, ...list] = args.map((arg) => castTo(type, arg));
  const constants = list.flatMap((value) => (value.constant == null ? [] : [value.constant]));
  return sharing(operand, (x) =>
    junction("OR", [
      ...(constants.length > 0 ? [amongConstants(type, x, constants)] : []),
      ...list.flatMap((value) => (value.constant === undefined ? [comparison("=", x, value)] : [])),
      ...(list.some((value) => value.constant === null) ? [constant(BOOLEAN, null)] : []),
    ]),
  );
}

function amongConstants(type: SqlType, x: Compiled, constants: readonly Datum[]): Compiled {
  const set = new ConstantSet(type, constants);
  const comparisons = Math.log2(1 + constants.length);
  const isAmong = vectorized(BOOLEAN, [x], ([operand], span) => {
    const { length, valid, meter } = span;
    // Hashing leaves about one comparison, and constants that were made to collide leave these.
    if (meter.countsWork) meter.spend(comparisons * stepsOn(operand, span));
    const values =
      operand.mask === 0 ? new Int32Array(length).fill(set.has(operand, 1)[0]) : set.has(operand, length);
    return truths(values, valid);
  });
  return quickIfOperandsAre([x], isAmong);
}
