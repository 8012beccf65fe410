// An aggregation over a plain subquery, as WITH and DataFrames invite, is run on the subquery's own input. It can
// then read files on several threads.

import type { Grouping, Output } from "../analysis/select.js";
import { call, descend, mapChildren } from "../plan/expressions.js";
import type { Call, Expression } from "../plan/plan.js";
import type { Table } from "./table.js";

/** A table that is only some expressions on the rows of another that pass a filter. */
interface Projection {
  readonly input: OpenTable;
  readonly outputs: readonly Output[];
  readonly filter: Expression | undefined;
}

export interface OpenTable extends Table {
  readonly projection?: Projection;
}

/** The same grouping on the lowest table that it can reach without computing anything twice. */
export function flattened(table: OpenTable, grouping: Grouping): [Table, Grouping] {
  const { projection } = table;
  if (projection === undefined || !computesOnce(grouping, projection)) return [table, grouping];
  const inlined = (part: Expression): Expression =>
    part.kind === "slot" ? projection.outputs[part.index].expression : mapChildren(part, inlined);
  const conditions = [projection.filter, grouping.where && inlined(grouping.where)].filter(
    (one) => one !== undefined,
  );
  return flattened(projection.input, {
    ...grouping,
    where: conditions.length > 1 ? call("and", conditions) : conditions[0],
    keys: grouping.keys.map(inlined),
    aggregates: grouping.aggregates.map((aggregate) => inlined(aggregate) as Call),
  });
}

/** The most parts that the grouping may grow to, which also keeps it shallow enough to recurse over. */
const MAX_PARTS = 500;

/** A constant stays a column too: as a literal it could have another type, or pass for a constant argument. */
function computesOnce({ where, keys, aggregates }: Grouping, { outputs, filter }: Projection): boolean {
  const parts = [...keys, ...aggregates, ...(where ? [where] : [])].flatMap((root) => [...descend(root)]);
  const slots = parts.flatMap((part) => (part.kind === "slot" ? [part.index] : []));
  if (parts.length > MAX_PARTS || slots.some((index) => index >= outputs.length)) return false;
  const computed = slots
    .map((index) => outputs[index].expression)
    .filter((expression) => !isColumn(expression));
  if (new Set(computed).size < computed.length) return false;
  const inside = [...computed, ...(filter ? [filter] : [])].map((root) => [...descend(root)]);
  return (
    inside.every((list) => list.some(({ kind }) => kind === "slot")) &&
    parts.length + inside.flat().length <= MAX_PARTS
  );
}

function isColumn(expression: Expression): boolean {
  return expression.kind === "field" ? isColumn(expression.operand) : expression.kind === "slot";
}
