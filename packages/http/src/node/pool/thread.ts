import { once } from "node:events";
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import { BallparkError, type Limits } from "@ballpark/core";
import type { Head } from "../../routes/route.js";
import { type Assignment, type BodyMessage, LOST, TAKEN, type ThreadMessage } from "./messages.js";
import type { PoolSettings } from "./settings.js";

/** Chunks that may be on their way, so that the thread computes while the next ones arrive. */
const CHUNKS_AHEAD = 16;
const WATCH_MILLISECONDS = 100;

export interface Task {
  readonly path: string;
  readonly head: Head;
  readonly body: AsyncIterable<Uint8Array>;
  /** Fires when the client has gone. */
  readonly signal: AbortSignal;
}

/** A thread of the pool, as the main thread sees it. */
export class RequestThread {
  isAlive = true;
  readonly #worker: Worker;
  readonly #settings: PoolSettings;
  readonly #ready: Promise<unknown>;
  /** Fails the request that is running, if there is one. */
  #fail: (error: unknown) => void = () => {};

  constructor(entry: URL, settings: PoolSettings, limits: Limits) {
    const { threadMemory } = settings;
    const resourceLimits = threadMemory < Infinity ? { maxOldGenerationSizeMb: threadMemory } : {};
    this.#settings = settings;
    // The parent's own flags, such as --inspect, are not for the thread.
    this.#worker = new Worker(entry, { workerData: limits, execArgv: [], resourceLimits });
    this.#worker.on("error", (error: NodeJS.ErrnoException) =>
      this.stop(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? outOfMemory(threadMemory) : error),
    );
    this.#worker.on("exit", () => this.stop(new Error("A request's thread ended.")));
    this.#ready = once(this.#worker, "message").catch(() => undefined);
  }

  /** A request that passes the deadline or the memory cap takes the thread with it, and nothing else. */
  async run({ path, head, body, signal }: Task): Promise<Response> {
    const { port1: port, port2: threadsPort } = new MessageChannel();
    const failure = new Promise<never>((_, reject) => {
      this.#fail = reject;
    });
    let watch: NodeJS.Timeout | undefined;
    try {
      await Promise.race([this.#ready, failure]);
      watch = this.#watch(signal);
      this.#worker.postMessage({ path, head, port: threadsPort } satisfies Assignment, [threadsPort]);
      return await Promise.race([exchange(port, body), failure]);
    } finally {
      clearInterval(watch);
      port.close();
    }
  }

  stop(reason?: unknown): void {
    this.isAlive = false;
    this.#fail(reason);
    void this.#worker.terminate();
  }

  /** The deadline counts only the time in which the thread computes, not that in which it waits for the body. */
  #watch(signal: AbortSignal): NodeJS.Timeout {
    const { deadline } = this.#settings;
    const busyMilliseconds = (): number => this.#worker.performance.eventLoopUtilization().active;
    const start = busyMilliseconds();
    return setInterval(() => {
      if (signal.aborted) this.stop(new BallparkError("CANCELLED", "The connection was lost."));
      else if (busyMilliseconds() - start > 1000 * deadline) this.stop(outOfTime(deadline));
    }, WATCH_MILLISECONDS);
  }
}

/** Sends the body as fast as the thread takes it, until the answer comes. */
async function exchange(port: MessagePort, body: AsyncIterable<Uint8Array>): Promise<Response> {
  let [ahead, wake] = [0, (): void => {}];
  let isAnswered = false;
  let bodyError: unknown;
  const send = (message: BodyMessage, transfer?: ArrayBuffer[]): void => port.postMessage(message, transfer);
  async function feed(): Promise<void> {
    for await (const chunk of body) {
      if (isAnswered) return;
      // A chunk may be a part of a buffer that the socket still uses.
      const copy = new Uint8Array(chunk);
      send(copy, [copy.buffer]);
      if (++ahead >= CHUNKS_AHEAD) await new Promise<void>((resolve) => (wake = resolve));
    }
    send(null);
  }
  feed().catch((error) => {
    bodyError = error;
    send(LOST);
  });
  return new Promise((resolve, reject) => {
    port.on("message", (message: ThreadMessage) => {
      if (message === TAKEN) {
        ahead--;
        return wake();
      }
      isAnswered = true;
      if (bodyError) reject(bodyError);
      else resolve(new Response(message.body, message));
    });
  });
}

function outOfTime(deadline: number): BallparkError {
  return new BallparkError(
    "LIMIT_EXCEEDED.TIME",
    `The request computed for longer than the service's deadline (${deadline} s). Ask for less.`,
  );
}

function outOfMemory(threadMemory: number): BallparkError {
  return new BallparkError(
    "LIMIT_EXCEEDED.MEMORY",
    `The request needs more than the service's thread-memory (${threadMemory} MiB). Ask for less.`,
  );
}
