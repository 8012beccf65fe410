// The contract between whatever holds rows and the executor.

import type { SqlType, Vector } from "@ballpark/core";

/** A column, or a field inside one. Plain data. */
export interface SourceField {
  readonly name: string;
  readonly type: SqlType;
  /** The input does not declare the type (CSV, JSON, rows), so a scan may ask for another. */
  readonly inferred: boolean;
  /**
   * For an inferred STRING or VOID column: what its sampled values are when a function needs a quantity.
   * `007` is text, but has a percentile as BIGINT.
   */
  readonly quantityType?: SqlType;
  /** The sample held only missing values, so another file's type for the column overrules this one. */
  readonly undecided?: boolean;
  /** A struct's fields, if the reader can fetch each without the rest. */
  readonly children?: readonly SourceField[];
}

export interface ColumnRequest {
  /** Exact field names, from the top-level column down through `children`. */
  readonly path: readonly string[];
  /** The field's type; or, for an inferred field, any type to read its values as, exactly or not at all. */
  readonly type: SqlType;
  /**
   * The type is an integer type only because the sample held nothing else. On meeting a fraction the
   * reader goes on with DOUBLE vectors, for the rest of the scan, instead of failing.
   */
  readonly mayWiden: boolean;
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
}

/** An opened table. */
export interface Source {
  readonly fields: readonly SourceField[];
  /** `fields` come from a sample of JSON, so a scan may also ask for a path that they lack. */
  readonly open?: boolean;
  /** The input's size, where it is known. */
  readonly byteLength?: number;
  /** Guesses that the user should hear of, such as a code page, each as a sentence. */
  readonly notices?: readonly string[];
  /** Every row, in order. A stream can be scanned once; a second scan is an error. */
  scan(columns: readonly ColumnRequest[], tally: Tally): AsyncIterable<Batch>;
  /** Releases the input, scanned or not. */
  close?(): Promise<void>;
}
