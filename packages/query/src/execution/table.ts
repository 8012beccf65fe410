import type { Batch } from "@ballpark/readers";
import type { Request } from "../analysis/requests.js";
import type { Schema } from "../analysis/scope.js";
import type { Aggregation } from "./aggregation.js";

/**
 * A relation whose names and types have been checked, and which has read nothing yet but a sample. Its
 * vectors may turn out wider than its fields say: see `Retyping`.
 */
export interface Table extends Schema {
  scan(requests: readonly Request[]): AsyncIterable<Batch>;
  /** For a table that can be read in pieces, each with its own partial states. Gives the finished rows. */
  aggregate?(into: Aggregation): AsyncIterable<Batch>;
}
