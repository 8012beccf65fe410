// What a function is. Each is one such entry in the registry.

import type { Datum, Limits, SqlType, Vector } from "@ballpark/core";
import type { Compiled } from "../expressions/compiled.js";
import type { Meter } from "../expressions/meter.js";

/**
 * What a function needs of an argument. A column whose type was only inferred, from CSV or JSON, is read
 * that way where its values allow: `007` as a quantity, `5` as a DOUBLE, base64 as BINARY.
 */
export type Need =
  | "quantity"
  | "bigint"
  | "float"
  | "double"
  | "binary"
  /** TRUE or FALSE. */
  | "condition"
  /** The characters, as they were written. */
  | "text"
  /** A value that is counted and shown. */
  | "item"
  /** Only whether it is NULL, or equal to another. */
  | "identity"
  /** The value in the column's own type, even if only a late cell shows what that is. */
  | "value"
  /** Its place among the others. */
  | "order"
  /** As "item", for a column of mixed content that must not end the run. */
  | "any item";

interface Definition {
  readonly name: string;
  /** As the manual shows them. `k = 5` and `[k]` may be left out, and `...` repeats what is before it. */
  readonly parameters: readonly string[];
  /** One sentence for the manual. Operators and inner functions have none, and are never suggested. */
  readonly summary?: string;
  /** By argument. If the parameters end in `...`, the last one repeats. */
  readonly needs?: readonly (Need | undefined)[];
  /** An argument is computed only for the rows that need it, so a constant that fails is no error until then. */
  readonly isLazy?: boolean;
}

export interface ScalarFunction extends Definition {
  readonly kind: "scalar";
  /** Checks the arguments' types and constants. Their number has been checked. */
  bind(args: readonly Compiled[], site: CallSite): Compiled;
}

export interface AggregateFunction extends Definition {
  readonly kind: "aggregate";
  bind(args: readonly Compiled[], site: CallSite): Aggregator;
}

export type SqlFunction = ScalarFunction | AggregateFunction;

export interface CallSite {
  /** The function's name, for messages. */
  readonly name: string;
  readonly limits: Limits;
  readonly meter: Meter;
  /** For a function of stored states: their item type, once `found` has told it. */
  readonly itemType?: SqlType;
  /** Has the call bound again with this `itemType`. */
  found(itemType: SqlType): never;
}

/** One group's running state. The sketches' states are accumulators as they are. */
export interface Accumulator {
  readonly byteSize: number;
  addVector(vector: Vector, start: number, end: number, weights: Float64Array | null): void;
  merge(other: this): void;
  /** Back to a new state's content. One state then serves many small groups, so `finish` must not keep it. */
  clear?(): void;
}

/** An aggregate function bound to its arguments. */
export interface Aggregator<State extends Accumulator = Accumulator> {
  /** What `addVector` is given. */
  readonly input: Compiled;
  /** The type of what `finish` gives. */
  readonly type: SqlType;
  /** Any one value may be refused, so each is added alone and its error can name the row. */
  readonly rowByRow?: boolean;
  create(): State;
  /** A partial state as plain data, which can cross between threads. */
  serialize(state: State): Datum;
  deserialize(partial: Datum): State;
  /** Takes over a state that was built while the input had the narrower type `from`. */
  widen(state: State, from: SqlType): State;
  finish(state: State): Datum;
}
