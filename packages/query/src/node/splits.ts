// Aggregates a file's splits on several threads. The splits depend on the files alone and are merged in
// their order, so the number of threads never changes an answer.

import { type Bookmark, type Split, scanSplit } from "@ballpark/readers/node";
import type { Aggregation } from "../execution/aggregation.js";
import type { Counts, Run } from "../execution/run.js";
import { aggregateSplit, type Scanned, type ScanTask } from "./scan.js";
import { type Thread, takeThreads } from "./thread.js";

interface Threading {
  readonly threads: number;
  readonly workerUrl?: URL;
}

/** How far ahead of the merge each thread may run. It bounds the partial states that wait in memory. */
const SPLITS_AHEAD = 2;

export async function aggregateSplits(
  splits: readonly Split[],
  total: Aggregation,
  run: Run,
  { threads, workerUrl }: Threading,
): Promise<void> {
  const workers = takeThreads(Math.min(threads, splits.length) - 1, workerUrl);
  if (splits.length === 1) {
    for await (const batch of run.counted(scanSplit(splits[0], total.stage.requests, run.counts)))
      total.add(batch);
    return;
  }
  const schedule = new Schedule(splits, total, run, SPLITS_AHEAD * (workers.length + 1));
  try {
    for (const worker of workers) void schedule.employ(worker);
    await schedule.lead();
  } finally {
    for (const worker of workers) worker.stop();
    schedule.wake();
  }
}

class Schedule {
  readonly #splits: readonly Split[];
  readonly #total: Aggregation;
  readonly #run: Run;
  readonly #window: number;
  /** Scanned, and not yet merged. Undefined for a scan that failed, in any way. */
  readonly #outcomes = new Map<number, Scanned | undefined>();
  #claimed = 0;
  #merged = 0;
  /** Where the last merged split really ended. */
  #bookmark: Bookmark = { offset: 0, lines: 0 };
  #sleepers: (() => void)[] = [];

  constructor(splits: readonly Split[], total: Aggregation, run: Run, window: number) {
    this.#splits = splits;
    this.#total = total;
    this.#run = run;
    this.#window = window;
  }

  /** The main thread merges what is ready, and otherwise scans like the rest. */
  async lead(): Promise<void> {
    const { stop } = this.#run;
    const wake = (): void => this.wake();
    stop?.addEventListener("abort", wake);
    try {
      while (this.#merged < this.#splits.length) {
        if (this.#outcomes.has(this.#merged)) {
          if (!(await this.#mergeNext())) return;
        } else if (stop?.aborted) return;
        else if (this.#mayClaim()) await this.#claim((index) => this.#scanHere(index).catch(() => undefined));
        else await this.#sleep();
        this.#run.checkpoint();
      }
    } finally {
      stop?.removeEventListener("abort", wake);
    }
  }

  async employ(worker: Thread): Promise<void> {
    await worker.started;
    if (worker.alive) this.#run.threads++;
    while (worker.alive && this.#claimed < this.#splits.length) {
      await (this.#mayClaim() ? this.#claim((index) => worker.scan(this.#task(index))) : this.#sleep());
    }
  }

  wake(): void {
    for (const wake of this.#sleepers.splice(0)) wake();
  }

  #sleep(): Promise<void> {
    return new Promise((resolve) => this.#sleepers.push(resolve));
  }

  #mayClaim(): boolean {
    return this.#claimed < Math.min(this.#splits.length, this.#merged + this.#window);
  }

  async #claim(scan: (index: number) => Promise<Scanned | undefined>): Promise<void> {
    const index = this.#claimed++;
    this.#outcomes.set(index, await scan(index));
    this.wake();
  }

  /**
   * A split that failed, or that guessed its start wrongly, is scanned again from its true start. Returns whether
   * it was read to its end.
   */
  async #mergeNext(): Promise<boolean> {
    const index = this.#merged;
    const from = this.#splits[index].speculative ? this.#bookmark : undefined;
    const guess = this.#outcomes.get(index);
    const isSound =
      guess !== undefined &&
      (from === undefined || (guess.extent?.start === from.offset && from.carry === undefined));
    const { partial, extent, counts, work } = isSound ? guess : await this.#scanHere(index, from);
    this.#outcomes.delete(index);
    this.#merged++;
    this.wake();
    this.#run.budget.spend(work);
    this.#total.absorb(partial);
    this.#run.count(counts, isSound && from ? from.lines : 0);
    if (extent)
      this.#bookmark = { offset: extent.end, lines: (from?.lines ?? 0) + extent.lines, carry: extent.carry };
    return extent !== undefined;
  }

  /** A split's counts are kept only once it is merged, but one long split must still show progress. */
  #scanHere(index: number, from?: Bookmark): Promise<Scanned> {
    return aggregateSplit({ ...this.#task(index), from }, (counts: Counts): boolean => {
      this.#run.checkpoint(index === this.#merged ? counts : undefined);
      return !this.#run.stop?.aborted;
    });
  }

  #task(index: number): ScanTask {
    return { split: this.#splits[index], stage: this.#total.stage, limits: this.#run.limits };
  }
}
