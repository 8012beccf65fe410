// Runs one job at a time in the worker. Cancelling ends the worker, which stops any computation at once.

import type { Job, Replies } from "../protocol.js";

/** The bundler puts the worker's code here, since a page opened from disk cannot load a second file. */
declare const WORKER_SOURCE: string;

export type Listeners = { [Kind in keyof Replies]: (content: Replies[Kind]) => void };

const source = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
let worker = new Worker(source);
let isBusy = false;

export function cancel(): void {
  if (!isBusy) return;
  worker.onmessage = null;
  worker.terminate();
  worker = new Worker(source);
  isBusy = false;
}

export function start(job: Job, listeners: Listeners): void {
  cancel();
  isBusy = true;
  worker.onmessage = ({ data: [kind, content] }: MessageEvent<[keyof Replies, never]>) => {
    isBusy &&= kind !== "done" && kind !== "failed";
    listeners[kind](content);
  };
  worker.onerror = ({ message = "The browser stopped the work." }) => {
    cancel();
    listeners.failed({ text: message, controls: [] });
  };
  worker.postMessage(job);
}
