// CASE and its kin. A value is computed only for the rows that choose it.

import { advise, BallparkError, NULL, quote, type SqlType, typeName } from "@ballpark/core";
import { type Branch, firstBranch, firstPresent } from "../expressions/branches.js";
import { commonTypeOfAll, comparisonType } from "../expressions/common-type.js";
import { type Compiled, castLazily, castTo, constant, sharing, strict } from "../expressions/compiled.js";
import { isFaultOfValue } from "../expressions/vectorized.js";
import type { SqlFunction } from "./definition.js";
import { asCondition, comparison } from "./logic.js";

const LAZY = { kind: "scalar", isLazy: true } as const;

export const CONDITIONALS: readonly SqlFunction[] = [
  {
    ...LAZY,
    name: "if",
    parameters: ["condition", "a", "b"],
    summary: "a where the condition is TRUE, and b where it is FALSE or NULL.",
    bind: (args) => choice(args, "if"),
  },
  {
    ...LAZY,
    name: "coalesce",
    parameters: ["x", "..."],
    summary: "The first argument that is not NULL.",
    bind: (args) => firstPresent(...ofOneType(args, "The arguments of coalesce")),
  },
  {
    kind: "scalar",
    name: "nullif",
    parameters: ["a", "b"],
    summary: "NULL where a equals b, and otherwise a.",
    bind: ([operand, b]) =>
      sharing(operand, (a) =>
        firstBranch(a.type, [{ when: comparison("=", a, b), value: constant(a.type, null) }, { value: a }]),
      ),
  },
  // CASE WHEN a THEN b ... ELSE c END
  {
    ...LAZY,
    name: "case",
    parameters: ["when", "then", "else", "..."],
    bind: (args) => choice(args, "CASE"),
  },
  // CASE x WHEN a THEN b ... ELSE c END
  {
    ...LAZY,
    name: "case of",
    parameters: ["x", "when", "then", "else", "..."],
    bind: ([operand, ...args]) =>
      sharing(operand, (x) =>
        choice(
          args.map((arg, i) => (i % 2 === 0 && i < args.length - 1 ? comparison("=", x, arg) : arg)),
          "CASE",
        ),
      ),
  },
  // Every aggregate skips NULL, so FILTER (WHERE ...) wraps its first argument in this.
  {
    ...LAZY,
    name: "filter",
    parameters: ["x", "condition"],
    bind([x, condition]) {
      if (![NULL.kind, "boolean"].includes(condition.type.kind)) {
        throw new BallparkError(
          "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN",
          "The condition of FILTER must be BOOLEAN.",
        );
      }
      const filtered = firstBranch(x.type, [{ when: asCondition(condition, "FILTER"), value: x }]);
      return { ...filtered, origin: x.origin };
    },
  },
];

/** Conditions and values in turn, and then the value for all other rows. */
function choice(args: readonly Compiled[], of: string): Compiled {
  const isValue = (_: unknown, i: number): boolean => i % 2 === 1 || i === args.length - 1;
  const [type, values] = ofOneType(args.filter(isValue), `The results of ${of}`);
  const branches = values.map(
    (value, i): Branch =>
      i === values.length - 1 ? { value } : { when: asCondition(args[2 * i], of, "a condition"), value },
  );
  return firstBranch(type, branches);
}

function ofOneType(values: readonly Compiled[], subject: string): [SqlType, Compiled[]] {
  const type = commonTypeOfAll(
    values.map((value) => value.type),
    subject,
    comparisonType,
  );
  function cast(value: Compiled): Compiled {
    try {
      return castTo(type, value);
    } catch (error) {
      if (!isFaultOfValue(error)) throw error;
      return value.type.kind === "string" ? failingWord(type, value, subject) : castLazily(type, value);
    }
  }
  return [type, values.map(cast)];
}

/** As in Spark, text beside numbers or times is read as one. Whoever writes a word there wants the opposite. */
function failingWord(type: SqlType, word: Compiled, subject: string): Compiled {
  return strict(type, [word], (text: string) => {
    const cause = `${subject} have the type ${typeName(type)}, and ${quote(text)} is not one.`;
    throw new BallparkError("CAST_INVALID_INPUT", advise(cause, "cast the others to STRING"));
  });
}
