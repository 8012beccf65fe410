import type { Datum, Field } from "@ballpark/core";
import type { ResultTable } from "@ballpark/query";

export type Row = readonly Datum[];

/** What the writers print. An answer of a million groups makes each row as it is asked for. */
export interface Rows {
  readonly fields: readonly Field[];
  eachRow(): Iterable<Row>;
}

export function rowsOf({ fields, rows }: ResultTable): Rows {
  return { fields, eachRow: () => rows };
}

/** A group's key fills a column for several rows, and is formatted once. */
export function remembering(format: (datum: Datum) => string): (datum: Datum) => string {
  let last: Datum | undefined;
  let text = "";
  return (datum) => {
    if (!Object.is(datum, last)) [last, text] = [datum, format(datum)];
    return text;
  };
}
