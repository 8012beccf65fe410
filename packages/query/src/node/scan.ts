import { setImmediate as yieldToEvents } from "node:timers/promises";
import type { Limits } from "@ballpark/core";
import { type Bookmark, type Extent, type Split, scanSplit } from "@ballpark/readers/node";
import { Aggregation } from "../execution/aggregation.js";
import { Budget } from "../execution/budget.js";
import type { Counts } from "../execution/run.js";
import type { Stage } from "../execution/stage.js";

export interface Job {
  readonly stage: Stage;
  readonly limits: Limits;
}

export interface Scanned<States> {
  readonly states: States;
  readonly extent: Extent;
  readonly counts: Counts;
}

/** Aggregates one split. Between batches it calls `onBatch`, and lets messages and signals through. */
export async function aggregateSplit(
  split: Split,
  { stage, limits }: Job,
  from?: Bookmark,
  onBatch?: (counts: Counts) => void,
): Promise<Scanned<Aggregation>> {
  const states = new Aggregation(stage, new Budget(limits));
  const counts: Counts = { rowsRead: 0, rowsSkipped: 0, bytesRead: 0 };
  const batches = scanSplit(split, stage.requests, counts, from);
  try {
    for (;;) {
      const next = await batches.next();
      if (next.done) return { states, extent: next.value, counts };
      states.add(next.value);
      counts.rowsRead += next.value.length;
      if (onBatch === undefined) continue;
      onBatch(counts);
      await yieldToEvents();
    }
  } finally {
    await batches.return(undefined as never);
  }
}
