// Aggregates a file's splits on several threads. The splits depend on the files alone and are merged in
// their order, so the number of threads never changes an answer.

import type { Bookmark, Split } from "@ballpark/readers/node";
import { Aggregation } from "../execution/aggregation.js";
import type { Counts, Run } from "../execution/run.js";
import type { Stage } from "../execution/stage.js";
import { aggregateSplit, type Job, type Scanned } from "./scan.js";
import { type Outcome, Thread } from "./thread.js";

interface Threading {
  readonly threads: number;
  readonly workerUrl?: URL;
}

/** How far ahead of the merge each thread may run. It bounds the partial states that wait in memory. */
const SPLITS_AHEAD = 2;

export async function aggregateSplits(
  splits: readonly Split[],
  stage: Stage,
  run: Run,
  { threads, workerUrl }: Threading,
): Promise<Aggregation> {
  const job = { stage, limits: run.limits };
  if (splits.length === 1) return new Schedule(splits, job, run, 1).alone();
  const workers = Array.from(
    { length: Math.min(threads, splits.length) - 1 },
    () => new Thread(job, workerUrl),
  );
  const schedule = new Schedule(splits, job, run, SPLITS_AHEAD * (workers.length + 1));
  try {
    for (const worker of workers) void schedule.employ(worker);
    return await schedule.lead();
  } finally {
    for (const worker of workers) worker.stop();
    schedule.wake();
  }
}

class Schedule {
  readonly #splits: readonly Split[];
  readonly #job: Job;
  readonly #run: Run;
  readonly #window: number;
  /** Scanned, and not yet merged. */
  readonly #outcomes = new Map<number, Outcome>();
  #claimed = 0;
  #merged = 0;
  /** Where the last merged split really ended. */
  #bookmark: Bookmark = { offset: 0, lines: 0 };
  #sleepers: (() => void)[] = [];

  constructor(splits: readonly Split[], job: Job, run: Run, window: number) {
    this.#splits = splits;
    this.#job = job;
    this.#run = run;
    this.#window = window;
  }

  async alone(): Promise<Aggregation> {
    const { states, counts } = await this.#scanHere(0);
    this.#run.count(counts);
    return states;
  }

  /** The main thread merges what is ready, and otherwise scans like the rest. */
  async lead(): Promise<Aggregation> {
    const total = new Aggregation(this.#job.stage, this.#run.budget);
    while (this.#merged < this.#splits.length) {
      if (this.#outcomes.has(this.#merged)) await this.#mergeNext(total);
      else if (this.#mayClaim())
        await this.#claim((index) => this.#outcomeHere(index).catch(() => undefined));
      else await this.#sleep();
      this.#run.checkpoint();
    }
    return total;
  }

  async employ(worker: Thread): Promise<void> {
    await worker.started;
    if (worker.alive) this.#run.threads++;
    while (worker.alive && this.#claimed < this.#splits.length) {
      await (this.#mayClaim() ? this.#claim((index) => worker.scan(this.#splits[index])) : this.#sleep());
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

  async #claim(scan: (index: number) => Promise<Outcome>): Promise<void> {
    const index = this.#claimed++;
    this.#outcomes.set(index, await scan(index));
    this.wake();
  }

  /** A split that failed, or that guessed its start wrongly, is scanned again from its true start. */
  async #mergeNext(total: Aggregation): Promise<void> {
    const index = this.#merged;
    const from = this.#splits[index].speculative ? this.#bookmark : undefined;
    const guess = this.#outcomes.get(index);
    const isSound = guess !== undefined && (from === undefined || guess.extent.start === from.offset);
    const { states, extent, counts } = isSound ? guess : await this.#outcomeHere(index, from);
    this.#outcomes.delete(index);
    this.#merged++;
    this.wake();
    this.#bookmark = { offset: extent.end, lines: (from?.lines ?? 0) + extent.lines };
    total.absorb(states);
    this.#run.count(counts);
  }

  async #outcomeHere(index: number, from?: Bookmark): Promise<NonNullable<Outcome>> {
    const { states, ...rest } = await this.#scanHere(index, from);
    return { ...rest, states: states.serialize() };
  }

  /** A split's counts are kept only once it is merged, but one long split must still show progress. */
  #scanHere(index: number, from?: Bookmark): Promise<Scanned<Aggregation>> {
    const onBatch = (counts: Counts): void =>
      this.#run.checkpoint(index === this.#merged ? counts : undefined);
    return aggregateSplit(this.#splits[index], this.#job, from, onBatch);
  }
}
