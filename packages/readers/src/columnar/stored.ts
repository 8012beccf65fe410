// Vectors over the bytes of a file, before a logical type gives them their meaning.

import {
  BIGINT,
  BINARY,
  type BytesVector,
  DOUBLE,
  type FlatVector,
  INT,
  type Int32Vector,
} from "@ballpark/core";
import { check } from "./damage.js";

export const SHORT = "it holds fewer values than it says";

interface NumberArrayClass<A> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, offset: number, length: number): A;
}

/** `count` numbers at the start of `bytes`: a view if they are aligned, else a copy. */
export function numbersIn<A>(bytes: Uint8Array, count: number, NumberArray: NumberArrayClass<A>): A {
  const width = NumberArray.BYTES_PER_ELEMENT;
  check(count * width <= bytes.length, SHORT);
  const aligned = bytes.byteOffset % width === 0 ? bytes : new Uint8Array(bytes.subarray(0, count * width));
  return new NumberArray(aligned.buffer as ArrayBuffer, aligned.byteOffset, count);
}

/** One byte for each of `count` bits, lowest bit first. */
export function bitsIn(bytes: Uint8Array, count: number): Uint8Array {
  check(count <= bytes.length * 8, SHORT);
  const bits = new Uint8Array(count);
  for (let i = 0; i < count; i++) bits[i] = (bytes[i >>> 3] >> (i & 7)) & 1;
  return bits;
}

export function integers(values: Int32Array): Int32Vector {
  return { layout: "int32", type: INT, valid: null, values };
}

export function longs(values: BigInt64Array): FlatVector {
  return { layout: "int64", type: BIGINT, valid: null, values };
}

export function doubles(values: Float64Array): FlatVector {
  return { layout: "float64", type: DOUBLE, valid: null, values };
}

export function ranges(bytes: Uint8Array, starts: Int32Array, ends = starts.subarray(1)): BytesVector {
  return { layout: "bytes", type: BINARY, valid: null, bytes, starts, ends };
}

export function fixedRanges(bytes: Uint8Array, count: number, width: number): BytesVector {
  check(width > 0 && count * width <= bytes.length, SHORT);
  const offsets = new Int32Array(count + 1);
  for (let i = 0; i <= count; i++) offsets[i] = i * width;
  return ranges(bytes, offsets);
}
