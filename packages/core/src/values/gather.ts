import type { Datum } from "./datum.js";
import { type FlatVector, int64Words, type Vector } from "./vector.js";

/** So many consecutive rows or ids. */
export function consecutive(first: number, length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = first + i;
  return numbers;
}

/** The given rows of a vector, in the given order. Strings and dictionaries are shared, not copied. */
export function gather<V extends Vector>(vector: V, rows: Int32Array): V;
export function gather(vector: Vector, rows: Int32Array): Vector {
  const valid = vector.valid && gatherBytes(vector.valid, rows);
  switch (vector.layout) {
    case "int32":
      return { ...vector, valid, values: gatherInt32(vector.values, rows) };
    case "int64":
      return {
        ...vector,
        valid,
        values: new BigInt64Array(gatherWordPairs(int64Words(vector.values), rows)),
      };
    case "float64":
      return { ...vector, valid, values: gatherFloat64(vector.values, rows) };
    case "bytes":
      return {
        ...vector,
        valid,
        starts: gatherInt32(vector.starts, rows),
        ends: gatherInt32(vector.ends, rows),
      };
    case "datums":
      return { ...vector, valid, values: Array.from(rows, (row): Datum => vector.values[row] ?? null) };
    case "dictionary":
      return { ...vector, valid, codes: gatherInt32(vector.codes, rows) };
  }
}

/** The first `length` rows with their dictionary, if they have one, spelled out. */
export function flatten(vector: Vector, length: number): FlatVector {
  if (vector.layout !== "dictionary") return vector;
  return { ...gather(vector.dictionary, vector.codes.subarray(0, length)), valid: vector.valid };
}

// One loop per array class: a shared loop would be polymorphic, and several times slower.

function gatherBytes(values: Uint8Array, rows: Int32Array): Uint8Array {
  const picked = new Uint8Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked;
}

function gatherInt32(values: Int32Array, rows: Int32Array): Int32Array {
  const picked = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked;
}

export function gatherFloat64(values: Float64Array, rows: Int32Array): Float64Array {
  const picked = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked;
}

function gatherWordPairs(words: Int32Array, rows: Int32Array): ArrayBuffer {
  const picked = new Int32Array(2 * rows.length);
  for (let i = 0; i < rows.length; i++) {
    picked[2 * i] = words[2 * rows[i]];
    picked[2 * i + 1] = words[2 * rows[i] + 1];
  }
  return picked.buffer;
}
