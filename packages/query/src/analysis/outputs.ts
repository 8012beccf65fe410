// What a SELECT's later clauses can see: the names of its outputs, and after grouping its keys and aggregates.

import { BallparkError, quote, toBase64 } from "@ballpark/core";
import { functionNamed } from "../functions/registry.js";
import { fieldsOf, mapChildren, slot } from "../plan/expressions.js";
import type { Call, Expression, NamedExpression } from "../plan/plan.js";
import { findName } from "./names.js";
import type { Scope } from "./scope.js";

type Output = Required<NamedExpression>;

export function isAggregate(expression: Expression): expression is Call {
  return expression.kind === "call" && functionNamed(expression.name).kind === "aggregate";
}

/** Equal for expressions that compute the same. A field's name may be in any letter case. */
function identity(expression: Expression): string {
  return JSON.stringify(expression, function (this: Expression, key: string, value: unknown) {
    if (this.kind === "field" && key === "name") return (value as string).toLowerCase();
    if (value instanceof Uint8Array) return toBase64(value);
    const isBeyondJson = typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value));
    return isBeyondJson ? String(value) : value;
  });
}

/** In HAVING and ORDER BY, an output's name comes before an input column's. */
export class Aliases {
  readonly #outputs: readonly Output[];
  readonly #scope: Scope;
  readonly #keys: ReadonlySet<string>;

  constructor(outputs: readonly Output[], scope: Scope, keys: readonly Expression[] = []) {
    // `SELECT a, a ... ORDER BY a` is not ambiguous.
    this.#outputs = [
      ...new Map(
        outputs.map((output) => [`${output.alias} ${identity(output.expression)}`, output]),
      ).values(),
    ];
    this.#scope = scope;
    this.#keys = new Set(keys.map(identity));
  }

  /** A grouping column among `keys` comes before both. */
  besideKeys(keys: readonly Expression[]): Aliases {
    return new Aliases(this.#outputs, this.#scope, keys);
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

  resolve(expression: Expression): Expression {
    if (isAggregate(expression)) return this.#scope.resolve(expression);
    if (expression.kind !== "column") return mapChildren(expression, (child) => this.resolve(child));
    const input = this.#keys.size > 0 ? this.#scope.find(expression.path) : undefined;
    if (input && this.#keys.has(identity(input))) return input;
    return this.find(expression.path) ?? this.#scope.resolve(expression);
  }
}

/** Rewrites expressions to read a grouping's rows, and collects the aggregates that they need. */
export class GroupedScope {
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
