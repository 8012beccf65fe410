import { type Datum, quoteName, type SqlType, toHex, toText, typeName } from "@ballpark/core";
import type { Call, Expression } from "./plan.js";

const INFIX = /^(?:[-+*/%<>=!]+|and|or|like)$/;

/** An expression as people read it. It names an output column that has no alias. */
export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case "literal":
      return printLiteral(expression.type, expression.value);
    case "column":
      return expression.path.map(quoteName).join(".");
    case "slot":
      return `#${expression.index}`;
    case "cast":
      return `CAST(${printExpression(expression.operand)} AS ${typeName(expression.type)})`;
    case "field":
      return `${printExpression(expression.operand)}.${quoteName(expression.name)}`;
    case "call":
      return printCall(expression);
  }
}

function printLiteral(type: SqlType, value: Datum): string {
  if (value === null) return "NULL";
  return value instanceof Uint8Array ? `X'${toHex(value)}'` : toText(type, value);
}

function printCall({ name, args }: Call): string {
  const texts = args.map(printExpression);
  const [first, ...rest] = texts;
  if (INFIX.test(name)) return `(${texts.join(` ${name.toUpperCase()} `)})`;
  switch (name) {
    case "negative":
      return `(- ${first})`;
    case "not":
      return `(NOT ${first})`;
    case "is null":
      return `(${first} IS NULL)`;
    case "in":
      return `(${first} IN (${rest.join(", ")}))`;
    case "between":
      return `(${first} BETWEEN ${rest.join(" AND ")})`;
    case "[]":
      return `${first}[${rest[0]}]`;
    default:
      return `${name}(${texts.join(", ")})`;
  }
}
