// What passes between the main thread and the thread of a request. Each request has a channel of its own, so
// nothing of one can reach the next.

import type { MessagePort } from "node:worker_threads";
import type { Head } from "../../routes/route.js";

export interface Assignment {
  readonly path: string;
  readonly head: Head;
  readonly port: MessagePort;
}

/** To the thread: a chunk of the body, null at its end, or `LOST` if it will have none. */
export type BodyMessage = Uint8Array | null | typeof LOST;

export const LOST = "lost";

/** From the thread: `TAKEN` for each chunk as it is read, and at last the answer. */
export type ThreadMessage = typeof TAKEN | Answer;

export const TAKEN = "taken";

export interface Answer {
  readonly status: number;
  readonly headers: [string, string][];
  readonly body: ArrayBuffer;
}
