import { BallparkError, limitExceeded } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import type { Budget } from "../execution/budget.js";

/** Offsets into text are 32-bit integers, and a buffer grows by doubling. */
const MAX_HELD_BYTES = 2 ** 30;

/** The memory that expressions take for the batch at hand, and their work. Both count against a run's budget. */
export class Meter {
  /** A caller may set it back to an earlier value, once all that was computed since is garbage. */
  held = 0;
  readonly countsWork: boolean;
  readonly #budget: Budget;
  #batch: Batch | undefined;

  constructor(budget: Budget) {
    this.#budget = budget;
    this.countsWork = budget.countsWork;
  }

  get maxValueBytes(): number {
    return this.#budget.limits.maxRecordBytes;
  }

  /** What was computed for another batch is garbage by now. */
  turnTo(batch: Batch): this {
    if (batch !== this.#batch) this.held = 0;
    this.#batch = batch;
    return this;
  }

  /** To be called before allocating. */
  hold(bytes: number): void {
    this.held += bytes;
    this.#budget.check(this.held);
    if (this.held <= MAX_HELD_BYTES) return;
    throw new BallparkError(
      "LIMIT_EXCEEDED.STATE_SIZE",
      "The values computed for one batch of rows pass 1 GiB. Compute smaller values.",
    );
  }

  /** For memory that lasts as long as the compiled code. `bytes` is negative for memory given back. */
  keep(bytes: number): void {
    this.#budget.charge(bytes);
  }

  /** For work that leaves nothing behind but a few numbers. */
  briefly<Result>(work: () => Result): Result {
    const { held } = this;
    const result = work();
    this.held = held;
    return result;
  }

  /** For functions whose result outgrows their arguments: nested, a few of them could fill any memory. */
  checkValue(bytes: number): void {
    if (bytes > this.maxValueBytes)
      throw limitExceeded(this.#budget.limits, "maxRecordBytes", "A computed value");
  }

  spend(steps: number): void {
    this.#budget.spend(steps);
  }
}
