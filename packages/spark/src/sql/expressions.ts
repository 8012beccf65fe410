// Expressions as Spark SQL. Their types have been checked, and their columns are slots.

import { INT, isFloating, isNumeric, type SqlType, STRING, sameType, typeName } from "@ballpark/core";
import { type Call, descend, type Expression, functionNamed } from "@ballpark/query";
import { type Compiler, findName } from "@ballpark/query/planning";
import { castSql, columnSql, literalSql, nameSql, raiseSql, stringSql } from "./text.js";

type Template = (args: readonly string[], type: SqlType) => string;

const infix =
  (operator: string): Template =>
  (args) =>
    `(${args.join(` ${operator} `)})`;

const named =
  (name: string): Template =>
  (args) =>
    `${name}(${args.join(", ")})`;

/** Spark has more interval types than Ballpark, and settles a NULL operand's type in its own way. */
const arithmetic =
  (operator: string): Template =>
  (args, type) =>
    castSql(infix(operator)(args, type), type);

function templates(names: readonly string[], make: (name: string) => Template): Record<string, Template> {
  return Object.fromEntries(names.map((name) => [name, make(name)]));
}

/** The scalar functions that Spark runs. The rest read sketches, and run here on the states that come back. */
const SCALARS: Readonly<Record<string, Template>> = {
  ...templates(["+", "-", "*", "/", "%"], arithmetic),
  ...templates(["=", "!=", "<", "<=", ">", ">=", "<=>", "and", "or", "like"], infix),
  ...templates(["negative", "array", "named_struct", "map", "date_trunc", "length", "base64", "hex"], named),
  not: ([x]) => `(NOT ${x})`,
  "is null": ([x]) => `(${x} IS NULL)`,
  between: ([x, low, high]) => `(${x} BETWEEN ${low} AND ${high})`,
  in: ([x, ...list]) => `(${x} IN (${list.join(", ")}))`,
  "[]": ([x, index]) => `${x}[${index}]`,
  // Spark's functions of these names pass over text that they cannot decode.
  unhex: ([x]) => `to_binary(${castSql(x, STRING)}, 'hex')`,
  unbase64: ([x]) => `to_binary(${castSql(x, STRING)}, 'base64')`,
};

/** Whether Spark has all the scalar functions in an expression. */
export function runsOnSpark(expression: Expression | undefined): boolean {
  if (expression === undefined) return true;
  const isKnown = ({ name }: Call): boolean => name in SCALARS || functionNamed(name).kind === "aggregate";
  return [...descend(expression)].every((part) => part.kind !== "call" || isKnown(part));
}

export function expressionSql(expression: Expression, compiler: Compiler): string {
  const { type, constant } = compiler.expression(expression);
  if (constant !== undefined) return literalSql(type, constant);
  if (expression.kind === "slot") return columnSql(expression.index);
  if (expression.kind === "call") return callSql(expression, type, compiler);
  const { operand } = expression as Extract<Expression, { operand: Expression }>;
  const [sql, from] = [expressionSql(operand, compiler), compiler.expression(operand).type];
  if (expression.kind === "field") return fieldSql(sql, from, expression.name);
  return expression.kind === "cast" && expression.declared
    ? exactCastSql(sql, from, type)
    : castSql(sql, type);
}

function callSql({ name, args }: Call, type: SqlType, compiler: Compiler): string {
  const texts = args.map((arg) => expressionSql(arg, compiler));
  if (name !== "[]") return SCALARS[name](texts, type);
  const [container, index] = args.map((arg) => compiler.expression(arg));
  if (container.type.kind === "map")
    return SCALARS[name]([texts[0], castSql(texts[1], container.type.key)], type);
  if (index.type.kind === "string") return fieldSql(texts[0], container.type, index.constant as string);
  return SCALARS[name]([texts[0], castSql(texts[1], INT)], type);
}

function fieldSql(sql: string, type: SqlType, name: string): string {
  const struct = type.kind === "array" ? type.element : type;
  if (struct.kind !== "struct") return type.kind === "null" ? sql : `${sql}[${stringSql(name)}]`;
  const names = struct.fields.map((field) => field.name);
  return `(${sql}).${nameSql(names[findName(names, name)])}`;
}

/** A cast that fails rather than cut a value to fit. A number may still round to a FLOAT or DOUBLE. */
export function exactCastSql(sql: string, from: SqlType, to: SqlType): string {
  if (sameType(from, to)) return sql;
  const isPlain = [from, to].some(({ kind }) => kind === "string" || kind === "null");
  return isPlain || (isFloating(to) && isNumeric(from)) ? castSql(sql, to) : checkedCastSql(sql, to, from);
}

/** Fails unless the value and its cast are the same as `wider`. */
export function checkedCastSql(sql: string, to: SqlType, wider: SqlType): string {
  const cast = castSql(sql, to);
  const advice = stringSql(` has no exact value as ${typeName(to)}. Choose a type that holds it.`);
  const failure = raiseSql("CAST_OVERFLOW", `${castSql(sql, STRING)}, ${advice}`);
  return `IF(${castSql(cast, wider)} <=> ${castSql(sql, wider)}, ${cast}, ${failure})`;
}
