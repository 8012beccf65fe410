import {
  BallparkError,
  BOOLEAN,
  type ErrorCode,
  INT,
  type Limits,
  limitExceeded,
  NULL,
  parseType,
  type SqlType,
  STRING,
} from "@ballpark/core";
import { call, childrenOf, fieldsOf, literal } from "../plan/expressions.js";
import type {
  Expression,
  Literal,
  NamedExpression,
  Ordering,
  Reference,
  Relation,
  Select,
} from "../plan/plan.js";
import { plainCall, type WrittenCall } from "./calls.js";
import { Definitions } from "./definitions.js";
import { intervalLiteral, intervalRangeLiteral } from "./intervals.js";
import { numberLiteral, typedLiteral, unescapeString } from "./literals.js";
import { type Place, pointAt } from "./place.js";

interface TableAlias {
  readonly name: string;
  readonly columns: readonly string[] | null;
}

/** The grammar's actions. An absent part of a rule arrives as null. */
export class PlanBuilder {
  readonly #text: string;
  readonly #limits: Limits;
  /** `1 + 1 + ...` grows a deep tree without a bracket, and every later pass recurses over it. */
  readonly #depths = new Map<Expression, number>();
  readonly #definitions = new Definitions();

  constructor(text: string, limits: Limits) {
    this.#text = text;
    this.#limits = limits;
  }

  query(terms: readonly Relation[], orderBy: readonly Ordering[] | null, limit: number | null): Relation {
    const body: Relation = terms.length === 1 ? terms[0] : { kind: "union", inputs: terms };
    if (orderBy === null && limit === null) return body;
    const select = body.kind === "select" ? body : selectAll(body);
    return {
      ...select,
      orderBy: orderBy ?? undefined,
      limit: Number.isFinite(limit) ? Number(limit) : undefined,
    };
  }

  beginWith(): true {
    this.#definitions.enter();
    return true;
  }

  define(alias: TableAlias, query: Relation, place: Place): void {
    this.#at(place, () => this.#definitions.define(alias.name, this.aliased(query, alias)));
  }

  endWith(query: Relation): Relation {
    this.#definitions.leave();
    return query;
  }

