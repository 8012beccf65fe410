import {
  BallparkError,
  checkOptions,
  type Field,
  fromRow,
  type Limits,
  quote,
  resolveLimits,
  typeName,
  type Value,
} from "@ballpark/core";
import {
  descriptionPlan,
  type Engine,
  type Expression,
  parseExpression,
  type Relation,
  type RunOptions,
  type RunReport,
  type Select,
  SKETCH_KINDS,
  type SketchKind,
  type Summary,
  summarize,
  summaryOptions,
} from "@ballpark/query";
import { type Column, type ColumnOrName, expressionOf, itemOf, orderingOf } from "./column.js";
import { rowsOf, type Sketches, sketchesOf } from "./sketches.js";

/** A result row by column name. BIGINT is a bigint, DECIMAL a string, and a date or timestamp a `Date`. */
export type Row = Record<string, Value>;

export interface Result<R = Row> {
  /** With each one's SQL type. */
  readonly columns: { name: string; type: string }[];
  readonly rows: R[];
  /** What was read, and any rows that `skipInvalid` left out. */
  readonly report: RunReport;
}

export interface SketchOptions extends RunOptions {
  /** A sketch for each combination of these columns or SQL expressions, each perhaps with `AS name`. */
  readonly groupBy?: readonly string[];
  /** A sketch for each step of time, such as `"5m"` or `"1h"`, aligned in UTC. Its key comes first. */
  readonly every?: string;
  /** The column that `every` goes by: timestamps, or numbers counted from 1970. By default the only timestamp column. */
  readonly time?: string;
  /** The column or SQL expression that says how many times each row counts. */
  readonly weight?: string;
  /** The SQL type to read the column as. */
  readonly type?: string;
  /** For top-k and percentile sketches; 10,000 by default. */
  readonly accuracy?: number;
  /** For KLL sketches their size, 200 by default. For top-k, how many items. */
  readonly k?: number;
  /** For distinct-count sketches; 12 by default. */
  readonly lgK?: number;
}

export interface SummaryOptions extends SketchOptions {
  /** For percentile and KLL sketches, each as `0.99`, `"p99"` or `"99%"`. By default p50, p90 and p99. */
  readonly percentages?: readonly (number | string)[];
}

/** A query that has not run yet, as in Spark. Every method gives a new one. */
export interface DataFrame {
  /** With an aggregate among them, there is one row. */
  select(...columns: ColumnOrName[]): DataFrame;
  /** Keeps the rows where a condition, or its SQL text, is true. */
  where(condition: Column | string): DataFrame;
  /** The result of `agg` has the grouping columns first. */
  groupBy(...columns: ColumnOrName[]): { agg(...aggregates: Column[]): DataFrame };
  /** Aggregates all the rows into one. */
  agg(...aggregates: Column[]): DataFrame;
  /** Ascending, with NULLs first, unless a column is `desc()`. */
  orderBy(...columns: ColumnOrName[]): DataFrame;
  limit(rows: number): DataFrame;
  /** Runs the query. */
  collect<R = Row>(options?: RunOptions): Promise<R[]>;
  /** As `collect`, with the columns' types and a report of the run. */
  run<R = Row>(options?: RunOptions): Promise<Result<R>>;
  /** Answers as the command of that name does, without keeping the sketches. Counts are numbers. */
  summarize<R = Row>(kind: SketchKind, column: string, options?: SummaryOptions): Promise<Result<R>>;
  /**
   * A row for each column, from one pass: `column`, `type`, `count`, `nulls`, `distinct`, `min`, `p50`, `p99`,
   * `max` and `top`. The values of a column are given as text.
   */
  describe(): DataFrame;
  /** Sketches one column or SQL expression, as `--save` does, to store, merge and ask later. */
  sketch(kind: SketchKind, column: string, options?: SketchOptions): Promise<Sketches>;
}

/** SQL text is parsed when it runs, under that run's limits. */
export type Plan = (limits: Limits) => Relation;

export interface Frame {
  readonly engine: Engine;
  readonly plan: Plan;
}

const frames = /* @__PURE__ */ new WeakMap<object, Frame>();

