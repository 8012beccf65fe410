import { Worker } from "node:worker_threads";
import type { Split } from "@ballpark/readers/node";
import type { PartialAggregation } from "../execution/partial.js";
import type { Job, Scanned } from "./scan.js";

/** Undefined for a scan that failed, in any way. */
export type Outcome = Scanned<PartialAggregation> | undefined;

/** Scans make only short-lived garbage, so a larger nursery would cost memory and gain nothing. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 8 };

/** A worker thread. One that dies, or cannot start, is simply no longer `alive`: the others do its work. */
export class Thread {
  readonly started: Promise<unknown>;
  alive = true;
  readonly #worker: Worker;
  #settle: (outcome: Outcome) => void = () => {};

  /** The release puts the bundled worker beside the chunk that holds this class. */
  constructor(job: Job, url = new URL("./worker.js", import.meta.url)) {
    // The parent's own flags, such as --eval or --inspect, are not for the worker.
    this.#worker = new Worker(url, { workerData: job, execArgv: [], resourceLimits: RESOURCE_LIMITS });
    this.#worker.on("message", (outcome: Outcome) => this.#settle(outcome));
    for (const event of ["error", "exit"]) this.#worker.on(event, () => this.#end());
    this.started = this.#reply();
  }

  scan(split: Split): Promise<Outcome> {
    this.#worker.postMessage(split);
    return this.#reply();
  }

  stop(): void {
    this.#end();
    void this.#worker.terminate();
  }

  #reply(): Promise<Outcome> {
    return new Promise((resolve) => {
      this.#settle = resolve;
    });
  }

  #end(): void {
    this.alive = false;
    this.#settle(undefined);
  }
}
