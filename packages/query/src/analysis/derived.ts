// A column of a text format keeps its meaning where a query passes it on: as a group's key, through a UNION, or
// into a sort.

import {
  compareDatums,
  DAY_TIME_INTERVAL,
  type Datum,
  DOUBLE,
  isNumeric,
  type SqlType,
  TIMESTAMP,
} from "@ballpark/core";
import { type Batch, isMissing, rereadText, type SourceField, spelledValue, unite } from "@ballpark/readers";
import { isLoose, quantityOf } from "./readings.js";
import type { Request } from "./requests.js";

/** A derived table's column of this type, which holds the values of `origins`. Its scan must use `asRequested`. */
export function derivedField(
  name: string,
  type: SqlType,
  origins: readonly (SourceField | undefined)[],
): SourceField {
  const loose = origins.filter((origin): origin is SourceField => origin !== undefined && isLoose(origin));
  if (loose.length === 0 || loose.length < origins.length) return { name, type, inferred: false };
  return unite(loose.map((origin) => [{ ...origin, name, children: undefined }])).fields[0];
}

/** Takes batches of the wanted columns as a derived table made them, and reads their text as it was asked for. */
export function asRequested(
  fields: readonly SourceField[],
  wanted: readonly Request[],
): (batch: Batch) => Batch {
  return rereadText(
    wanted,
    wanted.map(({ column }) => fields[column]),
  );
}

function typesSpelled(field: SourceField): SqlType[] {
  if (isLoose(field) && field.undecided) return [DOUBLE, TIMESTAMP, DAY_TIME_INTERVAL];
  const quantity = quantityOf(field);
  return quantity === undefined ? [] : isNumeric(quantity) ? [quantity, DOUBLE] : [quantity];
}

export type Order = (a: Datum, b: Datum) => number;

/**
 * For one sort of a column, whose values have this type. In text, numbers and times go by value, after the words
 * for NULL and before any others.
 */
export function orderOf(field: SourceField, type: SqlType): Order {
  const types = typesSpelled(field);
  if (type.kind !== "string" || types.length === 0) return (a, b) => compareDatums(type, a, b);
  const values = new Map<Datum, number | bigint>();
  const valueFor = (text: Datum): number | bigint => {
    let value = values.get(text);
    if (value === undefined) {
      const spelled = types.map((one) => spelledValue(text as string, one, field.spelling));
      const word = isMissing((text as string).trim()) ? -Infinity : Infinity;
      value = (spelled.find((one) => one !== undefined && !Number.isNaN(one)) ?? word) as number | bigint;
      values.set(text, value);
    }
    return value;
  };
  return (a, b) => {
    if (a === null || b === null) return compareDatums(type, a, b);
    const [x, y] = [valueFor(a), valueFor(b)];
    return x < y ? -1 : x > y ? 1 : compareDatums(type, a, b);
  };
}
