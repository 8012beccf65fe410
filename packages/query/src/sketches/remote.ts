// A summary on a cluster, which has only the functions that SQL names. Its rows are recast as the readings that
// a local run gives.

import { type Datum, INT, NULL, type SqlType } from "@ballpark/core";
import type { QueryResult } from "../engine.js";
import { COUNT_OF_QUANTITIES } from "../functions/exact-aggregates.js";
import { call, literal } from "../plan/expressions.js";
import type { Literal } from "../plan/plan.js";
import type { Reading } from "./answer.js";
import { accumulateOf, type Family } from "./families/family.js";
import type { Aggregates } from "./selection.js";

/** One way to run a summary. */
export interface Method {
  /** A reading's only cell is the state's bytes. Otherwise its cells are the answer. */
  readonly keepsStates: boolean;
  readonly aggregates: Aggregates;
  /** Each group is its key's values, and then its reading. */
  read(result: QueryResult, keyWidth: number): { itemType: SqlType; groups: QueryResult["rows"] };
}

export function remoteMethod(
  family: Family,
  { size, asked }: { readonly size: number; readonly asked: Literal },
  mustKeepStates: boolean,
): Method {
  const stateless = mustKeepStates ? undefined : family.stateless;
  const count = accumulateOf(family).needs?.[0] === "quantity" ? COUNT_OF_QUANTITIES : "count";
  const cellsOf = (value: Datum): Datum[] =>
    stateless ? stateless.cells(value, asked.value) : [Array.isArray(value) ? value[0] : value];
  return {
    keepsStates: stateless === undefined,
    aggregates: (x) => [
      stateless
        ? call(stateless.name, [x, asked, literal(INT, size)])
        : call(family.accumulate, [x, literal(INT, size)]),
      call("count", [literal(INT, 1)]),
      call(count, [x]),
    ],
    read({ fields, rows }, keyWidth) {
      const { type } = fields[keyWidth];
      const groups = rows.map((row) => {
        const [all, present] = [Number(row[keyWidth + 1]), Number(row[keyWidth + 2])];
        const reading: Reading = [
          present,
          stateless?.error(size) ?? 0,
          all,
          all - present,
          ...cellsOf(row[keyWidth]),
        ];
        return [...row.slice(0, keyWidth), reading];
      });
      // A state that a cluster can send is a struct of its bytes and a NULL of its item type.
      const item =
        type.kind === "struct" ? type.fields.find(({ name }) => name === "itemDataType") : undefined;
      return { itemType: stateless?.itemType(type) ?? item?.type ?? NULL, groups };
    },
  };
}
