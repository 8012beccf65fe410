// Which failed calls are repeated, and after how long. The rules and the pauses are those of Spark's clients.

import { setTimeout as sleep } from "node:timers/promises";
import { status } from "@grpc/grpc-js";
import type { CallFailure } from "./failure.js";

const FIRST_PAUSE_MS = 50;
const GROWTH = 4;
const LONGEST_PAUSE_MS = 60_000;
const LONGEST_ASKED_PAUSE_MS = 600_000;
/** Keeps the clients of one server from returning all at once. It is added to the longer pauses. */
const JITTER_MS = 500;
const JITTER_FROM_MS = 2000;

/** Spark's clients try for ten minutes in these cases too. A mistyped address should fail in a second. */
const RETRIES_BEFORE_CONTACT = 3;
/** A closed port means that the process has gone. Seventeen seconds let a proxy restart. */
const RETRIES_IF_REFUSED = 5;

/** The retries of one call, or of one stream since it last made progress. */
export class Retries {
  #count = 0;
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  allow(failure: CallFailure, wasConnected: boolean): boolean {
    const isPassing =
      failure.isOfTransport ||
      failure.retryMilliseconds !== undefined ||
      failure.errorClass === "INVALID_CURSOR.DISCONNECTED";
    return isPassing && this.#count < Math.min(this.#most, patienceFor(failure, wasConnected));
  }

  get areLeft(): boolean {
    return this.#count < this.#most;
  }

  /** Ends early if the signal fires. */
  async pause(signal: AbortSignal | undefined, askedMilliseconds = 0): Promise<void> {
    const own = Math.min(FIRST_PAUSE_MS * GROWTH ** this.#count++, LONGEST_PAUSE_MS);
    const pause = Math.max(own, Math.min(askedMilliseconds, LONGEST_ASKED_PAUSE_MS));
    const jitter = pause < JITTER_FROM_MS ? 0 : Math.random() * JITTER_MS;
    await sleep(pause + jitter, undefined, { signal }).catch(() => undefined);
  }

  reset(): void {
    this.#count = 0;
  }
}

function patienceFor({ code, details, retryMilliseconds }: CallFailure, wasConnected: boolean): number {
  if (retryMilliseconds !== undefined) return Infinity;
  if (!wasConnected) return code === status.DEADLINE_EXCEEDED ? 0 : RETRIES_BEFORE_CONTACT;
  return details.includes("ECONNREFUSED") ? RETRIES_IF_REFUSED : Infinity;
}
