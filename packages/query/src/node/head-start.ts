// The command's first module. A worker takes as long to load as the command does, so where the arguments name a
// large file, the two load side by side. This is only a guess: a run stops the threads that it has no use for.

import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { startPumpEarly } from "@ballpark/readers/node/pump";
import { startThreadsEarly } from "./thread.js";

/** Of Parquet, this is already several splits. */
const BYTES_PER_THREAD = 8 * 1_048_576;
/** The others start when the splits have been counted. */
const MOST_EARLY_THREADS = 3;

/** These settle the number of threads themselves. */
const OWN_THREADS = /^--(threads|remote)/;
const COMPRESSED = /\.(gz|zst)$/;

function bytesAt(word: string): number {
  try {
    return word.endsWith(".sketch") ? 0 : (statSync(word, { throwIfNoEntry: false })?.size ?? 0);
  } catch {
    return 0;
  }
}

function startFor(words: readonly string[]): void {
  // In SQL a path stands in quotes, and in --table after the name.
  const files = words
    .flatMap((word) => [...new Set([word, ...word.split(/['"`=]/)])])
    .map((path) => ({ path, bytes: bytesAt(path) }))
    .filter(({ bytes }) => bytes > 0);
  const total = files.reduce((sum, { bytes }) => sum + bytes, 0);
  const count = Math.min(
    Math.floor(total / BYTES_PER_THREAD),
    availableParallelism() - 1,
    MOST_EARLY_THREADS,
  );
  // One compressed file is one split, and only its inflating can go elsewhere.
  if (count > 0 && files.length === 1 && COMPRESSED.test(files[0].path)) startPumpEarly();
  else startThreadsEarly(count);
}

const words = process.argv.slice(2);
if (!words.some((word) => OWN_THREADS.test(word))) startFor(words);
