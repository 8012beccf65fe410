import { BallparkError, DEFAULT_TOP_K, parseType, quote } from "@ballpark/core";
import {
  call,
  column,
  type Expression,
  fieldsOf,
  filtered,
  literalOf,
  type NamedExpression,
  type Ordering,
  parseItem,
  parseName,
  type Star,
} from "@ballpark/query";

/** What `lit` takes. A whole number is an INT or a BIGINT, another number a DOUBLE, and a `Date` a TIMESTAMP. */
export type Constant = null | boolean | number | bigint | string | Date | Uint8Array | readonly Constant[];

export type ColumnOrName = Column | string;

/** An expression, as in Spark's DataFrame API. A method's string argument is a constant, not a column's name. */
export interface Column {
  /** Names the result. */
  as(name: string): Column;
  /** Another name for `as`. */
  alias(name: string): Column;
  /** The `k` most frequent items of this top-k state; 5 by default. */
  approxTopKEstimate(k?: Column | number | bigint | null): Column;
  /** Converts to a SQL type, such as `"decimal(10,2)"`. */
  cast(type: string): Column;
  /** A field of this struct, or of each struct in this array. */
  getField(name: string): Column;
  /** As `cast`, but a value that does not fit gives NULL. */
  try_cast(type: string): Column;
  /** An element of this array, from 0, or the value of a key of this map. */
  getItem(key: Column | Constant): Column;
  equalTo(other: Column | Constant): Column;
  notEqual(other: Column | Constant): Column;
  lt(other: Column | Constant): Column;
  leq(other: Column | Constant): Column;
  gt(other: Column | Constant): Column;
  geq(other: Column | Constant): Column;
  and(other: Column): Column;
  or(other: Column): Column;
  isin(...values: (Column | Constant)[]): Column;
  between(low: Column | Constant, high: Column | Constant): Column;
  /** `%` is any run of characters, and `_` any one. */
  like(pattern: Column | string): Column;
  /** As `like`, in any letter case. */
  ilike(pattern: Column | string): Column;
  /** Whether a regular expression matches somewhere. */
  rlike(pattern: Column | string): Column;
  contains(part: Column | string): Column;
  startsWith(part: Column | string): Column;
  endsWith(part: Column | string): Column;
  /** One more branch, after the function `when`. */
  when(condition: Column, value: Column | Constant): Column;
  /** The value where no branch of `when` applies. Without it, that is NULL. */
  otherwise(value: Column | Constant): Column;
  /** This aggregate over only the rows that meet a condition: SQL's `FILTER (WHERE ...)`. */
  filter(condition: Column): Column;
  isNull(): Column;
  isNotNull(): Column;
  /** For `orderBy`: descending, with NULLs last. */
  desc(): Column;
}

type Item = (NamedExpression | Star) & {
  readonly descending?: boolean;
  /** The conditions and values of a `when` that may still grow. */
  readonly branches?: readonly Expression[];
};

const items = /* @__PURE__ */ new WeakMap<object, Item>();

/** A column by name: `"price"`, `"request.path"`, ``"`a.b`"`` or `"*"`. */
export function col(name: string): Column {
  if (typeof name !== "string") throw notAColumn(name);
  return fromItem(name === "*" ? { star: [] } : { expression: column(...parseName(name)) });
}

/** A constant. */
export function lit(value: Constant): Column {
  return columnOf(literalOf(value));
}

/** A SQL expression, perhaps with `AS name`. */
export function expr(text: string): Column {
  return fromItem(parseItem(text));
}

export function choiceOf(branches: readonly Expression[]): Column {
  return fromItem({ expression: call("case", [...branches, literalOf(null)]), branches });
}

export function columnOf(expression: Expression): Column {
  return fromItem({ expression });
}

function fromItem(item: Item): Column {
  const self = (): Expression => expressionOf(made);
  const as = (alias: string): Column => fromItem({ expression: self(), alias: String(alias) });
  const operator =
    (name: string) =>
    (...others: unknown[]) =>
      columnOf(call(name, [self(), ...others.map(operandOf)]));
  const binary = (name: string) => (other: unknown) => operator(name)(other);
  function branches(): readonly Expression[] {
    if (item.branches) return item.branches;
    throw new BallparkError(
      "INVALID_ARGUMENT",
      "when and otherwise follow the function when, and otherwise comes last.",
    );
  }
  const made: Column = {
    as,
    alias: as,
    approxTopKEstimate: (k = DEFAULT_TOP_K) => operator("approx_top_k_estimate")(k),
    cast: (type) => columnOf({ kind: "cast", operand: self(), type: parseType(type) }),
    getField: (name) => columnOf(fieldsOf(self(), [name])),
    try_cast: (type) => columnOf({ kind: "cast", operand: self(), type: parseType(type), orNull: true }),
    getItem: binary("[]"),
    equalTo: binary("="),
    notEqual: binary("!="),
    lt: binary("<"),
    leq: binary("<="),
    gt: binary(">"),
    geq: binary(">="),
    and: binary("and"),
    or: binary("or"),
    isin: operator("in"),
    between: operator("between"),
    like: binary("like"),
    ilike: binary("ilike"),
    rlike: binary("rlike"),
    contains: binary("contains"),
    startsWith: binary("startswith"),
    endsWith: binary("endswith"),
    when: (condition, value) => choiceOf([...branches(), expressionOf(condition), operandOf(value)]),
    otherwise: (value) => columnOf(call("case", [...branches(), operandOf(value)])),
    filter: (condition) => fromItem({ ...item, expression: filtered(self(), expressionOf(condition)) }),
    isNull: () => columnOf(call("is null", [self()])),
    isNotNull: () => columnOf(call("not", [call("is null", [self()])])),
    desc: () => fromItem({ ...item, descending: true }),
  };
  items.set(made, item);
  return made;
}

export function itemOf(columnOrName: unknown): Item {
  const item = items.get(typeof columnOrName === "string" ? col(columnOrName) : (columnOrName as object));
  if (item === undefined) throw notAColumn(columnOrName);
  return item;
}

export function expressionOf(columnOrName: unknown): Expression {
  const item = itemOf(columnOrName);
  if ("expression" in item) return item.expression;
  throw new BallparkError("INVALID_ARGUMENT", "* stands for all the columns, so it can only be selected.");
}

export function operandOf(columnOrConstant: unknown): Expression {
  return items.has(columnOrConstant as object) ? expressionOf(columnOrConstant) : literalOf(columnOrConstant);
}

export function orderingOf(columnOrName: ColumnOrName): Ordering {
  const { descending = false } = itemOf(columnOrName);
  return { by: expressionOf(columnOrName), descending, nullsFirst: !descending };
}

function notAColumn(value: unknown): BallparkError {
  return new BallparkError(
    "INVALID_ARGUMENT",
    `Expected a column or its name; found ${quote(value)}. Wrap a constant in lit().`,
  );
}
