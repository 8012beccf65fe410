import type { Datum, SqlType } from "@ballpark/core";
import type { Compiled } from "@ballpark/query";
import type { Aggregator } from "@ballpark/query/planning";

export interface AggregateCall {
  readonly name: string;
  /** The column that holds the first argument. */
  readonly x: string;
  readonly args: readonly Compiled[];
  /** The call as a local run would make it: its result type, and its state with the size that was asked for. */
  bind(): Aggregator;
}

/** Gives undefined for a call that runs here. */
export type AggregateWriter = (call: AggregateCall) => RemoteAggregate | undefined;

export interface RemoteAggregate {
  readonly sql: string;
  readonly type: SqlType;
  /** Present if Spark gives only a state, which is finished here. */
  readonly finish?: Finish;
}

export interface Finish {
  readonly type: SqlType;
  apply(state: Datum): Datum;
}
