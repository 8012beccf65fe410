// The form in which an aggregation of part of the data crosses between threads.

import type { Datum, Vector } from "@ballpark/core";
import type { Typing } from "../expressions/compile.js";
import type { GroupedRows } from "./grouped-rows.js";

/** Plain data. */
export interface PartialGroups {
  /** The number that `rows` calls the first group by. The others follow in order. */
  readonly firstGroup: number;
  readonly groupCount: number;
  readonly keys: readonly Vector[];
  /** Each aggregate's partial state, for the groups that have any, by their place in `keys`. */
  readonly states: Map<number, readonly Datum[]>;
  readonly rows: readonly GroupedRows[];
}

export interface PartialAggregation extends PartialGroups {
  readonly typing: Typing;
}

/** The memory of the buffered rows. Nothing else shares it, so it may be moved to another thread. */
export function buffersOf({ rows }: PartialGroups): ArrayBuffer[] {
  const parts = rows.flatMap(({ groups, values, weights }) => [
    groups,
    ...weights,
    ...values.flatMap((vector) => Object.values(vector ?? {})),
  ]);
  return [...new Set(parts.filter(ArrayBuffer.isView).map((array) => array.buffer as ArrayBuffer))];
}
