// The command's first module. A worker takes as long to load as the command does, so where the arguments name a
// large file, the two load side by side. This is only a guess: a run stops the threads that it has no use for.

import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { startThreadsEarly } from "./thread.js";

/** Of Parquet, this is already several splits. */
const BYTES_PER_THREAD = 8 * 1_048_576;
/** The others start when the splits have been counted. */
const MOST_EARLY_THREADS = 3;

/** These settle the number of threads themselves, and a compressed file is one split. */
const OWN_THREADS = /^--(threads|remote)/;
const ONE_SPLIT = /\.(gz|zst|sketch)$/;

function bytesAt(word: string): number {
  try {
    return ONE_SPLIT.test(word) ? 0 : (statSync(word, { throwIfNoEntry: false })?.size ?? 0);
  } catch {
    return 0;
  }
}

const words = process.argv.slice(2);
if (!words.some((word) => OWN_THREADS.test(word))) {
  // In SQL a path stands in quotes, and in --table after the name.
  const bytes = words
    .flatMap((word) => [...new Set([word, ...word.split(/['"`=]/)])])
    .reduce((sum, word) => sum + bytesAt(word), 0);
  startThreadsEarly(
    Math.min(Math.floor(bytes / BYTES_PER_THREAD), availableParallelism() - 1, MOST_EARLY_THREADS),
  );
}
