import type { InferredColumn } from "../cells/index.js";
import type { TextLayout } from "../format.js";
import type { Dialect } from "./record.js";

export interface CsvLayout extends TextLayout {
  readonly dialect: Dialect;
  /** Cells in a record. Each is a field, and has an entry in `columns`. */
  readonly width: number;
  readonly columns: readonly InferredColumn[];
}
