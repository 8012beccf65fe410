// What runs a plan: this process, or a Spark cluster.

import type { Datum, Field, Limits, Wording } from "@ballpark/core";
import type { Spent } from "./execution/budget.js";
import type { Relation } from "./plan/plan.js";

/** How far a run has got. */
export interface Progress {
  readonly rowsRead: number;
  /** Rows left out under `skipInvalid`. */
  readonly rowsSkipped: number;
  readonly bytesRead: number;
  /** The size of all the inputs, where each one's is known. */
  readonly totalBytes?: number;
  /** On Spark, which tells no rows or bytes: the job's tasks. */
  readonly tasks?: { readonly done: number; readonly total: number };
}

export interface RunOptions {
  readonly limits?: Partial<Limits>;
  /** Stops the run with the error `CANCELLED`. */
  readonly signal?: AbortSignal;
  /** Called often while input is read. */
  readonly onProgress?: (progress: Progress) => void;
  /** @internal How the frontend spells the options that notices name. */
  readonly wording?: Wording;
  /** @internal Ends the reading, even of an input that is idle. The result is that of the rows so far. */
  readonly stop?: AbortSignal;
  /** @internal Hears of the work and memory that the run has used, and may throw to stop it. */
  readonly onSpend?: (spent: Spent) => void;
  /** @internal */
  readonly interim?: Interim;
}

/** The result so far, of a local run that aggregates one input. Asking for it never changes the final result. */
export interface Interim {
  /** The pause between one result and the next, whether or not rows have come. */
  readonly everyMs: number;
  onResult(result: QueryResult): void;
}

/** No two fields have the same name. */
export interface ResultTable {
  readonly fields: readonly Field[];
  readonly rows: readonly (readonly Datum[])[];
}

/** What a run did, beside its answer. An engine leaves out what it cannot know. */
export interface RunReport extends Partial<Progress> {
  readonly threads?: number;
  /** Guesses that the user should hear of, each as a sentence. */
  readonly notices: readonly string[];
}

export interface QueryResult extends ResultTable {
  readonly report: RunReport;
}

export interface Engine {
  run(plan: Relation, options?: RunOptions): Promise<QueryResult>;
  /** Set by an engine whose states live on a cluster. It computes percentiles, but cannot hand over their states. */
  readonly isRemote?: boolean;
}
