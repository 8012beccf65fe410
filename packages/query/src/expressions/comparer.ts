// Spark's order of values, in the vectors' own arrays: NaN is the greatest number and equal to itself.

import { type BytesVector, compareDatums, type FlatVector, int64Words } from "@ballpark/core";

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
  return (i, j) => {
    const aStart = aStarts[i];
    const bStart = bStarts[j];
    const aLength = aEnds[i] - aStart;
    const bLength = bEnds[j] - bStart;
    for (let at = 0; at < aLength && at < bLength; at++) {
      if (a[aStart + at] !== b[bStart + at]) return a[aStart + at] < b[bStart + at] ? -1 : 1;
    }
    return +(aLength > bLength) - +(aLength < bLength);
  };
}
