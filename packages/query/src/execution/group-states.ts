import { type Datum, gather, gatherFloat64 } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import { atRow, evaluate } from "../expressions/compiled.js";
import type { Accumulator, Aggregator } from "../functions/definition.js";
import type { Budget } from "./budget.js";
import type { Ranges } from "./group-sort.js";
import type { Inputs } from "./stage.js";

/** The objects around a state's own arrays. */
const STATE_OVERHEAD = 200;

/** Each group's running states, one an aggregate, and their charge to the budget. */
export class GroupStates {
  readonly #aggregators: readonly Aggregator[];
  readonly #budget: Budget;
  /** By group number; undefined for a group that has none yet. */
  readonly #states: (Accumulator[] | undefined)[] = [];

  constructor(aggregators: readonly Aggregator[], budget: Budget) {
    this.#aggregators = aggregators;
    this.#budget = budget;
  }

  /** Gives the function that adds the i-th range to its group. `batch` names a row that is refused. */
  feeder(inputs: Inputs, { groups, ends, rows }: Ranges, batch: Batch): (i: number) => void {
    const aggregators = this.#aggregators;
    // The function may live long, so it holds nothing that only the arranging needed.
    const { values, weights } = rows ? arranged(inputs, rows) : inputs;
    const origins = aggregators.some(({ rowByRow }) => rowByRow) ? rows : undefined;
    const vectors = aggregators.map(({ input }, a) => values[a] ?? evaluate(input, batch));
    return (i) => {
      const states = this.#of(groups[i]);
      const start = i === 0 ? 0 : ends[i - 1];
      for (let a = 0; a < states.length; a++) {
        const [state, vector, weight] = [states[a], vectors[a], weights[a]];
        const before = state.byteSize;
        if (aggregators[a].rowByRow) {
          let row = start;
          try {
            for (; row < ends[i]; row++) state.addVector(vector, row, row + 1, weight);
          } catch (error) {
            throw atRow(error, batch, origins?.[row] ?? row);
          }
        } else {
          state.addVector(vector, start, ends[i], weight);
        }
        this.#budget.charge(state.byteSize - before);
      }
    };
  }

  /** Takes over `others`. */
  merge(group: number, others: Accumulator[]): void {
    const states = this.#states[group];
    if (states === undefined) {
      this.#admit(group, others);
      return;
    }
    const before = bytesOf(states);
    for (const [a, state] of states.entries()) state.merge(others[a]);
    this.#budget.charge(bytesOf(states) - before);
  }

  /** Lets go of a group's states. */
  take(group: number): Accumulator[] | undefined {
    const states = this.#states[group];
    if (states === undefined) return undefined;
    this.#states[group] = undefined;
    this.#budget.charge(-bytesOf(states));
    return states;
  }

  finish(group: number): Datum[] {
    const states = this.take(group);
    return this.#aggregators.map((aggregator, a) => aggregator.finish(states?.[a] ?? aggregator.create()));
  }

  #of(group: number): Accumulator[] {
    return (
      this.#states[group] ??
      this.#admit(
        group,
        this.#aggregators.map((aggregator) => aggregator.create()),
      )
    );
  }

  #admit(group: number, states: Accumulator[]): Accumulator[] {
    this.#budget.charge(bytesOf(states));
    while (this.#states.length < group) this.#states.push(undefined);
    this.#states[group] = states;
    return states;
  }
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
