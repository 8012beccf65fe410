import { type Datum, gather, gatherFloat64, type Vector } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import { atRow, evaluate } from "../expressions/compiled.js";
import type { Accumulator, Aggregator } from "../functions/definition.js";
import { type Budget, STEPS } from "./budget.js";
import type { Ranges } from "./group-sort.js";
import type { Inputs } from "./stage.js";

/** The objects around a state's own arrays. */
const STATE_OVERHEAD = 200;

/** Each group's running states, one an aggregate, and their charge to the budget. */
export class GroupStates {
  readonly #aggregators: readonly Aggregator[];
  readonly #budget: Budget;
  readonly #states = new Map<number, Accumulator[]>();

  constructor(aggregators: readonly Aggregator[], budget: Budget) {
    this.#aggregators = aggregators;
    this.#budget = budget;
  }

  /** Those that have states. */
  get groups(): Iterable<number> {
    return this.#states.keys();
  }

  /** Adds each range of rows to its group. `batch` names a row that is refused. */
  feed(inputs: Inputs, { groups, ends, rows }: Ranges, batch: Batch): void {
    const aggregators = this.#aggregators;
    const { values, weights } = rows ? arranged(inputs, rows) : inputs;
    const vectors = vectorsFor(aggregators, values, batch);
    for (let i = 0, start = 0; i < groups.length; start = ends[i++]) {
      const states = this.get(groups[i]) ?? this.#admit(groups[i], createStates(aggregators));
      for (let a = 0; a < states.length; a++) {
        const state = states[a];
        const before = state.byteSize;
        if (aggregators[a].rowByRow) {
          let row = start;
          try {
            for (; row < ends[i]; row++) {
              spendOnState(this.#budget, state);
              state.addVector(vectors[a], row, row + 1, weights[a]);
            }
          } catch (error) {
            throw atRow(error, batch, rows?.[row] ?? row);
          }
        } else {
          state.addVector(vectors[a], start, ends[i], weights[a]);
        }
        this.#budget.charge(state.byteSize - before);
      }
    }
  }

  /** Takes over `others`. */
  merge(group: number, others: Accumulator[]): void {
    const states = this.get(group);
    if (states === undefined) {
      this.#admit(group, others);
      return;
    }
    const before = bytesOf(states);
    for (const [a, state] of states.entries()) state.merge(others[a]);
    this.#budget.charge(bytesOf(states) - before);
    discard(others);
  }

  get(group: number): Accumulator[] | undefined {
    return this.#states.get(group);
  }

  /** Lets go of a group's states. */
  take(group: number): Accumulator[] | undefined {
    const states = this.get(group);
    if (states === undefined) return undefined;
    this.#states.delete(group);
    this.#budget.charge(-bytesOf(states));
    return states;
  }

  #admit(group: number, states: Accumulator[]): Accumulator[] {
    this.#budget.charge(bytesOf(states));
    this.#states.set(group, states);
    return states;
  }
}

/** For a pass over a whole state, as merging into it or answering from it takes. */
export function spendOnState(budget: Budget, { byteSize }: Accumulator): void {
  budget.spend(10 * STEPS.datum + byteSize * STEPS.byte);
}

export function createStates(aggregators: readonly Aggregator[]): Accumulator[] {
  return aggregators.map((aggregator) => aggregator.create());
}

/** Frees at once what they hold of the kernels' memories, which are few. */
export function discard(states: readonly Accumulator[]): void {
  for (const state of states) state.clear?.();
}

export function saveStates(aggregators: readonly Aggregator[], states: readonly Accumulator[]): Datum[] {
  return states.map((state, a) => aggregators[a].serialize(state));
}

export function loadStates(aggregators: readonly Aggregator[], saved: readonly Datum[]): Accumulator[] {
  return saved.map((partial, a) => aggregators[a].deserialize(partial));
}

/** What each aggregate takes, with its constant spelled out if it takes one. */
export function vectorsFor(
  aggregators: readonly Aggregator[],
  values: Inputs["values"],
  batch: Batch,
): Vector[] {
  return aggregators.map(({ input }, a) => values[a] ?? evaluate(input, batch));
}

/** Stands for rows that have waited, and no longer know where they came from. */
export function placeless(length: number): Batch {
  return { length, vectors: [], locate: () => "" };
}

function arranged({ values, weights }: Inputs, rows: Int32Array): Inputs {
  const gathered = new Map(Array.from(new Set(values), (vector) => [vector, vector && gather(vector, rows)]));
  return {
    values: values.map((vector) => gathered.get(vector) ?? null),
    weights: weights.map((weight) => weight && gatherFloat64(weight, rows)),
  };
}

function bytesOf(states: readonly Accumulator[]): number {
  return states.reduce((bytes, state) => bytes + STATE_OVERHEAD + state.byteSize, 0);
}
