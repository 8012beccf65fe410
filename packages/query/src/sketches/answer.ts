import {
  BIGINT,
  BOOLEAN,
  type Datum,
  DEFAULT_LIMITS,
  DOUBLE,
  type Field,
  INT,
  KllState,
  type Limits,
  STRING,
  TopKState,
  typeName,
} from "@ballpark/core";
import type { ResultTable } from "../engine.js";
import { Budget } from "../execution/budget.js";
import { datumBytes } from "../expressions/size.js";
import { bins, type EstimateRequest, fieldsOf, type Question, questionFor } from "./questions.js";
import { type AnyState, openState, type SketchKind, type SketchSet, sizeName } from "./sketch-set.js";

/** Rows that start with their group's key, and what is needed to judge them. */
export interface Answer extends ResultTable {
  readonly kind: SketchKind;
  /** How many of the fields are the key. */
  readonly keyWidth: number;
  readonly groups: readonly GroupAnswer[];
}

export interface GroupAnswer {
  readonly key: readonly Datum[];
  /** How many of the answer's rows are this group's. */
  readonly rowCount: number;
  /** The total weight of its values. */
  readonly count: number;
  /** 0 if exact. For top-k the most that a count is off by; else that for a rank, as a share of `count`. */
  readonly error: number;
}

export function estimate(set: SketchSet, request: EstimateRequest = {}, limits?: Limits): Answer {
  return answer(set, questionFor(set.kind, request), limits);
}

/** A histogram for the eye: its bins are spread over the bulk of the values, and the outer two take the tails. */
export function distribution(set: SketchSet, binCount: number): Answer {
  return answer(set, bins(binCount, 0.01));
}

/** A row for each group, on what its state is and holds. */
export function inspect(set: SketchSet, limits?: Limits): Answer {
  const isTopK = set.kind === "top-k";
  const question: Question = {
    fields: (type) =>
      fieldsOf({
        kind: STRING,
        type: STRING,
        [sizeName(set.kind)]: INT,
        count: BIGINT,
        retained: INT,
        exact: BOOLEAN,
        ...(isTopK ? { maxError: BIGINT } : { rankError: DOUBLE, min: type, max: type }),
      }),
    rows: (state) => [
      [
        set.kind,
        typeName(set.itemType),
        state instanceof KllState ? state.k : state.accuracy,
        BigInt(state.count),
        state.retained,
        state.isExact,
        ...(state instanceof TopKState ? [BigInt(state.maxError)] : [state.rankError, state.min, state.max]),
      ],
    ],
  };
  return answer(set, question, limits);
}

/** The bytes of a row together with the objects that it is made from. */
const ROW_IN_THE_MAKING = 500;

export function answer(set: SketchSet, question: Question, limits: Limits = DEFAULT_LIMITS): Answer {
  const budget = new Budget(limits);
  const rows: Datum[][] = [];
  const groups = set.groups.map(({ key, bytes }): GroupAnswer => {
    const state = openState(set, bytes);
    budget.charge(datumBytes(bytes));
    budget.check(state.byteSize + ROW_IN_THE_MAKING * (question.mostRows?.(state) ?? 0));
    // `concat` makes an array of just the right size, where spreading would leave room to grow.
    const own = question.rows(state).map((row) => key.concat(row));
    budget.charge(datumBytes(own));
    for (const row of own) rows.push(row);
    return { key, rowCount: own.length, count: state.count, error: errorOf(state) };
  });
  return { kind: set.kind, ...keyed(set.groupBy, question.fields(set.itemType)), rows, groups };
}

/** An answer's own names never change, so a group column called `count` becomes `group_count`. */
export function keyed(groupBy: readonly Field[], own: readonly Field[]): Pick<Answer, "fields" | "keyWidth"> {
  const taken = new Set([...own, ...groupBy].map((field) => field.name));
  const keys = groupBy.map(({ name, type }) => {
    if (!own.some((field) => field.name === name)) return { name, type };
    let free = `group_${name}`;
    while (taken.has(free)) free = `group_${free}`;
    return { name: free, type };
  });
  return { fields: [...keys, ...own], keyWidth: keys.length };
}

function errorOf(state: AnyState): number {
  return state instanceof TopKState ? state.maxError : state.rankError;
}
