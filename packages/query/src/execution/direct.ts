// One function on values that are at hand, without a table or a promise.

import { type Datum, DEFAULT_LIMITS, datumAt, type SqlType } from "@ballpark/core";
import { Retyping, typingOf } from "../expressions/retyping.js";
import { call, literal, slot } from "../plan/expressions.js";
import type { Literal } from "../plan/plan.js";
import { Aggregation } from "./aggregation.js";
import { Budget } from "./budget.js";
import { batchesOf } from "./rows.js";

export function callScalar(name: string, args: readonly Literal[]): Literal {
  const { code } = new Retyping(typingOf([]), DEFAULT_LIMITS, (compiler) =>
    compiler.expression(call(name, args)),
  );
  return literal(code.type, code.constant ?? null);
}

/** `args` are the arguments after the first, whose values are `datums`. */
export function callAggregate(
  name: string,
  type: SqlType,
  datums: Iterable<Datum>,
  args: readonly Literal[],
): Literal {
  const requests = [{ column: 0, path: [], type, mayWiden: false }];
  const stage = { requests, keys: [], aggregates: [call(name, [slot(0), ...args])] };
  const aggregation = new Aggregation(stage, new Budget(DEFAULT_LIMITS));
  let index = 0;
  for (const datum of datums) {
    const [batch] = batchesOf([[datum]], [type], [0]);
    aggregation.add({ ...batch, locate: () => `Index ${index}` });
    index++;
  }
  const [{ vectors }] = aggregation.finish();
  return literal(aggregation.types[0], datumAt(vectors[0], 0));
}
