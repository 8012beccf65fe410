// Resolves the names of one SELECT, and parts its aggregation from what is computed after it.

import { BallparkError, DEFAULT_LIMITS, STRING } from "@ballpark/core";
import { call, descend, literal, mapChildren } from "../plan/expressions.js";
import type { Call, Expression, NamedExpression, Reference, Select } from "../plan/plan.js";
import { printExpression } from "../plan/print.js";
import { PlanSize } from "../plan/size.js";
import { Aliases, GroupedScope, isAggregate } from "./outputs.js";
import type { Scope } from "./scope.js";

export type Output = Required<NamedExpression>;

/** Its slots are the input's columns. It gives a row for each group: the keys, then the aggregates. */
export interface Grouping {
  readonly where?: Expression;
  readonly keys: readonly Expression[];
  readonly aggregates: readonly Call[];
  /**
   * Its rows are about to be sorted by all their keys. Made in that order, many groups take a fraction of the time to
   * sort and to print, since they then lie in order in memory too.
   */
  readonly willBeSorted?: boolean;
}

export interface ResolvedSelect {
  readonly grouping?: Grouping;
  /** This and `outputs` read the grouping's rows if there is one, and else the input's. */
  readonly filter?: Expression;
  /** The SELECT list, then `hidden` more that only ORDER BY needs. */
  readonly outputs: readonly Output[];
  readonly hidden: number;
  /** The output whose array of structs becomes rows and columns. */
  readonly inline?: number;
  /** For each of ORDER BY: a position from 1, or the name, of an output once `inline` has spread. */
  readonly order: readonly (number | string | { readonly hidden: number })[];
}

/** `size` is told of each part before the part is spelled out. */
export function resolveSelect(
  select: Select,
  scope: Scope,
  size = new PlanSize(DEFAULT_LIMITS),
): ResolvedSelect {
  const listed = listOutputs(select, scope, size);
  const inline = listed.findIndex(({ expression }) => isCallOf("inline", expression));
  const outputs = listed.map((output, i) =>
    i === inline ? { ...output, expression: (output.expression as Call).args[0] } : output,
  );
  const aliases = new Aliases(
    listed.filter((_, i) => i !== inline),
    scope,
  );
  const keys = select.groupBy && groupKeys(select.groupBy, listed, aliases, scope);
  for (const key of keys ?? []) size.addExpression(key);
  const where = select.where && scope.resolve(select.where);
  const having = select.having && aliases.besideKeys(keys ?? []).resolve(select.having);
  const order = (select.orderBy ?? []).map(({ by }) => {
    if (typeof by === "number") return by;
    const name = by.kind === "column" && by.path.length === 1 ? by.path[0] : undefined;
    if (name !== undefined && inline >= 0 && !aliases.find([name]) && !scope.find([name])) return name;
    return { hidden: outputs.push({ expression: aliases.resolve(by), alias: "" }) - listed.length - 1 };
  });
  for (const part of [where, having, ...outputs.slice(listed.length).map(({ expression }) => expression)])
    if (part) size.addExpression(part);
  const shape = { hidden: outputs.length - listed.length, inline: inline < 0 ? undefined : inline, order };
  const aggregates = outputs.some(({ expression }) => holdsAggregate(expression));
  if (!aggregates && keys === undefined && having === undefined) return { ...shape, filter: where, outputs };
  const grouped = new GroupedScope(keys ?? [], scope);
  return {
    ...shape,
    outputs: outputs.map((output) => ({ ...output, expression: grouped.rewrite(output.expression) })),
    filter: having && grouped.rewrite(having),
    grouping: { where, keys: keys ?? [], aggregates: grouped.aggregates },
  };
}

function listOutputs({ items }: Select, scope: Scope, size: PlanSize): Output[] {
  const outputs: Output[] = [];
  for (const item of items) {
    for (const output of "star" in item ? scope.expand(item) : [named(asInline(item), scope)]) {
      size.addColumn(outputs.push(output), output.alias);
      size.addExpression(output.expression);
    }
  }
  return outputs;
}

/** `explode(x) AS name` is `inline` of structs with one field of that name. */
function asInline(item: NamedExpression): NamedExpression {
  const { expression, alias } = item;
  if (!isCallOf("explode", expression)) return item;
  const structs = call("as structs", [
    ...expression.args,
    ...(alias === undefined ? [] : [literal(STRING, alias)]),
  ]);
  return { expression: call("inline", [structs]), alias: "" };
}

function named({ expression: written, alias }: NamedExpression, scope: Scope): Output {
  const expression = scope.resolve(written);
  if (alias !== undefined) return { expression, alias };
  if (expression.kind === "field") return { expression, alias: expression.name };
  return {
    expression,
    alias: expression.kind === "slot" ? scope.fields[expression.index].name : printExpression(written),
  };
}

/** As in Spark, a lone ALL that names nothing stands for every output without an aggregate. */
function groupKeys(
  keys: readonly Reference[],
  outputs: readonly Output[],
  aliases: Aliases,
  scope: Scope,
): Expression[] {
  const [key] = keys;
  const path = keys.length === 1 && typeof key !== "number" && key.kind === "column" ? key.path : [];
  const isAll = path.length === 1 && /^all$/i.test(path[0]) && !scope.find(path) && !aliases.find(path);
  return isAll
    ? outputs.map(({ expression }) => expression).filter((expression) => !holdsAggregate(expression))
    : keys.map((each) => groupKey(each, outputs, aliases, scope));
}

function groupKey(key: Reference, outputs: readonly Output[], aliases: Aliases, scope: Scope): Expression {
  if (typeof key === "number") return outputs[checkPosition(key, outputs.length, "GROUP BY")].expression;
  const resolve = (part: Expression): Expression =>
    part.kind === "column" ? (scope.find(part.path) ?? aliases.resolve(part)) : mapChildren(part, resolve);
  return resolve(key);
}

/** The index of the column at a position. */
export function checkPosition(position: number, width: number, clause: string): number {
  if (position >= 1 && position <= width) return position - 1;
  throw new BallparkError(
    "POSITION_OUT_OF_RANGE",
    `${clause} ${position} names no column; there are ${width}.`,
  );
}

function holdsAggregate(expression: Expression): boolean {
  return [...descend(expression)].some(isAggregate);
}

function isCallOf(generator: string, expression: Expression): expression is Call {
  return expression.kind === "call" && expression.name === generator && expression.args.length === 1;
}
