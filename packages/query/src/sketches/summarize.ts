// The job behind each family's command and route: one column, sketched by group.

import {
  BallparkError,
  type Datum,
  type Field,
  INT,
  NULL,
  parseType,
  resolveLimits,
  type SqlType,
} from "@ballpark/core";
import type { Engine, QueryResult, RunOptions, RunReport } from "../engine.js";
import { COUNT_OF_QUANTITIES } from "../functions/exact-aggregates.js";
import { call, column, literal } from "../plan/expressions.js";
import type { Call, Expression, Relation, Select } from "../plan/plan.js";
import { parseExpression, parseName } from "../sql/parse.js";
import { type Answer, answerOf } from "./answer.js";
import { constantFrom } from "./arguments.js";
import { answer, overview } from "./estimate.js";
import type { Family } from "./families/family.js";
import { FAMILIES, familyOf, SKETCH_KINDS, type SketchKind } from "./families/index.js";
import { COLUMN_OPTION, type JobOption, SELECTION_OPTIONS } from "./options.js";
import { argumentOf, type FamilyArguments } from "./questions.js";
import type { SketchSet } from "./sketch-set.js";

/** The command's flags. Text is taken wherever a value is. */
export interface SummaryRequest extends FamilyArguments {
  readonly kind: SketchKind;
  readonly from: Relation;
  /** Without it, the table's only column. */
  readonly column?: string;
  /** Names; in one text, with commas between. */
  readonly groupBy?: string | readonly string[];
  /** A SQL condition. */
  readonly where?: string | Expression;
  /** The column that says how many times each row counts. */
  readonly weight?: string;
  /** The column's SQL type. */
  readonly type?: string;
  /** The sketches themselves are wanted, so an engine that cannot give them must refuse before it starts. */
  readonly save?: boolean;
  /** The summary's `overview` will be asked for. */
  readonly overview?: boolean;
}

export interface Summary {
  /** Absent only for percentiles from an engine that `lacksPercentileStates`. */
  readonly sketches?: SketchSet;
  answer(): Answer;
  /** The distribution of all the groups together, if it was requested and the sketches have one. */
  overview(): Answer | undefined;
  /** The rows that passed `where`. */
  readonly rows: number;
  /** Those of them in which the column was NULL. */
  readonly nulls: number;
  readonly report: RunReport;
}

/** The options of a family's command and route. */
export function summaryOptions(kind: SketchKind): JobOption[] {
  return [COLUMN_OPTION, ...ownOptions(FAMILIES[kind]), ...SELECTION_OPTIONS];
}

function ownOptions({ questions: [{ option }], size }: Family): JobOption[] {
  return option ? [option, size] : [size];
}

export async function summarize(
  request: SummaryRequest,
  engine: Engine,
  options: RunOptions = {},
): Promise<Summary> {
  const { kind } = request;
  const family = familyOf(kind);
  refuseForeignOptions(request);
  const question = family.questions[0].ask(argumentOf(request, family.questions[0].option));
  const asked = question.asked ?? literal(NULL, null);
  const givenSize = argumentOf(request, family.size);
  const size = family.size.resolve(
    givenSize === undefined ? givenSize : constantFrom(givenSize),
    asked.value,
  );
  const limits = resolveLimits(options.limits);
  const where = typeof request.where === "string" ? parseExpression(request.where, limits) : request.where;
  const run = async (name: string, args: readonly Expression[]): Promise<Grouped> =>
    regroup(await engine.run({ ...planFor(request, name, args), where }, options));
  const { stateless } = family;
  if (stateless && engine.lacksPercentileStates && !request.save) {
    const { groupBy, type, groups, totals } = await run(stateless.name, [asked, literal(INT, size)]);
    const shape = { kind, chart: question.chart, groupBy, own: question.fields(stateless.itemType(type)) };
    const readings = groups.map(({ key, value, count }) => [
      ...key,
      [count, stateless.error(size), ...stateless.cells(value, asked.value)],
    ]);
    return { ...totals, answer: () => answerOf(shape, readings), overview: () => undefined };
  }
  const grouped = await run(family.accumulate, [literal(INT, size)]);
  const sketches = { kind, size, column: request.column, ...statesOf(family, grouped) };
  return {
    ...grouped.totals,
    sketches,
    answer: () => answer(sketches, question, limits),
    overview: () => overview(sketches),
  };
}

