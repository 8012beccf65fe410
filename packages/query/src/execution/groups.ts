import { type Datum, layoutOf, limitExceeded, type Vector, vectorOf } from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import type { Accumulator, Aggregator } from "../functions/definition.js";
import type { Budget } from "./budget.js";
import { GroupIndex } from "./group-index.js";
import { GroupSort } from "./group-sort.js";
import { GroupStates } from "./group-states.js";
import type { PartialGroups } from "./partial.js";
import { type GroupedRows, RowBuffer } from "./row-buffer.js";
import type { StageCode, StageInput } from "./stage.js";

/** With more groups than this, a batch has only a few rows for each, and they go to the buffer. */
const MANY_GROUPS = 1024;

/** Each group's key, and its states if it has any. */
export interface ReleasedGroups {
  readonly keys: readonly (readonly Datum[])[];
  readonly states: readonly (Accumulator[] | undefined)[];
}

/** The groups of a stage under one set of types: their keys, their states, and the rows that wait for those. */
export class Groups {
  readonly code: StageCode;
  readonly #budget: Budget;
  readonly #sort = new GroupSort();
  readonly #buffer: RowBuffer;
  readonly #index: GroupIndex;
  readonly #states: GroupStates;
  #indexBytes = 0;

  constructor(code: StageCode, budget: Budget) {
    this.code = code;
    this.#budget = budget;
    this.#buffer = new RowBuffer(budget.limits);
    this.#index = new GroupIndex(code.keys.map((key) => key.type));
    this.#states = new GroupStates(code.aggregators, budget);
  }

  add(input: StageInput): void {
    const { length } = input.batch;
    if (length === 0) return;
    if (input.keys.length === 0) {
      this.#states.feeder(input, { groups: [0], ends: [length] }, input.batch)(0);
      return;
    }
    const rows = { ...input, groups: this.#assign(input.keys, length) };
    const isSparse = this.#index.size > MANY_GROUPS;
    if (isSparse && this.code.aggregators.every(mayWait) && this.#buffer.couldHold(rows)) {
      this.#buffer.addCopy(rows);
      if (this.#buffer.isFull(this.#index.size)) this.#drain();
    } else {
      this.#drain();
      this.#feed(rows, input.batch);
    }
  }

  /** Takes over the states of the groups with these keys. */
  merge(keys: readonly Vector[], states: ReleasedGroups["states"]): void {
    for (const [i, group] of this.#assign(keys, states.length).entries()) {
      const others = states[i];
      if (others) this.#states.merge(group, others);
    }
  }

  /** Merges in the part of the data that comes next, which has the same types. */
  absorb({ firstGroup, keys, states, rows }: PartialGroups): void {
    const { aggregators } = this.code;
    const ours = this.#assign(keys, states.length);
    for (const [i, partials] of states.entries()) {
      const others = partials?.map((partial, a) => aggregators[a].deserialize(partial));
      if (others) this.#states.merge(ours[i], others);
    }
    for (const chunk of rows) {
      const { groups } = chunk;
      for (let row = 0; row < groups.length; row++) groups[row] = ours[groups[row] - firstGroup];
      this.#buffer.add(chunk);
    }
    if (this.#buffer.isFull(this.#index.size)) this.#drain();
  }

  /** The states are let go. */
  serialize(): PartialGroups {
    const { aggregators } = this.code;
    const groups = this.#numbers();
    const keys = groups.map((group) => this.#index.keyOf(group));
    return {
      firstGroup: this.#index.first,
      keys: this.code.keys.map(({ type }, k) =>
        vectorOf(
          type,
          keys.map((key) => key[k]),
        ),
      ),
      states: groups.map((group) =>
        this.#states.take(group)?.map((state, a) => aggregators[a].serialize(state)),
      ),
      rows: this.#buffer.chunks,
    };
  }

  /** Gives up every group, and the charge for it. */
  release(): ReleasedGroups {
    this.#drain();
    this.#budget.charge(-this.#indexBytes);
    this.#indexBytes = 0;
    const groups = this.#numbers();
    return {
      keys: groups.map((group) => this.#index.keyOf(group)),
      states: groups.map((group) => this.#states.take(group)),
    };
  }

  /** A row for each group. The states are let go. */
  *finish(): Generator<Datum[]> {
    const feedGroup = this.#bufferFeeder();
    for (const group of this.#numbers()) {
      feedGroup(group);
      yield [...this.#index.keyOf(group), ...this.#states.finish(group)];
    }
  }

  #feed(rows: GroupedRows, batch: Batch): void {
    const ranges = this.#sort.arrange(rows.groups, this.#index.end);
    const feed = this.#states.feeder(rows, ranges, batch);
    for (let i = 0; i < ranges.groups.length; i++) feed(i);
  }

  #drain(): void {
    const rows = this.#buffer.take();
    if (rows) this.#feed(rows, placeless(rows));
  }

  /** Empties the buffer, and gives the function that adds a group's rows of it to the group's states. */
  #bufferFeeder(): (group: number) => void {
    const rows = this.#buffer.take();
    if (rows === undefined) return () => {};
    const ranges = this.#sort.arrange(rows.groups, this.#index.end);
    const feed = this.#states.feeder(rows, ranges, placeless(rows));
    const rangeOf = new Int32Array(this.#index.end).fill(-1);
    for (let i = 0; i < ranges.groups.length; i++) rangeOf[ranges.groups[i]] = i;
    return (group) => {
      if (rangeOf[group] >= 0) feed(rangeOf[group]);
    };
  }

  #assign(keys: readonly Vector[], length: number): Int32Array {
    const { limits } = this.#budget;
    const groups = this.#index.assign(keys, length);
    if (this.#index.size > limits.maxGroups) throw limitExceeded(limits, "maxGroups", "The number of groups");
    const { byteSize } = this.#index;
    this.#budget.charge(byteSize - this.#indexBytes);
    this.#indexBytes = byteSize;
    return groups;
  }

  #numbers(): number[] {
    const { first, size } = this.#index;
    return Array.from({ length: size }, (_, i) => first + i);
  }
}

/** A row that has waited can no longer be named in an error, and nested values have no compact form. */
function mayWait({ rowByRow, input }: Aggregator): boolean {
  return !rowByRow && layoutOf(input.type) !== "datums";
}

function placeless({ groups }: GroupedRows): Batch {
  return { length: groups.length, vectors: [], locate: () => "" };
}
