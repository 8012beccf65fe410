// From groups to their aggregates' values. Groups without states of their own take turns in one set of states.

import type { Datum } from "@ballpark/core";
import type { Accumulator, Aggregator } from "../functions/definition.js";
import type { Budget } from "./budget.js";
import { createStates, placeless, spendOnState, vectorsFor } from "./group-states.js";
import type { Inputs } from "./stage.js";

/** Some groups in a row, with the rows that are still to be added to them. Plain data. */
export interface Unanswered {
  readonly inputs: Inputs | undefined;
  /** The rows of group `i` run from `bounds[i]` up to `bounds[i + 1]`. */
  readonly bounds: Int32Array;
}

/** The values of each aggregate. `statesOf` gives states that may be added to, if the group has any. */
export function answer(
  aggregators: readonly Aggregator[],
  { inputs, bounds }: Unanswered,
  budget: Budget,
  statesOf: (i: number) => Accumulator[] | undefined,
): Datum[][] {
  const vectors = inputs ? vectorsFor(aggregators, inputs.values, placeless(bounds[bounds.length - 1])) : [];
  const columns = aggregators.map((): Datum[] => []);
  const shared = createStates(aggregators);
  for (let i = 0; i < bounds.length - 1; i++) {
    const states = statesOf(i) ?? cleared(aggregators, shared);
    for (let a = 0; a < states.length; a++) {
      if (inputs && bounds[i] < bounds[i + 1]) {
        states[a].addVector(vectors[a], bounds[i], bounds[i + 1], inputs.weights[a]);
      }
      spendOnState(budget, states[a]);
      columns[a].push(aggregators[a].finish(states[a]));
    }
  }
  return columns;
}

function cleared(aggregators: readonly Aggregator[], states: Accumulator[]): Accumulator[] {
  for (let a = 0; a < states.length; a++) {
    const state = states[a];
    if (state.clear) state.clear();
    else states[a] = aggregators[a].create();
  }
  return states;
}
