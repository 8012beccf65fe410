// Making and walking expressions.

import {
  arrayType,
  BallparkError,
  BIGINT,
  type Datum,
  inferType,
  isList,
  type SqlType,
  toDatum,
} from "@ballpark/core";
import type { Call, ColumnName, Expression, Literal, Slot } from "./plan.js";

export function literal(type: SqlType, value: Datum): Literal {
  return { kind: "literal", type, value };
}

/** A JavaScript value. A whole number is an INT or a BIGINT, as it would be in SQL text. */
export function literalOf(value: unknown): Literal {
  const inferred = inferType(value, "int-or-double");
  const elements = isList(value) ? Array.from(value) : [value];
  const isWhole = elements.every((element) => element == null || Number.isSafeInteger(element));
  const isWide = isWhole && (inferred.kind === "array" ? inferred.element : inferred).kind === "double";
  const type = !isWide ? inferred : inferred.kind === "array" ? arrayType(BIGINT) : BIGINT;
  return literal(type, toDatum(type, value));
}

export function column(...path: string[]): ColumnName {
  return { kind: "column", path };
}

export function slot(index: number): Slot {
  return { kind: "slot", index };
}

export function call(name: string, args: readonly Expression[]): Call {
  return { kind: "call", name, args };
}

/** `FILTER (WHERE condition)`. Every aggregate skips NULL, so it is given NULL for the rows that are left out. */
export function filtered(aggregate: Expression, condition: Expression): Expression {
  if (aggregate.kind !== "call" || aggregate.args.length === 0)
    throw new BallparkError("INVALID_ARGUMENT", "FILTER follows an aggregate.");
  return { ...aggregate, args: aggregate.args.with(0, call("filter", [aggregate.args[0], condition])) };
}

export function fieldsOf(operand: Expression, names: readonly string[]): Expression {
  return names.reduce((inner: Expression, name) => ({ kind: "field", operand: inner, name }), operand);
}

export function childrenOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "call") {
    return expression.weight ? [...expression.args, expression.weight] : expression.args;
  }
  return "operand" in expression ? [expression.operand] : [];
}

export function mapChildren(
  expression: Expression,
  change: (child: Expression, index: number) => Expression,
): Expression {
  if (expression.kind === "call") {
    const { args, weight } = expression;
    return { ...expression, args: args.map(change), ...(weight && { weight: change(weight, args.length) }) };
  }
  return "operand" in expression ? { ...expression, operand: change(expression.operand, 0) } : expression;
}

/** The expression and all inside it, parents first. */
export function* descend(expression: Expression): Generator<Expression> {
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (const child of childrenOf(next).toReversed()) pending.push(child);
  }
}
