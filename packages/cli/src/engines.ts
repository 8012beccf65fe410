// Where a command's plan runs: here, or on Spark, with a way to cancel.

import { BallparkError } from "@ballpark/core";
import { type Engine, localEngine, type OpenSource, type PathTable, type RunOptions } from "@ballpark/query";
import { guardHeap, pathOpener } from "@ballpark/query/node";
import { limitsOf } from "./flags/common.js";
import { fileOptionsOf, type InputFlags } from "./flags/input.js";
import type { OutputFlags } from "./flags/output.js";
import { claimStandardInput } from "./standard-input.js";
import { ProgressLine } from "./terminal/progress.js";

type Job<Result> = (engine: Engine, options: RunOptions) => Promise<Result>;

type EngineFlags = InputFlags & OutputFlags & { readonly refresh?: string };

/** The paths of each table that a plan may name. */
type Tables = ReadonlyMap<string, readonly string[]>;

interface Inputs {
  readonly tables?: Tables;
  /** Hears that a local input has been opened. For a pipe, that is once its first line has come. */
  readonly onOpen?: () => void;
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
const CANCEL_WAIT_MS = 3000;

export async function withEngine<Result>(
  flags: EngineFlags,
  job: Job<Result>,
  { tables = new Map(), onOpen }: Inputs = {},
): Promise<Result> {
  const limits = limitsOf(flags.limit);
  const progress = flags.quiet || flags.refresh !== undefined ? undefined : ProgressLine.on(process.stderr);
  const watched: Job<Result> = (engine, options) =>
    job(engine, { ...options, limits, onProgress: progress?.update }).finally(() => progress?.clear());
  return flags.remote === undefined
    ? runHere(flags, tables, watched, onOpen)
    : runOnSpark(flags.remote, flags, tables, watched);
}

/** No signal is caught: a local run has nothing to undo, and Ctrl-C ends it even inside a long computation. */
function runHere<Result>(
  flags: EngineFlags,
  tables: Tables,
  job: Job<Result>,
  onOpen?: () => void,
): Promise<Result> {
  guardHeap();
  const openFiles = pathOpener({ ...fileOptionsOf(flags), live: flags.refresh !== undefined });
  const openPaths = (table: PathTable): OpenSource => {
    const open = openFiles(table);
    return async (hints) => {
      claimStandardInput(table.paths);
      const source = await open(hints);
      onOpen?.();
      return source;
    };
  };
  const sources = new Map([...tables].map(([name, paths]) => [name, openPaths({ kind: "path", paths })]));
  return job(localEngine({ tables: sources, openPaths }), {});
}

/** A signal cancels Spark's job, then ends the process as it would have. A second one does so at once. */
async function runOnSpark<Result>(
  connection: string,
  flags: EngineFlags,
  tables: Tables,
  job: Job<Result>,
): Promise<Result> {
  const { threads, ...readOptions } = fileOptionsOf(flags);
  if (threads !== undefined) {
    throw new BallparkError("INVALID_ARGUMENT", "--threads does not apply with --remote, where Spark reads.");
  }
  const { sparkEngine } = await import("@ballpark/spark");
  const engine = sparkEngine(connection, readOptions, tables);
  const controller = new AbortController();
  const resend = (): void => void process.kill(process.pid, controller.signal.reason);
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, cancel);
  };
  const cancel = (signal: NodeJS.Signals): void => {
    release();
    controller.abort(signal);
    setTimeout(resend, CANCEL_WAIT_MS);
  };
  for (const signal of SIGNALS) process.on(signal, cancel);
  try {
    return await job(engine, { signal: controller.signal });
  } finally {
    await engine.close();
    release();
    if (controller.signal.aborted) resend();
  }
}
