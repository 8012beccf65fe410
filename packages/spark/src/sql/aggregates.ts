// Every aggregate function by its exact name: as Spark SQL, wrapped so that it keeps Ballpark's promises, or as
// one that runs here. There is no default, so a new function cannot fetch raw rows or lose an argument unnoticed.

import { advise, BallparkError, option, say } from "@ballpark/core";
import { type Call, COUNT_OF_QUANTITIES, DISTINCT_OF_ANY_TYPE, KLL_OF_ANY_TYPE } from "@ballpark/query";
import type { Compiler } from "@ballpark/query/planning";
import { hll, hllUnion } from "./hll.js";
import { kll, kllMerge } from "./kll.js";
import { percentile } from "./percentile.js";
import type { AggregateWriter, RemoteAggregate } from "./remote-aggregate.js";
import { castSql } from "./text.js";
import { topK, topKCombine } from "./top-k.js";

/** For a function whose input is states that Spark cannot read. They are fetched, and merged here. */
const LOCAL: AggregateWriter = () => undefined;

const exact =
  (name: string): AggregateWriter =>
  ({ x, bind }) => {
    const { type } = bind();
    return { sql: castSql(`${name}(${x})`, type), type };
  };

export const AGGREGATES: Readonly<Record<string, AggregateWriter>> = {
  count: exact("count"),
  [COUNT_OF_QUANTITIES]: exact("count"),
  count_if: exact("count_if"),
  sum: exact("sum"),
  avg: exact("avg"),
  min: exact("min"),
  max: exact("max"),

  approx_top_k: topK,
  approx_top_k_accumulate: topK,
  approx_top_k_combine: topKCombine,

  percentile_approx: percentile,
  approx_percentile: percentile,
  approx_percentile_accumulate: refusePercentileState,
  approx_percentile_combine: LOCAL,

  [KLL_OF_ANY_TYPE]: kll,
  kll_sketch_agg_bigint: kll,
  kll_sketch_agg_float: kll,
  kll_sketch_agg_double: kll,
  kll_merge_agg_bigint: kllMerge("bigint"),
  kll_merge_agg_float: kllMerge("float"),
  kll_merge_agg_double: kllMerge("double"),

  [DISTINCT_OF_ANY_TYPE]: hll,
  approx_count_distinct: hll,
  hll_sketch_agg: hll,
  hll_union_agg: hllUnion,
};

/** `x` is the column that holds the first argument. Undefined if the call runs here. */
export function aggregateSql(call: Call, x: string, compiler: Compiler): RemoteAggregate | undefined {
  if (call.weight !== undefined) throw weightRefusal();
  const args = call.args.map((arg) => compiler.expression(arg));
  return AGGREGATES[call.name]({ name: call.name, x, args, bind: () => compiler.aggregate(call) });
}

function weightRefusal(): BallparkError {
  return new BallparkError(
    "UNSUPPORTED_FEATURE",
    advise(
      say`Spark's sketches take no ${option("weight")}.`,
      "use sum with GROUP BY for weighted counts",
      "sketch the data locally",
    ),
  );
}

function refusePercentileState(): never {
  throw new BallparkError(
    "UNSUPPORTED_FEATURE",
    "Spark cannot save a percentile state (approx_percentile_accumulate). Save a KLL sketch (kll, kll_sketch_agg_double), or ask for the percentiles themselves.",
  );
}
