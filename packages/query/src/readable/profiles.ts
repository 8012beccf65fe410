// Which parts of a column's profile are worth a glance.

import type { Datum } from "@ballpark/core";
import type { ColumnProfile } from "../index.js";

export interface Figure {
  readonly name: string;
  readonly value: Datum;
  readonly isEstimate: boolean;
}

/** Whether the top items are all the column's values, as with status codes. */
export function isFewValues({ top, distinct }: ColumnProfile): boolean {
  return top.length === distinct.count;
}

/** The extremes and percentiles of a column that has percentiles. Those of a time say little, and are left out. */
export function figuresOf({ type, min, p50, p99, max, rankError }: ColumnProfile): Figure[] {
  if (p50 === null) return [];
  const isTime = type.kind === "date" || type.kind.startsWith("timestamp");
  return Object.entries(isTime ? { min, max } : { min, p50, p99, max }).map(([name, value]) => ({
    name,
    value,
    isEstimate: name.startsWith("p") && rankError > 0,
  }));
}

/** In a column with percentiles, an item is of interest only if it has a share of its own. */
const LEAST_SHARE_OF_A_QUANTITY = 0.05;

export function frequentItems(column: ColumnProfile): ColumnProfile["top"] {
  if (column.p50 === null || isFewValues(column)) return column.top;
  return column.top.filter(({ lower }) => lower > 1 && lower >= LEAST_SHARE_OF_A_QUANTITY * column.count);
}
