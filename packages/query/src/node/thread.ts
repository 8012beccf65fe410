import { Worker } from "node:worker_threads";
import type { RangeValues } from "../execution/answers.js";
import type { FinishTask } from "./finish.js";
import type { Scanned, ScanTask } from "./scan.js";

/** Scans make few objects, but large arrays, which are freed only when the nursery is full. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 3 };

/** A worker thread. One that dies, or cannot start, is simply no longer `alive`: the others do its work. */
export class Thread {
  readonly started: Promise<unknown>;
  alive = true;
  hasWorked = false;
  readonly #worker: Worker;
  /** It replies to its tasks in the order in which it got them. */
  readonly #awaited: ((reply: unknown) => void)[] = [];

  /** The release puts the bundled worker beside the chunk that holds this class. */
  constructor(url = new URL("./worker.js", import.meta.url)) {
    // The parent's own flags, such as --eval or --inspect, are not for the worker.
    this.#worker = new Worker(url, { execArgv: [], resourceLimits: RESOURCE_LIMITS });
    this.#worker.on("message", (reply: unknown) => this.#awaited.shift()?.(reply));
    for (const event of ["error", "messageerror", "exit"]) this.#worker.on(event, () => this.stop());
    this.started = this.#reply();
  }

  /** Undefined for a task that failed, in any way. A scan must have ended before the next task is given. */
  perform(task: ScanTask): Promise<Scanned | undefined>;
  perform(task: FinishTask): Promise<RangeValues | undefined>;
  perform(task: ScanTask | FinishTask): Promise<unknown> {
    this.hasWorked = true;
    this.#worker.postMessage(task);
    return this.#reply();
  }

  stop(): void {
    this.alive = false;
    for (const settle of this.#awaited.splice(0)) settle(undefined);
    void this.#worker.terminate();
  }

  #reply(): Promise<unknown> {
    return new Promise((resolve) => this.#awaited.push(resolve));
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
