import { availableParallelism } from "node:os";
import { BallparkError, type Limits, quote } from "@ballpark/core";

/** Each is a positive integer, or `Infinity`. */
export interface PoolSettings {
  /** Requests that run at once. */
  readonly threads: number;
  /** Requests that wait for a thread. */
  readonly queue: number;
  /** Seconds for which a request may compute, and for which it may wait in the queue. */
  readonly deadline: number;
  /** The heap of one thread, in MiB. */
  readonly threadMemory: number;
}

export const POOL_SETTING_NAMES = ["threads", "queue", "deadline", "threadMemory"] as const;

/** Saving or answering copies the states a few times, and the collector needs room beyond that. */
const HEAP_PER_STATE_BYTE = 16;
const LEAST_THREAD_MEMORY = 512;
/**
 * Node can end a thread only between two steps, so one step that overshoots the cap, such as a large `JSON.parse`,
 * aborts the whole process. `maxStateBytes` bounds such steps, and the heap must have room for the largest.
 */
const LEAST_HEAP_PER_STATE_BYTE = 8;

export function resolvePoolSettings(given: Partial<PoolSettings>, limits: Limits): PoolSettings {
  const defaults: PoolSettings = {
    // More than the cores, as a thread whose client is still sending leaves its core idle.
    threads: Math.max(8, 2 * availableParallelism()),
    queue: 256,
    deadline: 30,
    threadMemory: Math.max(LEAST_THREAD_MEMORY, mebibytes(HEAP_PER_STATE_BYTE * limits.maxStateBytes)),
  };
  const entries = POOL_SETTING_NAMES.map((name) => {
    const value = given[name] ?? defaults[name];
    if (value === Infinity || (Number.isSafeInteger(value) && value > 0)) return [name, value];
    throw new BallparkError(
      "INVALID_ARGUMENT",
      `${flagOf(name)} must be a positive integer; found ${quote(value)}.`,
    );
  });
  const settings: PoolSettings = Object.fromEntries(entries);
  const least = mebibytes(LEAST_HEAP_PER_STATE_BYTE * limits.maxStateBytes);
  if (settings.threadMemory >= least) return settings;
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `--thread-memory must be at least ${LEAST_HEAP_PER_STATE_BYTE} times maxStateBytes, which makes ${least} MiB; found ${settings.threadMemory}. Raise it, or lower maxStateBytes with --limit.`,
  );
}

function mebibytes(bytes: number): number {
  return Math.ceil(bytes / 2 ** 20);
}

function flagOf(name: keyof PoolSettings): string {
  return `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}
