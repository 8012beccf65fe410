// The aggregate that measures one column for `describe`. It is several aggregates in one, so that the column is
// read once and each of them can drop out when a word turns a column of numbers into text.

import {
  arrayType,
  compareDatums,
  type Datum,
  type DigestState,
  DOUBLE,
  isQuantitative,
  type SqlType,
  structType,
  type TopKState,
  type Vector,
} from "@ballpark/core";
import type { Compiled } from "../../expressions/compiled.js";
import type { Accumulator, AggregateFunction, Aggregator, CallSite } from "../../functions/definition.js";
import { EXACT_AGGREGATES } from "../../functions/exact-aggregates.js";
import { accumulateOf } from "../families/family.js";
import { histogram } from "../families/histogram.js";
import { PERCENTILE } from "../families/percentile.js";
import { TOP_K } from "../families/top-k.js";

const TOP_ITEMS = 10;
const BINS = 20;
/** The share at each end that may not stretch the bins. */
const TAILS = 0.01;

/** The fields of `measuresType`. */
export type Measures = readonly [
  rows: number,
  count: number,
  /** NULL unless every item has a counter. */
  distinct: number | null,
  min: Datum,
  p50: Datum,
  p99: Datum,
  max: Datum,
  rankError: number,
  top: readonly (readonly [item: Datum, count: number, lower: number, upper: number])[],
  bins: readonly (readonly [from: Datum, to: Datum, count: number])[],
];

function measuresType(value: SqlType): SqlType {
  const struct = (types: Record<string, SqlType>): SqlType =>
    structType(Object.entries(types).map(([name, type]) => ({ name, type })));
  return struct({
    ...{ rows: DOUBLE, count: DOUBLE, distinct: DOUBLE },
    ...{ min: value, p50: value, p99: value, max: value, rankError: DOUBLE },
    top: arrayType(struct({ item: value, count: DOUBLE, lower: DOUBLE, upper: DOUBLE })),
    bins: arrayType(struct({ from: value, to: value, count: DOUBLE })),
  });
}

export function measuredType(measures: SqlType): SqlType {
  return (measures.kind === "struct" && measures.fields.find(({ name }) => name === "min")?.type) || measures;
}

/** The positions of the parts. */
const [ITEMS, DIGEST, MIN, MAX] = [0, 1, 2, 3];

export const COLUMN_MEASURES: AggregateFunction = {
  kind: "aggregate",
  name: "column measures",
  parameters: ["x", "items", "accuracy"],
  needs: ["any item"],
  bind([x, items, accuracy], site): Aggregator<Measuring> {
    const parts = partsOf(x, items, accuracy, site);
    const create = (): Measuring =>
      new Measuring(
        parts.map((part) => part?.create() ?? null),
        0,
      );
    return {
      input: x,
      type: measuresType(x.type),
      create,
      serialize: ({ states, rows }) => [
        rows,
        ...states.map((state, i) => state && [parts[i]?.serialize(state) ?? null]),
      ],
      deserialize(partial) {
        const [rows, ...states] = partial as [number, ...([Datum] | null)[]];
        return new Measuring(
          states.map((state, i) => (state && parts[i]?.deserialize(state[0])) ?? null),
          rows,
        );
      },
      widen({ states, rows }, from) {
        if ((states[ITEMS] as TopKState).count === 0) return new Measuring(create().states, rows);
        // The least of some numbers is not the least of their texts.
        const isKept = (i: number): boolean => i === ITEMS || x.type.kind !== "string";
        return new Measuring(
          states.map((state, i) => (state && isKept(i) ? parts[i]?.widen(state, from) : null) ?? null),
          rows,
        );
      },
      finish: (state) => measuresOf(state, parts),
    };
  },
};

/** Undefined where a part does not apply to the type. */
function partsOf(
  x: Compiled,
  items: Compiled,
  accuracy: Compiled,
  site: CallSite,
): (Aggregator | undefined)[] {
  const isOrdered = isQuantitative(x.type) || x.type.kind === "string" || x.type.kind === "boolean";
  const extreme = (name: string): Aggregator =>
    (EXACT_AGGREGATES.find((entry) => entry.name === name) as AggregateFunction).bind([x], site);
  return [
    accumulateOf(TOP_K).bind([x, items], site),
    isQuantitative(x.type) ? accumulateOf(PERCENTILE).bind([x, accuracy], site) : undefined,
    ...["min", "max"].map((name) => (isOrdered ? extreme(name) : undefined)),
  ];
}

class Measuring implements Accumulator {
  /** By part. Null for one that does not apply, or has missed some of the values. */
  readonly states: (Accumulator | null)[];
  rows: number;

  constructor(states: (Accumulator | null)[], rows: number) {
    this.states = states;
    this.rows = rows;
  }

  get byteSize(): number {
    let bytes = 0;
    for (const state of this.states) bytes += state?.byteSize ?? 0;
    return bytes;
  }

  addVector(vector: Vector, start: number, end: number): void {
    this.rows += end - start;
    for (const state of this.states) state?.addVector(vector, start, end, null);
  }

  merge(other: this): void {
    this.rows += other.rows;
    for (const [i, state] of other.states.entries()) {
      if (state) this.states[i]?.merge(state);
      else this.states[i] = null;
    }
  }
}

function measuresOf({ states, rows }: Measuring, parts: readonly (Aggregator | undefined)[]): Measures {
  const items = states[ITEMS] as TopKState;
  const digest = states[DIGEST] as DigestState | null;
  const [p50, p99] = digest?.quantiles([0.5, 0.99]) ?? [null, null];
  const extreme = (part: number, position: number): Datum => {
    if (states[part]) return parts[part]?.finish(states[part]) ?? null;
    if (parts[part] === undefined || !items.isExact) return null;
    const all = items.top(items.retained).map(({ item }) => item);
    return all.sort((a, b) => compareDatums(items.type, a, b)).at(position) ?? null;
  };
  return [
    rows,
    items.count,
    items.isExact ? items.retained : null,
    extreme(MIN, 0),
    p50,
    p99,
    extreme(MAX, -1),
    digest?.rankError ?? 0,
    items.top(TOP_ITEMS).map(({ item, count, lower, upper }) => [item, count, lower, upper]),
    digest ? histogram(digest, BINS, TAILS).map(({ from, to, count }) => [from, to, count]) : [],
  ];
}
