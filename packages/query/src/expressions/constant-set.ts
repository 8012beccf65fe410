import {
  compareDatums,
  type Datum,
  type FlatVector,
  int64Words,
  type SqlType,
  vectorOf,
} from "@ballpark/core";
import { type Comparer, comparerOf } from "./comparer.js";

/** So many buckets for each value that most rows meet an empty one, and compare nothing. */
const BUCKETS_PER_VALUE = 8;
const MIN_BUCKET_BITS = 8;
/** The hash of a string reads no more than this from its end. */
const HASHED_BYTES = 12;
const GOLDEN_RATIO = 0x9e3779b1;

/**
 * The constants after IN. It is a hash table whose buckets are sorted, so a weak hash will do: values that
 * collide, by chance or on purpose, cost a binary search.
 */
export class ConstantSet {
  /** By bucket, and in ascending order within one. */
  readonly #values: FlatVector;
  readonly #bucketStarts: Int32Array;
  readonly #shift: number;

  /** None of the values is NULL. */
  constructor(type: SqlType, values: readonly Datum[]) {
    const bits = Math.max(MIN_BUCKET_BITS, 32 - Math.clz32(values.length * BUCKETS_PER_VALUE));
    this.#shift = 32 - bits;
    const buckets = hashesOf(vectorOf(type, values), values.length).map((hash) =>
      bucketOf(hash, this.#shift),
    );
    const order = values
      .map((_, i) => i)
      .sort((i, j) => buckets[i] - buckets[j] || compareDatums(type, values[i], values[j]));
    this.#values = vectorOf(
      type,
      order.map((i) => values[i]),
    );
    const starts = new Int32Array(2 ** bits + 1);
    for (const bucket of buckets) starts[bucket + 1]++;
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
    this.#bucketStarts = starts;
  }

  /** 1 for each row whose value is in the set, and 0 for the others. It means nothing for a NULL. */
  has(vector: FlatVector, length: number): Int32Array {
    return lookUp(
      hashesOf(vector, length),
      this.#shift,
      this.#bucketStarts,
      comparerOf(vector, this.#values),
    );
  }
}

function bucketOf(hash: number, shift: number): number {
  return Math.imul(hash, GOLDEN_RATIO) >>> shift;
}

/** Replaces each row's hash with its answer. */
function lookUp(hashes: Int32Array, shift: number, starts: Int32Array, compare: Comparer): Int32Array {
  for (let row = 0; row < hashes.length; row++) {
    const bucket = bucketOf(hashes[row], shift);
    let low = starts[bucket];
    let high = starts[bucket + 1];
    let order = 1;
    while (low < high && order !== 0) {
      const middle = (low + high) >> 1;
      order = compare(row, middle);
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    hashes[row] = order === 0 ? 1 : 0;
  }
  return hashes;
}

/** Nested values all have the hash 0. */
function hashesOf(vector: FlatVector, length: number): Int32Array {
  const hashes = new Int32Array(length);
  if (vector.layout === "int32") hashes.set(vector.values.subarray(0, length));
  if (vector.layout === "int64") hashIntegers(hashes, int64Words(vector.values));
  if (vector.layout === "float64") hashDoubles(hashes, vector.values);
  if (vector.layout === "bytes") hashRanges(hashes, vector.bytes, vector.starts, vector.ends);
  return hashes;
}

function hashIntegers(hashes: Int32Array, words: Int32Array): void {
  for (let row = 0; row < hashes.length; row++) hashes[row] = words[2 * row];
}

/** 0 and -0 agree in this, and so do all NaNs. */
function hashDoubles(hashes: Int32Array, values: Float64Array): void {
  for (let row = 0; row < hashes.length; row++) hashes[row] = values[row] * 1024;
}

function hashRanges(hashes: Int32Array, bytes: Uint8Array, starts: Int32Array, ends: Int32Array): void {
  for (let row = 0; row < hashes.length; row++) {
    const end = ends[row];
    let hash = end - starts[row];
    for (let at = Math.max(starts[row], end - HASHED_BYTES); at < end; at++)
      hash = (Math.imul(hash, 31) + bytes[at]) | 0;
    hashes[row] = hash;
  }
}
