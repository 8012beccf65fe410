import {
  BallparkError,
  checkOptions,
  fromRow,
  type Limits,
  quote,
  resolveLimits,
  typeName,
  type Value,
} from "@ballpark/core";
import {
  type Engine,
  type Expression,
  parseExpression,
  type Relation,
  type RunOptions,
  type RunReport,
  type Select,
  type SketchKind,
  summarize,
} from "@ballpark/query";
import { type Column, type ColumnOrName, expressionOf, itemOf, orderingOf } from "./column.js";
import { type Sketches, sketchesOf } from "./sketches.js";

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
  /** A sketch for each combination of these columns. */
  readonly groupBy?: readonly string[];
  /** The column that says how many times each row counts. */
  readonly weight?: string;
  /** The SQL type to read the column as. */
  readonly type?: string;
  /** For top-k and percentile sketches; 10,000 by default. */
  readonly accuracy?: number;
  /** For KLL sketches; 200 by default. */
  readonly k?: number;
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
  /** Sketches one column, as `--save` does, to store, merge and ask later. */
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
      columns: fields.map(({ name, type }) => ({ name, type: typeName(type) })),
      rows: rows.map((row) => fromRow(fields, row) as R),
      report,
    };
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
    async sketch(kind, column, options = {}) {
      const { groupBy, weight, type, accuracy, k } = checkOptions(options, [
        ...RUN_OPTIONS,
        "groupBy",
        "weight",
        "type",
        "accuracy",
        "k",
      ]);
      const request = {
        kind,
        from: from(resolveLimits(options.limits)),
        where,
        column,
        groupBy,
        weight,
        type,
        accuracy,
        k,
      };
      const { sketches } = await summarize({ ...request, save: true }, engine, options);
      return sketchesOf(sketches as NonNullable<typeof sketches>);
    },
  };
  frames.set(frame, { engine, plan });
  return frame;
}

/** In the same SELECT as its ORDER BY, a limit bounds the rows that the sort holds. */
function limited(from: Relation, rows: number): Select {
  if (from.kind === "select") return { ...from, limit: Math.min(from.limit ?? rows, rows) };
  return { kind: "select", items: [{ star: [] }], from, limit: rows };
}
