// Functions of numbers and times. They are computed in doubles, which hold nearly every integer that data has.
// A row where doubles could be wrong comes out as NaN or out of range, and is computed again exactly.

import {
  type BytesVector,
  type Datum,
  datumAt,
  type FlatVector,
  int64ToNumber,
  int64Words,
  integerBits,
  layoutOf,
  type SqlType,
  setInt64,
} from "@ballpark/core";
import { STEPS } from "../execution/budget.js";
import type { Compiled } from "./compiled.js";
import { type Operand, type Span, vectorized } from "./vectorized.js";

/**
 * Fills `out` from one or two operands. A decimal is its unscaled integer, and text the plain number that it
 * spells. An operand is NaN where a double cannot hold it, and a result must then be NaN too.
 */
export type NumberLoop = (out: Float64Array, a: Float64Array, b: Float64Array) => void;

/** `exact` defines the function, errors included. Neither the type nor an argument's is nested or a wide decimal. */
export function numeric<Values extends Datum[]>(
  type: SqlType,
  args: readonly Compiled[],
  quick: NumberLoop,
  exact: (...values: Values) => Datum,
): Compiled {
  return vectorized(type, args, (operands, span) => {
    const [a, b = a] = operands.map((operand, i) => toNumbers(operand, scratch(i, span.length), type));
    const out = layoutOf(type) === "float64" ? new Float64Array(span.length) : scratch(2, span.length);
    quick(out, a, b);
    return fromNumbers(type, out, span, (row) => {
      span.row = row;
      span.meter.spend(STEPS.datum * (1 + operands.length));
      return exact(...(operands.map((operand) => datumAt(operand, row & operand.mask)) as Values));
    });
  });
}

/** Whether `numeric` can take or give the type. */
export function fitsNumbers(type: SqlType): boolean {
  return ["int32", "int64", "float64"].includes(layoutOf(type));
}

/** Operands are computed before a loop starts, so no two loops use these at once. */
const scratches: Float64Array[] = [];

function scratch(index: number, length: number): Float64Array {
  if (!(scratches[index]?.length >= length)) scratches[index] = new Float64Array(length);
  return scratches[index].subarray(0, length);
}

function toNumbers(operand: Operand, into: Float64Array, resultType: SqlType): Float64Array {
  const length = operand.mask === 0 ? 1 : into.length;
  if (operand.layout === "float64" && operand.mask !== 0) return operand.values;
  if (operand.layout === "int64") readIntegers(int64Words(operand.values), into, length);
  else if (operand.layout === "bytes") readTexts(operand, into, length, resultType.kind === "double");
  else into.set((operand.values as Int32Array).subarray(0, length));
  return into.fill(into[0], length);
}

function readIntegers(words: Int32Array, into: Float64Array, length: number): void {
  for (let row = 0; row < length; row++) {
    const value = int64ToNumber(words, row);
    into[row] = Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : Number.NaN;
  }
}

const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];
/** So few digits make an exact integer, and dividing that by an exact power of ten rounds once. */
const MAX_CHARACTERS = 15;

function readTexts(
  { bytes, starts, ends }: BytesVector,
  into: Float64Array,
  length: number,
  hasPoint: boolean,
): void {
  for (let row = 0; row < length; row++) {
    const end = ends[row];
    const sign = bytes[starts[row]] === MINUS ? -1 : 1;
    const start = sign < 0 ? starts[row] + 1 : starts[row];
    let digits = start < end && end - start <= MAX_CHARACTERS ? 0 : Number.NaN;
    let divisor = 0;
    for (let at = start; at < end && digits >= 0; at++) {
      const digit = bytes[at] - ZERO;
      divisor *= 10;
      if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
      else if (bytes[at] === POINT && hasPoint && divisor === 0 && at > start) divisor = 1;
      else digits = Number.NaN;
    }
    into[row] = (sign * digits) / (divisor || 1);
  }
}

function fromNumbers(
  type: SqlType,
  out: Float64Array,
  span: Span,
  exact: (row: number) => Datum,
): FlatVector {
  const { length } = span;
  const layout = layoutOf(type);
  const values = layout === "float64" ? out : layout === "int32" ? new Int32Array(out) : toIntegers(out);
  const limit = limitOf(type);
  let { valid } = span;
  for (let row = nextOutside(out, 0, limit); row < length; row = nextOutside(out, row + 1, limit)) {
    if (valid !== null && valid[row] === 0) continue;
    const datum = exact(row);
    if (datum !== null) {
      values[row] = datum as number;
      continue;
    }
    if (valid === null || valid === span.valid)
      valid = valid?.slice(0, length) ?? new Uint8Array(length).fill(1);
    valid[row] = 0;
  }
  if (type.kind === "float") for (let row = 0; row < length; row++) out[row] = Math.fround(out[row]);
  return { layout, type, valid, values } as FlatVector;
}

/** The greatest size of a result that can be trusted and that the type holds. */
function limitOf(type: SqlType): number {
  if (layoutOf(type) === "float64") return Infinity;
  if (layoutOf(type) === "int32") return 2 ** ((integerBits(type) || 32) - 1) - 1;
  return Math.min(type.kind === "decimal" ? 10 ** type.precision - 1 : Infinity, Number.MAX_SAFE_INTEGER);
}

function nextOutside(values: Float64Array, from: number, limit: number): number {
  let row = from;
  while (row < values.length && Math.abs(values[row]) <= limit) row++;
  return row;
}

function toIntegers(numbers: Float64Array): BigInt64Array {
  const values = new BigInt64Array(numbers.length);
  const words = int64Words(values);
  for (let row = 0; row < numbers.length; row++) setInt64(words, row, numbers[row]);
  return values;
}
