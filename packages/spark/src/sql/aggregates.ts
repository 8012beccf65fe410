// Aggregates as Spark SQL, each wrapped so that it keeps Ballpark's promises.

import { BallparkError, type KllState, type TopKState } from "@ballpark/core";
import { type Call, COUNT_OF_QUANTITIES, KLL_OF_ANY_TYPE } from "@ballpark/query";
import type { Aggregator, Compiler } from "@ballpark/query/planning";
import { kll, kllMerge } from "./kll.js";
import { percentileSql } from "./percentile.js";
import type { RemoteAggregate } from "./remote-aggregate.js";
import { castSql } from "./text.js";
import { isSparkState, topK, topKCombine } from "./top-k.js";

/** `x` is the column that holds the first argument. Undefined if the call merges states that Spark cannot read. */
export function aggregateSql(call: Call, x: string, compiler: Compiler): RemoteAggregate | undefined {
  checkSupported(call);
  const { name } = call;
  const args = call.args.map((arg) => compiler.expression(arg));
  if (name === "approx_percentile_combine") return undefined;
  if (name === "approx_top_k_combine" && !isSparkState(args[0].type)) return undefined;
  const aggregator = compiler.aggregate(call);
  const { type } = aggregator;
  if (name === "approx_top_k_combine") return topKCombine(x, aggregator, args.length > 1);
  if (name.startsWith("approx_top_k")) return topK(x, aggregator as Aggregator<TopKState>);
  if (name.includes("percentile")) return { sql: percentileSql(x, args, name, type), type };
  if (name.startsWith("kll_merge_agg")) return kllMerge(x, name, args[1]);
  if (name === KLL_OF_ANY_TYPE || name.startsWith("kll_sketch_agg"))
    return kll(x, aggregator as Aggregator<KllState>);
  return { sql: castSql(`${name === COUNT_OF_QUANTITIES ? "count" : name}(${x})`, type), type };
}

function checkSupported({ name, weight }: Call): void {
  if (weight !== undefined) {
    throw new BallparkError(
      "UNSUPPORTED_FEATURE",
      "Spark's sketches take no weight. For weighted counts, use sum with GROUP BY; or sketch the data locally.",
    );
  }
  if (name === "approx_percentile_accumulate") {
    throw new BallparkError(
      "UNSUPPORTED_FEATURE",
      "Spark cannot save a percentile state (approx_percentile_accumulate). Save a KLL sketch (kll, kll_sketch_agg_double), or ask for the percentiles themselves.",
    );
  }
}
