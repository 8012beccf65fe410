import { type Datum, quoteName, type SqlType, toHex, toText, typeName } from "@ballpark/core";
import { call } from "./expressions.js";
import type { Call, Expression } from "./plan.js";

const INFIX = /^(?:[-+*/%<>=!]+|and|or|[ir]?like)$/;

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
      return `${expression.orNull ? "TRY_CAST" : "CAST"}(${printExpression(expression.operand)} AS ${typeName(expression.type)})`;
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
  if (args[0]?.kind === "call" && args[0].name === "filter") {
    const [x, condition] = args[0].args;
    return `${printCall(call(name, args.with(0, x)))} FILTER (WHERE ${printExpression(condition)})`;
  }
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
    case "case":
      return `CASE ${printBranches(texts)} END`;
    case "case of":
      return `CASE ${first} ${printBranches(rest)} END`;
    case "[]":
      return `${first}[${rest[0]}]`;
    default:
      return `${name}(${texts.join(", ")})`;
  }
}

function printBranches(texts: readonly string[]): string {
  const words = texts.map(
    (text, i) => `${i === texts.length - 1 ? "ELSE" : i % 2 === 0 ? "WHEN" : "THEN"} ${text}`,
  );
  return words.filter((word) => word !== "ELSE NULL").join(" ");
}
