// The aggregate that measures one column for `describe`.
//
// Feeding every row to three sketches would be slow, and most columns repeat their values. So rows are first
// counted by value, at one look-up each, and the sketches are given each value once, with its count. That happens
// only when the counts outgrow their room, or at the end, in which case every measure is
// exact. A column that hardly repeats itself skips the counting, unless the table is wide: there a batch has few
// rows, and it pays to gather them before touching each column's sketches.

import {
  arrayType,
  type Counted,
  type Datum,
  DEFAULT_HLL_LG_K,
  DOUBLE,
  datumAt,
  packCounted,
  type SqlType,
  structType,
  unpackCounted,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import type { Accumulator, AggregateFunction, Aggregator } from "../../functions/definition.js";
import { EXACT_AGGREGATES } from "../../functions/exact-aggregates.js";
import { histogram } from "../families/histogram.js";
import { type ColumnShape, ColumnSketches, widening } from "./column-sketches.js";
import { ValueCounts } from "./value-counts.js";

/** Where the columns are few, a distinct count is within 2.2%, for 16 kB each. */
const FINE_LG_K = 14;
const TOP_ITEMS = 10;
const BINS = 20;
/** The share at each end that may not stretch the bins. */
const TAILS = 0.01;

/** The fields of `measuresType`. */
export type Measures = readonly [
  rows: number,
  count: number,
  distinct: readonly [count: number, lower: number, upper: number],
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
    ...{ rows: DOUBLE, count: DOUBLE, distinct: arrayType(DOUBLE) },
    ...{ min: value, p50: value, p99: value, max: value, rankError: DOUBLE },
    top: arrayType(struct({ item: value, count: DOUBLE, lower: DOUBLE, upper: DOUBLE })),
    bins: arrayType(struct({ from: value, to: value, count: DOUBLE })),
  });
}

export function measuredType(measures: SqlType): SqlType {
  return (measures.kind === "struct" && measures.fields.find(({ name }) => name === "min")?.type) || measures;
}

interface Shape extends ColumnShape {
  /** How many values may be counted exactly. */
  readonly room: number;
}

export const COLUMN_MEASURES: AggregateFunction = {
  kind: "aggregate",
  name: "column measures",
  parameters: ["x", "startsAsText", "room", "items", "accuracy"],
  needs: ["any item"],
  bind([x, startsAsText, ...sizes], site): Aggregator<Measuring> {
    const [room, items, accuracy] = sizes.map(({ constant }) => constant as number);
    const { type } = x;
    const extremes = EXACT_AGGREGATES.filter(({ name }) => name === "min" || name === "max").map((entry) =>
      (entry as AggregateFunction).bind([x], site),
    );
    const isMixed = type.kind === "string" && !startsAsText.constant;
    const shape = {
      type,
      room,
      items,
      accuracy,
      lgK: room >= FIRST_VALUES ? FINE_LG_K : DEFAULT_HLL_LG_K,
      isMixed,
      extremes,
    };
    return {
      input: x,
      type: measuresType(type),
      create: () => new Measuring(shape),
      serialize: (state) => [state.rows, packCounted(state.counted()), state.sketches?.serialize() ?? null],
      deserialize(partial) {
        const [rows, counted, sketches] = partial as [number, Datum, Datum];
        const opened = sketches === null ? undefined : ColumnSketches.deserialize(shape, sketches);
        return new Measuring(shape, rows, unpackCounted(type, counted), opened);
      },
      widen(state, from) {
        const { values, counts } = state.counted();
        const convert = counts.length > 0 ? widening(from, type) : undefined;
        const wider = vectorOf(
          type,
          Array.from(counts, (_, i) => convert?.(datumAt(values, i)) ?? null),
        );
        return new Measuring(shape, state.rows, { values: wider, counts }, state.sketches?.widened(shape));
      },
      finish: (state) => measuresOf(state.rows, state.allSketched()),
    };
  },
};

/** A column is taken not to repeat itself if this share of its first values are different. */
const UNIQUE_SHARE = 0.97;
const FIRST_VALUES = 16_384;
/** The rows between two looks at how full the counts are. */
const STRIDE = 4096;
/** The room that each counted value may take for its text. */
const TEXT_BYTES = 128;

