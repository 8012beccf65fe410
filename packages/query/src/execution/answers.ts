// From groups to their rows of the result, a range of groups at a time. Groups without states of their own take
// turns in one set of states. A range of only such groups is plain data, which another thread can answer.

import { type Datum, vectorOf } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import type { Accumulator, Aggregator } from "../functions/definition.js";
import type { Budget } from "./budget.js";
import { fromZero } from "./compact.js";
import type { GroupIndex } from "./group-index.js";
import { createStates, placeless, spendOnState, vectorsFor } from "./group-states.js";
import { type CompactInputs, slicedInputs } from "./grouped-rows.js";
import type { SortedRows } from "./row-buffer.js";

const RANGE_GROUPS = 1024;

/** A range of groups, as the rows that are still to be added to them. */
export interface Unanswered {
  readonly inputs: CompactInputs | undefined;
  /** The rows of its group `i` run from `bounds[i]` up to `bounds[i + 1]`. */
  readonly bounds: Int32Array;
}

/** For each aggregate, its value in each group of a range. */
export type RangeValues = Datum[][];

/** The states that groups have by now. */
export interface OwnStates {
  has(group: number): boolean;
  /** If `willChange`, rows are about to be added to them. */
  lend(group: number, willChange: boolean): Accumulator[] | undefined;
}

/** Each range is to be answered once, in any order. */
export class Answers {
  readonly #aggregators: readonly Aggregator[];
  readonly #index: GroupIndex;
  readonly #order: Int32Array;
  readonly #waiting: SortedRows | undefined;
  readonly #states: OwnStates;
  readonly #budget: Budget;
  readonly #bounds: Int32Array;

  /** `order` lists all the groups, and `waiting` has its rows in that order. */
  constructor(
    aggregators: readonly Aggregator[],
    index: GroupIndex,
    order: Int32Array,
    waiting: SortedRows | undefined,
    states: OwnStates,
    budget: Budget,
  ) {
    this.#aggregators = aggregators;
    this.#index = index;
    this.#order = order;
    this.#waiting = waiting;
    this.#states = states;
    this.#budget = budget;
    this.#bounds = new Int32Array(order.length + 1);
    if (waiting) this.#bounds.set(waiting.ends, 1);
  }

  /** At least one, since even an empty batch tells the types. */
  get rangeCount(): number {
    return Math.max(Math.ceil(this.#order.length / RANGE_GROUPS), 1);
  }

  *[Symbol.iterator](): Generator<Batch> {
    for (let range = 0; range < this.rangeCount; range++) yield this.batch(range, this.values(range));
  }

  values(range: number): RangeValues {
    const [start, end] = this.#placesOf(range);
    const bounds = this.#bounds.subarray(start, end + 1);
    return answerRange(this.#aggregators, { inputs: this.#waiting, bounds }, this.#budget, (i) =>
      this.#states.lend(this.#order[start + i], bounds[i] < bounds[i + 1]),
    );
  }

  hasStates(range: number): boolean {
    const [start, end] = this.#placesOf(range);
    for (let place = start; place < end; place++) if (this.#states.has(this.#order[place])) return true;
    return false;
  }

  /** A copy of all that `answerRange` needs, for a range without states. */
  portable(range: number): Unanswered {
    const [start, end] = this.#placesOf(range);
    const bounds = this.#bounds;
    const inputs = this.#waiting && slicedInputs(this.#waiting, bounds[start], bounds[end]);
    return { inputs, bounds: fromZero(bounds.slice(start, end + 1)) };
  }

  /** The keys, and then the aggregates. */
  batch(range: number, values: RangeValues): Batch {
    const [start, end] = this.#placesOf(range);
    const aggregates = this.#aggregators.map(({ type }, a) => vectorOf(type, values[a]));
    return {
      ...placeless(end - start),
      vectors: [...this.#index.keys(this.#order.subarray(start, end)), ...aggregates],
    };
  }

  #placesOf(range: number): [start: number, end: number] {
    const start = range * RANGE_GROUPS;
    return [start, Math.min(start + RANGE_GROUPS, this.#order.length)];
  }
}

export function answerRange(
  aggregators: readonly Aggregator[],
  { inputs, bounds }: Unanswered,
  budget: Budget,
  statesOf?: (i: number) => Accumulator[] | undefined,
): RangeValues {
  const vectors = inputs ? vectorsFor(aggregators, inputs.values, placeless(bounds[bounds.length - 1])) : [];
  const columns = aggregators.map((): Datum[] => []);
  const { countsWork } = budget;
  let shared: Accumulator[] | undefined;
  for (let i = 0; i < bounds.length - 1; i++) {
    let states = statesOf?.(i);
    if (states === undefined) {
      shared = shared ? cleared(aggregators, shared) : createStates(aggregators);
      states = shared;
    }
    for (let a = 0; a < states.length; a++) {
      if (inputs && bounds[i] < bounds[i + 1]) {
        states[a].addVector(vectors[a], bounds[i], bounds[i + 1], inputs.weights[a]);
      }
      if (countsWork) spendOnState(budget, states[a]);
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
