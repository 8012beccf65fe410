import { datumOfId } from "../../keys/datum-keys.js";
import type { KeyTable } from "../../keys/key-table.js";
import { compareDatums, type Datum } from "../../values/datum.js";
import type { SqlType } from "../../values/types.js";
import type { Counters } from "./counters.js";

/** Up to this many, it is quicker to keep the best so far in order than to sort all that might be among them. */
const SHORT_LIST = 16;

type Order = (a: number, b: number) => number;

/** The ids of the `k` highest counters, by descending counter and then by ascending item. `k` is positive. */
export function highestIds(counters: Counters, type: SqlType, k: number): number[] {
  const { table, counts } = counters;
  const byItem = itemOrder(table, type);
  const ids: number[] = [];
  if (k <= SHORT_LIST) {
    for (let id = 0; id < table.size; id++) {
      let at = ids.length;
      for (; at > 0 && (counts[ids[at - 1]] - counts[id] || byItem(id, ids[at - 1])) < 0; at--) {
        if (at < k) ids[at] = ids[at - 1];
      }
      if (at < k) ids[at] = id;
    }
    return ids;
  }
  const least = k < table.size ? counters.nthLargest(k) : 1;
  for (let id = 0; id < table.size; id++) if (counts[id] >= least) ids.push(id);
  return ids.sort((a, b) => counts[b] - counts[a] || byItem(a, b)).slice(0, k);
}

/** Decodes each item at most once. Ties at the last place can be all the items. */
function itemOrder(table: KeyTable, type: SqlType): Order {
  if (type.kind === "string" || type.kind === "binary") return (a, b) => table.compareBytes(a, b);
  const items = new Array<Datum>(table.size);
  return (a, b) => {
    items[a] ??= datumOfId(table, type, a);
    items[b] ??= datumOfId(table, type, b);
    return compareDatums(type, items[a], items[b]);
  };
}
