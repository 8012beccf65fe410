// The contract between whatever holds rows and the executor.

import type { Message, SqlType, Vector } from "@ballpark/core";
import type { Spelling } from "./cells/read-cell.js";
import type { Remarks } from "./remarks.js";

/** A column, or a field inside one. Plain data. */
export interface SourceField {
  readonly name: string;
  readonly type: SqlType;
  /** The input does not declare the type (CSV, JSON, rows), so a scan may ask for another. */
  readonly inferred: boolean;
  /** The user named the type, so no use of the column changes it. */
  readonly declared?: boolean;
  /**
   * For an inferred STRING or VOID column: what its sampled values are when a function needs a quantity.
   * `007` is text, but has a percentile as BIGINT.
   */
  readonly quantityType?: SqlType;
  /**
   * Why a column of a text format is STRING, though it is ordered and compared as its `quantityType`: JSON
   * quotes them or they have units (`quantities`), a number would lose their spelling (`codes`), or some cells
   * are words (`mixed`). Any other STRING is ordered as text.
   */
  readonly spells?: "quantities" | "codes" | "mixed";
  /** How a column of a text format writes numbers and dates. Only such a column heeds `ColumnRequest.use`. */
  readonly spelling?: Spelling;
  /** A row whose cell the requested type cannot hold is left out, and is no error. */
  readonly skipsInvalid?: boolean;
  /** The sample held only missing values. The first value decides the type, or another file does. */
  readonly undecided?: boolean;
  /** For messages: a value that kept the column from being a quantity, or else any of its values. */
  readonly example?: string;
  /** A second name for another field. It can be named like any column, but `*` leaves it out. */
  readonly unlisted?: boolean;
  /** The time of a log's entries, which is the one to group by though there may be others. */
  readonly isEventTime?: boolean;
  /**
   * A struct's fields, if the reader can fetch each without the rest. Where JSON has objects among other values,
   * the column is STRING and has them too.
   */
  readonly children?: readonly SourceField[];
}

/**
 * What a query does with a column. It settles what becomes of a word, meaning any cell that the requested type
 * cannot hold, which without a use is an error.
 *
 * - `item`: shows or groups the values. At a word the reader goes on with STRING vectors, and the values before
 *   it count as their `toText`. It is an error if that would not be how they were spelled.
 * - `identity`: only tells values apart. A word becomes a value of the type that stands for it alone.
 * - `order`: compares them. An undecided column may turn out to be text.
 * - `quantity`: computes with the values, so an undecided column must turn out to hold numbers or times.
 */
export type ColumnUse = "item" | "identity" | "order" | "quantity";

export interface ColumnRequest {
  /** Exact field names, from the top-level column down through `children`. */
  readonly path: readonly string[];
  /** The field's type; or, for an inferred field, any type to read its values as, exactly or not at all. */
  readonly type: SqlType;
  /**
   * The type is only what the sample suggested. Where it proves too narrow the reader goes on with wider
   * vectors for the rest of the scan: DOUBLE after integers, TIMESTAMP after DATE, any type after VOID.
   */
  readonly mayWiden: boolean;
  readonly use?: ColumnUse;
  /**
   * No cell may end the run. An ambiguous one is a word, an item widens whatever spelling it loses, and a word
   * that would be an error is NULL.
   */
  readonly lenient?: boolean;
  /** Words that the query tests the column for, and so knows of. They are NULL. */
  readonly nullWords?: readonly string[];
  /** The user named the type, so `007` may be 7, and a long integer may round to a DOUBLE. */
  readonly declared?: boolean;
}

/** Some rows of the requested columns. Its memory is reused: it is valid until the next batch is asked for. */
export interface Batch {
  readonly length: number;
  /** One for each request, in order. The same column may be requested twice, or none at all. */
  readonly vectors: readonly Vector[];
  /** Where a row came from, for a message: `sales.csv, line 12`. */
  locate(row: number): string;
}

/** Running totals that a scan adds to. */
export interface Tally {
  /** Counted as `Source.byteLength` is: compressed, where the input is. */
  bytesRead: number;
  /** Rows left out under `skipInvalid`. */
  rowsSkipped: number;
  /** What the scan met that the user may need to hear of. See remarks.ts. */
  remarks?: Remarks;
}

/** An opened table. */
export interface Source {
  readonly fields: readonly SourceField[];
  /** `fields` come from a sample of JSON, so a scan may also ask for a path that they lack. */
  readonly open?: boolean;
  /** The title of the format, or of each, that the input was read as. */
  readonly readAs?: string;
  /** The input's size, where it is known. */
  readonly byteLength?: number;
  /** Guesses that the user should hear of, such as a code page, each as a sentence. */
  readonly notices?: readonly Message[];
  /** Every row, in order. A stream can be scanned once; a second scan is an error. */
  scan(columns: readonly ColumnRequest[], tally: Tally): AsyncIterable<Batch>;
  /** Releases the input, scanned or not. */
  close?(): Promise<void>;
}
