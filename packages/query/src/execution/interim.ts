// The result so far. While the aggregation that reads the input is still running, the plan above it is scanned a
// second time, and finds a snapshot of the groups in that aggregation's place.

import { BallparkError } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import type { Interim, QueryResult } from "../engine.js";
import type { Aggregation } from "./aggregation.js";

/** A view of a run's innermost aggregation. */
export class Peephole {
  /** Set when it starts to read. */
  aggregation: Aggregation | undefined;
  /** What a second scan of it gives. */
  snapshot: readonly Batch[] | undefined;
  #isTaken = false;

  /** Plans are opened from their inputs outwards, so the first aggregation to ask is the innermost. */
  take(): Peephole | undefined {
    if (this.#isTaken) return undefined;
    this.#isTaken = true;
    return this;
  }

  /** Gives `interim` what `collect` makes of a snapshot, again and again until `final` settles. */
  watch(
    final: Promise<QueryResult>,
    interim: Interim,
    collect: () => Promise<QueryResult>,
  ): Promise<QueryResult> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const watching = new Promise<never>((_, reject) => {
      const pause = (): void => {
        timer = setTimeout(() => show().catch(reject), interim.everyMs);
      };
      const show = async (): Promise<void> => {
        const result = await this.#peek(collect);
        if (timer === undefined) return;
        if (result) interim.onResult(result);
        pause();
      };
      pause();
    });
    return Promise.race([final, watching]).finally(() => {
      clearTimeout(timer);
      timer = undefined;
    });
  }

  async #peek(collect: () => Promise<QueryResult>): Promise<QueryResult | undefined> {
    try {
      this.snapshot = this.aggregation?.snapshot();
      return this.snapshot && (await collect());
    } catch (error) {
      // What fails on the rows so far, such as a division by their count, may still succeed on all of them.
      if (error instanceof BallparkError) return undefined;
      throw error;
    }
  }
}
