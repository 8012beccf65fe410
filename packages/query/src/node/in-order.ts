// Shares numbered pieces of work among threads, and gives their outcomes in order. The main thread hands out the
// pieces, and does some itself whenever the next outcome is not yet there.

import type { Thread } from "./thread.js";

/** An outcome is undefined if its piece failed, in any way. */
export interface Pieces<Outcome> {
  readonly count: number;
  /** How many a worker is given at a time. With two, it need not wait for a main thread that is busy. */
  readonly perWorker: number;
  here(index: number): Promise<Outcome | undefined>;
  there(worker: Thread, index: number): Promise<Outcome | undefined>;
}

/** How far ahead of the next outcome the threads may run. It bounds the outcomes that wait in memory. */
const ROUNDS_AHEAD = 2;

/** Once `stop` is aborted, it ends at the first outcome that is not there. */
export async function* inOrder<Outcome>(
  pieces: Pieces<Outcome>,
  workers: readonly Thread[],
  stop?: AbortSignal,
): AsyncGenerator<[index: number, outcome: Outcome | undefined]> {
  const window = ROUNDS_AHEAD * (1 + pieces.perWorker * workers.length);
  const outcomes = new Map<number, Outcome | undefined>();
  const sleepers: (() => void)[] = [];
  let claimed = 0;
  let next = 0;

  const mayClaim = (): boolean => claimed < Math.min(pieces.count, next + window);
  const sleep = (): Promise<void> => new Promise((resolve) => sleepers.push(resolve));
  const wake = (): void => {
    for (const sleeper of sleepers.splice(0)) sleeper();
  };

  async function claim(work: (index: number) => Promise<Outcome | undefined>): Promise<void> {
    const index = claimed++;
    outcomes.set(index, await work(index));
    wake();
  }

  async function employ(worker: Thread): Promise<void> {
    await worker.started;
    while (worker.alive && claimed < pieces.count) {
      await (mayClaim() ? claim((index) => pieces.there(worker, index)) : sleep());
    }
  }

  for (let i = 0; i < pieces.perWorker; i++) for (const worker of workers) void employ(worker);
  stop?.addEventListener("abort", wake);
  try {
    while (next < pieces.count) {
      if (outcomes.has(next)) {
        const outcome = outcomes.get(next);
        outcomes.delete(next++);
        wake();
        yield [next - 1, outcome];
      } else if (stop?.aborted) return;
      else await (mayClaim() ? claim(pieces.here) : sleep());
    }
  } finally {
    stop?.removeEventListener("abort", wake);
    claimed = pieces.count;
    wake();
  }
}
