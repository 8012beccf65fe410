import { setImmediate as yieldToEvents } from "node:timers/promises";
import type { Limits } from "@ballpark/core";
import { type Bookmark, type Extent, type Split, scanSplit } from "@ballpark/readers/node";
import { Aggregation } from "../execution/aggregation.js";
import { Budget, type Spent } from "../execution/budget.js";
import type { PartialAggregation } from "../execution/partial.js";
import { type Counts, noCounts, spendOnReading } from "../execution/run.js";
import type { Stage } from "../execution/stage.js";

/** Plain data: all that a thread needs. */
export interface ScanTask {
  readonly kind: "scan";
  readonly split: Split;
  readonly stage: Stage;
  readonly limits: Limits;
  /** Where the split starts, if that is known. */
  readonly from?: Bookmark;
}

export interface Scanned {
  readonly partial: PartialAggregation;
  /** Undefined for a scan that was stopped midway. */
  readonly extent: Extent | undefined;
  readonly counts: Counts;
  /** Steps of work, where they are limited. */
  readonly work: number;
}

/** A worker that has finished its split waits up to this long for the main thread to give it the next. */
const TURN_MS = 1;

/** Aggregates one split. With `goesOn`, it asks that between batches, and lets messages and signals through. */
export async function aggregateSplit(
  { split, stage, limits, from }: ScanTask,
  goesOn?: (counts: Counts) => boolean,
): Promise<Scanned> {
  let work = 0;
  const onSpend = (spent: Spent): void => {
    work = spent.work;
  };
  const budget = new Budget(limits, limits.maxWork < Infinity ? onSpend : undefined);
  const aggregation = new Aggregation(stage, budget);
  const counts = noCounts();
  const batches = scanSplit(split, stage.requests, counts, from);
  try {
    let turnEnd = 0;
    let bytesRead = 0;
    let next = await batches.next();
    for (; !next.done; next = await batches.next()) {
      spendOnReading(budget, next.value, counts.bytesRead - bytesRead);
      bytesRead = counts.bytesRead;
      aggregation.add(next.value);
      counts.rowsRead += next.value.length;
      if (goesOn === undefined) continue;
      if (!goesOn(counts)) break;
      if (Date.now() < turnEnd) continue;
      await yieldToEvents();
      turnEnd = Date.now() + TURN_MS;
    }
    return { partial: aggregation.serialize(), extent: next.done ? next.value : undefined, counts, work };
  } finally {
    await batches.return(undefined as never);
  }
}
