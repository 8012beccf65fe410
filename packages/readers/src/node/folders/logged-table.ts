import { advise, BallparkError, option, say } from "@ballpark/core";
import type { SourceField } from "../../source.js";
import type { PartitionValue } from "./partitions.js";

/** A table as its log says that it is now. */
export interface LoggedTable {
  readonly root: string;
  /** Older files may lack some of them. */
  readonly fields: readonly SourceField[];
  readonly files: readonly { readonly path: string; readonly partition: readonly PartitionValue[] }[];
}

export function unreadTable(problem: string): BallparkError {
  return new BallparkError(
    "UNSUPPORTED_FEATURE",
    advise(problem, say`have Spark read it as a table of its catalog, with ${option("remote")}`),
  );
}
