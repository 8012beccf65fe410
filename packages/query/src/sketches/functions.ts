// What the sketches add to the registry: each family's SQL functions, and the aggregates behind the summaries and `describe`.

import { arrayType, type Datum, type Vector } from "@ballpark/core";
import type { Accumulator, AggregateFunction, Aggregator, SqlFunction } from "../functions/definition.js";
import { readingOf } from "./answer.js";
import { COLUMN_MEASURES } from "./describe/measuring.js";
import { PROFILE_ROW } from "./describe/profile.js";
import { accumulateOf, type FamilyState, type Question } from "./families/family.js";
import { FAMILIES, SKETCH_KINDS, type SketchKind } from "./families/index.js";

/** Inner functions, which are for the local engine alone. */
const LOCAL_FUNCTIONS: readonly SqlFunction[] = [
  ...SKETCH_KINDS.map(summaryFunction),
  COLUMN_MEASURES,
  PROFILE_ROW,
];

export const INNER_LOCAL_FUNCTIONS: readonly string[] = LOCAL_FUNCTIONS.map(({ name }) => name);

export const SKETCH_FUNCTIONS: readonly SqlFunction[] = [
  ...SKETCH_KINDS.flatMap((kind) => FAMILIES[kind].functions),
  ...LOCAL_FUNCTIONS,
];

export function summaryName(kind: SketchKind): string {
  return `${kind} summary`;
}

const STATE_BYTES: Pick<Question, "addCells"> = { addCells: (state, cells) => cells.push(state.toBytes()) };

/**
 * Gives a group's `Reading`, taken from the live state on whichever thread finishes it: the answer to the
 * family's first question, or with `keepsState` the state's bytes. A reading's cells are of several types. It
 * is declared as an array of the item type, which is how that type reaches the caller.
 */
function summaryFunction(kind: SketchKind): AggregateFunction {
  const family = FAMILIES[kind];
  const accumulate = accumulateOf(family);
  return {
    kind: "aggregate",
    name: summaryName(kind),
    parameters: ["x", "size", "asked", "keepsState"],
    needs: accumulate.needs,
    bind([x, size, asked, keepsState], site): Aggregator<CountedState> {
      const inner = accumulate.bind([x, size], { ...site, name: kind }) as Aggregator<FamilyState>;
      const question = keepsState.constant ? STATE_BYTES : family.questions[0].ask(asked.constant);
      return {
        input: inner.input,
        // VOID gives way to whatever type the column turns out to have, where any other would convert the cells.
        type: arrayType(x.type.kind === "null" ? x.type : family.column.itemType(x.type)),
        create: () => new CountedState(inner.create(), 0, 0),
        serialize: ({ state, rows, nulls }) => [inner.serialize(state), rows, nulls],
        deserialize(partial) {
          const [state, rows, nulls] = partial as [Datum, number, number];
          return new CountedState(inner.deserialize(state), rows, nulls);
        },
        widen: ({ state, rows, nulls }, from) => new CountedState(inner.widen(state, from), rows, nulls),
        finish: ({ state, rows, nulls }) => readingOf(family, question, state, rows, nulls),
      };
    },
  };
}

/** A sketch with the number of its rows, so that a group needs no other aggregate. */
class CountedState implements Accumulator {
  readonly state: FamilyState;
  rows: number;
  nulls: number;

  constructor(state: FamilyState, rows: number, nulls: number) {
    this.state = state;
    this.rows = rows;
    this.nulls = nulls;
  }

  get byteSize(): number {
    return this.state.byteSize;
  }

  addVector(vector: Vector, start: number, end: number, weights: Float64Array | null): void {
    this.state.addVector(vector, start, end, weights);
    this.rows += end - start;
    this.nulls += countNulls(vector, start, end);
  }

  merge(other: this): void {
    this.state.merge(other.state);
    this.rows += other.rows;
    this.nulls += other.nulls;
  }

  clear(): void {
    this.state.clear();
    this.rows = 0;
    this.nulls = 0;
  }
}

function countNulls({ valid }: Vector, start: number, end: number): number {
  let nulls = 0;
  if (valid !== null) for (let row = start; row < end; row++) nulls += valid[row] === 0 ? 1 : 0;
  return nulls;
}
