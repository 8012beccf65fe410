// ORDER BY and LIMIT.

import { type Order, orderOf } from "../analysis/derived.js";
import { type Request, requestColumn } from "../analysis/requests.js";
import { type Budget, STEPS } from "./budget.js";
import { HeldRows, type Row } from "./rows.js";
import type { Table } from "./table.js";

export interface SortKey {
  readonly column: number;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** Under a limit, rows that can no longer make it are dropped once this many more have gathered. */
const SLACK = 4096;

/** A stable sort. */
export function sort(input: Table, keys: readonly SortKey[], limit: number, budget: Budget): Table {
  return {
    fields: input.fields,
    async *scan(wanted) {
      const requests = [...wanted];
      const places = keys.map(({ column }) => placeIn(requests, requestColumn(input.fields[column], column)));
      const held = new HeldRows(requests, budget);
      const compare = (orders: readonly Order[], a: Row, b: Row): number => {
        for (let i = 0; i < keys.length; i++) {
          const x = a[places[i]];
          const y = b[places[i]];
          const order = orders[i](x, y);
          const isReversed = x === null || y === null ? !keys[i].nullsFirst : keys[i].descending;
          if (order !== 0) return isReversed ? -order : order;
        }
        return 0;
      };
      const settle = (): void => {
        const count = held.rows.length;
        budget.spend(count * Math.log2(1 + count) * keys.length * STEPS.cell);
        const orders = keys.map(({ column }, i) => orderOf(input.fields[column], held.types[places[i]]));
        held.rows.sort((a, b) => compare(orders, a, b));
        held.truncate(limit);
      };
      for await (const batch of input.scan(requests)) {
        held.add(batch);
        if (held.rows.length > 2 * limit + SLACK) settle();
      }
      settle();
      yield* held.batches(wanted.map((_, i) => i));
      held.truncate(0);
    },
  };
}

/** A key that is also wanted is held once. Any other is added at the end. */
function placeIn(requests: Request[], key: Request): number {
  const isSame = (other: Request): boolean =>
    other.column === key.column && JSON.stringify(other) === JSON.stringify(key);
  const place = requests.findIndex(isSame);
  return place >= 0 ? place : requests.push(key) - 1;
}

/** Stops reading once it has its rows. */
export function first(input: Table, limit: number): Table {
  return {
    fields: input.fields,
    async *scan(requests) {
      let left = limit;
      for await (const batch of input.scan(requests)) {
        yield { ...batch, length: Math.min(batch.length, left) };
        left -= batch.length;
        if (left <= 0) return;
      }
    },
  };
}
