// The logical types that Parquet and Arrow have in common. A slot under a NULL may hold anything.

import {
  BallparkError,
  BIGINT,
  type BytesVector,
  type Datum,
  decimalType,
  FLOAT,
  type FlatVector,
  INT,
  type Int32Vector,
  type Int64Vector,
  int64Words,
  layoutOf,
  MAX_DECIMAL_PRECISION,
  NULL,
  SMALLINT,
  type SqlType,
  STRING,
  TINYINT,
  toHex,
  vectorOf,
} from "@ballpark/core";
import { parseFloat16 } from "hyparquet/src/convert.js";
import { check, unsupportedType } from "./damage.js";

/** A SQL type, and the way to it from `count` values as a file stores them. */
export interface Meaning {
  readonly type: SqlType;
  /** Throws if a value cannot be read. Calls `onCut` if it drops what is finer than a microsecond. */
  convert(stored: FlatVector, count: number, onCut: () => void): FlatVector;
}

export const VOID: Meaning = { type: NULL, convert: (_, count) => vectorOf(NULL, Array(count).fill(null)) };

/** The stored values have the type's layout already. */
export function stored(type: SqlType): Meaning {
  return { type, convert: (vector) => ({ ...vector, type }) };
}

/** It poses as BIGINT, which every function takes, so that a query gets as far as this explanation. */
export function unsupported(name: string): Meaning {
  return {
    type: BIGINT,
    convert() {
      throw unsupportedType(name);
    },
  };
}

/** For rare types, which can afford a datum a row. */
export function perValue(type: SqlType, read: (bytes: Uint8Array, onCut: () => void) => Datum): Meaning {
  return {
    type,
    convert(vector, count, onCut) {
      const { bytes, starts, ends, valid } = vector as BytesVector;
      const datumAt = (_: unknown, row: number): Datum =>
        valid?.[row] === 0 ? null : read(bytes.subarray(starts[row], ends[row]), onCut);
      return vectorOf(type, Array.from({ length: count }, datumAt));
    },
  };
}

export const UUID = /* @__PURE__ */ perValue(STRING, (bytes) =>
  toHex(bytes)
    .toLowerCase()
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"),
);

export const HALF_FLOAT = /* @__PURE__ */ perValue(FLOAT, (bytes) => parseFloat16(bytes) as number);

/** An unsigned type takes the next wider one, as in Spark. */
export function integer(bits: number, signed: boolean): Meaning {
  if (signed) return stored(bits === 8 ? TINYINT : bits === 16 ? SMALLINT : bits === 32 ? INT : BIGINT);
  if (bits < 32) return stored(bits === 8 ? SMALLINT : INT);
  if (bits === 32) return { type: BIGINT, convert: (vector, count) => widen(BIGINT, vector, count, 0) };
  const type = decimalType(20, 0);
  return {
    type,
    convert({ values, valid }: Int64Vector) {
      return { layout: "datums", type, valid, values: Array.from(values, (n) => BigInt.asUintN(64, n)) };
    },
  };
}

export function decimal(precision: number, scale: number, order: "big-endian" | "little-endian"): Meaning {
  if (!(precision >= 1 && precision <= MAX_DECIMAL_PRECISION && scale >= 0 && scale <= precision)) {
    return unsupported(`DECIMAL(${precision},${scale})`);
  }
  const type = decimalType(precision, scale);
  if (layoutOf(type) === "datums") {
    const bound = 10n ** BigInt(MAX_DECIMAL_PRECISION);
    return perValue(type, (bytes) => {
      const digits = order === "big-endian" ? bytes : bytes.toReversed();
      const unscaled = BigInt.asIntN(
        8 * digits.length,
        digits.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n),
      );
      if (unscaled > -bound && unscaled < bound) return unscaled;
      throw inexact(`The number ${unscaled}`, `It has more than ${MAX_DECIMAL_PRECISION} digits.`);
    });
  }
  return {
    type,
    convert(vector, count) {
      if (vector.layout === "int32") return widen(type, vector, count, -1);
      if (vector.layout !== "bytes") return { ...vector, type };
      const values = longsFromBytes(vector, count, order === "big-endian" ? 1 : -1);
      return { layout: "int64", type, valid: vector.valid, values };
    },
  };
}

export function inexact(found: string, advice: string): BallparkError {
  return new BallparkError("CAST_OVERFLOW", `${found} cannot be read exactly. ${advice}`);
}

/** `signBits` is -1 to extend the sign, and 0 not to. */
function widen(type: SqlType, vector: FlatVector, count: number, signBits: number): Int64Vector {
  const { values: narrow, valid } = vector as Int32Vector;
  const values = new BigInt64Array(count);
  const words = int64Words(values);
  for (let row = 0; row < count; row++) {
    words[2 * row] = narrow[row];
    words[2 * row + 1] = (narrow[row] >> 31) & signBits;
  }
  return { layout: "int64", type, valid, values };
}

/** Two's complement of any length. `step` leads from the most significant byte to the next. */
function longsFromBytes(vector: BytesVector, count: number, step: number): BigInt64Array {
  const { bytes, starts, ends, valid } = vector;
  const values = new BigInt64Array(count);
  const words = int64Words(values);
  for (let row = 0; row < count; row++) {
    if (valid !== null && valid[row] === 0) continue;
    let at = step > 0 ? starts[row] : ends[row] - 1;
    const sign = bytes[at] < 0x80 ? 0 : -1;
    let high = sign;
    let low = sign;
    for (let left = ends[row] - starts[row]; left > 0; left--, at += step) {
      check(high >> 23 === sign, "a decimal has more digits than its type");
      high = (high << 8) | (low >>> 24);
      low = (low << 8) | bytes[at];
    }
    words[2 * row] = low;
    words[2 * row + 1] = high;
  }
  return values;
}
