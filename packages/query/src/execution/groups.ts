import { layoutOf, limitExceeded, type Vector } from "@ballpark/core";
import type { Accumulator, Aggregator } from "../functions/definition.js";
import { Answers, type OwnStates } from "./answers.js";
import type { Budget } from "./budget.js";
import { GroupIndex } from "./group-index.js";
import { GroupSort } from "./group-sort.js";
import { discard, GroupStates, loadStates, placeless, saveStates } from "./group-states.js";
import type { PartialGroups } from "./partial.js";
import { RowBuffer, type SortedRows } from "./row-buffer.js";
import type { StageCode, StageInput } from "./stage.js";

/** Rows go straight to their states while the groups are this few, or a batch has this many rows for each. */
const FEW_GROUPS = 64;
const DENSE_ROWS_PER_GROUP = 16;
const MAX_DENSE_GROUPS = 1024;

/** The rows of fewer stay in the processor's caches, in any order. */
export const LEAST_PRESORTED_GROUPS = 120_000;

/** The groups' keys, and the states of those that have any. */
export interface ReleasedGroups {
  readonly keys: readonly Vector[];
  readonly states: readonly (Accumulator[] | undefined)[];
}

/**
 * The groups of a stage under one set of types: their keys, their states, and the rows that wait for those. Whether
 * or not rows wait, each state gets those of one scan in the order in which they came.
 */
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
    this.#buffer = new RowBuffer(budget);
    this.#index = new GroupIndex(code.keys.map((key) => key.type));
    this.#states = new GroupStates(code.aggregators, budget);
  }

  add(input: StageInput): void {
    const { batch, keys } = input;
    if (batch.length === 0) return;
    if (keys.length === 0) {
      this.#states.feed(input, { groups: [0], ends: [batch.length] }, batch);
      return;
    }
    const groups = this.#assign(keys, batch.length);
    const { size, end } = this.#index;
    const ranges =
      this.#buffer.isEmpty && size <= MAX_DENSE_GROUPS ? this.#sort.arrange(groups, end) : undefined;
    const isDense =
      ranges && (size <= FEW_GROUPS || batch.length >= DENSE_ROWS_PER_GROUP * ranges.groups.length);
    if (!isDense && this.code.aggregators.every(mayWait) && this.#buffer.addCopy(input, groups)) {
      if (this.#buffer.hasGrown) this.#feedDue();
      return;
    }
    this.#feed(this.#buffer.takeAll(this.#index.end));
    this.#states.feed(input, ranges ?? this.#sort.arrange(groups, end), batch);
  }

  /** Takes over the states of the groups with these keys. */
  merge({ keys, states }: ReleasedGroups): void {
    for (const [i, group] of this.#assign(keys, states.length).entries()) {
      const others = states[i];
      if (others) this.#states.merge(group, others);
    }
  }

  /** Merges in the part of the data that comes next, which has the same types. */
  absorb({ firstGroup, groupCount, keys, states, rows }: PartialGroups): void {
    const ours = this.#assign(keys, groupCount);
    for (const [i, saved] of states) this.#states.merge(ours[i], loadStates(this.code.aggregators, saved));
    for (const chunk of rows) {
      renumber(chunk.groups, firstGroup, ours);
      this.#buffer.add(chunk);
    }
    if (this.#buffer.hasGrown) this.#feedDue();
  }

  /** The states are let go. */
  serialize(): PartialGroups {
    this.#feedDue();
    const { first, size } = this.#index;
    const states: PartialGroups["states"] = new Map();
    for (const group of this.#states.groups) {
      const own = this.#states.take(group) as Accumulator[];
      states.set(group - first, saveStates(this.code.aggregators, own));
      discard(own);
    }
    const keys = this.#index.keys(this.#index.inOrderOfArrival());
    this.#index.clear();
    return { firstGroup: first, groupCount: size, keys, states, rows: this.#buffer.takeChunks() };
  }

  /** Gives up every group, and the charge for it. */
  release(): ReleasedGroups {
    this.#feed(this.#buffer.takeAll(this.#index.end));
    this.#chargeIndex(0);
    const { first, size } = this.#index;
    const states = Array.from({ length: size }, (_, i) => this.#states.take(first + i));
    return { keys: this.#index.keys(this.#index.inOrderOfArrival()), states };
  }

  /** The groups are let go as they are answered. */
  finish(willBeSorted: boolean): Answers {
    const index = this.#index;
    const order =
      willBeSorted && index.size > LEAST_PRESORTED_GROUPS ? index.inOrderOfKeys() : index.inOrderOfArrival();
    const waiting = this.#buffer.takeAll(index.end, order);
    this.#chargeIndex(0);
    return this.#answers(order, waiting, (group) => this.#states.take(group));
  }

  /** To be answered before anything is added. It changes nothing. */
  snapshot(): Answers {
    const { aggregators } = this.code;
    const order = this.#index.inOrderOfArrival();
    return this.#answers(order, this.#buffer.peekAll(this.#index.end, order), (group, willChange) => {
      const own = this.#states.get(group);
      return own && willChange ? loadStates(aggregators, saveStates(aggregators, own)) : own;
    });
  }

  #answers(order: Int32Array, waiting: SortedRows | undefined, lend: OwnStates["lend"]): Answers {
    const has = (group: number): boolean => this.#states.get(group) !== undefined;
    return new Answers(this.code.aggregators, this.#index, order, waiting, { has, lend }, this.#budget);
  }

  #feedDue(): void {
    this.#feed(this.#buffer.takeDue(this.#index.end));
  }

  #feed(rows: SortedRows | undefined): void {
    if (rows) this.#states.feed(rows, rows, placeless(rows.ends[rows.groups.length - 1]));
  }

  #assign(keys: readonly Vector[], length: number): Int32Array {
    const { limits } = this.#budget;
    const groups = this.#index.assign(keys, length);
    if (this.#index.size > limits.maxGroups) throw limitExceeded(limits, "maxGroups", "The number of groups");
    this.#chargeIndex(this.#index.byteSize);
    return groups;
  }

  #chargeIndex(bytes: number): void {
    this.#budget.charge(bytes - this.#indexBytes);
    this.#indexBytes = bytes;
  }
}

/** A row that has waited can no longer be named in an error, and nested values have no compact form. */
function mayWait({ rowByRow, input }: Aggregator): boolean {
  return !rowByRow && layoutOf(input.type) !== "datums";
}

function renumber(groups: Int32Array, firstGroup: number, numbers: Int32Array): void {
  for (let row = 0; row < groups.length; row++) groups[row] = numbers[groups[row] - firstGroup];
}