class Measuring implements Accumulator {
  readonly #shape: Shape;
  rows: number;
  /** Of the values that are no longer counted exactly, once there are any. */
  sketches: ColumnSketches | undefined;
  readonly #counts: ValueCounts;
  /** Counts from another thread or type. Most are only passed on to a merge, so they are not indexed at once. */
  #arrived: Counted | undefined;
  #skipsCounting = false;

  constructor(shape: Shape, rows = 0, arrived?: Counted, sketches?: ColumnSketches) {
    this.#shape = shape;
    this.rows = rows;
    this.sketches = sketches;
    this.#counts = new ValueCounts(shape.type);
    this.#arrived = arrived;
  }

  get byteSize(): number {
    return (
      this.#counts.byteSize + (this.sketches?.byteSize ?? 0) + 3 * (this.#arrived?.counts.byteLength ?? 0)
    );
  }

  /** Decisions fall on fixed rows, so that they do not depend on where one batch ends and the next begins. */
  addVector(vector: Vector, start: number, end: number): void {
    this.#indexArrived();
    const stride = Math.min(STRIDE, this.#shape.room);
    let row = start;
    while (row < end && !this.#skipsCounting) {
      const stop = Math.min(end, row + stride - (this.rows % stride));
      this.#counts.add(vector, row, stop, null);
      this.rows += stop - row;
      row = stop;
      if (this.rows % stride !== 0) continue;
      this.#skipsCounting = this.rows === FIRST_VALUES && this.#counts.size > UNIQUE_SHARE * this.rows;
      if (this.#skipsCounting || this.#isFull()) this.#spill();
    }
    if (row < end) this.sketches?.add(vector, row, end, null);
    this.rows += end - row;
  }

  merge(other: this): void {
    this.#indexArrived();
    this.rows += other.rows;
    const { values, counts } = other.counted();
    this.#counts.add(values, 0, counts.length, counts);
    if (other.sketches || this.#isFull()) this.#spill();
    if (other.sketches) this.sketches?.merge(other.sketches);
  }

  clear(): void {
    this.rows = 0;
    this.#counts.clear();
    this.sketches?.items.clear();
    this.sketches = this.#arrived = undefined;
    this.#skipsCounting = false;
  }

  counted(): Counted {
    return this.#arrived ?? this.#counts.counted();
  }

  /** Sketches of every value, which leave this state as it is. */
  allSketched(): ColumnSketches {
    const { values, counts } = this.counted();
    // If every value was counted, sketches that are large enough to hold them all keep the answers exact.
    const exact = { items: Math.max(counts.length, 1), accuracy: 2 ** 31 - 1 };
    const all = new ColumnSketches({ ...this.#shape, ...(!this.sketches && exact) });
    if (this.sketches) all.merge(this.sketches);
    all.add(values, 0, counts.length, counts);
    return all;
  }

  #isFull(): boolean {
    const { room } = this.#shape;
    return this.#counts.size >= room || this.#counts.holdsText(room * TEXT_BYTES);
  }

  #spill(): void {
    const { values, counts } = this.#counts.counted();
    this.sketches ??= new ColumnSketches(this.#shape);
    this.sketches.add(values, 0, counts.length, counts);
    this.#counts.clear();
  }

  #indexArrived(): void {
    if (this.#arrived)
      this.#counts.add(this.#arrived.values, 0, this.#arrived.counts.length, this.#arrived.counts);
    this.#arrived = undefined;
  }
}

function measuresOf(rows: number, { items, distinct, digest, extremes }: ColumnSketches): Measures {
  const [p50, p99] = digest?.quantiles([0.5, 0.99]) ?? [null, null];
  const [min, max] = extremes ?? [null, null];
  const { count, lower, upper } = distinct.estimate();
  // A column has no more different values than values, and no fewer than have a counter.
  const known = (estimate: number): number =>
    items.isExact ? items.retained : Math.max(Math.min(estimate, items.count), items.retained);
  return [
    rows,
    items.count,
    [known(count), known(lower), known(upper)],
    min,
    p50,
    p99,
    max,
    digest?.rankError ?? 0,
    items.top(TOP_ITEMS).map(({ item, count, lower, upper }) => [item, count, lower, upper]),
    digest ? histogram(digest, BINS, TAILS).map(({ from, to, count }) => [from, to, count]) : [],
  ];
}
