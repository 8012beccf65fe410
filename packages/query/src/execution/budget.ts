import { type Limits, limitExceeded } from "@ballpark/core";
import { noteHeapGrowth } from "./heap-growth.js";

/** A run's totals so far. */
export interface Spent {
  readonly work: number;
  readonly bytes: number;
}

/**
 * What things cost, in steps of about five nanoseconds. Work is counted and not timed, because an edge
 * runtime's clock stands still while it computes, and so that a request fares the same on every machine.
 */
export const STEPS = {
  /** A byte of text that is read, searched or written. */
  byte: 0.25,
  /** A simple operation on a value in a typed array. */
  value: 1,
  /** A value that is read from a file, grouped, or added to a state. */
  cell: 10,
  /** A value that becomes an object, a string or a BigInt. */
  datum: 50,
  /** One expression or aggregate on one batch, however few its rows. */
  call: 200,
  /** A part of a plan, which is resolved and compiled. */
  part: 2000,
} as const;

/** What a run may use: the memory that its states and held rows take together, and steps of work. */
export class Budget {
  readonly limits: Limits;
  readonly #onSpend: ((spent: Spent) => void) | undefined;
  #bytes = 0;
  #work = 0;

  /** `onSpend` hears of every change, and may throw to stop the run. */
  constructor(limits: Limits, onSpend?: (spent: Spent) => void) {
    this.limits = limits;
    this.#onSpend = onSpend;
  }

  /** False if nobody minds the work, so that it need not be measured. */
  get countsWork(): boolean {
    return this.limits.maxWork < Infinity || this.#onSpend !== undefined;
  }

  /** For memory that is needed only for a moment. */
  check(bytes: number): void {
    try {
      this.charge(bytes);
    } finally {
      this.#bytes -= bytes;
    }
  }

  /** `bytes` is negative for memory given back. */
  charge(bytes: number): void {
    this.#bytes += bytes;
    if (bytes > 0) noteHeapGrowth(bytes);
    if (bytes > 0 && this.#bytes > this.limits.maxStateBytes) {
      throw limitExceeded(this.limits, "maxStateBytes", "The memory for states and results");
    }
    this.#onSpend?.({ work: this.#work, bytes: this.#bytes });
  }

  /** To be called before the work, wherever its size is known. */
  spend(steps: number): void {
    this.#work += steps;
    if (this.#work > this.limits.maxWork) throw limitExceeded(this.limits, "maxWork", "The query's work");
    this.#onSpend?.({ work: this.#work, bytes: this.#bytes });
  }
}
