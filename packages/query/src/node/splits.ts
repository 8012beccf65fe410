// Aggregates a file's splits on several threads. The splits depend on the files alone and are merged in
// their order, so the number of threads never changes an answer.

import type { Batch } from "@ballpark/readers";
import { type Bookmark, type Split, scanSplit } from "@ballpark/readers/node";
import type { Aggregation } from "../execution/aggregation.js";
import type { Run } from "../execution/run.js";
import { finishOnThreads } from "./finish.js";
import { inOrder, type Pieces } from "./in-order.js";
import { aggregateSplit, type Scanned, type ScanTask } from "./scan.js";
import { type Thread, takeThreads } from "./thread.js";

interface Threading {
  readonly threads: number;
  readonly workerUrl?: URL;
}

/** Each thread has a state of every aggregate, and `describe` has an aggregate for every column. */
const MOST_STATES_AT_ONCE = 2000;

/** Adds every split to `total`, and gives its rows. */
export async function* aggregateSplits(
  splits: readonly Split[],
  total: Aggregation,
  run: Run,
  { threads, workerUrl }: Threading,
): AsyncGenerator<Batch> {
  const affordable = Math.max(Math.floor(MOST_STATES_AT_ONCE / total.stage.aggregates.length), 2);
  const workers = takeThreads(Math.min(threads, splits.length, affordable) - 1, workerUrl);
  try {
    if (splits.length === 1) {
      for await (const batch of run.counted(scanSplit(splits[0], total.stage.requests, run.counts)))
        total.add(batch);
    } else {
      await mergeSplits(splits, total, run, workers);
    }
    run.threads += workers.filter((worker) => worker.hasWorked).length;
    yield* finishOnThreads(total, run, workers);
  } finally {
    for (const worker of workers) worker.stop();
  }
}

async function mergeSplits(
  splits: readonly Split[],
  total: Aggregation,
  run: Run,
  workers: readonly Thread[],
): Promise<void> {
  let merged = 0;
  /** Where the last merged split really ended. */
  let bookmark: Bookmark = { offset: 0, lines: 0 };

  const taskOf = (index: number, from?: Bookmark): ScanTask => {
    return { kind: "scan", split: splits[index], stage: total.stage, limits: run.limits, from };
  };
  const scanHere = (index: number, from?: Bookmark): Promise<Scanned> =>
    aggregateSplit(taskOf(index, from), (counts) => {
      // A split's counts are kept only once it is merged, but one long split must still show progress.
      run.checkpoint(index === merged ? counts : undefined);
      return !run.stop?.aborted;
    });
  const pieces: Pieces<Scanned> = {
    count: splits.length,
    perWorker: 1,
    here: (index) => scanHere(index).catch(() => undefined),
    there: (worker, index) => worker.perform(taskOf(index)),
  };

  for await (const [index, guess] of inOrder(pieces, workers, run.stop)) {
    const from = splits[index].speculative ? bookmark : undefined;
    // A split that failed, or that guessed its start wrongly, is scanned again from its true start.
    const isSound = guess !== undefined && (from === undefined || startsAt(guess, from));
    const { partial, extent, counts, work } = isSound ? guess : await scanHere(index, from);
    run.budget.spend(work);
    total.absorb(partial);
    run.count(counts, isSound && from ? from.lines : 0);
    run.checkpoint();
    if (extent === undefined) return;
    bookmark = { offset: extent.end, lines: (from?.lines ?? 0) + extent.lines, carry: extent.carry };
    merged++;
  }
}

function startsAt({ extent }: Scanned, { offset, carry }: Bookmark): boolean {
  return extent?.start === offset && carry === undefined;
}
