// Expressions as Spark SQL. Their types have been checked, and their columns are slots.

import { BallparkError, INT, isIntegral, type SqlType, STRING } from "@ballpark/core";
import {
  type Call,
  type Cast,
  descend,
  type Expression,
  type FieldAccess,
  functionNamed,
} from "@ballpark/query";
import { type Compiler, findName } from "@ballpark/query/planning";
import { exactCastSql, strictCastSql } from "./casts.js";
import { SKETCH_SCALARS } from "./sketch-scalars.js";
import { castSql, columnSql, literalSql, nameSql, raiseSql, sharing, stringSql } from "./text.js";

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

/** Spark's negation rounds a decimal to this many digits. */
const EXACT_DIGITS = 34;

function negatedAsText(x: string, type: SqlType): string {
  return castSql(`replace(concat('-', ${castSql(x, STRING)}), '--', '')`, type);
}

/** The scalar functions that Spark runs. */
const SCALARS: Readonly<Record<string, Template>> = {
  ...templates(["+", "-", "*", "/", "%"], arithmetic),
  ...templates(["=", "!=", "<", "<=", ">", ">=", "<=>", "and", "or", "like"], infix),
  ...templates(["array", "named_struct", "map", "date_trunc", "length", "base64", "hex"], named),
  negative: ([x], type) =>
    type.kind === "decimal" && type.precision > EXACT_DIGITS ? negatedAsText(x, type) : `negative(${x})`,
  not: ([x]) => `(NOT ${x})`,
  "is null": ([x]) => `(${x} IS NULL)`,
  between: ([x, low, high]) => `(${x} BETWEEN ${low} AND ${high})`,
  in: ([x, ...list]) => `(${x} IN (${list.join(", ")}))`,
  "[]": ([x, index]) => `${x}[${index}]`,
  // Spark's functions of these names pass over text that they cannot decode.
  unhex: ([x]) => `to_binary(${castSql(x, STRING)}, 'hex')`,
  unbase64: ([x]) => `to_binary(${castSql(x, STRING)}, 'base64')`,
};

/** The scalar functions that run here, on the columns that come back. */
const LOCAL_SCALARS: readonly string[] = [...SKETCH_SCALARS, "inline"];

/** Every scalar function is in one of the two lists, so that none has rows fetched because it was forgotten. */
export function scalarRunsOnSpark(name: string): boolean {
  if (Object.hasOwn(SCALARS, name)) return true;
  if (LOCAL_SCALARS.includes(name)) return false;
  throw new BallparkError("INTERNAL_ERROR", `${name} is listed neither as running on Spark nor as local.`);
}

/** Whether Spark has all the scalar functions in an expression. */
export function runsOnSpark(expression: Expression | undefined): boolean {
  if (expression === undefined) return true;
  const runs = ({ name }: Call): boolean =>
    functionNamed(name).kind === "aggregate" || scalarRunsOnSpark(name);
  return [...descend(expression)].every((part) => part.kind !== "call" || runs(part));
}

export function expressionSql(expression: Expression, compiler: Compiler): string {
  const { type, constant, isLiteral } = compiler.expression(expression);
  if (constant !== undefined)
    return isLiteral ? literalSql(type, constant) : castSql(literalSql(type, constant), type);
  if (expression.kind === "slot") return columnSql(expression.index);
  if (expression.kind === "call") return callSql(expression, type, compiler);
  const { operand } = expression as Cast | FieldAccess;
  const [sql, from] = [expressionSql(operand, compiler), compiler.expression(operand).type];
  if (expression.kind === "field") return fieldSql(sql, from, expression.name);
  return ((expression as Cast).declared ? exactCastSql : strictCastSql)(sql, from, type);
}

function callSql({ name, args }: Call, type: SqlType, compiler: Compiler): string {
  const texts = args.map((arg) => expressionSql(arg, compiler));
  const operands = args.map((arg) => compiler.expression(arg));
  const [first, second] = operands;
  if (name === "date_trunc" && first.constant === undefined) return truncationSql(texts[0], texts[1]);
  if (name === "[]" && first.type.kind === "map") return `${texts[0]}[${castSql(texts[1], first.type.key)}]`;
  if (name === "[]" && second.type.kind === "string")
    return fieldSql(texts[0], first.type, second.constant as string);
  // Spark takes no BIGINT as an index or as a number of days.
  const takesInt = name === "[]" || (type.kind === "date" && (name === "+" || name === "-"));
  return SCALARS[name](
    texts.map((sql, i) => (takesInt && isIntegral(operands[i].type) ? castSql(sql, INT) : sql)),
    type,
  );
}

/** For a unit that it does not know, Spark gives NULL. A constant one has been checked. */
function truncationSql(unitSql: string, x: string): string {
  const checked = sharing(unitSql, (unit) => {
    const isUnknown = `${unit} IS NOT NULL AND date_trunc(${unit}, timestamp_micros(0)) IS NULL`;
    const failure = raiseSql("INVALID_ARGUMENT", `'date_trunc has no unit ', ${unit}`);
    return `IF(${isUnknown}, ${failure}, ${unit})`;
  });
  return `date_trunc(${checked}, ${x})`;
}

function fieldSql(sql: string, type: SqlType, name: string): string {
  const struct = type.kind === "array" ? type.element : type;
  if (struct.kind !== "struct") return type.kind === "null" ? sql : `${sql}[${stringSql(name)}]`;
  const names = struct.fields.map((field) => field.name);
  return `(${sql}).${nameSql(names[findName(names, name)])}`;
}
