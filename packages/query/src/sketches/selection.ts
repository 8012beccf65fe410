// From a summary's options to its query: `SELECT keys, aggregates FROM ... GROUP BY keys ORDER BY keys`.

import {
  BallparkError,
  isDatetime,
  isNumeric,
  type Limits,
  option,
  parseType,
  quote,
  type SqlType,
  say,
  TIMESTAMP,
} from "@ballpark/core";
import { Requests } from "../analysis/requests.js";
import { type Schema, Scope } from "../analysis/scope.js";
import { Compiler } from "../expressions/compile.js";
import type { Compiled } from "../expressions/compiled.js";
import { typingOf } from "../expressions/retyping.js";
import { expectType } from "../functions/arguments.js";
import { COUNT_OF_QUANTITIES } from "../functions/exact-aggregates.js";
import { call, column } from "../plan/expressions.js";
import type { Call, Expression, NamedExpression, Relation, Select } from "../plan/plan.js";
import { printExpression } from "../plan/print.js";
import { parseExpression } from "../sql/parse.js";
import type { SketchKind } from "./families/index.js";
import { parseStep, startOfStep } from "./steps.js";
import { readingsOf, splitTerms, type Terms, termIn, termsIn } from "./terms.js";
import { epochTime, onlyTimeColumn } from "./time-column.js";
import { exampleQuery, takes, type WrongType, wrongTypeError } from "./wrong-type.js";

/** Which values are sketched, in which groups. A column may be a name or a SQL expression. */
export interface Selection {
  readonly from: Relation;
  /** Without it, the table's only column. */
  readonly column?: string;
  /** The column's SQL type. */
  readonly type?: string;
  readonly groupBy?: Terms;
  /** A step of time to group by, such as `1h`. */
  readonly every?: string;
  /** The column that `every` goes by. Without it, the only one of timestamps. */
  readonly time?: string;
  /** A SQL condition. */
  readonly where?: string | Expression;
  /** The column that says how many times each row counts. */
  readonly weight?: string;
}

/** What the options came to mean, once the table was open. */
export interface Resolved {
  /** What people call the column. */
  name?: string;
  keyWidth: number;
  /** In microseconds, if the first key is a step of time. */
  step?: bigint;
  /** The name of a time column that holds numbers. Its least and greatest then end each row. */
  epoch?: string;
  /** The column cannot be sketched, and the query only fetches a value for the error to show. */
  wrongType?: WrongType;
}

/** The aggregates of the selected column. The first takes the weight. */
export type Aggregates = (x: Expression) => readonly Call[];

