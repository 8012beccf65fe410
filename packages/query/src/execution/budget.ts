import { type Limits, limitExceeded } from "@ballpark/core";

/** The memory that states and held rows take together. */
export class Budget {
  readonly limits: Limits;
  #bytes = 0;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** For memory that is needed only for a moment. */
  check(bytes: number): void {
    this.charge(bytes);
    this.charge(-bytes);
  }

  /** `bytes` is negative for memory given back. */
  charge(bytes: number): void {
    this.#bytes += bytes;
    if (this.#bytes <= this.limits.maxStateBytes) return;
    throw limitExceeded(this.limits, "maxStateBytes", "The memory for states and results");
  }
}
