// The one plan. SQL text, DataFrames, commands and routes all build it, and an engine runs it.

import type { Datum, Limits, Message, SqlType } from "@ballpark/core";
import type { ReadSettings, Source } from "@ballpark/readers";
import type { Schema } from "../analysis/scope.js";

export type Expression = Literal | ColumnName | Slot | Call | Cast | FieldAccess;

export interface Literal {
  readonly kind: "literal";
  readonly type: SqlType;
  readonly value: Datum;
}

/**
 * A name as it was written: perhaps a table's alias, then a column, then fields inside it. With no parts
 * it is the table's only column.
 */
export interface ColumnName {
  readonly kind: "column";
  readonly path: readonly string[];
}

/** A column by its position. Analysis turns every name into one. */
export interface Slot {
  readonly kind: "slot";
  readonly index: number;
  readonly origin?: Origin;
}

/** The user's name for a column, and one of its values, for messages. */
export interface Origin {
  readonly column: string;
  readonly example?: string;
}

/** A function or an operator, by its lower-case name in the registry. */
export interface Call {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
  /** For a sketch aggregate: how many times each row counts. */
  readonly weight?: Expression;
}

export interface Cast {
  readonly kind: "cast";
  readonly operand: Expression;
  readonly type: SqlType;
  /** The user says that the column has this type: text is read as it, and no value is cut to fit. */
  readonly declared?: boolean;
  /** `try_cast`: a value that does not fit gives NULL. */
  readonly orNull?: boolean;
}

export interface FieldAccess {
  readonly kind: "field";
  readonly operand: Expression;
  readonly name: string;
}

export type Relation = NamedTable | PathTable | InputTable | Values | Select | Union | Aliased;

export interface NamedTable {
  readonly kind: "table";
  readonly path: readonly string[];
}

/** Files, folders or globs. */
export interface PathTable {
  readonly kind: "path";
  readonly paths: readonly string[];
  /** As in Spark's ``csv.`path` ``. */
  readonly format?: string;
}

/** What a reader is told of the query that it serves. */
export type ReadHints = Pick<ReadSettings, "preferLines" | "describesAll" | "expectedColumns"> & {
  readonly limits: Limits;
  /** The input is one of a UNION's. */
  readonly isOneOfSeveral?: boolean;
  /** The filter that the table's rows go to first. A reader may leave out files that have no row for it. */
  readonly where?: Expression;
};

export type OpenSource = (hints: ReadHints) => Promise<Source>;

/** Data that the caller holds. */
export interface InputTable {
  readonly kind: "input";
  readonly open: OpenSource;
}

export interface Values {
  readonly kind: "values";
  readonly rows: readonly (readonly Expression[])[];
}

export interface NamedExpression {
  readonly expression: Expression;
  readonly alias?: string;
}

/** `*`, or `name.*` for the columns of a table or the fields of a struct. */
export interface Star {
  readonly star: readonly string[];
}

/** A number is an output column's position, from 1. */
export type Reference = Expression | number;

export interface Ordering {
  readonly by: Reference;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface Select {
  readonly kind: "select";
  readonly items: readonly (NamedExpression | Star)[];
  /** Without it there is one row, of no columns. */
  readonly from?: Relation;
  readonly where?: Expression;
  /** Even when empty, it makes the query an aggregation. */
  readonly groupBy?: readonly Reference[];
  readonly having?: Expression;
  readonly orderBy?: readonly Ordering[];
  readonly limit?: number;
  /**
   * For clauses that depend on the table's columns: gives those to run instead. The clauses written here
   * then only tell the reader which names to expect.
   */
  readonly tailor?: (schema: Schema, notices: Message[]) => Omit<Select, "kind" | "from" | "tailor">;
}

export interface Union {
  readonly kind: "union";
  readonly inputs: readonly Relation[];
}

export interface Aliased {
  readonly kind: "alias";
  readonly input: Relation;
  readonly name: string;
  readonly columns?: readonly string[];
}
