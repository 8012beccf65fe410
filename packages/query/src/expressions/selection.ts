import { consecutive, gather, located, type Vector } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import type { Meter } from "./meter.js";
import { batchBytes } from "./size.js";

/** Some rows of a batch, numbered from 0. An expression is computed for all of them, and for no others. */
export interface Selection {
  readonly length: number;
  /** The batch that they were picked from. */
  readonly batch: Batch;
  readonly meter: Meter;
  /** A column by its slot, or a value that `sharing` has computed. */
  column(key: number | symbol): Vector;
  locate(row: number): string;
}

export function selectionOf(batch: Batch, meter: Meter): Selection {
  return {
    length: batch.length,
    batch,
    meter,
    column: (index) => batch.vectors[index as number],
    locate: (row) => batch.locate(row),
  };
}

/** `rows` ascend. A column is gathered only if an expression reads it. */
export function picked(from: Selection, rows: Int32Array): Selection {
  if (rows.length === from.length) return from;
  const gathered = new Map<number | symbol, Vector>();
  return {
    ...from,
    length: rows.length,
    column(key) {
      if (!gathered.has(key)) {
        from.meter.hold(batchBytes(rows.length, 1));
        gathered.set(key, gather(from.column(key), rows));
      }
      return gathered.get(key) as Vector;
    },
    locate: (row) => from.locate(rows[row]),
  };
}

export function everyRow(length: number): Int32Array {
  return consecutive(0, length);
}

/** Rows that a query made have no place to name. */
export function atRow(error: unknown, rows: Pick<Batch, "locate">, row: number): unknown {
  const place = rows.locate(row);
  return place === "" ? error : located(error, place);
}