export function frameOf(value: unknown): Frame | undefined {
  return frames.get(value as object);
}

const RUN_OPTIONS = ["limits", "signal", "onProgress"];

/** Those of every family, so that another family's option is refused with the reason. The frame gives the rest. */
function summaryOptionNames(): string[] {
  const names = new Set(SKETCH_KINDS.flatMap(summaryOptions).map(({ name }) => name));
  return [...RUN_OPTIONS, ...[...names].filter((name) => name !== "column" && name !== "where")];
}

function columnsOf(fields: readonly Field[]): Result["columns"] {
  return fields.map(({ name, type }) => ({ name, type: typeName(type) }));
}

/** `where` waits for the next step and joins it in one SELECT, which can then read a file on several threads. */
export function dataFrame(engine: Engine, from: Plan, where?: Expression): DataFrame {
  const step =
    (clauses: Partial<Select>): Plan =>
    (limits) => ({ kind: "select", items: [{ star: [] }], from: from(limits), where, ...clauses });
  const plan = where ? step({}) : from;
  const grouped = (keys: readonly ColumnOrName[], aggregates: readonly Column[]): DataFrame =>
    dataFrame(engine, step({ items: [...keys, ...aggregates].map(itemOf), groupBy: keys.map(expressionOf) }));

  async function run<R>(options: RunOptions = {}): Promise<Result<R>> {
    const { limits } = checkOptions(options, RUN_OPTIONS);
    const { fields, rows, report } = await engine.run(plan(resolveLimits(limits)), options);
    return {
      columns: columnsOf(fields),
      rows: rows.map((row) => fromRow(fields, row) as R),
      report,
    };
  }

  function summary(
    kind: SketchKind,
    column: string,
    options: SummaryOptions,
    save: boolean,
  ): Promise<Summary> {
    const { limits, signal, onProgress, ...rest } = checkOptions(options, summaryOptionNames());
    const request = { ...rest, kind, column, where, save, from: from(resolveLimits(limits)) };
    return summarize(request, engine, { limits, signal, onProgress });
  }

  const frame: DataFrame = {
    select: (...columns) => dataFrame(engine, step({ items: columns.map(itemOf) })),
    where(condition) {
      const added = typeof condition === "string" ? parseExpression(condition) : expressionOf(condition);
      return dataFrame(engine, from, where ? { kind: "call", name: "and", args: [where, added] } : added);
    },
    groupBy: (...keys) => ({ agg: (...aggregates) => grouped(keys, aggregates) }),
    agg: (...aggregates) => grouped([], aggregates),
    orderBy: (...columns) => dataFrame(engine, step({ orderBy: columns.map(orderingOf) })),
    limit(rows) {
      if (Number.isSafeInteger(rows) && rows >= 0)
        return dataFrame(engine, (limits) => limited(plan(limits), rows));
      throw new BallparkError("INVALID_ARGUMENT", `limit takes a number of rows; found ${quote(rows)}.`);
    },
    collect: async <R>(options?: RunOptions) => (await run<R>(options)).rows,
    run,
    async summarize<R>(kind: SketchKind, column: string, options: SummaryOptions = {}) {
      const result = await summary(kind, column, options, false);
      const answer = result.answer();
      return { columns: columnsOf(answer.fields), rows: rowsOf(answer) as R[], report: result.report };
    },
    describe: () =>
      dataFrame(engine, (limits) => descriptionPlan({ from: from(limits), where }, engine, limits)),
    async sketch(kind, column, options = {}) {
      const { sketches, report } = await summary(kind, column, options, true);
      return sketchesOf(sketches as NonNullable<typeof sketches>, report);
    },
  };
  frames.set(frame, { engine, plan });
  return frame;
}

/** In the same SELECT as its ORDER BY, a limit bounds the rows that the sort holds. */
function limited(from: Relation, rows: number): Select {
  if (from.kind === "select" && !from.tailor) return { ...from, limit: Math.min(from.limit ?? rows, rows) };
  return { kind: "select", items: [{ star: [] }], from, limit: rows };
}