/** `resolved` is filled in when the plan is run. */
export function selectionPlan(
  selection: Selection & { readonly kind: SketchKind },
  aggregatesOf: Aggregates,
  limits: Limits,
): { plan: Select; resolved: Readonly<Resolved> } {
  const { kind, from, groupBy = [], every, time, weight } = selection;
  if (time !== undefined && every === undefined) throw timeWithoutStep();
  const type = selection.type === undefined ? undefined : parseType(selection.type);
  const where = conditionOf(selection.where, limits);
  const resolved: Resolved = { keyWidth: 0, step: every === undefined ? undefined : parseStep(every) };

  function tailor(schema: Schema): Omit<Select, "kind" | "from"> {
    const scope = new Scope(schema);
    const term = selection.column === undefined ? undefined : termIn(scope, selection.column, limits);
    const operand = term?.expression ?? column();
    const [sketch, ...others] = aggregatesOf(
      type ? { kind: "cast", operand, type, declared: true } : operand,
    );
    resolved.name = term?.alias ?? selection.column;
    const x = firstArgument(sketch, scope, limits);
    if (!takes(kind, x)) {
      resolved.wrongType = { name: x.origin?.column ?? resolved.name, type: x.type };
      if (x.origin?.example === undefined) return exampleQuery(sketch.args[0]);
      throw wrongTypeError(kind, resolved.wrongType, x.origin.example);
    }
    const weighted =
      weight === undefined ? sketch : { ...sketch, weight: termIn(scope, weight, limits).expression };
    const stepped = resolved.step === undefined ? undefined : timeKey(resolved.step, time, schema, limits);
    const keys = [...(stepped ? [stepped.key] : []), ...termsIn(scope, groupBy, limits)];
    resolved.keyWidth = keys.length;
    resolved.epoch = stepped?.number && stepped.key.alias;
    const extremes = stepped?.number
      ? ["min", "max"].map((name) => call(name, [stepped.number as Expression]))
      : [];
    const aggregates = [weighted, ...others, ...extremes];
    const positions = keys.map((_, i) => i + 1);
    return {
      items: [...keys, ...aggregates.map((expression, i) => ({ expression, alias: `#${i}` }))],
      where,
      groupBy: positions,
      orderBy: positions.map((by) => ({ by, descending: false, nullsFirst: true })),
    };
  }

  const keyTexts = [true, false].flatMap((isName) => splitTerms(groupBy, () => isName));
  const texts = [selection.column, time, weight].filter((text) => text !== undefined);
  const items = [...texts, ...keyTexts].flatMap((text) => readingsOf(text, limits));
  const expected = items.map(({ expression }) => ({ expression }));
  if (selection.column === undefined) expected.push({ expression: column() });
  return { plan: { kind: "select", from, items: expected, where, tailor }, resolved };
}

export function conditionOf(where: Selection["where"], limits: Limits): Expression | undefined {
  return typeof where === "string" ? parseExpression(where, limits) : where;
}

export function timeWithoutStep(): BallparkError {
  return new BallparkError(
    "INVALID_ARGUMENT",
    say`${option("time")} names the column for ${option("every")}, which is missing.`,
  );
}

/** `number` is the column, if it counts from 1970. */
function timeKey(
  step: bigint,
  text: string | undefined,
  schema: Schema,
  limits: Limits,
): { key: Required<NamedExpression>; number?: Expression } {
  const scope = new Scope(schema);
  // A table without rows cannot show which of its columns hold times, and has no groups to name.
  const isUnknown = schema.blank || schema.fields.every(({ undecided }) => undecided);
  if (text === undefined && isUnknown)
    return { key: { expression: { kind: "literal", type: TIMESTAMP, value: null }, alias: "time" } };
  const { expression, ...term } =
    text === undefined ? onlyTimeColumn(schema.fields) : termIn(scope, text, limits);
  const alias = term.alias ?? nameOf(expression, scope);
  const time = firstArgument(call(COUNT_OF_QUANTITIES, [expression]), scope, limits);
  const isTime = (type: SqlType): boolean => isDatetime(type) || isNumeric(type) || type.kind === "string";
  expectType(
    time,
    { of: "a grouping by time", name: quote(alias) },
    isTime,
    "a timestamp, a date or a number",
  );
  if (isNumeric(time.type))
    return { key: { expression: startOfStep(epochTime(expression), step), alias }, number: expression };
  const isText = time.type.kind === "string";
  const operand: Expression = isText ? { kind: "cast", operand: expression, type: TIMESTAMP } : expression;
  return { key: { expression: startOfStep(operand, step), alias } };
}

/** A column goes by the table's spelling of it. */
export function nameOf(expression: Expression, scope: Scope): string {
  const found = expression.kind === "column" ? scope.find(expression.path) : undefined;
  if (found?.kind === "slot") return scope.fields[found.index].name;
  return expression.kind === "column" ? expression.path.join(".") : printExpression(expression);
}

/** As the call would be given it, which for a column of text depends on the function. */
function firstArgument({ name, args }: Call, scope: Scope, limits: Limits): Compiled {
  const x = scope.resolve(args[0]);
  const requests = new Requests(scope.fields);
  const bound = requests.bind(call(name, [x]));
  return new Compiler(typingOf(requests.list), limits).expression(bound.args[0]);
}
