// From JavaScript values to the registry's functions, and back.

import {
  checkIterable,
  checkOptions,
  type Datum,
  fromDatum,
  isRecord,
  located,
  type SqlType,
  toDatum,
} from "@ballpark/core";
import { type Compiled, callAggregate, callScalar, constant, type Literal, literalOf } from "@ballpark/query";

/** NULL is `null` or `undefined`. */
export type Values<T> = Iterable<T | null | undefined>;

export type Integer = number | bigint;

/** An optional argument, for the registry's checks. */
export function argument(value: unknown): Compiled | undefined {
  if (value === undefined) return undefined;
  const literal = literalOf(value);
  return constant(literal.type, literal.value);
}

/** The last argument of an aggregate is its accuracy, or options that hold it. */
export function accuracyAndType(last: unknown): { accuracy: Compiled | undefined; type: string | undefined } {
  const { accuracy, type } = isRecord(last)
    ? checkOptions(last, ["accuracy", "type"])
    : { accuracy: last, type: undefined };
  return { accuracy: argument(accuracy), type: type as string | undefined };
}

export function scalar<Result>(name: string, ...args: readonly Literal[]): Result {
  return toValue(callScalar(name, args));
}

/** Merges stored states of `type`. `size` is the optional accuracy or k. */
export function combine<Result>(
  name: string,
  type: SqlType,
  states: Iterable<unknown>,
  size?: unknown,
): Result {
  function* datums(): Generator<Datum> {
    let index = 0;
    for (const state of checkIterable("states", states)) {
      try {
        yield toDatum(type, state);
      } catch (error) {
        throw located(error, `Index ${index}`);
      }
      index++;
    }
  }
  return toValue(callAggregate(name, type, datums(), size === undefined ? [] : [literalOf(size)]));
}

function toValue<Result>({ type, value }: Literal): Result {
  return fromDatum(type, value) as Result;
}
