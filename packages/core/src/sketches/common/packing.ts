// The quick way from JavaScript values to a vector. A packer takes only values that plainly fit the type, and
// stops before any other, which is left to `toDatum` and its checks.

import { typedArrayName } from "../../values/realm.js";
import { type DecimalType, integerBits, type SqlType } from "../../values/types.js";
import { int64Words, layoutOf, setInt64, type Vector } from "../../values/vector.js";

/** Few enough that a packed block is still in the first-level cache when it is counted. */
export const PACKED_ROWS = 1024;

export interface Packed {
  /** Without the NULLs. The next call overwrites it. */
  readonly vector: Vector;
  readonly rows: number;
  /** The index of the first value not taken. */
  readonly next: number;
}

/** Packs from `values[start]` on. They are at most `PACKED_ROWS`, and to read one runs none of the caller's code. */
export type Packer = (type: SqlType, values: ArrayLike<unknown>, start: number) => Packed;

/** The packer for each type that has one. */
export type Packers = Partial<Record<SqlType["kind"], Packer>>;

const float64 = /* @__PURE__ */ new Float64Array(PACKED_ROWS);
const int64 = /* @__PURE__ */ new BigInt64Array(float64.buffer);
const words = /* @__PURE__ */ int64Words(float64);

/** A typed array as it stands, if whatever it holds is a value of `type`. */
export function asVector(type: SqlType, values: unknown): Vector | undefined {
  const name = typedArrayName(values);
  const { kind } = type;
  const { buffer, byteOffset, length } = values as Float64Array;
  // A new view, since an array of another realm or a subclass would slow every loop that has met it.
  if (name === "Float64Array" && kind === "double")
    return { layout: "float64", type, valid: null, values: new Float64Array(buffer, byteOffset, length) };
  if (name === "BigInt64Array" && kind === "bigint")
    return { layout: "int64", type, valid: null, values: new BigInt64Array(buffer, byteOffset, length) };
  return name === "Int32Array" && (kind === "int" || kind === "bigint")
    ? { layout: "int32", type, valid: null, values: new Int32Array(buffer, byteOffset, length) }
    : undefined;
}

export const packFloats: Packer = (type, values, start) => {
  const vector: Vector = { layout: "float64", type, valid: null, values: float64 };
  const isSingle = type.kind === "float";
  const name = typedArrayName(values);
  if (name === "Float32Array" || (name !== undefined && !isSingle && typeof values[0] === "number")) {
    float64.set((values as Float32Array).subarray(start));
    return { vector, rows: values.length - start, next: values.length };
  }
  let rows = 0;
  let next = start;
  for (; next < values.length; next++) {
    const value = values[next];
    if (typeof value === "number") {
      if (isSingle && !Number.isFinite(Math.fround(value))) break;
      float64[rows++] = isSingle ? Math.fround(value) : value;
    } else if (value != null) break;
  }
  return { vector, rows, next };
};

export const packBigints: Packer = (type, values, start) => {
  let rows = 0;
  let next = start;
  for (; next < values.length; next++) {
    const value = values[next];
    if (typeof value === "number") {
      if (!Number.isSafeInteger(value)) break;
      setInt64(words, rows++, value);
    } else if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) int64[rows++] = value;
    else if (value != null) break;
  }
  return packedInt64(type, rows, next);
};

const packIntegers: Packer = (type, values, start) => {
  const spareBits = 32 - integerBits(type);
  let rows = 0;
  let next = start;
  for (; next < values.length; next++) {
    const value = values[next];
    if (typeof value === "number" && (value << spareBits) >> spareBits === value) words[rows++] = value;
    else if (value != null) break;
  }
  return { vector: { layout: "int32", type, valid: null, values: words }, rows, next };
};

/** Up to this many digits, only one decimal rounds to a given double. */
const EXACT_DIGITS = 15;

const packDecimals: Packer = (type, values, start) => {
  const { precision, scale } = type as DecimalType;
  const unit = Number(`1e${scale}`);
  const limit = layoutOf(type) === "int64" ? Number(`1e${Math.min(precision, EXACT_DIGITS)}`) : 0;
  let rows = 0;
  let next = start;
  for (; next < values.length; next++) {
    const value = values[next];
    const unscaled = typeof value === "number" ? Math.round(value * unit) : NaN;
    if (Math.abs(unscaled) < limit && unscaled / unit === value) setInt64(words, rows++, unscaled);
    else if (value != null) break;
  }
  return packedInt64(type, rows, next);
};

const packTimestamps: Packer = (type, values, start) => {
  let rows = 0;
  let next = start;
  for (; next < values.length; next++) {
    const value = values[next];
    const micros = 1000 * millisecondsOf(value);
    if (Number.isSafeInteger(micros)) setInt64(words, rows++, micros);
    else if (value != null) break;
  }
  return packedInt64(type, rows, next);
};

const packDates: Packer = (type, values, start) => {
  let rows = 0;
  let next = start;
  for (; next < values.length; next++) {
    const value = values[next];
    const days = millisecondsOf(value) / 86_400_000;
    if (Number.isInteger(days)) words[rows++] = days;
    else if (value != null) break;
  }
  return { vector: { layout: "int32", type, valid: null, values: words }, rows, next };
};

/** NaN for all but a plain `Date`: a subclass may hold microseconds. */
function millisecondsOf(value: unknown): number {
  return value instanceof Date && value.constructor === Date ? value.getTime() : NaN;
}

function packedInt64(type: SqlType, rows: number, next: number): Packed {
  return { vector: { layout: "int64", type, valid: null, values: int64 }, rows, next };
}

export const QUANTITY_PACKERS: Packers = {
  tinyint: packIntegers,
  smallint: packIntegers,
  int: packIntegers,
  bigint: packBigints,
  float: packFloats,
  double: packFloats,
  decimal: packDecimals,
  date: packDates,
  timestamp: packTimestamps,
  timestamp_ntz: packTimestamps,
};
