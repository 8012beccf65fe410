// Aggregates as Spark SQL, each wrapped so that it keeps Ballpark's promises.

import {
  arrayType,
  BallparkError,
  BIGINT,
  BINARY,
  type Datum,
  DOUBLE,
  isFloating,
  type KllState,
  MAX_TOP_K_ACCURACY,
  type SqlType,
  sameType,
  structType,
  TopKState,
  topKStateReader,
  topKStateType,
  vectorOf,
} from "@ballpark/core";
import {
  type Call,
  COUNT_OF_QUANTITIES,
  type Compiled,
  KLL_OF_ANY_TYPE,
  percentileAccuracy,
  percentilePercentages,
} from "@ballpark/query";
import type { Aggregator, Compiler } from "@ballpark/query/planning";
import { itemOfText, sparkCounts, standInSql, standInType } from "./items.js";
import { castSql, literalSql } from "./text.js";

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
  if (name === KLL_OF_ANY_TYPE || name.startsWith("kll_sketch_agg")) {
    const { type: item, k } = aggregator.create() as KllState;
    const sketch = `kll_sketch_agg_${item.kind}(${castSql(x, item)}, ${k})`;
    return { sql: name === KLL_OF_ANY_TYPE ? castSql(`struct(${sketch}, NULL)`, type) : sketch, type };
  }
  if (name.startsWith("kll_merge_agg")) {
    return { sql: `${name}(${[castSql(x, BINARY), ...args.slice(1).map((k) => k.constant)]})`, type };
  }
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

function isSparkState(type: SqlType): boolean {
  const itemType = topKStateReader(type)?.itemType;
  return itemType !== undefined && sparkCounts(itemType) && sameType(type, topKStateType(itemType));
}

/** Spark counts, and the list is made here: Spark's has NULLs in it, ties in any order, and no k of 0. */
function topK(x: string, aggregator: Aggregator<TopKState>): RemoteAggregate {
  const { type: itemType, accuracy } = aggregator.create();
  const [item, counted] = [standInSql(x, itemType), standInType(itemType)];
  const state = `approx_top_k_accumulate(${item}, ${accuracy}) FILTER (WHERE ${x} IS NOT NULL)`;
  return {
    sql: `struct((${state}).sketch, count(${x}), any_value(${item}, true))`,
    type: structType([BINARY, BIGINT, counted].map((type, i) => ({ name: `col${i + 1}`, type }))),
    finish: {
      type: aggregator.type,
      apply(parts) {
        const [bytes, count, witness] = parts as [Uint8Array, bigint, Datum];
        const counts = TopKState.fromBytes(bytes, counted, accuracy);
        restoreLost(counts, Number(count), witness);
        return aggregator.finish(
          sparkCounts(itemType)
            ? counts
            : counts.converted(itemType, (text) => itemOfText(text as string, itemType)),
        );
      },
    },
  };
}

/** DataSketches takes the median of at most this many counters. */
const PURGE_SAMPLE = 1024;

/**
 * A purge can leave a partition's sketch without items. Spark then forgets its weight and its error, and
 * would report bounds that do not hold. The row count shows how much went missing, and bounds the error,
 * since a purge takes its median off at least half of the counters that it samples.
 */
function restoreLost(state: TopKState, total: number, witness: Datum): void {
  const lost = total - state.count;
  if (lost === 0) return;
  // Spark would drop a sketch of no items once more, were this one saved.
  if (state.retained === 0) state.add(witness, 1);
  const leastCut = Math.ceil(Math.min(state.accuracy, PURGE_SAMPLE) / 2);
  state.addUnseen(total - state.count, Math.floor(lost / leastCut));
}

/** Spark merges at its largest size, where it has no need to purge, and the result is cut down here. */
function topKCombine(x: string, aggregator: Aggregator, hasAccuracy: boolean): RemoteAggregate {
  const { type } = aggregator;
  const merged = `approx_top_k_combine(${hasAccuracy ? [x, MAX_TOP_K_ACCURACY] : x}) FILTER (WHERE ${x} IS NOT NULL)`;
  function apply(state: Datum): Datum {
    const combination = aggregator.create();
    combination.addVector(vectorOf(type, [state]), 0, 1, null);
    return aggregator.finish(combination);
  }
  return { sql: merged, type, finish: { type, apply } };
}

const MAX_INT = 2 ** 31 - 1;

/** Spark rounds p·n up in doubles, where 0.07 · 100 is above 7. A few units in the last place undo that. */
const JUST_BELOW_ONE = 1 - 2 ** -51;

function percentileSql(
  x: string,
  [input, percentage, accuracy]: readonly Compiled[],
  name: string,
  type: SqlType,
): string {
  const asked = percentilePercentages(percentage, name).values ?? [];
  if (input.type.kind === "null" || asked.length === 0) return literalSql(type, null);
  const shares = literalSql(
    arrayType(DOUBLE),
    asked.map((p) => p * JUST_BELOW_ONE),
  );
  // Spark is exact up to half its accuracy.
  const doubled = Math.min(2 * percentileAccuracy(accuracy, name), MAX_INT);
  const values = isFloating(input.type)
    ? floatingPercentilesSql(x, input.type, shares, doubled)
    : `percentile_approx(${x}, ${shares}, ${doubled})`;
  return type.kind === "array" ? values : `${values}[0]`;
}

/** NaN upsets the order inside Spark's summary. It goes in as Infinity, and comes out by its exact rank. */
function floatingPercentilesSql(x: string, type: SqlType, shares: string, accuracy: number): string {
  const values = `percentile_approx(nanvl(${x}, ${literalSql(type, Infinity)}), ${shares}, ${accuracy})`;
  const fallsOnNaN = `greatest(ceil(p * count(${x})), 1) > count(${x}) - count_if(isnan(${x}))`;
  const number = `least(v, max(IF(isnan(${x}), NULL, ${x})))`;
  return `zip_with(${values}, ${shares}, (v, p) -> IF(${fallsOnNaN}, ${literalSql(type, NaN)}, ${number}))`;
}
