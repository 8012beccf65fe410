// WHERE and HAVING.

import { flatten, gather, type Int32Vector } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import { type Compiled, wholeOf } from "./compiled.js";
import type { Selection } from "./selection.js";

export function filterBatch(condition: Compiled | undefined, batch: Batch): Batch {
  if (condition === undefined) return batch;
  const rows = keptRows(condition, wholeOf(batch));
  return rows.length === batch.length ? batch : pickRows(batch, rows);
}

export function pickRows(batch: Batch, rows: Int32Array): Batch {
  return {
    length: rows.length,
    vectors: batch.vectors.map((vector) => gather(vector, rows)),
    locate: (row) => batch.locate(rows[row]),
  };
}

/** The rows where a BOOLEAN is TRUE. */
export function keptRows(condition: Compiled, rows: Selection): Int32Array {
  return rows.meter.briefly(() => condition.keep?.(rows) ?? trueRows(truthsOf(condition, rows), rows.length));
}

export function truthsOf(condition: Compiled, rows: Selection): Int32Vector {
  return flatten(condition.vector(rows), rows.length) as Int32Vector;
}

/** There is no branch on a row's outcome, which the processor could not predict. */
function trueRows({ values, valid }: Int32Vector, length: number): Int32Array {
  const rows = new Int32Array(length);
  let kept = 0;
  for (let row = 0; row < length; row++) {
    rows[kept] = row;
    kept += +(values[row] !== 0) & (valid === null ? 1 : +(valid[row] !== 0));
  }
  return rows.subarray(0, kept);
}
