// Making and walking expressions.

import type { Datum, SqlType } from "@ballpark/core";
import type { Call, ColumnName, Expression, Literal, Slot } from "./plan.js";

export function literal(type: SqlType, value: Datum): Literal {
  return { kind: "literal", type, value };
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
  yield expression;
  for (const child of childrenOf(expression)) yield* descend(child);
}
