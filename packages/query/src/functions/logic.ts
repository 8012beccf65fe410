// Comparisons and three-valued logic.

import { BOOLEAN, compareDatums, type Datum } from "@ballpark/core";
import { commonTypeOfAll, comparisonType } from "../expressions/common-type.js";
import { type Compiled, castTo, derived, folded, strict } from "../expressions/compiled.js";
import { EQUAL, GREATER, keepByComparison, keepRows, LESS } from "../expressions/filter.js";
import { expectKind } from "./arguments.js";
import { refuse } from "./arithmetic.js";
import type { ScalarFunction, SqlFunction } from "./definition.js";

const OUTCOMES: Readonly<Record<string, number>> = {
  "=": EQUAL,
  "!=": LESS | GREATER,
  "<": LESS,
  "<=": LESS | EQUAL,
  ">": GREATER,
  ">=": GREATER | EQUAL,
};

function operator(name: string, parameters: readonly string[], bind: ScalarFunction["bind"]): SqlFunction {
  return { kind: "scalar", name, parameters, bind };
}

export const LOGIC: readonly SqlFunction[] = [
  ...Object.keys(OUTCOMES).map((name) =>
    operator(name, ["left", "right"], ([a, b]) => comparison(name, a, b)),
  ),
  operator("<=>", ["left", "right"], ([a, b]) => {
    const [left, right] = comparable("<=>", a, b);
    return derived(BOOLEAN, [left, right], ([x, y]) => compareDatums(left.type, x, y) === 0);
  }),
  operator("between", ["x", "low", "high"], ([x, low, high]) =>
    junction("AND", [comparison(">=", x, low), comparison("<=", x, high)]),
  ),
  operator("in", ["x", "value", "..."], membership),
  operator("is null", ["x"], ([x]) => derived(BOOLEAN, [x], ([value]) => value === null)),
  operator("not", ["x"], ([x]) => strict(BOOLEAN, [condition(x, "NOT")], (value: boolean) => !value)),
  operator("and", ["x", "..."], (args) => junction("AND", args)),
  operator("or", ["x", "..."], (args) => junction("OR", args)),
];

function condition(operand: Compiled, of: string): Compiled {
  return expectKind(operand, { of, name: "an operand" }, BOOLEAN);
}

function comparable(name: string, left: Compiled, right: Compiled): [Compiled, Compiled] {
  const type = comparisonType(left.type, right.type) ?? refuse(name, left, right);
  return [castTo(type, left), castTo(type, right)];
}

function comparison(name: string, a: Compiled, b: Compiled): Compiled {
  const [left, right] = comparable(name, a, b);
  const outcomes = OUTCOMES[name];
  const compared = strict(BOOLEAN, [left, right], (x: Datum, y: Datum) => {
    const order = compareDatums(left.type, x, y);
    return (outcomes & (order < 0 ? LESS : order > 0 ? GREATER : EQUAL)) !== 0;
  });
  return { ...compared, keep: keepByComparison(left, outcomes, [right]) };
}

/** Above this many, a pass over the column for each value is slower than one pass with all. */
const SHORT_LIST = 16;

function membership(args: readonly Compiled[]): Compiled {
  const type = commonTypeOfAll(
    args.map((arg) => arg.type),
    "The values around IN",
    comparisonType,
  );
  const [x, ...list] = args.map((arg) => castTo(type, arg));
  const isIn = derived(BOOLEAN, [x, ...list], ([value, ...values]) => {
    if (value === null) return null;
    return (
      values.some((other) => compareDatums(type, value, other) === 0) ||
      (values.includes(null) ? null : false)
    );
  });
  return { ...isIn, keep: list.length <= SHORT_LIST ? keepByComparison(x, EQUAL, list) : undefined };
}

/** Stops at the operand that settles it, so that `x != 0 AND 1 / x > 2` is safe. */
function junction(name: "AND" | "OR", args: readonly Compiled[]): Compiled {
  const operands = args.map((arg) => condition(arg, name));
  const decisive = name === "OR";
  return folded(operands, {
    type: BOOLEAN,
    at(vectors, row) {
      let result: boolean | null = !decisive;
      for (const operand of operands) {
        const value = operand.at(vectors, row);
        if (value === decisive) return decisive;
        if (value === null) result = null;
      }
      return result;
    },
    keep: decisive
      ? undefined
      : (batch, all) => operands.reduce((rows, one) => keepRows(one, batch, rows), all),
  });
}
