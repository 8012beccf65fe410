import {
  compareDatums,
  type Datum,
  type FlatVector,
  int64Words,
  type SqlType,
  vectorOf,
} from "@ballpark/core";
import { comparerOf } from "./comparer.js";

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
    const buckets = this.#bucketsOf(vectorOf(type, values), values.length, null);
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

  /** 1 for each row whose value is in the set, and 0 for the others. */
  has(vector: FlatVector, length: number): Int32Array {
    const { valid } = vector;
    const compare = comparerOf(vector, this.#values);
    const starts = this.#bucketStarts;
    const answers = this.#bucketsOf(vector, length, valid);
    for (let row = 0; row < length; row++) {
      let low = starts[answers[row]];
      let high = valid !== null && valid[row] === 0 ? low : starts[answers[row] + 1];
      let order = 1;
      while (low < high && order !== 0) {
        const middle = (low + high) >> 1;
        order = compare(row, middle);
        if (order < 0) high = middle;
        else low = middle + 1;
      }
      answers[row] = +(order === 0);
    }
    return answers;
  }

  #bucketsOf(vector: FlatVector, length: number, valid: Uint8Array | null): Int32Array {
    const hashes = new Int32Array(length);
    if (vector.layout === "int32") hashes.set(vector.values.subarray(0, length));
    // 0 and -0 agree in this, and so do all NaNs.
    if (vector.layout === "float64")
      for (let row = 0; row < length; row++) hashes[row] = vector.values[row] * 1024;
    if (vector.layout === "int64") {
      const words = int64Words(vector.values);
      for (let row = 0; row < length; row++) hashes[row] = words[2 * row];
    }
    if (vector.layout === "bytes") {
      const { bytes, starts, ends } = vector;
      for (let row = 0; row < length; row++) {
        if (valid !== null && valid[row] === 0) continue;
        const end = ends[row];
        let hash = end - starts[row];
        for (let at = Math.max(starts[row], end - HASHED_BYTES); at < end; at++)
          hash = (Math.imul(hash, 31) + bytes[at]) | 0;
        hashes[row] = hash;
      }
    }
    const shift = this.#shift;
    for (let row = 0; row < length; row++) hashes[row] = Math.imul(hashes[row], GOLDEN_RATIO) >>> shift;
    return hashes;
  }
}
