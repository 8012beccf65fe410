// Answers from stored sketches.

import { BOOLEAN, type Datum, DEFAULT_LIMITS, INT, type Limits, STRING, typeName } from "@ballpark/core";
import { Budget } from "../execution/budget.js";
import { datumBytes } from "../expressions/size.js";
import { type Answer, answerOf, readingOf } from "./answer.js";
import { answerFields, type Family, type Question } from "./families/family.js";
import { FAMILIES } from "./families/index.js";
import { bins } from "./families/quantiles.js";
import { mergeSketches } from "./merge.js";
import { type JobOption, MERGE_OPTIONS } from "./options.js";
import { type FamilyArguments, QUESTION_OPTIONS, questionFor } from "./questions.js";
import { openState, type SketchSet } from "./sketch-set.js";

export const ESTIMATE_OPTIONS: readonly JobOption[] = [...QUESTION_OPTIONS, ...MERGE_OPTIONS];

/** Takes only the question from a request. `mergeSketches` takes the rest. */
export function estimate(set: SketchSet, request: FamilyArguments = {}, limits?: Limits): Answer {
  return answer(set, questionFor(set.kind, request), limits);
}

/** A histogram for the eye: its bins are spread over the bulk of the values, and the outer two take the tails. */
function distribution(set: SketchSet, binCount: number): Answer {
  return answer(set, bins(binCount, 0.01));
}

const OVERVIEW_BINS = 10;

export function hasOverview({ error }: Family): boolean {
  return error.unit === "rank";
}

/** The distribution of all the groups together, for sketches that have one. */
export function overview(set: SketchSet): Answer | undefined {
  return hasOverview(FAMILIES[set.kind])
    ? distribution(mergeSketches([{ name: "", set }], { groupBy: [] }), OVERVIEW_BINS)
    : undefined;
}

/** A row for each group, on what its state is and holds. */
export function inspect(set: SketchSet, limits?: Limits): Answer {
  const { size, bare, details, countOf } = FAMILIES[set.kind];
  const common = { kind: STRING, type: STRING, [size.name]: INT };
  const question: Question = {
    chart: "table",
    fields: (type) => [
      ...answerFields({ ...common, count: "count", retained: INT, exact: BOOLEAN }),
      ...details.fields(type),
    ],
    addCells(state, cells) {
      cells.push(set.kind, typeName(set.itemType), bare.sizeOf(state));
      cells.push(countOf(state), state.retained, state.isExact);
      details.addCells(state, cells);
    },
  };
  return answer(set, question, limits);
}

/** The bytes of a row together with the objects that it is made from. */
const ROW_IN_THE_MAKING = 500;
/** What a row of its own takes, beside its cells. */
const ROW_BYTES = 64;

export function answer(set: SketchSet, question: Question, limits: Limits = DEFAULT_LIMITS): Answer {
  const { kind, groupBy } = set;
  const budget = new Budget(limits);
  const own = question.fields(set.itemType);
  const groups = set.groups.map(({ key, bytes }): Datum[] => {
    const state = openState(set, bytes);
    budget.charge(datumBytes(bytes));
    budget.check(state.byteSize + ROW_IN_THE_MAKING * (question.mostRows?.(state) ?? 0));
    const reading = readingOf(FAMILIES[kind], question, state);
    budget.charge(datumBytes(reading) + (ROW_BYTES * reading.length) / own.length);
    // `concat` makes an array of just the right size, where spreading would leave room to grow.
    return key.concat([reading]);
  });
  return answerOf({ kind, chart: question.chart, groupBy, own }, groups);
}