  /** A name that WITH has defined stands for its query, which runs again wherever it is named. */
  table(path: readonly string[]): Relation {
    return (path.length === 1 && this.#definitions.find(path[0])) || { kind: "table", path };
  }

  /** An ORDER BY or LIMIT after the bracket must not replace one inside it. */
  enclosed(query: Relation): Relation {
    return query.kind === "select" && (query.orderBy || query.limit !== undefined) ? selectAll(query) : query;
  }

  select(
    items: Select["items"],
    from: Relation | null,
    where: Expression | null,
    groupBy: readonly Expression[] | null,
    having: Expression | null,
  ): Select {
    return {
      kind: "select",
      items,
      from: from ?? undefined,
      where: where ?? undefined,
      groupBy: groupBy?.map(toReference),
      having: having ?? undefined,
    };
  }

  item(expression: Expression, alias: string | null): NamedExpression {
    return { expression, alias: alias ?? undefined };
  }

  ordering(by: Expression, descending: boolean | null, nullsFirst: boolean | null): Ordering {
    return { by: toReference(by), descending: descending ?? false, nullsFirst: nullsFirst ?? !descending };
  }

  file(format: string, path: string): Relation {
    return { kind: "path", paths: [path], format: format.toLowerCase() };
  }

  aliased(input: Relation, alias: TableAlias | null): Relation {
    return alias ? { kind: "alias", input, name: alias.name, columns: alias.columns ?? undefined } : input;
  }

  call(name: string, args: readonly Expression[]): Expression {
    return this.#measured(call(name, args));
  }

  function(name: string, written: WrittenCall, place: Place): Expression {
    const expression = this.#at(place, () => plainCall(name.toLowerCase(), written, this.#text));
    if (written.filter) for (const child of childrenOf(expression).slice(0, 1)) this.#measured(child);
    return this.#measured(expression);
  }

  choice(
    operand: Expression | null,
    branches: readonly Expression[][],
    otherwise: Expression | null,
  ): Expression {
    const args = [...branches.flat(), otherwise ?? this.null()];
    return operand ? this.call("case of", [operand, ...args]) : this.call("case", args);
  }

  junction(name: "and" | "or", operands: readonly Expression[]): Expression {
    return operands.length === 1 ? operands[0] : this.call(name, operands);
  }

  negated(operand: Expression, times: number): Expression {
    return this.#repeated("not", operand, times);
  }

  signed(operand: Expression, signs: readonly string[]): Expression {
    return this.#repeated("negative", operand, signs.filter((sign) => sign === "-").length);
  }

  test(name: string, args: readonly Expression[], not: unknown): Expression {
    return this.negated(this.call(name, args), not ? 1 : 0);
  }

  chain(head: Expression, tail: readonly (readonly [string, Expression])[]): Expression {
    return tail.reduce((left, [operator, right]) => this.call(operator, [left, right]), head);
  }

  field(operand: Expression, name: string): Expression {
    if (operand.kind !== "column") return this.#measured(fieldsOf(operand, [name]));
    this.#checkDepth(operand.path.length);
    return { kind: "column", path: [...operand.path, name] };
  }

  cast(operand: Expression, type: SqlType, orNull = false): Expression {
    return this.#measured({ kind: "cast", operand, type, ...(orNull && { orNull }) });
  }

  type(text: string, place: Place): SqlType {
    return this.#at(place, () => parseType(text));
  }

  /** `count(*)` is `count(1)`, as in Spark. */
  star(place: Place): Literal {
    const before = this.#text.slice(Math.max(0, place.start.offset - 64), place.start.offset);
    if (!/\bcount\s*\(\s*$/i.test(before)) this.fail("Only count takes * as its argument.", place);
    return literal(INT, 1);
  }

  null(): Literal {
    return literal(NULL, null);
  }

  boolean(value: boolean): Literal {
    return literal(BOOLEAN, value);
  }

  string(value: string): Literal {
    return literal(STRING, value);
  }

  unescape(text: string, quoteMark: string): string {
    return unescapeString(text, quoteMark);
  }

  number(text: string, place: Place): Literal {
    return this.#at(place, () => numberLiteral(text));
  }

  typed(name: string, text: string, place: Place): Literal {
    return this.#at(place, () => typedLiteral(parseType(name), text));
  }

  interval(text: string, place: Place): Literal {
    return this.#at(place, () => intervalLiteral(text));
  }

  intervalRange(text: string, from: string, to: string, place: Place): Literal {
    return this.#at(place, () => intervalRangeLiteral(text, from, to));
  }

  unsupported(feature: string, advice: string, place: Place): never {
    this.fail(`${feature} is out of scope for Ballpark's SQL. ${advice}`, place, "UNSUPPORTED_FEATURE");
  }

  fail(message: string, place: Place, code: ErrorCode = "PARSE_SYNTAX_ERROR"): never {
    throw new BallparkError(code, pointAt(this.#text, place, message));
  }

  #at<T>(place: Place, make: () => T): T {
    try {
      return make();
    } catch (error) {
      if (error instanceof BallparkError) this.fail(error.message, place, error.code);
      throw error;
    }
  }

  #repeated(name: string, operand: Expression, times: number): Expression {
    let result = operand;
    for (let i = 0; i < times; i++) result = this.call(name, [result]);
    return result;
  }

  #measured(expression: Expression): Expression {
    const below = childrenOf(expression).reduce(
      (most, child) => Math.max(most, this.#depths.get(child) ?? 0),
      0,
    );
    this.#checkDepth(below + 1);
    this.#depths.set(expression, below + 1);
    return expression;
  }

  #checkDepth(depth: number): void {
    if (depth > this.#limits.maxNesting)
      throw limitExceeded(this.#limits, "maxNesting", "An expression's depth");
  }
}

function selectAll(from: Relation): Select {
  return { kind: "select", items: [{ star: [] }], from };
}

function toReference(expression: Expression): Reference {
  return expression.kind === "literal" && expression.type.kind === "int"
    ? Number(expression.value)
    : expression;
}
