import type { InferredColumn } from "../cells/index.js";
import type { TextLayout } from "../format.js";
import type { Dialect } from "./dialect.js";

export interface CsvLayout extends TextLayout {
  readonly dialect: Dialect;
  /** Cells in a record. Each has an entry in `columns`, and is a field unless it only ends the line. */
  readonly width: number;
  readonly columns: readonly InferredColumn[];
  /** The header's line, without its line break, and its cells. Files that were joined end to end repeat it. */
  readonly header?: { readonly bytes: Uint8Array; readonly cells: readonly string[] };
}
