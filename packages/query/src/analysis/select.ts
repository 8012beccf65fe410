// Resolves the names of one SELECT, and parts its aggregation from what is computed after it.

import { BallparkError, quote } from "@ballpark/core";
import { functionNamed } from "../functions/registry.js";
import { descend, fieldsOf, mapChildren, slot } from "../plan/expressions.js";
import type { Call, Expression, NamedExpression, Reference, Select } from "../plan/plan.js";
import { printExpression } from "../plan/print.js";
import { findName } from "./names.js";
import type { Scope } from "./scope.js";

export type Output = Required<NamedExpression>;

/** Its slots are the input's columns. It gives a row for each group: the keys, then the aggregates. */
export interface Grouping {
  readonly where?: Expression;
  readonly keys: readonly Expression[];
  readonly aggregates: readonly Call[];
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

export function resolveSelect(select: Select, scope: Scope): ResolvedSelect {
  const listed = select.items.flatMap((item) => ("star" in item ? scope.expand(item) : [named(item, scope)]));
  const inline = listed.findIndex(({ expression }) => isInline(expression));
  const outputs = listed.map((output, i) =>
    i === inline ? { ...output, expression: (output.expression as Call).args[0] } : output,
  );
  const aliases = new Aliases(
    listed.filter((_, i) => i !== inline),
    scope,
  );
  const keys = select.groupBy && groupKeys(select.groupBy, listed, aliases, scope);
  const where = select.where && scope.resolve(select.where);
  const having = select.having && aliases.resolve(select.having, keys);
  const order = (select.orderBy ?? []).map(({ by }) => {
    if (typeof by === "number") return by;
    const name = by.kind === "column" && by.path.length === 1 ? by.path[0] : undefined;
    if (name !== undefined && inline >= 0 && !aliases.find([name]) && !scope.find([name])) return name;
    return { hidden: outputs.push({ expression: aliases.resolve(by), alias: "" }) - listed.length - 1 };
  });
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

function isAggregate(expression: Expression): expression is Call {
  return expression.kind === "call" && functionNamed(expression.name).kind === "aggregate";
}

function holdsAggregate(expression: Expression): boolean {
  return [...descend(expression)].some(isAggregate);
}

function isInline(expression: Expression): boolean {
  return expression.kind === "call" && expression.name === "inline" && expression.args.length === 1;
}

/** Equal for expressions that compute the same. A field's name may be in any letter case. */
function identity(expression: Expression): string {
  return JSON.stringify(expression, function (this: Expression, key: string, value: unknown) {
    if (this.kind === "field" && key === "name") return (value as string).toLowerCase();
    const isBeyondJson = typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value));
    return isBeyondJson ? String(value) : value;
  });
}

/** In HAVING and ORDER BY, an output's name comes before an input column's. */
class Aliases {
  readonly #outputs: readonly Output[];
  readonly #scope: Scope;

  constructor(outputs: readonly Output[], scope: Scope) {
    // `SELECT a, a ... ORDER BY a` is not ambiguous.
    this.#outputs = [
      ...new Map(
        outputs.map((output) => [`${output.alias} ${identity(output.expression)}`, output]),
      ).values(),
    ];
    this.#scope = scope;
  }

  find([name, ...fields]: readonly string[]): Expression | undefined {
    const index =
      name === undefined
        ? -1
        : findName(
            this.#outputs.map((output) => output.alias),
            name,
          );
    return index < 0 ? undefined : fieldsOf(this.#outputs[index].expression, fields);
  }

  /** A grouping column among `keys` comes before both. */
  resolve(expression: Expression, keys: readonly Expression[] = []): Expression {
    if (isAggregate(expression)) return this.#scope.resolve(expression);
    if (expression.kind !== "column") return mapChildren(expression, (child) => this.resolve(child, keys));
    const input = keys.length > 0 ? this.#scope.find(expression.path) : undefined;
    if (input && keys.some((key) => identity(key) === identity(input))) return input;
    return this.find(expression.path) ?? this.#scope.resolve(expression);
  }
}

/** Rewrites expressions to read a grouping's rows, and collects the aggregates that they need. */
class GroupedScope {
  readonly aggregates: Call[] = [];
  readonly #slots = new Map<string, number>();
  readonly #keyCount: number;
  readonly #scope: Scope;

  constructor(keys: readonly Expression[], scope: Scope) {
    for (const [index, key] of keys.entries()) this.#slots.set(identity(key), index);
    this.#keyCount = keys.length;
    this.#scope = scope;
  }

  rewrite(expression: Expression): Expression {
    // A constant stays one, even if it is also a key.
    if (expression.kind === "literal") return expression;
    const id = identity(expression);
    if (!this.#slots.has(id) && isAggregate(expression)) {
      this.#slots.set(id, this.#keyCount + this.aggregates.push(expression) - 1);
    }
    const index = this.#slots.get(id);
    if (index !== undefined) return slot(index);
    if (expression.kind !== "slot") return mapChildren(expression, (child) => this.rewrite(child));
    throw new BallparkError(
      "MISSING_AGGREGATION",
      `The column ${quote(this.#scope.fields[expression.index].name)} must be in GROUP BY or inside an aggregate.`,
    );
  }
}
