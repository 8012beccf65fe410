// The job behind the `top-k`, `percentile` and `kll` commands and routes: one column, sketched by group.

import {
  type ArrayType,
  arrayType,
  BallparkError,
  type Datum,
  DigestState,
  DOUBLE,
  type Field,
  INT,
  NULL,
  parseType,
  resolveLimits,
  type SqlType,
  type StructType,
  trackedItems,
} from "@ballpark/core";
import type { Engine, QueryResult, RunOptions, RunReport } from "../engine.js";
import { COUNT_OF_QUANTITIES } from "../functions/exact-aggregates.js";
import { KLL_OF_ANY_TYPE, kllK } from "../functions/kll.js";
import { percentileAccuracy } from "../functions/percentile.js";
import { topKAccuracy } from "../functions/top-k.js";
import { call, column, literal } from "../plan/expressions.js";
import type { Call, Expression, Relation, Select } from "../plan/plan.js";
import { parseExpression, parseName } from "../sql/parse.js";
import { type Answer, answer, keyed } from "./answer.js";
import { type Argument, type ArgumentList, constantFrom } from "./arguments.js";
import { countFrom, percentagesFrom, quantileFields, questionFor } from "./questions.js";
import { SKETCH_KINDS, type SketchKind, type SketchSet } from "./sketch-set.js";

/** The command's flags. Text is taken wherever a value is. */
export interface SummaryRequest {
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
  /** For top-k, how many items; for KLL, the sketch's size. */
  readonly k?: Argument;
  readonly accuracy?: Argument;
  readonly percentages?: ArgumentList;
  /** The sketches themselves are wanted, so an engine that cannot give them must refuse before it starts. */
  readonly save?: boolean;
}

export interface Summary {
  /** Absent only for percentiles from an engine that `lacksPercentileStates`. */
  readonly sketches?: SketchSet;
  answer(): Answer;
  /** The rows that passed `where`. */
  readonly rows: number;
  /** Those of them in which the column was NULL. */
  readonly nulls: number;
  readonly report: RunReport;
}

const AGGREGATES: Readonly<Record<SketchKind, string>> = {
  "top-k": "approx_top_k_accumulate",
  percentile: "approx_percentile_accumulate",
  kll: KLL_OF_ANY_TYPE,
};

export async function summarize(
  request: SummaryRequest,
  engine: Engine,
  options: RunOptions = {},
): Promise<Summary> {
  const { kind, k, percentages } = request;
  const size = sizeFor(request);
  const question = questionFor(kind, kind === "kll" ? { percentages } : { k, percentages });
  const limits = resolveLimits(options.limits);
  const where = typeof request.where === "string" ? parseExpression(request.where, limits) : request.where;
  const run = async (name: string, args: readonly Expression[]): Promise<Grouped> =>
    regroup(await engine.run({ ...planFor(request, name, args), where }, options));
  if (kind === "percentile" && engine.lacksPercentileStates && !request.save) {
    const asked = percentagesFrom(kind, percentages);
    const grouped = await run("percentile_approx", [literal(arrayType(DOUBLE), asked), literal(INT, size)]);
    return { ...grouped.totals, answer: () => directAnswer(grouped, asked, size) };
  }
  const grouped = await run(AGGREGATES[kind], [literal(INT, size)]);
  const sketches = { kind, size, column: request.column, ...statesOf(grouped) };
  return { ...grouped.totals, sketches, answer: () => answer(sketches, question, limits) };
}

function sizeFor({ kind, k, accuracy }: SummaryRequest): number {
  if (!SKETCH_KINDS.includes(kind)) {
    throw new BallparkError("INVALID_ARGUMENT", `kind must be one of ${SKETCH_KINDS.join(", ")}.`);
  }
  if (kind === "kll" && accuracy !== undefined) {
    throw new BallparkError("INVALID_ARGUMENT", "A KLL sketch takes k, not an accuracy.");
  }
  const given = kind === "kll" ? k : accuracy;
  const size = given === undefined ? undefined : constantFrom(given);
  if (kind === "top-k") return trackedItems(countFrom(k), topKAccuracy(size, kind));
  return kind === "kll" ? kllK(size, kind) : percentileAccuracy(size, kind);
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
    call(request.kind === "top-k" ? "count" : COUNT_OF_QUANTITIES, [x]),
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

/** A digest records its item type. The other two states are structs that start with their bytes. */
function statesOf({ groupBy, type, groups }: Grouped): Pick<SketchSet, "itemType" | "groupBy" | "groups"> {
  const states = groups.map(({ key, value }) => ({
    key,
    bytes: (Array.isArray(value) ? value[0] : value) as Uint8Array,
  }));
  const itemType =
    type.kind === "binary"
      ? states[0] && DigestState.fromBytes(states[0].bytes).type
      : (type as StructType).fields.find(({ name }) => name === "itemDataType")?.type;
  return { itemType: itemType ?? NULL, groupBy, groups: states };
}

function directAnswer(
  { groupBy, type, groups }: Grouped,
  percentages: readonly number[],
  accuracy: number,
): Answer {
  return {
    kind: "percentile",
    ...keyed(groupBy, quantileFields((type as ArrayType).element)),
    rows: groups.flatMap(({ key, value }) =>
      percentages.map((p, i) => [...key, p, (value as Datum[] | null)?.[i] ?? null]),
    ),
    groups: groups.map(({ key, count }) => ({
      key,
      count,
      rowCount: percentages.length,
      error: 1 / accuracy,
    })),
  };
}
