// The fast road from JavaScript values to a vector. It takes only values that plainly fit the type, and
// stops before any other, which is left to `toDatum` and its checks.

import { writeUtf8 } from "../keys/utf8.js";
import { integerBits, type SqlType } from "../values/types.js";
import { int64Words, setInt64, type Vector } from "../values/vector.js";

/** Few enough that a packed block is still in the first-level cache when it is counted. */
export const PACKED_ROWS = 1024;
const PACKED_BYTES = 32_768;

export interface Packed {
  /** Without the NULLs. The next call overwrites it. */
  readonly vector: Vector;
  readonly rows: number;
  /** The index of the first value not taken. */
  readonly next: number;
}

type Packer = (type: SqlType, values: ArrayLike<unknown>, start: number, end: number) => Packed;

const float64 = /* @__PURE__ */ new Float64Array(PACKED_ROWS);
const int64 = /* @__PURE__ */ new BigInt64Array(float64.buffer);
const words = /* @__PURE__ */ int64Words(float64);

/** Packs from `values[start]` on, or gives undefined if the type has no fast road. */
export function pack(type: SqlType, values: ArrayLike<unknown>, start: number): Packed | undefined {
  const end = Math.min(start + PACKED_ROWS, values.length);
  switch (type.kind) {
    case "string":
      return packStrings(type, values, start, end);
    case "float":
    case "double":
      return packFloats(type, values, start, end);
    case "tinyint":
    case "smallint":
    case "int":
      return packIntegers(type, values, start, end);
    case "bigint":
      return packBigints(type, values, start, end);
    case "timestamp":
    case "timestamp_ntz":
      return packDates(type, values, start, end);
    default:
      return undefined;
  }
}

const packFloats: Packer = (type, values, start, end) => {
  const vector: Vector = { layout: "float64", type, valid: null, values: float64 };
  const isSingle = type.kind === "float";
  let rows = 0;
  let next = start;
  for (; next < end; next++) {
    const value = values[next];
    if (typeof value === "number") {
      if (isSingle && !Number.isFinite(Math.fround(value))) break;
      float64[rows++] = isSingle ? Math.fround(value) : value;
    } else if (value != null) break;
  }
  return { vector, rows, next };
};

const packIntegers: Packer = (type, values, start, end) => {
  const spareBits = 32 - integerBits(type);
  let rows = 0;
  let next = start;
  for (; next < end; next++) {
    const value = values[next];
    if (typeof value === "number" && (value << spareBits) >> spareBits === value) words[rows++] = value;
    else if (value != null) break;
  }
  return { vector: { layout: "int32", type, valid: null, values: words }, rows, next };
};

const packBigints: Packer = (type, values, start, end) => {
  const vector: Vector = { layout: "int64", type, valid: null, values: int64 };
  if (values instanceof BigInt64Array) {
    int64.set(values.subarray(start, end));
    return { vector, rows: end - start, next: end };
  }
  let rows = 0;
  let next = start;
  for (; next < end; next++) {
    const value = values[next];
    if (Number.isSafeInteger(value)) setInt64(words, rows++, value as number);
    else if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) int64[rows++] = value;
    else if (value != null) break;
  }
  return { vector, rows, next };
};

const packDates: Packer = (type, values, start, end) => {
  let rows = 0;
  let next = start;
  for (; next < end; next++) {
    const value = values[next];
    // A subclass may hold microseconds.
    const micros = value instanceof Date && value.constructor === Date ? 1000 * value.getTime() : NaN;
    if (Number.isSafeInteger(micros)) setInt64(words, rows++, micros);
    else if (value != null) break;
  }
  return { vector: { layout: "int64", type, valid: null, values: int64 }, rows, next };
};

const bytes = /* @__PURE__ */ new Uint8Array(PACKED_BYTES);
const ends = /* @__PURE__ */ words.subarray(1);

const packStrings: Packer = (type, values, start, end) => {
  let rows = 0;
  let next = start;
  let at = 0;
  words[0] = 0;
  for (; next < end; next++) {
    const value = values[next];
    if (typeof value === "string") {
      at = writeUtf8(value, bytes, at);
      if (at < 0) break;
      ends[rows++] = at;
    } else if (value != null) break;
  }
  return { vector: { layout: "bytes", type, valid: null, bytes, starts: words, ends }, rows, next };
};
