// The entry of a worker thread: it aggregates each split that it is sent, and answers each range of groups.

import { parentPort } from "node:worker_threads";
import { buffersOf } from "../execution/partial.js";
import { type FinishTask, finishRange } from "./finish.js";
import { guardHeap } from "./heap.js";
import { aggregateSplit, type ScanTask } from "./scan.js";

guardHeap();

parentPort?.on("message", async (task: ScanTask | FinishTask) => {
  try {
    if (task.kind === "finish") {
      parentPort?.postMessage(finishRange(task));
    } else {
      const scanned = await aggregateSplit(task);
      parentPort?.postMessage(scanned, buffersOf(scanned.partial));
    }
  } catch {
    // The main thread repeats the task to report the error. Only it knows a split's true start and line.
    parentPort?.postMessage(undefined);
  }
});

parentPort?.postMessage(undefined);
