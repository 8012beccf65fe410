import { BallparkError, type Limits, type Message, resolveLimits, worded } from "@ballpark/core";
import type { Batch, Source, Tally } from "@ballpark/readers";
import type { RunOptions, RunReport } from "../engine.js";
import type { Aggregation } from "./aggregation.js";
import { Budget } from "./budget.js";
import type { Stage } from "./stage.js";
import type { Table } from "./table.js";

export interface Counts extends Tally {
  rowsRead: number;
}

/** A source that aggregates itself in pieces, perhaps on several threads. */
export interface SplitSource extends Source {
  aggregate?(stage: Stage, run: Run): Promise<Aggregation>;
}

/** One execution of a plan: its limits, its open sources and its progress. */
export class Run {
  readonly limits: Limits;
  readonly budget: Budget;
  readonly counts: Counts = { rowsRead: 0, rowsSkipped: 0, bytesRead: 0 };
  readonly notices: Message[] = [];
  threads = 1;
  readonly #options: RunOptions;
  readonly #sources: Source[] = [];

  constructor(options: RunOptions) {
    this.limits = resolveLimits(options.limits);
    this.budget = new Budget(this.limits);
    this.#options = options;
  }

  get report(): RunReport {
    const notices = [...this.#sources.flatMap((source) => source.notices ?? []), ...this.notices];
    return {
      ...this.counts,
      totalBytes: this.#totalBytes(),
      threads: this.threads,
      notices: [...new Set(notices.map((notice) => worded(notice, this.#options.wording)))],
    };
  }

  /** Takes charge of a source, which `close` will release. */
  table(source: SplitSource): Table {
    this.#sources.push(source);
    const { fields, open, aggregate } = source;
    return {
      fields,
      open,
      blank: fields.length === 0 && !open,
      scan: (requests) => this.#counted(source.scan(requests, this.counts)),
      aggregate: aggregate && ((stage) => aggregate(stage, this)),
    };
  }

  count(more: Counts): void {
    Object.assign(this.counts, sum(this.counts, more));
  }

  /** To be called between batches. `pending` is work that is shown as progress but not yet counted. */
  checkpoint(pending?: Counts): void {
    const { signal, onProgress } = this.#options;
    if (signal?.aborted)
      throw new BallparkError("CANCELLED", "The run was stopped.", { cause: signal.reason });
    onProgress?.({ ...(pending ? sum(this.counts, pending) : this.counts), totalBytes: this.#totalBytes() });
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.#sources.map((source) => source.close?.()));
  }

  async *#counted(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
    for await (const batch of batches) {
      this.counts.rowsRead += batch.length;
      this.checkpoint();
      yield batch;
    }
  }

  #totalBytes(): number | undefined {
    return this.#sources.reduce((total, source) => total + (source.byteLength ?? Number.NaN), 0) || undefined;
  }
}

function sum(a: Counts, b: Counts): Counts {
  return {
    rowsRead: a.rowsRead + b.rowsRead,
    rowsSkipped: a.rowsSkipped + b.rowsSkipped,
    bytesRead: a.bytesRead + b.bytesRead,
  };
}
