import type { Datum, SqlType } from "@ballpark/core";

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
