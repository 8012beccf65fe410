// The entry of a worker thread: it aggregates each split that it is sent.

import { parentPort } from "node:worker_threads";
import { buffersOf } from "../execution/partial.js";
import { guardHeap } from "./heap.js";
import { aggregateSplit, type ScanTask } from "./scan.js";

guardHeap();

parentPort?.on("message", async (task: ScanTask) => {
  try {
    const scanned = await aggregateSplit(task);
    parentPort?.postMessage(scanned, buffersOf(scanned.partial));
  } catch {
    // Only the main thread knows the split's true start and line, so it repeats the scan to report the error.
    parentPort?.postMessage(undefined);
  }
});

parentPort?.postMessage(undefined);