function refuseForeignOptions(request: SummaryRequest): void {
  const own = ownOptions(FAMILIES[request.kind]).map(({ name }) => name);
  const foreign = SKETCH_KINDS.flatMap((kind) => ownOptions(FAMILIES[kind])).find(
    (option) => !own.includes(option.name) && argumentOf(request, option) !== undefined,
  );
  if (foreign === undefined) return;
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `A ${request.kind} sketch takes ${own.join(" and ")}, not ${foreign.name}.`,
  );
}

/** `SELECT keys, sketch(x), count(*), count(x) ... GROUP BY keys ORDER BY keys`. */
function planFor(request: SummaryRequest, aggregate: string, args: readonly Expression[]): Select {
  const { from, groupBy = [], weight, type } = request;
  const named = (name: string | undefined): Expression =>
    column(...(name === undefined ? [] : parseName(name)));
  const operand = named(request.column);
  const x: Expression =
    type === undefined ? operand : { kind: "cast", operand, type: parseType(type), declared: true };
  const sketch: Call = {
    ...call(aggregate, [x, ...args]),
    ...(weight !== undefined && { weight: named(weight) }),
  };
  const counts = [
    call("count", [literal(INT, 1)]),
    call(FAMILIES[request.kind].column.need === "quantity" ? COUNT_OF_QUANTITIES : "count", [x]),
  ];
  const names =
    typeof groupBy === "string"
      ? (groupBy.match(/(?:[^,`]|`[^`]*`?)+/g) ?? []).map((name) => name.trim())
      : groupBy;
  // A nested key is called by its whole path.
  const keys = names.map((name) => ({
    expression: named(name),
    alias: /^[^`]*\.[^`]*$/.test(name) ? name : undefined,
  }));
  const positions = keys.map((_, i) => i + 1);
  return {
    kind: "select",
    from,
    items: [...keys, ...[sketch, ...counts].map((expression, i) => ({ expression, alias: `#${i}` }))],
    groupBy: positions,
    orderBy: positions.map((by) => ({ by, descending: false, nullsFirst: true })),
  };
}

interface Grouped {
  readonly groupBy: readonly Field[];
  /** Of each group's `value`. */
  readonly type: SqlType;
  readonly groups: readonly {
    readonly key: readonly Datum[];
    readonly value: Datum;
    readonly count: number;
  }[];
  readonly totals: Pick<Summary, "rows" | "nulls" | "report">;
}

function regroup({ fields, rows, report }: QueryResult): Grouped {
  const width = fields.length - 3;
  const total = (index: number): number => rows.reduce((sum, row) => sum + Number(row[width + index]), 0);
  return {
    groupBy: fields.slice(0, width),
    type: fields[width].type,
    groups: rows.map((row) => ({
      key: row.slice(0, width),
      value: row[width],
      count: Number(row[width + 2]),
    })),
    totals: { rows: total(1), nulls: total(1) - total(2), report },
  };
}

/** A state is bytes that record their item type, or a struct of bytes and a NULL of that type. */
function statesOf(
  { bare }: Family,
  { groupBy, type, groups }: Grouped,
): Pick<SketchSet, "itemType" | "groupBy" | "groups"> {
  const states = groups.map(({ key, value }) => ({
    key,
    bytes: (Array.isArray(value) ? value[0] : value) as Uint8Array,
  }));
  const itemType =
    type.kind === "struct"
      ? type.fields.find(({ name }) => name === "itemDataType")?.type
      : states[0] && bare.open(states[0].bytes, NULL).type;
  return { itemType: itemType ?? NULL, groupBy, groups: states };
}
