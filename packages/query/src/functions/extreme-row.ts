// min and max in a vector's own arrays, without a datum for each row.

import { type BytesVector, compareDatums, type FlatVector, int64Words } from "@ballpark/core";

/** The first row with the greatest value, or with the least if `direction` is -1. None of the rows is NULL. */
export function extremeRow(vector: FlatVector, start: number, end: number, direction: number): number {
  const compare = comparisonOf(vector);
  let best = start;
  for (let row = start + 1; row < end; row++) if (compare(row, best) * direction > 0) best = row;
  return best;
}

function comparisonOf(vector: FlatVector): (a: number, b: number) => number {
  switch (vector.layout) {
    case "int32":
    case "float64": {
      const { values } = vector;
      // NaN is the greatest number.
      return (a, b) => values[a] - values[b] || +Number.isNaN(values[a]) - +Number.isNaN(values[b]);
    }
    case "int64": {
      const words = int64Words(vector.values);
      return (a, b) => words[2 * a + 1] - words[2 * b + 1] || (words[2 * a] >>> 0) - (words[2 * b] >>> 0);
    }
    case "bytes":
      return (a, b) => compareRanges(vector, a, b);
    case "datums":
      return (a, b) => compareDatums(vector.type, vector.values[a], vector.values[b]);
  }
}

function compareRanges({ bytes, starts, ends }: BytesVector, a: number, b: number): number {
  const lengthA = ends[a] - starts[a];
  const lengthB = ends[b] - starts[b];
  for (let i = 0; i < lengthA && i < lengthB; i++) {
    const order = bytes[starts[a] + i] - bytes[starts[b] + i];
    if (order !== 0) return order;
  }
  return lengthA - lengthB;
}
