import { BallparkError, DEFAULT_TOP_K, parseType, quote } from "@ballpark/core";
import {
  call,
  column,
  type Expression,
  fieldsOf,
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
  equalTo(other: Column | Constant): Column;
  notEqual(other: Column | Constant): Column;
  lt(other: Column | Constant): Column;
  leq(other: Column | Constant): Column;
  gt(other: Column | Constant): Column;
  geq(other: Column | Constant): Column;
  and(other: Column): Column;
  or(other: Column): Column;
  isNull(): Column;
  isNotNull(): Column;
  /** For `orderBy`: descending, with NULLs last. */
  desc(): Column;
}

type Item = (NamedExpression | Star) & { readonly descending?: boolean };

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

export function columnOf(expression: Expression): Column {
  return fromItem({ expression });
}

function fromItem(item: Item): Column {
  const self = (): Expression => expressionOf(made);
  const as = (alias: string): Column => fromItem({ expression: self(), alias: String(alias) });
  const operator = (name: string) => (other: unknown) => columnOf(call(name, [self(), operandOf(other)]));
  const made: Column = {
    as,
    alias: as,
    approxTopKEstimate: (k = DEFAULT_TOP_K) => operator("approx_top_k_estimate")(k),
    cast: (type) => columnOf({ kind: "cast", operand: self(), type: parseType(type) }),
    getField: (name) => columnOf(fieldsOf(self(), [name])),
    equalTo: operator("="),
    notEqual: operator("!="),
    lt: operator("<"),
    leq: operator("<="),
    gt: operator(">"),
    geq: operator(">="),
    and: operator("and"),
    or: operator("or"),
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
