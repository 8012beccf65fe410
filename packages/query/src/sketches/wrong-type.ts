// The refusal of a column that a family cannot sketch. It speaks of the user's column and one of its values, where
// the aggregate's own check would speak of a function that the user never wrote.

import {
  advise,
  BallparkError,
  type Datum,
  isNumeric,
  option,
  quote,
  type SqlType,
  say,
  toText,
  typeName,
} from "@ballpark/core";
import type { Compiled } from "../expressions/compiled.js";
import { call } from "../plan/expressions.js";
import type { Expression, Select } from "../plan/plan.js";
import { FAMILIES, type SketchKind } from "./families/index.js";

export interface WrongType {
  readonly name: string | undefined;
  readonly type: SqlType;
}

export function takes(kind: SketchKind, { type }: Compiled): boolean {
  return type.kind === "null" || FAMILIES[kind].column.accepts(type);
}

/** For a column whose sample gave no value to show: the query for its first. */
export function exampleQuery(x: Expression): Omit<Select, "kind" | "from"> {
  return { items: [{ expression: x }], where: call("not", [call("is null", [x])]), limit: 1 };
}

export function wrongTypeError(
  kind: SketchKind,
  { name, type }: WrongType,
  value: Datum | undefined,
): BallparkError {
  const example = value === undefined || typeof value === "string" ? value : toText(type, value);
  const column = name === undefined ? "The column" : `The column ${quote(name)}`;
  const found = `${column} holds ${typeName(type)}${example === undefined ? "" : `, such as ${quote(example)}`}`;
  const spellsNumber = type.kind === "string" && example?.trim() && !Number.isNaN(Number(example));
  const cures =
    isNumeric(type) || spellsNumber ? [say`read it as numbers with ${option("type", "double")}`] : [];
  return new BallparkError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    advise(`${found}, but ${kind} needs ${FAMILIES[kind].column.expected}.`, ...cures),
  );
}
