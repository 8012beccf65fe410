import { BallparkError, gather, located, quote } from "@ballpark/core";
import type { ScanContext } from "../format.js";
import type { Batch } from "../source.js";

/** The rows of one batch that cannot be read: an error with its place, or under `skipInvalid` a count. */
export class Rejects {
  private readonly rows = new Set<number>();

  constructor(
    private readonly context: ScanContext,
    private readonly locate: Batch["locate"],
  ) {}

  /** An ambiguous cell is not invalid, so it is never skipped. */
  add(row: number, path: readonly string[], error: unknown): void {
    const isInvalid = error instanceof BallparkError && error.code !== "AMBIGUOUS_INPUT";
    if (!isInvalid || !this.context.settings.skipInvalid) {
      const [place, column] = [this.locate(row), quote(path.join("."))];
      throw located(error, place === "" ? `The column ${column}` : `${place}, column ${column}`);
    }
    this.rows.add(row);
  }

  /** The batch of the other rows. */
  finish(length: number, vectors: Batch["vectors"]): Batch {
    const { rows, locate } = this;
    if (rows.size === 0) return { length, vectors, locate };
    this.context.tally.rowsSkipped += rows.size;
    const kept = Int32Array.from({ length }, (_, row) => row).filter((row) => !rows.has(row));
    return {
      length: kept.length,
      vectors: vectors.map((vector) => gather(vector, kept)),
      locate: (row: number): string => locate(kept[row]),
    };
  }
}
