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
    const { valid } = column;
    let kept = 0;
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      rows[kept] = row;
      kept += valid === null || valid[row] !== 0 ? passes[i] : 0;
    }
    return rows.subarray(0, kept);
  };
}

function mark(column: Vector, bound: Datum, outcomes: number, rows: Int32Array, passes: Uint8Array): void {
  if (column.layout === "bytes") {
    const bytes = typeof bound === "string" ? encodeUtf8(bound) : (bound as Uint8Array);
    for (let i = 0; i < rows.length; i++) if (compareBytes(column, rows[i], bytes) & outcomes) passes[i] = 1;
  } else if (column.layout === "int64") {
    const words = int64Words(column.values);
    const [low, high] = int64Words(BigInt64Array.of(bound as bigint));
    for (let i = 0; i < rows.length; i++) {
      const at = 2 * rows[i];
      const outcome =
        words[at + 1] === high ? compare(words[at] >>> 0, low >>> 0) : compare(words[at + 1], high);
      if (outcome & outcomes) passes[i] = 1;
    }
  } else if (column.layout === "int32" || column.layout === "float64") {
    const [{ values }, number] = [column, Number(bound)];
    for (let i = 0; i < rows.length; i++) if (compare(values[rows[i]], number) & outcomes) passes[i] = 1;
  }
}

/** NaN comes out greater, as Spark orders it. */
function compare(value: number, bound: number): number {
  return value < bound ? LESS : value === bound ? EQUAL : GREATER;
}

function compareBytes({ bytes, starts, ends }: BytesVector, row: number, bound: Uint8Array): number {
  const start = starts[row];
  const length = ends[row] - start;
  for (let i = 0; i < length && i < bound.length; i++) {
    if (bytes[start + i] !== bound[i]) return compare(bytes[start + i], bound[i]);
  }
  return compare(length, bound.length);
}
