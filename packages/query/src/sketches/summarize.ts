// The job behind each family's command and route: one column, sketched by group.
//
// A local engine answers each group from its live state, and turns states into bytes only if they are wanted.
// A cluster runs the family's own aggregate, and the states that it sends are asked here.

import {
  BallparkError,
  BOOLEAN,
  type Datum,
  INT,
  type Limits,
  NULL,
  resolveLimits,
  type SqlType,
  worded,
} from "@ballpark/core";
import type { Engine, QueryResult, RunOptions, RunReport } from "../engine.js";
import { call, literal } from "../plan/expressions.js";
import type { Literal } from "../plan/plan.js";
import { type Answer, answerOf, FIRST_CELL, NULLS, type Reading, ROWS } from "./answer.js";
import { constantFrom } from "./arguments.js";
import { answer, hasOverview, overview } from "./estimate.js";
import type { Family, Question } from "./families/family.js";
import { FAMILIES, familyOf, SKETCH_KINDS, type SketchKind } from "./families/index.js";
import { summaryName } from "./functions.js";
import { COLUMN_OPTION, type JobOption, SELECTION_OPTIONS } from "./options.js";
import { argumentOf, type FamilyArguments } from "./questions.js";
import { type Method, remoteMethod } from "./remote.js";
import { type Resolved, type Selection, selectionPlan } from "./selection.js";
import type { KeyField, SketchSet } from "./sketch-set.js";
import { epochNotice } from "./time-column.js";
import { wrongTypeError } from "./wrong-type.js";

/** The command's flags. Text is taken wherever a value is. */
export interface SummaryRequest extends Selection, FamilyArguments {
  readonly kind: SketchKind;
  /** The sketches themselves are wanted, so an engine that cannot give them must refuse before it starts. */
  readonly save?: boolean;
  /** The summary's `overview` will be asked for. */
  readonly overview?: boolean;
}

export interface Summary {
  /** Present if they were requested with `save`. */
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

export interface SummaryRunOptions extends RunOptions {
  /** The summary so far, while the input keeps coming. */
  readonly refresh?: { readonly everyMs: number; onSummary(summary: Summary): void };
}

/** A request whose family's options have been checked. */
interface Job {
  readonly kind: SketchKind;
  readonly question: Question;
  readonly asked: Literal;
  readonly size: number;
  readonly limits: Limits;
}

/** The options of a family's command and route. */
export function summaryOptions(kind: SketchKind): JobOption[] {
  return [COLUMN_OPTION, ...ownOptions(FAMILIES[kind]), ...SELECTION_OPTIONS];
}

function ownOptions({ questions: [first], size }: Family): JobOption[] {
  return first.option ? [first.option, size] : [size];
}

export async function summarize(
  request: SummaryRequest,
  engine: Engine,
  { refresh, ...options }: SummaryRunOptions = {},
): Promise<Summary> {
  const job = jobOf(request, resolveLimits(options.limits));
  const family = FAMILIES[job.kind];
  const method = engine.isRemote
    ? remoteMethod(family, job, request.save === true)
    : localMethod(job, request.save === true || (request.overview === true && hasOverview(family)));
  const { plan, resolved } = selectionPlan(request, method.aggregates, job.limits);
  const summaryOf = (result: QueryResult): Summary => ({
    ...outcomeOf(result, job, method, resolved),
    report: reportOf(result, resolved, options),
  });
  const interim = refresh && {
    everyMs: refresh.everyMs,
    onResult: (result: QueryResult) => refresh.onSummary(summaryOf(result)),
  };
  const result = await engine.run(plan, { ...options, interim });
  if (resolved.wrongType) throw wrongTypeError(job.kind, resolved.wrongType, result.rows[0]?.[0]);
  return summaryOf(result);
}

function jobOf(request: SummaryRequest, limits: Limits): Job {
  const { kind } = request;
  const family = familyOf(kind);
  const own = ownOptions(family).map(({ name }) => name);
  const foreign = SKETCH_KINDS.flatMap((other) => ownOptions(FAMILIES[other])).find(
    (other) => !own.includes(other.name) && argumentOf(request, other) !== undefined,
  );
  if (foreign) {
    const message = `A ${kind} sketch takes ${own.join(" and ")}, not ${foreign.name}.`;
    throw new BallparkError("INVALID_ARGUMENT", message);
  }
  const question = family.questions[0].ask(argumentOf(request, family.questions[0].option));
  const asked = question.asked ?? literal(NULL, null);
  const given = argumentOf(request, family.size);
  const size = family.size.resolve(given === undefined ? given : constantFrom(given), asked.value);
  return { kind, question, asked, size, limits };
}

function localMethod({ kind, size, asked }: Job, keepsStates: boolean): Method {
  const args = [literal(INT, size), asked, literal(BOOLEAN, keepsStates)];
  return {
    keepsStates,
    aggregates: (x) => [call(summaryName(kind), [x, ...args])],
    read: ({ fields, rows }, keyWidth) => ({
      itemType: FAMILIES[kind].column.itemType((fields[keyWidth].type as { element: SqlType }).element),
      groups: rows,
    }),
  };
}

function outcomeOf(
  result: QueryResult,
  job: Job,
  method: Method,
  resolved: Resolved,
): Omit<Summary, "report"> {
  const { kind, question, size, limits } = job;
  const { keyWidth, step } = resolved;
  const { itemType, groups } = method.read(result, keyWidth);
  const groupBy = result.fields
    .slice(0, keyWidth)
    .map((field, i): KeyField => (i === 0 && step ? { ...field, step } : field));
  const totals = { rows: 0, nulls: 0 };
  for (const group of groups) {
    totals.rows += (group[keyWidth] as Reading)[ROWS] as number;
    totals.nulls += (group[keyWidth] as Reading)[NULLS] as number;
  }
  if (!method.keepsStates) {
    const shape = { kind, chart: question.chart, groupBy, own: question.fields(itemType) };
    return { ...totals, answer: () => answerOf(shape, groups), overview: () => undefined };
  }
  const states = groups.map((group) => ({
    key: group.slice(0, keyWidth),
    bytes: (group[keyWidth] as Reading)[FIRST_CELL] as Uint8Array,
  }));
  const sketches = { kind, itemType, size, column: resolved.name, groupBy, groups: states };
  return {
    ...totals,
    sketches,
    answer: () => answer(sketches, question, limits),
    overview: () => overview(sketches),
  };
}

function reportOf(
  { fields, rows, report }: QueryResult,
  { epoch }: Resolved,
  options: RunOptions,
): RunReport {
  if (epoch === undefined) return report;
  const extremes = rows.flatMap((row): Datum[] => row.slice(-2));
  const notice = epochNotice(epoch, fields[fields.length - 1].type, extremes);
  return notice ? { ...report, notices: [...report.notices, worded(notice, options.wording)] } : report;
}
