import { availableParallelism } from "node:os";
import { BallparkError, quote } from "@ballpark/core";
import {
  checkReadOptions,
  type InputFormat,
  type ReadOptions,
  type ReadSettings,
  type Tuning,
} from "@ballpark/readers";
import { openFiles } from "@ballpark/readers/node";
import { withColumnTypes } from "../analysis/column-types.js";
import type { Catalog } from "../execution/open.js";
import type { SplitSource } from "../execution/run.js";
import type { OpenSource } from "../plan/plan.js";
import { onceOnly } from "../tables.js";
import { fileFilter } from "./file-filter.js";
import { aggregateSplits } from "./splits.js";

export interface FileOptions extends ReadOptions {
  /** The most threads to read with, this one included. The default is one a core. It never changes an answer. */
  readonly threads?: number;
}

/** What the command and tests may set, and the library does not offer. */
export interface FileTuning extends Pick<ReadSettings, "live"> {
  readonly tuning?: Tuning;
  readonly workerUrl?: URL;
}

/** Files, folders or globs as one table. No path, or `-`, is standard input. */
export function filesSource(paths: readonly string[], options: FileOptions & FileTuning = {}): OpenSource {
  const { threads = availableParallelism(), workerUrl, ...read } = options;
  checkReadOptions(read);
  if (!Number.isSafeInteger(threads) || threads < 1) {
    throw new BallparkError(
      "INVALID_ARGUMENT",
      `threads must be a positive integer; found ${quote(threads)}.`,
    );
  }
  const open: OpenSource = async ({ where, ...hints }): Promise<SplitSource> => {
    const source = await openFiles(
      paths,
      { ...read, ...hints, spareCore: threads > 1 },
      where && fileFilter(where, hints.limits),
    );
    const { splits } = source;
    if (splits.length === 0) return source;
    return Object.assign(source, {
      aggregate: (total, run) => aggregateSplits(splits, total, run, { threads, workerUrl }),
    } satisfies Partial<SplitSource>);
  };
  const typed = withColumnTypes(open, read);
  return paths.length === 0 || paths.includes("-") ? onceOnly("Standard input", typed) : typed;
}

/** Lets a plan name files. */
export function pathOpener(options: FileOptions & FileTuning = {}): NonNullable<Catalog["openPaths"]> {
  return ({ paths, format }) => {
    const named = format === "text" ? "lines" : (format as InputFormat | undefined);
    return filesSource(paths, { ...options, format: named ?? options.format });
  };
}
