// Spark's order of values, in the vectors' own arrays: NaN is the greatest number and equal to itself.

import { type BytesVector, compareDatums, dataViewOf, type FlatVector, int64Words } from "@ballpark/core";
import type { Operand } from "./vectorized.js";

/** -1, 0 or 1, for a row of one vector and a row of another of the same type. It means nothing for a NULL. */
export type Comparer = (leftRow: number, rightRow: number) => number;

/** Those of numbers have no branch on the outcome, which the processor could not predict. */
export function comparerOf(left: FlatVector, right: FlatVector): Comparer {
  switch (left.layout) {
    case "int32": {
      const [a, b] = [left.values, (right as typeof left).values];
      return (i, j) => +(a[i] > b[j]) - +(a[i] < b[j]);
    }
    case "float64": {
      const [a, b] = [left.values, (right as typeof left).values];
      return (i, j) => +(a[i] > b[j]) - +(a[i] < b[j]) + +Number.isNaN(a[i]) - +Number.isNaN(b[j]);
    }
    case "int64": {
      const [a, b] = [int64Words(left.values), int64Words((right as typeof left).values)];
      return (i, j) => {
        // Rounding cannot change its sign.
        const difference = (a[2 * i + 1] - b[2 * j + 1]) * 2 ** 32 + ((a[2 * i] >>> 0) - (b[2 * j] >>> 0));
        return +(difference > 0) - +(difference < 0);
      };
    }
    case "bytes":
      return bytesComparer(left, right as BytesVector);
    case "datums": {
      const [a, b] = [left.values, (right as typeof left).values];
      return (i, j) => Math.sign(compareDatums(left.type, a[i] ?? null, b[j] ?? null));
    }
  }
}

function bytesComparer(left: BytesVector, right: BytesVector): Comparer {
  const { bytes: a, starts: aStarts, ends: aEnds } = left;
  const { bytes: b, starts: bStarts, ends: bEnds } = right;
  const [aView, bView] = [a, b].map(dataViewOf);
  return (i, j) => {
    const aStart = aStarts[i];
    const bStart = bStarts[j];
    const aLength = aEnds[i] - aStart;
    const bLength = bEnds[j] - bStart;
    const shared = Math.min(aLength, bLength);
    let at = 0;
    // By words, since URLs and paths have long beginnings in common.
    for (; at + 4 <= shared; at += 4) {
      const x = aView.getUint32(aStart + at);
      const y = bView.getUint32(bStart + at);
      if (x !== y) return x < y ? -1 : 1;
    }
    for (; at < shared; at++) {
      if (a[aStart + at] !== b[bStart + at]) return a[aStart + at] < b[bStart + at] ? -1 : 1;
    }
    return +(aLength > bLength) - +(aLength < bLength);
  };
}

/** 1 for each row whose order is one of `outcomes`, which has a bit each for less, equal and greater. */
export function compared(left: Operand, right: Operand, outcomes: number, length: number): Int32Array {
  const truths = new Int32Array(length);
  // A number against a constant is the usual filter, and its own loop is three times as quick as a comparer.
  if (left.mask !== 0 && right.mask === 0) {
    if (left.layout === "int64" && right.layout === "int64") {
      const [low, high] = int64Words(right.values);
      return compareIntegers(truths, int64Words(left.values), low, high, outcomes);
    }
    if (
      (left.layout === "int32" || left.layout === "float64") &&
      !Number.isNaN((right as typeof left).values[0])
    )
      return compareNumbers(truths, left.values, (right as typeof left).values[0], outcomes);
  }
  return compareAny(truths, comparerOf(left, right), left.mask, right.mask, outcomes);
}

function compareIntegers(
  truths: Int32Array,
  words: Int32Array,
  low: number,
  high: number,
  outcomes: number,
): Int32Array {
  const bound = low >>> 0;
  for (let row = 0; row < truths.length; row++) {
    const difference = (words[2 * row + 1] - high) * 2 ** 32 + ((words[2 * row] >>> 0) - bound);
    truths[row] = (outcomes >> (2 - +(difference <= 0) - +(difference < 0))) & 1;
  }
  return truths;
}

function compareNumbers(
  truths: Int32Array,
  values: ArrayLike<number>,
  bound: number,
  outcomes: number,
): Int32Array {
  for (let row = 0; row < truths.length; row++)
    truths[row] = (outcomes >> (2 - +(values[row] <= bound) - +(values[row] < bound))) & 1;
  return truths;
}

function compareAny(
  truths: Int32Array,
  compare: Comparer,
  leftMask: number,
  rightMask: number,
  outcomes: number,
): Int32Array {
  for (let row = 0; row < truths.length; row++)
    truths[row] = (outcomes >> (1 + compare(row & leftMask, row & rightMask))) & 1;
  return truths;
}
