// A flag or a query parameter becomes the constant that it would be in SQL, so one set of checks serves both.

import { arrayType, DOUBLE, isNumeric, toDatum } from "@ballpark/core";
import { type Compiled, castTo, constant } from "../expressions/compiled.js";
import { literal, literalOf } from "../plan/expressions.js";
import type { Literal } from "../plan/plan.js";
import { numberLiteral } from "../sql/literals.js";

/** A value, or its text. */
export type Argument = number | bigint | string | null;

/** Values, or their texts with commas between. */
export type ArgumentList = Argument | Iterable<unknown>;

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function constantFrom(argument: unknown): Compiled {
  const { type, value } = typeof argument === "string" ? literalOfText(argument) : literalOf(argument);
  return constant(type, value);
}

function literalOfText(untrimmed: string): Literal {
  const text = untrimmed.trim();
  if (/^(nan|[+-]?infinity)$/i.test(text)) return literal(DOUBLE, toDatum(DOUBLE, text));
  return NUMBER.test(text) ? numberLiteral(text) : literalOf(/^null$/i.test(text) ? null : untrimmed);
}

export function elementsOf(list: ArgumentList): unknown[] {
  if (typeof list === "string") return list.split(",");
  return typeof list === "object" && list !== null && Symbol.iterator in list ? [...list] : [list];
}

/** An array of DOUBLE, unless some element is no number: then that one, for the check to refuse. */
export function numbersFrom(list: ArgumentList): Compiled {
  const elements = elementsOf(list).map(constantFrom);
  const misfit = elements.find(({ type }) => !isNumeric(type) && type.kind !== "null");
  return (
    misfit ??
    constant(
      arrayType(DOUBLE),
      elements.map((element) => castTo(DOUBLE, element).constant ?? null),
    )
  );
}
