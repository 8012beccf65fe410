// The fast road from JavaScript values to a vector. It takes only values that plainly fit the type, and
// stops before any other, which is left to `toDatum` and its checks.

import { TEXT_UNITS, textBytes, writeUtf8 } from "../../keys/utf8.js";
import { pin } from "../../sort/scratch.js";
import { integerBits, type SqlType } from "../../values/types.js";
import { int64Words, setInt64, type Vector } from "../../values/vector.js";

/** Few enough that a packed block is still in the first-level cache when it is counted. */
export const PACKED_ROWS = 1024;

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
      return (isLongText(values[start]) ? packJoinedStrings : packEachString)(type, values, start, end);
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

/** Any typed array of numbers has the methods of this one. */
function isNumberArray(values: ArrayLike<unknown>): values is Float64Array {
  return ArrayBuffer.isView(values) && typeof values[0] === "number";
}

const packFloats: Packer = (type, values, start, end) => {
  const vector: Vector = { layout: "float64", type, valid: null, values: float64 };
  const isSingle = type.kind === "float";
  if (!isSingle && isNumberArray(values)) {
    float64.set(values.subarray(start, end));
    return { vector, rows: end - start, next: end };
  }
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
  const vector: Vector = { layout: "int32", type, valid: null, values: words };
  const spareBits = 32 - integerBits(type);
  let rows = 0;
  let next = start;
  for (; next < end; next++) {
    const value = values[next];
    if (typeof value === "number" && (value << spareBits) >> spareBits === value) words[rows++] = value;
    else if (value != null) break;
  }
  return { vector, rows, next };
};

const packBigints: Packer = (type, values, start, end) => {
  const vector: Vector = { layout: "int64", type, valid: null, values: int64 };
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

const starts = /* @__PURE__ */ new Int32Array(PACKED_ROWS + 1);
const textEnds = /* @__PURE__ */ pin(/* @__PURE__ */ starts.subarray(1));

const encoder = /* @__PURE__ */ new TextEncoder();

/** Copying costs by the letter and joining by the string. They break even at about this length. */
const JOINED_LENGTH = 12;

function isLongText(value: unknown): boolean {
  return typeof value === "string" && value.length >= JOINED_LENGTH;
}

/** Joins a block and encodes it in one call. In ASCII, each string then ends where its length says. */
const packJoinedStrings: Packer = (type, values, start, end) => {
  const ends = textEnds();
  let joined = "";
  let rows = 0;
  let next = start;
  for (; next < end; next++) {
    const value = values[next];
    if (typeof value === "string" && joined.length + value.length <= TEXT_UNITS) {
      joined += value;
      ends[rows++] = joined.length;
    } else if (value != null) break;
  }
  if (encoder.encodeInto(joined, textBytes()).written > joined.length)
    return packEachString(type, values, start, next);
  return packedText(type, rows, next);
};

const packEachString: Packer = (type, values, start, end) => {
  const ends = textEnds();
  let rows = 0;
  let next = start;
  let at = 0;
  for (; next < end; next++) {
    const value = values[next];
    if (typeof value === "string") {
      at = writeUtf8(value, at);
      if (at < 0) break;
      ends[rows++] = at;
    } else if (value != null) break;
  }
  return packedText(type, rows, next);
};

function packedText(type: SqlType, rows: number, next: number): Packed {
  const vector: Vector = { layout: "bytes", type, valid: null, bytes: textBytes(), starts, ends: textEnds() };
  return { vector, rows, next };
}
