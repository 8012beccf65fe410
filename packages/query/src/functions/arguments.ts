// The checks that functions make of their arguments.

import {
  advise,
  arrayType,
  BallparkError,
  type Datum,
  DOUBLE,
  isIntegral,
  isNumeric,
  quote,
  type SqlType,
  shortestFloat,
  toText,
  typeName,
} from "@ballpark/core";
import { type Compiled, castTo } from "../expressions/compiled.js";

/** Where an argument stands, for messages. */
export interface Parameter {
  readonly of: string;
  readonly name: string;
}

/** A bare NULL passes as any type. */
export function expectType(
  arg: Compiled,
  parameter: Parameter,
  accepts: (type: SqlType) => boolean,
  expected: string,
): Compiled {
  if (arg.type.kind === "null" || accepts(arg.type)) return arg;
  const { type, constant, origin } = arg;
  const value = constant == null ? "" : ` (${toText(type, constant).slice(0, 60)})`;
  const example = origin?.example === undefined ? "" : `, such as ${quote(origin.example)}`;
  const found = origin
    ? `the column ${quote(origin.column)} holds ${typeName(type)}${example}`
    : `found ${typeName(type)}${value}`;
  throw new BallparkError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    advise(
      `${describe(parameter)} must be ${expected}; ${found}.`,
      ...(constant === undefined ? ["cast it"] : []),
    ),
  );
}

export function expectKind(arg: Compiled, parameter: Parameter, type: SqlType): Compiled {
  return expectType(arg, parameter, ({ kind }) => kind === type.kind, typeName(type));
}

export function constantOf(arg: Compiled, parameter: Parameter): Datum {
  if (arg.constant !== undefined) return arg.constant;
  throw new BallparkError(
    "DATATYPE_MISMATCH.NON_FOLDABLE_INPUT",
    `${describe(parameter)} must be a constant; found a value that depends on the row.`,
  );
}

export function notNull<T>(value: T | null, parameter: Parameter): T {
  if (value !== null) return value;
  throw new BallparkError("DATATYPE_MISMATCH.UNEXPECTED_NULL", `${describe(parameter)} must not be NULL.`);
}

/** An integer of any width, or NULL. A BIGINT stays a bigint, so that a message can show all of it. */
export function integerConstant(arg: Compiled, parameter: Parameter): number | bigint | null {
  return constantOf(expectType(arg, parameter, isIntegral, "an integer"), parameter) as
    | number
    | bigint
    | null;
}

/** An argument that is one value or an array of them, and the matching shape of the result. */
export interface OneOrMany<T> {
  /** Null if the argument is NULL. */
  readonly values: readonly T[] | null;
  resultType(element: SqlType): SqlType;
  result(results: readonly Datum[]): Datum;
}

export function oneOrMany(
  arg: Compiled,
  parameter: Parameter,
  element: SqlType,
  accepts: (type: SqlType) => boolean,
  expected: string,
): OneOrMany<NonNullable<Datum>> {
  const isMany = arg.type.kind === "array";
  const acceptsEither = (type: SqlType): boolean =>
    type.kind === "array" ? type.element.kind === "null" || accepts(type.element) : accepts(type);
  expectType(arg, parameter, acceptsEither, `${expected} or an array of them`);
  const value = constantOf(castTo(isMany ? arrayType(element) : element, arg), parameter);
  const values = value === null ? null : isMany ? (value as Datum[]) : [value];
  return {
    values:
      values?.map((one) => notNull(one, { ...parameter, name: `an element of ${parameter.name}` })) ?? null,
    resultType: (type) => (isMany ? arrayType(type) : type),
    result: (results) => (isMany ? results : results[0]),
  };
}

/** A percentage is the decimal that was typed, so the FLOAT 0.07 is 0.07 and not 0.0700000003. */
export function percentagesOf(
  arg: Compiled,
  of: string,
  check: (percentage: number) => unknown,
): OneOrMany<number> {
  const shape = oneOrMany(arg, { of, name: "percentage" }, DOUBLE, isNumeric, "a number");
  const isSingle = (arg.type.kind === "array" ? arg.type.element : arg.type).kind === "float";
  const values = shape.values?.map((value) =>
    isSingle ? shortestFloat(value as number) : (value as number),
  );
  for (const percentage of values ?? []) check(percentage);
  return { ...shape, values: values ?? null };
}

function describe({ of, name }: Parameter): string {
  return `In ${of}, ${name}`;
}
