// Puts one request to the built Worker, and prints the most memory that was alive after any collection.

import { createReadStream } from "node:fs";
import { pathToFileURL } from "node:url";
import { GCProfiler } from "node:v8";

const [worker, path, bodyFile] = process.argv.slice(2);
const { default: app } = await import(pathToFileURL(worker));

// Typed arrays alone seldom set off a collection, so some are forced.
async function* chunks() {
  for await (const chunk of createReadStream(bodyFile, { highWaterMark: 2 ** 20 })) {
    globalThis.gc();
    yield chunk;
  }
}

const profiler = new GCProfiler();
profiler.start();
const response = await app.fetch(
  new Request(`http://localhost${path}`, { method: "POST", body: chunks(), duplex: "half" }),
);
globalThis.gc();
const sizes = profiler
  .stop()
  .statistics.map(({ afterGC: { heapStatistics: heap } }) => heap.usedHeapSize + heap.externalMemory);
const outcome = response.ok ? "answered" : (await response.json()).code;
console.log(JSON.stringify({ outcome, peak: Math.max(...sizes) }));
