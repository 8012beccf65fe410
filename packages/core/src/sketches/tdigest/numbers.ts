// A digest holds doubles: a datum's own number, which for a DECIMAL is its unscaled value.

import type { Datum } from "../../values/datum.js";
import { type Decimal, parseDecimal, powerOfTen, rescale } from "../../values/decimal.js";
import { MICROS_PER_DAY } from "../../values/time.js";
import { integerBits, isFloating, type SqlType } from "../../values/types.js";
import { type DictionaryVector, type FlatVector, layoutOf, type Vector } from "../../values/vector.js";
import { wordsOf } from "../common/views.js";

/** From this many rows, a native copy repays the view that it needs. */
const BULK = 64;

/** Writes the rows that are not NULL from `target[at]` on. Returns where it stopped. */
export function readNumbers(
  vector: Vector,
  start: number,
  end: number,
  target: Float64Array,
  at: number,
): number {
  readRows(vector, start, end - start, target, at);
  const { valid } = vector;
  if (valid === null) return at + end - start;
  let next = at;
  for (let row = start; row < end; row++) {
    target[next] = target[at + row - start];
    next += +(valid[row] !== 0);
  }
  return next;
}

/** Writes any number at all for a NULL. One loop for each class of array: a shared one would be polymorphic. */
function readRows(vector: Vector, start: number, rows: number, target: Float64Array, at: number): void {
  if (rows >= BULK && (vector.layout === "float64" || vector.layout === "int32")) {
    target.set(vector.values.subarray(start, start + rows), at);
  } else if (vector.layout === "int32") {
    const { values } = vector;
    for (let i = 0; i < rows; i++) target[at + i] = values[start + i];
  } else if (vector.layout === "float64") {
    const { values } = vector;
    for (let i = 0; i < rows; i++) target[at + i] = values[start + i];
  } else if (vector.layout === "int64") {
    readInt64(wordsOf(vector.values), start, rows, target, at);
  } else if (vector.layout === "dictionary") {
    readCodes(vector.codes, numbersOf(vector), start, rows, target, at);
  } else if (vector.layout === "datums") {
    for (let i = 0; i < rows; i++) target[at + i] = Number(vector.values[start + i]);
  }
}

function readInt64(words: Int32Array, start: number, rows: number, target: Float64Array, at: number): void {
  for (let i = 0; i < rows; i++) {
    const from = (start + i) << 1;
    // `int64ToNumber`, spelled out: through a call, its constant is a variable to load and check at each row.
    target[at + i] = words[from | 1] * 2 ** 32 + (words[from] >>> 0);
  }
}

function readCodes(
  codes: Int32Array,
  numbers: Float64Array,
  start: number,
  rows: number,
  target: Float64Array,
  at: number,
): void {
  for (let i = 0; i < rows; i++) target[at + i] = numbers[codes[start + i]];
}

const dictionaryNumbers = /* @__PURE__ */ new WeakMap<FlatVector, Float64Array>();

function numbersOf({ dictionary, size }: DictionaryVector): Float64Array {
  let numbers = dictionaryNumbers.get(dictionary);
  if (numbers === undefined || numbers.length < size) {
    numbers = new Float64Array(size);
    readRows(dictionary, 0, size, numbers, 0);
    dictionaryNumbers.set(dictionary, numbers);
  }
  return numbers;
}

/** The way back. The largest values of a wide type round up to a double beyond it, and saturate. */
export function datumOfNumber(type: SqlType, value: number): Datum {
  if (isFloating(type) || layoutOf(type) === "int32") return value;
  if (type.kind !== "decimal" && Number.isSafeInteger(value)) return BigInt(value);
  const [least, most] = integerRange(type);
  // A decimal takes the double's shortest digits, so one of up to 15 comes back as it went in at any scale.
  const integer =
    type.kind === "decimal" ? rescale(parseDecimal(String(value)) as Decimal, 0) : BigInt(value);
  return integer < least ? least : integer > most ? most : integer;
}

/** From the number of a value of one type, to that of the same value in a wider type. */
export function wideningOf(from: SqlType, to: SqlType): (value: number) => number {
  if (from.kind === "date" && to.kind !== "date") return (days) => days * Number(MICROS_PER_DAY);
  const digits = (to.kind === "decimal" ? to.scale : 0) - (from.kind === "decimal" ? from.scale : 0);
  const unit = Number(powerOfTen(Math.abs(digits)));
  return digits < 0 ? (value) => value / unit : (value) => value * unit;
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
