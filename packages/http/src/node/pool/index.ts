// On Node, each request runs on a thread of its own. The main thread only checks heads and passes bytes on, so
// it answers /healthz whatever the requests do, and it can end one that overruns.

import { availableParallelism } from "node:os";
import { BallparkError, type Limits } from "@ballpark/core";
import { chunksOf } from "../../body.js";
import type { Runner } from "../../jobs.js";
import { serviceBusy } from "../../problem.js";
import { unlessStalling } from "../../sharing/slow-body.js";
import type { PoolSettings } from "./settings.js";
import { RequestThread } from "./thread.js";

/** A request gets no thread before its body has ended or reached this size, so idle connections hold none. */
const HEAD_START_BYTES = 65_536;

/** Past one thread a core, another starts only for a request that has waited this long. Starting one costs as much. */
const GROW_AFTER_MILLISECONDS = 200;

export class Pool {
  readonly #settings: PoolSettings;
  readonly #limits: Limits;
  readonly #entry: URL;
  /** The threads that are kept when there is nothing to do. */
  readonly #kept: number;
  readonly #threads = new Set<RequestThread>();
  readonly #idle: RequestThread[] = [];
  /** In order of arrival. */
  readonly #queue = new Set<(thread: RequestThread) => void>();

  /** `entry` is the bundle of request-thread.ts. */
  constructor(entry: URL, settings: PoolSettings, limits: Limits) {
    this.#entry = entry;
    this.#settings = settings;
    this.#limits = limits;
    this.#kept = Math.min(settings.threads, availableParallelism());
  }

  readonly run: Runner = async ({ path, body: { limit } }, head, request) => {
    const { signal } = request;
    const rest = chunksOf(request);
    const start = await firstChunks(rest, Math.min(HEAD_START_BYTES, this.#limits[limit] + 1));
    const thread = await this.#acquire(signal);
    const othersWait = (): boolean => this.#queue.size > 0 && this.#threads.size >= this.#settings.threads;
    async function* body(): AsyncGenerator<Uint8Array> {
      yield start;
      yield* unlessStalling(rest, othersWait);
    }
    try {
      return await thread.run({ path, head, body: body(), signal });
    } finally {
      this.#release(thread);
    }
  };

  /** Starts a thread, so that the first request need not wait for one. */
  warmUp(): void {
    this.#idle.push(this.#start());
  }

  close(): void {
    this.#queue.clear();
    for (const thread of this.#threads) thread.stop(new BallparkError("CANCELLED", "The service stopped."));
  }

  async #acquire(signal: AbortSignal): Promise<RequestThread> {
    for (let thread = this.#idle.pop(); thread; thread = this.#idle.pop()) {
      if (thread.isAlive) return thread;
      this.#threads.delete(thread);
    }
    if (this.#threads.size < this.#kept) return this.#start();
    const { queue } = this.#settings;
    if (this.#queue.size >= queue) throw serviceBusy(`The service's queue is full (${queue} requests).`);
    return this.#wait(signal);
  }

  #wait(signal: AbortSignal): Promise<RequestThread> {
    const { deadline, threads } = this.#settings;
    const giveUpAt = Date.now() + 1000 * deadline;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#queue.delete(take);
        clearInterval(timer);
      };
      const take = (thread: RequestThread): void => {
        leave();
        resolve(thread);
      };
      const timer = setInterval(() => {
        if (signal.aborted || Date.now() >= giveUpAt) {
          leave();
          reject(serviceBusy(`No thread became free within the service's deadline (${deadline} s).`));
        } else if (this.#threads.size < threads && this.#queue.has(take)) {
          this.#release(this.#start());
        }
      }, GROW_AFTER_MILLISECONDS).unref();
      this.#queue.add(take);
    });
  }

  #release(thread: RequestThread): void {
    const [next] = this.#queue;
    if (thread.isAlive && (next || this.#idle.length < this.#kept)) {
      if (next) next(thread);
      else this.#idle.push(thread);
      return;
    }
    thread.stop();
    this.#threads.delete(thread);
    next?.(this.#start());
  }

  #start(): RequestThread {
    const thread = new RequestThread(this.#entry, this.#settings, this.#limits);
    this.#threads.add(thread);
    return thread;
  }
}

/** At least so many bytes, unless the body ends first. They are joined, as a client may send one at a time. */
async function firstChunks(chunks: AsyncIterator<Uint8Array>, least: number): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for (let bytes = 0; bytes < least; ) {
    const { done, value } = await chunks.next();
    if (done) break;
    parts.push(value);
    bytes += value.length;
  }
  return Buffer.concat(parts);
}
