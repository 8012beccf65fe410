import type { OpenSource } from "@ballpark/query";

/** Some tens of milliseconds. Work is counted, because a Worker's clock stands still while it computes. */
const TURN_STEPS = 5_000_000;

/**
 * Makes one run give way to the event loop now and then. Over data that is already in memory, it would
 * otherwise hold up every other request, and never hear that its client has gone.
 */
export class Turns {
  /** The steps that the run has taken. */
  work = 0;
  #turnStart = 0;
  readonly #beforeBatch: (() => Promise<void>) | undefined;

  /** The run also waits for `beforeBatch`, wherever it could give way. */
  constructor(beforeBatch?: () => Promise<void>) {
    this.#beforeBatch = beforeBatch;
  }

  readonly paced = (open: OpenSource): OpenSource => {
    return async (hints) => {
      await this.#giveWay();
      const source = await open(hints);
      return { ...source, scan: (...args) => this.#batches(source.scan(...args)) };
    };
  };

  async *#batches<Batch>(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
    for await (const batch of batches) {
      await this.#giveWay();
      yield batch;
    }
  }

  async #giveWay(): Promise<void> {
    if (this.work - this.#turnStart >= TURN_STEPS) {
      await new Promise((resolve) => setTimeout(resolve));
      this.#turnStart = this.work;
    }
    await this.#beforeBatch?.();
  }
}
