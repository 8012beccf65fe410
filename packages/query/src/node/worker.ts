// The entry of a worker thread: it aggregates each split that it is sent.

import { parentPort, workerData } from "node:worker_threads";
import type { Split } from "@ballpark/readers/node";
import { buffersOf } from "../execution/partial.js";
import { aggregateSplit, type Job } from "./scan.js";

parentPort?.on("message", async (split: Split) => {
  try {
    const { states, ...rest } = await aggregateSplit(split, workerData as Job);
    const partial = states.serialize();
    parentPort?.postMessage({ ...rest, states: partial }, buffersOf(partial));
  } catch {
    // Only the main thread knows the split's true start and line, so it repeats the scan to report the error.
    parentPort?.postMessage(undefined);
  }
});

parentPort?.postMessage(undefined);
