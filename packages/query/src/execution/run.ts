import { BallparkError, type Limits, type Message, resolveLimits, worded } from "@ballpark/core";
import { addRemarks, type Batch, judgeRemarks, type Source, type Tally } from "@ballpark/readers";
import type { Progress, RunOptions, RunReport } from "../engine.js";
import type { Aggregation } from "./aggregation.js";
import { Budget, STEPS } from "./budget.js";
import { Peephole } from "./interim.js";
import { untilStopped } from "./stop.js";
import type { Table } from "./table.js";

export interface Counts extends Tally {
  rowsRead: number;
}

export function noCounts(): Counts {
  return { rowsRead: 0, rowsSkipped: 0, bytesRead: 0 };
}

export function spendOnReading(budget: Budget, { length, vectors }: Batch, bytes: number): void {
  budget.spend(length * (1 + vectors.length) * STEPS.cell + bytes * STEPS.byte);
}

/** A source that aggregates itself in pieces, perhaps on several threads. */
export interface SplitSource extends Source {
  aggregate?(into: Aggregation, run: Run): AsyncIterable<Batch>;
}

/** One execution of a plan: its limits, its open sources and its progress. */
export class Run {
  readonly limits: Limits;
  readonly budget: Budget;
  readonly counts: Counts = noCounts();
  readonly notices: Message[] = [];
  readonly peephole = new Peephole();
  threads = 1;
  readonly #options: RunOptions;
  readonly #sources: Source[] = [];

  constructor(options: RunOptions) {
    this.limits = resolveLimits(options.limits);
    this.budget = new Budget(this.limits, options.onSpend);
    this.#options = options;
  }

  get stop(): AbortSignal | undefined {
    return this.#options.stop;
  }

  get hasOneSource(): boolean {
    return this.#sources.length === 1;
  }

  /** Throws if what the scans remarked shows that the answer cannot stand. */
  report(isFinal: boolean): RunReport {
    const notices = [
      ...this.#sources.flatMap((source) => source.notices ?? []),
      ...this.notices,
      ...judgeRemarks(this.counts, this.counts.rowsRead, isFinal),
    ];
    return {
      ...this.#progress(),
      threads: this.threads,
      notices: [...new Set(notices.map((notice) => worded(notice, this.#options.wording)))],
    };
  }

  /** Takes charge of a source, which `close` will release. */
  table(source: SplitSource): Table {
    this.#sources.push(source);
    const { fields, open, readAs, aggregate } = source;
    return {
      fields,
      open,
      readAs,
      blank: fields.length === 0 && !open,
      scan: (requests) => this.counted(source.scan(requests, this.counts)),
      aggregate: aggregate && ((into) => aggregate(into, this)),
    };
  }

  /** The batches of a scan that adds to `counts`. */
  async *counted(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
    let { bytesRead } = this.counts;
    for await (const batch of this.stop ? untilStopped(batches, this.stop) : batches) {
      spendOnReading(this.budget, batch, this.counts.bytesRead - bytesRead);
      bytesRead = this.counts.bytesRead;
      this.counts.rowsRead += batch.length;
      this.checkpoint();
      yield batch;
    }
  }

  /** Adds the counts of the split that comes next, whose own line numbers leave out `linesBefore`. */
  count(more: Counts, linesBefore: number): void {
    const { rowsRead, rowsSkipped, bytesRead } = this.#progress(more);
    Object.assign(this.counts, { rowsRead, rowsSkipped, bytesRead });
    addRemarks(this.counts, more, linesBefore);
  }

  /** To be called between batches. `pending` is work that is shown as progress but not yet counted. */
  checkpoint(pending?: Counts): void {
    const { signal, onProgress } = this.#options;
    if (signal?.aborted)
      throw new BallparkError("CANCELLED", "The run was stopped.", { cause: signal.reason });
    onProgress?.(this.#progress(pending));
  }

  async close(): Promise<void> {
    const closing = Promise.allSettled(this.#sources.map((source) => source.close?.()));
    // A stopped stream closes only after the read that it is waiting in.
    if (!this.stop?.aborted) await closing;
  }

  #progress(pending = noCounts()): Progress {
    const { counts } = this;
    return {
      rowsRead: counts.rowsRead + pending.rowsRead,
      rowsSkipped: counts.rowsSkipped + pending.rowsSkipped,
      bytesRead: counts.bytesRead + pending.bytesRead,
      totalBytes:
        this.#sources.reduce((sum, source) => sum + (source.byteLength ?? Number.NaN), 0) || undefined,
    };
  }
}
