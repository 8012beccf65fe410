// A flag or a query parameter becomes the constant that it would be in SQL, so one set of checks serves both.

import { arrayType, BIGINT, DOUBLE, INT, inferType, isNumeric, NULL, STRING, toDatum } from "@ballpark/core";
import { type Compiled, castTo, constant } from "../expressions/compiled.js";
import { numberLiteral } from "../sql/literals.js";

/** A value, or its text. */
export type Argument = number | bigint | string | null;

/** Values, or their texts with commas between. */
export type ArgumentList = Argument | Iterable<unknown>;

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function constantFrom(argument: unknown): Compiled {
  if (typeof argument === "string") {
    const text = argument.trim();
    if (/^(nan|[+-]?infinity)$/i.test(text)) return constant(DOUBLE, toDatum(DOUBLE, text));
    if (!NUMBER.test(text)) return /^null$/i.test(text) ? constant(NULL, null) : constant(STRING, argument);
    const { type, value } = numberLiteral(text);
    return constant(type, value);
  }
  const isLarge = Number.isSafeInteger(argument) && argument !== ((argument as number) | 0);
  const type = isLarge ? BIGINT : Object.is(argument, -0) ? INT : inferType(argument, "int-or-double");
  return constant(type, toDatum(type, argument));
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
