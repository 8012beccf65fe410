// A digest holds doubles: a datum's own number, which for a DECIMAL is its unscaled value.

import type { Datum } from "../values/datum.js";
import { type Decimal, parseDecimal, powerOfTen, rescale } from "../values/decimal.js";
import { integerBits, isFloating, type SqlType } from "../values/types.js";
import { type FlatVector, int64ToNumber, int64Words, layoutOf } from "../values/vector.js";

/** From this many rows, a native copy repays the view that it needs. */
const BULK = 64;

/** Writes the rows that are not NULL from `target[at]` on. Returns where it stopped. */
export function readNumbers(
  vector: FlatVector,
  start: number,
  end: number,
  target: Float64Array,
  at: number,
): number {
  const { valid } = vector;
  if (valid === null && end - start >= BULK && (vector.layout === "float64" || vector.layout === "int32")) {
    target.set(vector.values.subarray(start, end), at);
    return at + end - start;
  }
  let next = at;
  // One loop for each class of array: a shared one would be polymorphic.
  if (vector.layout === "int32") {
    const { values } = vector;
    for (let row = start; row < end; row++)
      if (valid === null || valid[row] !== 0) target[next++] = values[row];
  } else if (vector.layout === "float64") {
    const { values } = vector;
    for (let row = start; row < end; row++)
      if (valid === null || valid[row] !== 0) target[next++] = values[row];
  } else if (vector.layout === "int64") {
    const words = int64Words(vector.values);
    for (let row = start; row < end; row++) {
      if (valid === null || valid[row] !== 0) target[next++] = int64ToNumber(words, row);
    }
  } else if (vector.layout === "datums") {
    for (let row = start; row < end; row++) {
      if (valid === null || valid[row] !== 0) target[next++] = Number(vector.values[row]);
    }
  }
  return next;
}

/** The way back. The largest values of a wide type round up to a double beyond it, and saturate. */
export function datumOfNumber(type: SqlType, value: number): Datum {
  if (isFloating(type) || layoutOf(type) === "int32") return value;
  const [least, most] = integerRange(type);
  // A decimal takes the double's shortest digits, so one of up to 15 comes back as it went in at any scale.
  const integer =
    type.kind === "decimal" ? rescale(parseDecimal(String(value)) as Decimal, 0) : BigInt(value);
  return integer < least ? least : integer > most ? most : integer;
}

/** A test of whether a value of `type` can have given a number. */
export function numberTest(type: SqlType): (value: number) => boolean {
  if (type.kind === "null") return () => false;
  if (type.kind === "double") return () => true;
  if (type.kind === "float") return (value) => Object.is(Math.fround(value), value);
  const [least, most] = integerRange(type).map(Number);
  return (value) => Number.isInteger(value) && value >= least && value <= most;
}

function integerRange(type: SqlType): [least: bigint, most: bigint] {
  if (type.kind === "decimal") return [1n - powerOfTen(type.precision), powerOfTen(type.precision) - 1n];
  const half = 1n << BigInt((integerBits(type) || (layoutOf(type) === "int32" ? 32 : 64)) - 1);
  return [-half, half - 1n];
}
