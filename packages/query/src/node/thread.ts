import { Worker } from "node:worker_threads";
import type { Scanned, ScanTask } from "./scan.js";

/** Scans make only short-lived garbage, so a larger nursery would cost memory and gain nothing. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 8 };

/** A worker thread. One that dies, or cannot start, is simply no longer `alive`: the others do its work. */
export class Thread {
  readonly started: Promise<unknown>;
  alive = true;
  readonly #worker: Worker;
  #settle: (reply: Scanned | undefined) => void = () => {};

  /** The release puts the bundled worker beside the chunk that holds this class. */
  constructor(url = new URL("./worker.js", import.meta.url)) {
    // The parent's own flags, such as --eval or --inspect, are not for the worker.
    this.#worker = new Worker(url, { execArgv: [], resourceLimits: RESOURCE_LIMITS });
    this.#worker.on("message", (reply: Scanned | undefined) => this.#settle(reply));
    for (const event of ["error", "exit"]) this.#worker.on(event, () => this.#end());
    this.started = this.#reply();
  }

  /** Undefined for a scan that failed, in any way. */
  scan(task: ScanTask): Promise<Scanned | undefined> {
    this.#worker.postMessage(task);
    return this.#reply();
  }

  stop(): void {
    this.#end();
    void this.#worker.terminate();
  }

  #reply(): Promise<Scanned | undefined> {
    return new Promise((resolve) => {
      this.#settle = resolve;
    });
  }

  #end(): void {
    this.alive = false;
    this.#settle(undefined);
  }
}

const startedEarly: Thread[] = [];

/** For a process that exits by itself when it is done, whether or not it took them. */
export function startThreadsEarly(count: number): void {
  while (startedEarly.length < count) startedEarly.push(new Thread());
}

/** The caller stops them. */
export function takeThreads(count: number, url?: URL): Thread[] {
  const early = startedEarly.splice(0);
  for (const unwanted of early.splice(count)) unwanted.stop();
  return Array.from({ length: count }, (_, i) => early[i] ?? new Thread(url));
}
