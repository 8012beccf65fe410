// WHERE and HAVING. A column compared with constants, the usual condition, is tested in its typed array.

import {
  type BytesVector,
  type Datum,
  encodeUtf8,
  flatten,
  gather,
  int64Words,
  layoutOf,
  type Vector,
} from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import { atRow, type Compiled } from "./compiled.js";

/** The outcomes of a comparison that make a condition TRUE, as bits. */
export const [LESS, EQUAL, GREATER] = [1, 2, 4];

export function filterBatch(condition: Compiled | undefined, batch: Batch): Batch {
  if (condition === undefined) return batch;
  const all = new Int32Array(batch.length);
  for (let row = 0; row < all.length; row++) all[row] = row;
  const rows = keepRows(condition, batch, all);
  return rows.length === batch.length ? batch : pickRows(batch, rows);
}

export function pickRows(batch: Batch, rows: Int32Array): Batch {
  return {
    length: rows.length,
    vectors: batch.vectors.map((vector) => gather(vector, rows)),
    locate: (row) => batch.locate(rows[row]),
  };
}

export function keepRows(condition: Compiled, batch: Batch, rows: Int32Array): Int32Array {
  if (condition.keep) return condition.keep(batch, rows);
  let kept = 0;
  for (const row of rows) {
    try {
      if (condition.at(batch.vectors, row) === true) rows[kept++] = row;
    } catch (error) {
      throw atRow(error, batch, row);
    }
  }
  return rows.subarray(0, kept);
}

/** The shortcut for "`operand` is, to any of `values`, as `outcomes` says", where there is one. */
export function keepByComparison(
  operand: Compiled,
  outcomes: number,
  values: readonly Compiled[],
): Compiled["keep"] {
  const { vector } = operand;
  const bounds = values.map((value) => value.constant);
  const isPlain = (bound: Datum | undefined): boolean => bound != null && !Number.isNaN(bound);
  if (vector === undefined || layoutOf(operand.type) === "datums" || !bounds.every(isPlain)) return undefined;
  return (batch, rows) => {
    const column = flatten(vector(batch), batch.length);
    const passes = new Uint8Array(rows.length);
    for (const bound of bounds) mark(column, bound as Datum, outcomes, rows, passes);
    if (column.valid) unmarkNulls(column.valid, rows, passes);
    return marked(rows, passes);
  };
}

// These loops have no branch on a row's outcome, which the processor could not predict.

function mark(column: Vector, bound: Datum, outcomes: number, rows: Int32Array, passes: Uint8Array): void {
  if (column.layout === "bytes") {
    const bytes = typeof bound === "string" ? encodeUtf8(bound) : (bound as Uint8Array);
    for (let i = 0; i < rows.length; i++) passes[i] |= (outcomes >> compareBytes(column, rows[i], bytes)) & 1;
  } else if (column.layout === "int64") {
    const [low, high] = int64Words(BigInt64Array.of(bound as bigint));
    markIntegers(int64Words(column.values), low, high, outcomes, rows, passes);
  } else if (column.layout === "int32" || column.layout === "float64") {
    const [{ values }, number] = [column, Number(bound)];
    for (let i = 0; i < rows.length; i++) passes[i] |= (outcomes >> compare(values[rows[i]], number)) & 1;
  }
}

function markIntegers(
  words: Int32Array,
  low: number,
  high: number,
  outcomes: number,
  rows: Int32Array,
  passes: Uint8Array,
): void {
  for (let i = 0; i < rows.length; i++) {
    const at = 2 * rows[i];
    // Rounding cannot change its sign.
    const difference = (words[at + 1] - high) * 2 ** 32 + ((words[at] >>> 0) - (low >>> 0));
    passes[i] |= (outcomes >> compare(difference, 0)) & 1;
  }
}

function unmarkNulls(valid: Uint8Array, rows: Int32Array, passes: Uint8Array): void {
  for (let i = 0; i < rows.length; i++) passes[i] &= +(valid[rows[i]] !== 0);
}

function marked(rows: Int32Array, passes: Uint8Array): Int32Array {
  let kept = 0;
  for (let i = 0; i < rows.length; i++) {
    rows[kept] = rows[i];
    kept += passes[i];
  }
  return rows.subarray(0, kept);
}

/** The place of the outcome's bit. NaN comes out greater, as Spark orders it. */
function compare(value: number, bound: number): number {
  return 2 - +(value <= bound) - +(value < bound);
}

function compareBytes({ bytes, starts, ends }: BytesVector, row: number, bound: Uint8Array): number {
  const start = starts[row];
  const length = ends[row] - start;
  for (let i = 0; i < length && i < bound.length; i++) {
    if (bytes[start + i] !== bound[i]) return compare(bytes[start + i], bound[i]);
  }
  return compare(length, bound.length);
}
