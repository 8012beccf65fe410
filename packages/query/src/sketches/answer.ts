// An answer may have millions of rows. So each group's part of it is held as one flat array, its reading,
// and rows are made from the readings only as they are asked for.

import type { Datum, Field } from "@ballpark/core";
import type { ResultTable } from "../engine.js";
import type { AnswerField, Chart, Family, FamilyState, Question } from "./families/family.js";
import type { SketchKind } from "./families/index.js";
import type { KeyField } from "./sketch-set.js";

/** Rows that start with their group's key, and what is needed to judge them. */
export interface Answer extends ResultTable {
  readonly kind: SketchKind;
  readonly chart: Chart;
  readonly fields: readonly AnswerField[];
  /** How many of the fields are the key. */
  readonly keyWidth: number;
  /** In microseconds, if the first key is the start of a step of time. */
  readonly step?: bigint;
  readonly rowCount: number;
  /** The rows one at a time. Unlike `rows` and `groups`, which are built on first use, it holds nothing. */
  eachRow(): Iterable<Datum[]>;
  readonly groups: readonly GroupAnswer[];
  /** The sum of the groups' counts. */
  readonly count: number;
  /** That of the worst group. */
  readonly error: number;
}

export interface GroupAnswer {
  readonly key: readonly Datum[];
  /** How many of the answer's rows are this group's. */
  readonly rowCount: number;
  /** The rows that a summary read for it, NULLs included. A sketch file does not keep this, and gives 0. */
  readonly rows: number;
  /** The total weight of its values, or what the family's `countOf` gives in its place. */
  readonly count: number;
  /** In the unit of the family's `error`; 0 if exact. */
  readonly error: number;
}

/** A group's count and error, the rows and NULLs that a run read for it, and then the cells of its answer. */
export type Reading = readonly Datum[];

const [COUNT, ERROR] = [0, 1];
export const [ROWS, NULLS, FIRST_CELL] = [2, 3, 4];

export function readingOf(
  family: Family,
  question: Pick<Question, "addCells">,
  state: FamilyState,
  rows = 0,
  nulls = 0,
): Reading {
  const cells: Datum[] = [family.countOf(state), family.error.of(state), rows, nulls];
  question.addCells(state, cells);
  // A copy has no room left to grow.
  return cells.slice();
}

export interface AnswerShape {
  readonly kind: SketchKind;
  readonly chart: Chart;
  readonly groupBy: readonly KeyField[];
  /** The question's own fields. */
  readonly own: readonly AnswerField[];
}

/** Each of `groups` is a key's values, and then a reading. */
export function answerOf(shape: AnswerShape, groups: readonly (readonly Datum[])[]): Answer {
  const { kind, chart, groupBy, own } = shape;
  const keyWidth = groupBy.length;
  const readingIn = (group: readonly Datum[]): readonly number[] => group[keyWidth] as number[];
  const rowsIn = (reading: Reading): number => (reading.length - FIRST_CELL) / own.length;

  function* eachRow(): Generator<Datum[]> {
    for (const group of groups) {
      const reading = readingIn(group);
      for (let at = FIRST_CELL; at < reading.length; at += own.length) {
        const row = new Array<Datum>(keyWidth + own.length);
        for (let i = 0; i < keyWidth; i++) row[i] = group[i];
        for (let i = 0; i < own.length; i++)
          row[keyWidth + i] = own[i].isCount ? bigintOf(reading[at + i]) : reading[at + i];
        yield row;
      }
    }
  }

  function describeGroup(group: readonly Datum[]): GroupAnswer {
    const reading = readingIn(group);
    const key = group.slice(0, keyWidth);
    return {
      key,
      rowCount: rowsIn(reading),
      rows: reading[ROWS],
      count: reading[COUNT],
      error: reading[ERROR],
    };
  }

  let [rowCount, count, error] = [0, 0, 0];
  for (const group of groups) {
    const reading = readingIn(group);
    rowCount += rowsIn(reading);
    count += reading[COUNT];
    error = Math.max(error, reading[ERROR]);
  }
  const built: { rows?: Datum[][]; groups?: GroupAnswer[] } = {};
  return {
    ...{ kind, chart, keyWidth, rowCount, count, error, eachRow },
    step: groupBy[0]?.step,
    fields: [...keyFields(groupBy, own), ...own],
    get rows() {
      built.rows ??= [...eachRow()];
      return built.rows;
    },
    get groups() {
      built.groups ??= groups.map(describeGroup);
      return built.groups;
    },
  };
}

/** An answer's own names never change, so a group column called `count` becomes `group_count`. */
function keyFields(groupBy: readonly Field[], own: readonly Field[]): Field[] {
  const taken = new Set([...own, ...groupBy].map((field) => field.name));
  return groupBy.map(({ name, type }) => {
    if (!own.some((field) => field.name === name)) return { name, type };
    let free = `group_${name}`;
    while (taken.has(free)) free = `group_${free}`;
    return { name: free, type };
  });
}

/** Where there are many rows, most counts are small, and they can share their bigints. */
const SMALL_COUNTS = /* @__PURE__ */ Array.from({ length: 256 }, (_, count) => BigInt(count));

function bigintOf(count: number): bigint {
  return count < SMALL_COUNTS.length ? SMALL_COUNTS[count] : BigInt(count);
}
