// What a kind of sketch is. Commands, routes, sketch files, `inspect` and the charts all follow from this.

import { BIGINT, type Datum, type Field, type SqlType } from "@ballpark/core";
import type { Compiled } from "../../expressions/compiled.js";
import type { Accumulator, AggregateFunction, SqlFunction } from "../../functions/definition.js";
import type { Literal } from "../../plan/plan.js";
import type { JobOption } from "../options.js";

export interface FamilyState extends Accumulator {
  readonly type: SqlType;
  readonly retained: number;
  readonly isExact: boolean;
  clear(): void;
  toBytes(): Uint8Array;
}

/** What all the states of one sketch file have in common. */
export interface StateShape {
  readonly itemType: SqlType;
  /** The value of the family's size option. */
  readonly size: number;
}

export interface Family<State extends FamilyState = FamilyState> {
  /** For help pages: a line, a paragraph, and the arguments of some commands. */
  readonly summary: string;
  readonly description: string;
  readonly examples: readonly string[];

  readonly size: SizeOption;
  readonly column: ColumnRule;
  /** The first is what a summary of data answers, and what is asked of a file by default. */
  readonly questions: readonly QuestionKind<State>[];
  /** What `inspect` says of a state, after what it says for every family. */
  readonly details: Pick<Question<State>, "fields" | "addCells">;
  readonly error: ErrorMeasure<State>;
  /** The total weight of the values; or, where the bytes do not keep that, how many they estimate. 0 if empty. */
  countOf(state: State): number;

  create(shape: StateShape): State;
  open(bytes: Uint8Array, shape: StateShape): State;
  readonly bare: BareState<State>;
  /** More fields for each line of a sketch file. */
  lineFields?(shape: StateShape): Record<string, unknown>;

  readonly functions: readonly SqlFunction[];
  /** The aggregate of a column and a size that gives a state: its bytes, or a struct that starts with them. */
  readonly accumulate: string;
  /**
   * For a family whose states a cluster cannot hand over: the aggregate of a column, the first question's
   * argument and a size that gives the answer itself.
   */
  readonly stateless?: StatelessAggregate;
}

export interface SizeOption extends JobOption {
  /** Checks the option, which may be absent. `asked` is the argument of the question to be answered. */
  resolve(given: Compiled | undefined, asked: Datum): number;
  /** Checks a size that was read from storage. */
  check(size: unknown): number;
  /** The size of two files' merge. */
  merged(first: number, second: number): number;
}

export interface ColumnRule {
  accepts(type: SqlType): boolean;
  /** What `accepts` takes, for messages. */
  readonly expected: string;
  /** The type in which a column's values are sketched. */
  itemType(column: SqlType): SqlType;
  /** Whether sketches of two different item types merge. Without it they never do. */
  alike?(a: SqlType, b: SqlType): boolean;
}

export interface ErrorMeasure<State> {
  /** `count`: the most that a count is off by. `rank`: a share of all values. `ratio`: a share of the answer. */
  readonly unit: "count" | "rank" | "ratio";
  /** Absent if the bound always holds. */
  readonly confidence?: number;
  /** 0 while the state is exact. */
  of(state: State): number;
}

/** One state's bytes outside a sketch file, as Spark and DataSketches store them. */
export interface BareState<State> {
  /** For messages. */
  readonly name: string;
  recognises(bytes: Uint8Array): boolean;
  /** The item types to choose from, if the bytes cannot be read without being told one. */
  readonly typeChoices?: string;
  open(bytes: Uint8Array, itemType: SqlType): State;
  sizeOf(state: State): number;
}

export interface StatelessAggregate {
  readonly name: string;
  itemType(result: SqlType): SqlType;
  error(size: number): number;
  cells(result: Datum, asked: Datum): Datum[];
}

export interface QuestionKind<State> {
  /** The option that asks it. A family's only question may need none. */
  readonly option?: JobOption;
  /** Checks the option's value, or its text, before any data is read. */
  ask(argument: unknown): Question<State>;
}

/** How an answer is best drawn. */
export type Chart = "items" | "percentiles" | "histogram" | "ranks" | "counts" | "table";

export interface Question<State = FamilyState> {
  readonly chart: Chart;
  /** The checked argument of a family's first question, as a constant from which a thread can ask it again. */
  readonly asked?: Literal;
  fields(itemType: SqlType): AnswerField[];
  /** Adds the answer's rows, end to end. */
  addCells(state: State, cells: Datum[]): void;
  /** The most rows that a state can give, where that may be a great many. */
  mostRows?(state: State): number;
}

export interface AnswerField extends Field {
  /** A BIGINT whose cells are numbers. A bigint is an object, and there may be millions of them. */
  readonly isCount?: boolean;
}

export function accumulateOf({ functions, accumulate }: Family): AggregateFunction {
  return functions.find(({ name }) => name === accumulate) as AggregateFunction;
}

export function answerFields(types: Readonly<Record<string, SqlType | "count">>): AnswerField[] {
  return Object.entries(types).map(([name, type]) =>
    type === "count" ? { name, type: BIGINT, isCount: true } : { name, type },
  );
}

/** DataSketches' bytes start with a small count of header words, which no text does, and name their family in byte 2. */
export function isDataSketches(bytes: Uint8Array, familyId: number): boolean {
  return bytes[0] < 8 && bytes[2] === familyId;
}
