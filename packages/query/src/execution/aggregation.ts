import {
  type Datum,
  gather,
  gatherFloat64,
  limitExceeded,
  type SqlType,
  sameType,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import { keyConverter } from "../expressions/cast.js";
import type { Typing } from "../expressions/compile.js";
import { atRow } from "../expressions/compiled.js";
import { Retyping, typingOf } from "../expressions/retyping.js";
import { batchBytes } from "../expressions/size.js";
import type { Accumulator } from "../functions/definition.js";
import { GroupIndex } from "./group-index.js";
import { GroupSort, type Ranges } from "./group-sort.js";
import type { Budget } from "./run.js";
import { compileStage, evaluateStage, type Stage, type StageCode, type StageInput } from "./stage.js";

/** An aggregation of part of the data, as plain data. */
export interface PartialAggregation {
  readonly typing: Typing;
  /** For each group: its key, then each aggregate's partial state. */
  readonly rows: readonly (readonly Datum[])[];
}

interface Group {
  readonly key: readonly Datum[];
  readonly states: Accumulator[];
}

/** The objects around a state's own arrays. */
const STATE_OVERHEAD = 200;

/** The running states of one stage, by group. */
export class Aggregation {
  readonly #stage: Stage;
  readonly #budget: Budget;
  readonly #retyping: Retyping<StageCode>;
  readonly #sort = new GroupSort();
  /** What the index and the states were built by, which lags `#retyping` until `#follow`. */
  #code: StageCode;
  #index: GroupIndex;
  /** By group number; undefined for a number that is not in use. */
  #states: (Accumulator[] | undefined)[] = [];
  #groupCount = 0;
  #charged = 0;

  constructor(stage: Stage, budget: Budget, typing = typingOf(stage.requests)) {
    this.#stage = stage;
    this.#budget = budget;
    this.#retyping = new Retyping(typing, budget.limits, (compiler) => compileStage(stage, compiler));
    this.#code = this.#retyping.code;
    this.#index = new GroupIndex(keyTypes(this.#code));
  }

  /** Of the keys, then of the aggregates. */
  get types(): SqlType[] {
    return [...keyTypes(this.#code), ...this.#code.aggregators.map((aggregator) => aggregator.type)];
  }

  add(batch: Batch): void {
    this.#budget.check(batchBytes(batch.length, this.#stage.keys.length + this.#stage.aggregates.length));
    const input = this.#retyping.run(batch, evaluateStage);
    this.#follow();
    const { length } = input.batch;
    if (length === 0) return;
    if (input.keys.length === 0) this.#addRanges(input, { groups: [0], ends: [length] });
    else this.#addRanges(input, this.#sort.arrange(this.#assign(input.keys, length), this.#index.end));
  }

  serialize(): PartialAggregation {
    const { aggregators } = this.#code;
    const rows = Array.from(this.#groups(), ({ key, states }) => [
      ...key,
      ...states.map((state, i) => aggregators[i].serialize(state)),
    ]);
    return { typing: this.#retyping.typing, rows };
  }

  /** Merges in the part of the data that comes next. */
  absorb({ typing, rows }: PartialAggregation): void {
    const { code } = new Retyping(typing, this.#budget.limits, (compiler) =>
      compileStage(this.#stage, compiler),
    );
    this.#retyping.include(typing);
    this.#follow();
    const width = code.keys.length;
    const keys = rows.map((row) => row.slice(0, width));
    this.#merge(code, keys, (i) =>
      code.aggregators.map((aggregator, a) => aggregator.deserialize(rows[i][width + a])),
    );
  }

  /** A row for each group. Without keys there is one, even if no row was added. The states are let go. */
  *finish(): Generator<Datum[]> {
    const { aggregators, keys } = this.#code;
    if (keys.length === 0) this.#statesOf(0);
    for (const [group, states] of this.#states.entries()) {
      if (states === undefined) continue;
      this.#states[group] = undefined;
      this.#charge(-bytesOf(states));
      yield [...this.#index.keyOf(group), ...states.map((state, i) => aggregators[i].finish(state))];
    }
  }

  #addRanges({ batch, values, weights }: StageInput, { groups, ends, rows }: Ranges): void {
    const arranged = new Map<Vector, Vector>(values.map((vector) => [vector, vector]));
    if (rows) for (const vector of arranged.keys()) arranged.set(vector, gather(vector, rows));
    const states = Array.from(groups, (group) => this.#statesOf(group));
    for (const [a, { rowByRow }] of this.#code.aggregators.entries()) {
      const vector = arranged.get(values[a]) as Vector;
      const weight = rows && weights[a] ? gatherFloat64(weights[a], rows) : weights[a];
      let row = 0;
      for (let i = 0; i < groups.length; i++) {
        const state = states[i][a];
        const before = state.byteSize;
        try {
          if (rowByRow) for (; row < ends[i]; row++) state.addVector(vector, row, row + 1, weight);
          else state.addVector(vector, row, ends[i], weight);
        } catch (error) {
          throw rowByRow ? atRow(error, batch, rows ? rows[row] : row) : error;
        }
        row = ends[i];
        this.#charge(state.byteSize - before);
      }
    }
  }

  /** Rebuilds the keys and states if their types have widened. */
  #follow(): void {
    const previous = this.#code;
    if (previous === this.#retyping.code) return;
    const groups = [...this.#groups()];
    this.#charge(-this.#charged);
    this.#code = this.#retyping.code;
    this.#index = new GroupIndex(keyTypes(this.#code));
    this.#states = [];
    this.#groupCount = 0;
    this.#merge(
      previous,
      groups.map((group) => group.key),
      (i) => groups[i].states,
    );
  }

  /** Merges in groups that `from` built. */
  #merge(from: StageCode, keys: readonly (readonly Datum[])[], statesAt: (i: number) => Accumulator[]): void {
    const vectors = keyTypes(this.#code).map((type, k) => {
      const widen = keyConverter(from.keys[k].type, type);
      return vectorOf(
        type,
        keys.map((key) => widen(key[k])),
      );
    });
    const groups = this.#assign(vectors, keys.length);
    const widenings = this.#code.aggregators.map((aggregator, a) => {
      const { type } = from.aggregators[a].input;
      return (state: Accumulator) =>
        sameType(type, aggregator.input.type) ? state : aggregator.widen(state, type);
    });
    for (const [i, group] of groups.entries()) {
      const others = statesAt(i).map((state, a) => widenings[a](state));
      const states = this.#states[group];
      if (states === undefined) {
        this.#admit(group, others);
        continue;
      }
      const before = bytesOf(states);
      for (const [a, state] of states.entries()) state.merge(others[a]);
      this.#charge(bytesOf(states) - before);
    }
  }

  #assign(keys: readonly Vector[], length: number): Int32Array {
    const before = this.#index.byteSize;
    const groups = this.#index.assign(keys, length);
    this.#charge(this.#index.byteSize - before);
    return groups;
  }

  #statesOf(group: number): Accumulator[] {
    return (
      this.#states[group] ??
      this.#admit(
        group,
        this.#code.aggregators.map((aggregator) => aggregator.create()),
      )
    );
  }

  #admit(group: number, states: Accumulator[]): Accumulator[] {
    const { limits } = this.#budget;
    if (++this.#groupCount > limits.maxGroups)
      throw limitExceeded(limits, "maxGroups", "The number of groups");
    this.#charge(bytesOf(states));
    while (this.#states.length < group) this.#states.push(undefined);
    this.#states[group] = states;
    return states;
  }

  *#groups(): Generator<Group> {
    for (const [group, states] of this.#states.entries())
      if (states) yield { key: this.#index.keyOf(group), states };
  }

  #charge(bytes: number): void {
    this.#charged += bytes;
    this.#budget.charge(bytes);
  }
}

function keyTypes(code: StageCode): SqlType[] {
  return code.keys.map((key) => key.type);
}

function bytesOf(states: readonly Accumulator[]): number {
  return states.reduce((bytes, state) => bytes + STATE_OVERHEAD + state.byteSize, 0);
}
