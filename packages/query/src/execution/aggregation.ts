import {
  type Datum,
  layoutOf,
  limitExceeded,
  type SqlType,
  sameType,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import type { Batch } from "@ballpark/readers";
import { keyConverter } from "../expressions/cast.js";
import type { Typing } from "../expressions/compile.js";
import { Retyping, typingOf } from "../expressions/retyping.js";
import { batchBytes } from "../expressions/size.js";
import type { Accumulator, Aggregator } from "../functions/definition.js";
import { Backlog, type GroupedRows } from "./backlog.js";
import type { Budget } from "./budget.js";
import { GroupIndex } from "./group-index.js";
import { GroupSort } from "./group-sort.js";
import { GroupStates } from "./group-states.js";
import { compileStage, evaluateStage, type Stage, type StageCode } from "./stage.js";

/** An aggregation of part of the data, as plain data. */
export interface PartialAggregation {
  readonly typing: Typing;
  /** The number that `backlog` calls the first group by. The others follow in order. */
  readonly firstGroup: number;
  readonly keys: readonly Vector[];
  /** For each group, each aggregate's partial state; or nothing, if all its rows are in `backlog`. */
  readonly states: readonly (readonly Datum[] | undefined)[];
  readonly backlog: readonly GroupedRows[];
}

/** With more groups than this, a batch has only a few rows for each, and they go to the backlog. */
const MANY_GROUPS = 1024;

/** The running states of one stage, by group. */
export class Aggregation {
  readonly #stage: Stage;
  readonly #budget: Budget;
  readonly #retyping: Retyping<StageCode>;
  readonly #sort = new GroupSort();
  readonly #backlog: Backlog;
  /** What the index, the states and the backlog were built by, which lags `#retyping` until `#follow`. */
  #code: StageCode;
  #index: GroupIndex;
  #indexBytes = 0;
  #states: GroupStates;

  constructor(stage: Stage, budget: Budget, typing = typingOf(stage.requests)) {
    this.#stage = stage;
    this.#budget = budget;
    this.#retyping = new Retyping(typing, budget.limits, (compiler) => compileStage(stage, compiler));
    this.#backlog = new Backlog(budget.limits);
    this.#code = this.#retyping.code;
    this.#index = new GroupIndex(keyTypes(this.#code));
    this.#states = new GroupStates(this.#code.aggregators, budget);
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
    if (input.keys.length === 0) {
      this.#states.feeder(input, { groups: [0], ends: [length] }, input.batch)(0);
      return;
    }
    const rows = { ...input, groups: this.#assign(input.keys, length) };
    const isSparse = this.#index.size > MANY_GROUPS;
    if (isSparse && this.#code.aggregators.every(mayWait) && this.#backlog.couldHold(rows)) {
      this.#backlog.addCopy(rows);
      if (this.#backlog.isFull(this.#index.size)) this.#drain();
    } else {
      this.#drain();
      this.#feed(rows, input.batch);
    }
  }

  /** The states are let go. */
  serialize(): PartialAggregation {
    const { aggregators } = this.#code;
    const groups = this.#groups();
    const keys = groups.map((group) => this.#index.keyOf(group));
    return {
      typing: this.#retyping.typing,
      firstGroup: this.#index.first,
      keys: keyTypes(this.#code).map((type, k) =>
        vectorOf(
          type,
          keys.map((key) => key[k]),
        ),
      ),
      states: groups.map((group) =>
        this.#states.take(group)?.map((state, a) => aggregators[a].serialize(state)),
      ),
      backlog: this.#backlog.chunks,
    };
  }

  /** Merges in the part of the data that comes next. */
  absorb(part: PartialAggregation): void {
    this.#retyping.include(part.typing);
    this.#follow();
    if (sameTyping(part.typing, this.#retyping.typing)) {
      this.#absorbAlike(part);
      return;
    }
    const narrower = new Aggregation(this.#stage, this.#budget, part.typing);
    narrower.#absorbAlike(part);
    this.#mergeWidened(narrower.#release());
  }

  /** A row for each group. Without keys there is one, even if no row was added. The states are let go. */
  *finish(): Generator<Datum[]> {
    const feedGroup = this.#backlogFeeder();
    for (const group of this.#groups()) {
      feedGroup(group);
      yield [...this.#index.keyOf(group), ...this.#states.finish(group)];
    }
  }

  #absorbAlike({ firstGroup, keys, states, backlog }: PartialAggregation): void {
    const { aggregators } = this.#code;
    const ours = this.#assign(keys, states.length);
    for (const [i, partials] of states.entries()) {
      const others = partials?.map((partial, a) => aggregators[a].deserialize(partial));
      if (others) this.#states.merge(ours[i], others);
    }
    for (const chunk of backlog) {
      const { groups } = chunk;
      for (let row = 0; row < groups.length; row++) groups[row] = ours[groups[row] - firstGroup];
      this.#backlog.add(chunk);
    }
    if (this.#backlog.isFull(this.#index.size)) this.#drain();
  }

  #feed(rows: GroupedRows, batch: Batch): void {
    const ranges = this.#sort.arrange(rows.groups, this.#index.end);
    const feed = this.#states.feeder(rows, ranges, batch);
    for (let i = 0; i < ranges.groups.length; i++) feed(i);
  }

  #drain(): void {
    const rows = this.#backlog.take();
    if (rows) this.#feed(rows, placeless(rows));
  }

  /** Empties the backlog, and gives the function that adds a group's rows of it to the group's states. */
  #backlogFeeder(): (group: number) => void {
    const rows = this.#backlog.take();
    if (rows === undefined) return () => {};
    const ranges = this.#sort.arrange(rows.groups, this.#index.end);
    const feed = this.#states.feeder(rows, ranges, placeless(rows));
    const rangeOf = new Int32Array(this.#index.end).fill(-1);
    for (let i = 0; i < ranges.groups.length; i++) rangeOf[ranges.groups[i]] = i;
    return (group) => {
      if (rangeOf[group] >= 0) feed(rangeOf[group]);
    };
  }

  /** Rebuilds the keys and states if their types have widened. */
  #follow(): void {
    if (this.#code === this.#retyping.code) return;
    const previous = this.#release();
    this.#code = this.#retyping.code;
    this.#index = new GroupIndex(keyTypes(this.#code));
    this.#states = new GroupStates(this.#code.aggregators, this.#budget);
    this.#mergeWidened(previous);
  }

  /** Gives up every group, and the charge for it. */
  #release(): Released {
    this.#drain();
    this.#budget.charge(-this.#indexBytes);
    this.#indexBytes = 0;
    const groups = this.#groups();
    return {
      code: this.#code,
      keys: groups.map((group) => this.#index.keyOf(group)),
      states: groups.map((group) => this.#states.take(group)),
    };
  }

  #mergeWidened({ code, keys, states }: Released): void {
    const vectors = keyTypes(this.#code).map((type, k) => {
      const widen = keyConverter(code.keys[k].type, type);
      return vectorOf(
        type,
        keys.map((key) => widen(key[k])),
      );
    });
    const widenings = this.#code.aggregators.map((aggregator, a) => {
      const { type } = code.aggregators[a].input;
      return (state: Accumulator) =>
        sameType(type, aggregator.input.type) ? state : aggregator.widen(state, type);
    });
    for (const [i, group] of this.#assign(vectors, keys.length).entries()) {
      const others = states[i]?.map((state, a) => widenings[a](state));
      if (others) this.#states.merge(group, others);
    }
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

  #groups(): number[] {
    const { first, size } = this.#index;
    return Array.from({ length: size }, (_, i) => first + i);
  }
}

/** Groups, with the code that built them. */
interface Released {
  readonly code: StageCode;
  readonly keys: readonly (readonly Datum[])[];
  readonly states: readonly (Accumulator[] | undefined)[];
}

function keyTypes(code: StageCode): SqlType[] {
  return code.keys.map((key) => key.type);
}

/** A row that has waited can no longer be named in an error, and nested values have no compact form. */
function mayWait({ rowByRow, input }: Aggregator): boolean {
  return !rowByRow && layoutOf(input.type) !== "datums";
}

function placeless({ groups }: GroupedRows): Batch {
  return { length: groups.length, vectors: [], locate: () => "" };
}

function sameTyping(part: Typing, whole: Typing): boolean {
  const agree = (types: Typing["items"], others: Typing["items"]): boolean =>
    types.every((type, i) => type === undefined || (others[i] !== undefined && sameType(type, others[i])));
  return agree(whole.slots, part.slots) && agree(whole.items, part.items);
}
