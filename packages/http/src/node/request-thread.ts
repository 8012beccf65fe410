// The entry of a thread of the pool. It runs one request at a time, and may be ended at any moment.

import { on } from "node:events";
import { constants, getPriority, setPriority } from "node:os";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Limits } from "@ballpark/core";
import { bodyLost } from "../body.js";
import { runJob } from "../jobs.js";
import { ROUTES } from "../routes/index.js";
import type { Route } from "../routes/route.js";
import { type Answer, type Assignment, type BodyMessage, LOST, TAKEN } from "./pool/messages.js";

const NICENESS = 5;

const limits: Limits = workerData;

async function answer({ path, head, port }: Assignment): Promise<void> {
  const route = ROUTES.find((known) => known.path === path) as Route;
  const response = await runJob(route, {
    ...head,
    body: chunksFrom(port),
    run: { limits },
    paced: (open) => open,
  });
  const { status, headers } = response;
  const body = await response.arrayBuffer();
  port.postMessage({ status, headers: [...headers], body } satisfies Answer, [body]);
}

async function* chunksFrom(port: MessagePort): AsyncGenerator<Uint8Array> {
  for await (const [chunk] of on(port, "message") as AsyncIterable<[BodyMessage]>) {
    if (chunk === null) return;
    if (chunk === LOST) throw bodyLost();
    port.postMessage(TAKEN);
    yield chunk;
  }
}

/** Lets the main thread answer at once however busy the pool is. Only on Linux is a priority the thread's own. */
function giveWayToMainThread(): void {
  if (process.platform !== "linux") return;
  try {
    setPriority(Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW));
  } catch {
    // A sandbox may forbid it, and the service works without.
  }
}

giveWayToMainThread();
parentPort?.on("message", answer);
parentPort?.postMessage("ready");
