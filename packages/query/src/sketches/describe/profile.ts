// From a column's measures to its profile, and from that to its row of `describe`.

import {
  arrayType,
  BIGINT,
  type Datum,
  type DistinctCount,
  type Field,
  type FrequentItem,
  type SqlType,
  STRING,
  structType,
  toText,
  typeName,
} from "@ballpark/core";
import { strict } from "../../expressions/compiled.js";
import type { ScalarFunction } from "../../functions/definition.js";
import type { Bin } from "../families/histogram.js";
import { type Measures, measuredType } from "./measuring.js";

/** What is known of one column. A measure that does not apply to its type is NULL or empty. */
export interface Profile {
  /** A nested field's is its path, with dots between. */
  readonly name: string;
  readonly type: SqlType;
  /** The values that are not NULL. */
  readonly count: number;
  readonly nulls: number;
  /** The bounds hold at 99% confidence. Where they meet, the count is exact. */
  readonly distinct: DistinctCount;
  readonly min: Datum;
  readonly p50: Datum;
  readonly p99: Datum;
  readonly max: Datum;
  /** The most that the ranks of `p50` and `p99` are off by, as a share of `count`; 0 if they are exact. */
  readonly rankError: number;
  readonly top: readonly FrequentItem<Datum>[];
  readonly histogram: readonly Bin[];
}

/** `measures` is the result of `COLUMN_MEASURES`. */
export function profileOf(name: string, measuresType: SqlType, measures: Datum): Profile {
  const [rows, count, [distinct, lower, upper], min, p50, p99, max, rankError, top, bins] =
    measures as Measures;
  return {
    ...{ name, count, min, p50, p99, max, rankError },
    type: measuredType(measuresType),
    nulls: rows - count,
    distinct: { count: distinct, lower, upper },
    top: top.map(([item, count, lower, upper]) => ({ item, count, lower, upper })),
    histogram: bins.map(([from, to, count]) => ({ from, to, count })),
  };
}

const LISTED_ITEMS = 3;

/** Each column of the input has its own type, so here its values are text. */
export const PROFILE_FIELDS: readonly Field[] = [
  { name: "column", type: STRING },
  { name: "type", type: STRING },
  ...["count", "nulls", "distinct"].map((name) => ({ name, type: BIGINT })),
  ...["min", "p50", "p99", "max"].map((name) => ({ name, type: STRING })),
  {
    name: "top",
    type: arrayType(
      structType([
        { name: "item", type: STRING },
        { name: "count", type: BIGINT },
      ]),
    ),
  },
];

export function rowOf({ name, type, count, nulls, distinct, min, p50, p99, max, top }: Profile): Datum[] {
  const text = (value: Datum): Datum => (value === null ? null : toText(type, value));
  return [
    name,
    typeName(type),
    ...[count, nulls, distinct.count].map(BigInt),
    ...[min, p50, p99, max].map(text),
    top.slice(0, LISTED_ITEMS).map(({ item, count }) => [text(item), BigInt(count)]),
  ];
}

/** The same inside a plan. */
export const PROFILE_ROW: ScalarFunction = {
  kind: "scalar",
  name: "profile row",
  parameters: ["name", "measures"],
  bind: (args) =>
    strict(structType(PROFILE_FIELDS), args, (name: string, measures: Datum) =>
      rowOf(profileOf(name, args[1].type, measures)),
    ),
};
