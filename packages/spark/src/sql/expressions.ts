// Expressions as Spark SQL. Their types have been checked, and their columns are slots.

import { BallparkError, type SqlType } from "@ballpark/core";
import {
  type Call,
  type Cast,
  descend,
  type Expression,
  type FieldAccess,
  functionNamed,
} from "@ballpark/query";
import type { Compiler } from "@ballpark/query/planning";
import { exactCastSql, lenientCastSql, strictCastSql } from "./casts.js";
import { fieldSql, SCALARS } from "./scalars.js";
import { SKETCH_SCALARS } from "./sketch-scalars.js";
import { castSql, columnSql, literalSql } from "./text.js";

/** The scalar functions that run here, on the columns that come back. */
const LOCAL_SCALARS: readonly string[] = [...SKETCH_SCALARS, "inline", "explode"];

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
  const { type, constant, isLiteral } = compiler.part(expression);
  if (constant !== undefined)
    return isLiteral ? literalSql(type, constant) : castSql(literalSql(type, constant), type);
  if (expression.kind === "slot") return columnSql(expression.index);
  if (expression.kind === "call") return callSql(expression, type, compiler);
  const { operand } = expression as Cast | FieldAccess;
  const [sql, from] = [expressionSql(operand, compiler), compiler.part(operand).type];
  if (expression.kind === "field") return fieldSql(sql, from, expression.name);
  const { declared, orNull } = expression as Cast;
  return (orNull ? lenientCastSql : declared ? exactCastSql : strictCastSql)(sql, from, type);
}

function callSql({ name, args }: Call, type: SqlType, compiler: Compiler): string {
  const operands = args.map((arg) => compiler.part(arg));
  return SCALARS[name](
    args.map((arg) => expressionSql(arg, compiler)),
    type,
    operands,
  );
}
