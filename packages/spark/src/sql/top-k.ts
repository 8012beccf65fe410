import {
  BIGINT,
  BINARY,
  type Datum,
  MAX_TOP_K_ACCURACY,
  type SqlType,
  sameType,
  structType,
  TopKState,
  topKStateReader,
  topKStateType,
  vectorOf,
} from "@ballpark/core";
import { itemOfText, sparkCounts, standInSql, standInType } from "./items.js";
import type { AggregateCall, RemoteAggregate } from "./remote-aggregate.js";

function isSparkState(type: SqlType): boolean {
  const itemType = topKStateReader(type)?.itemType;
  return itemType !== undefined && sparkCounts(itemType) && sameType(type, topKStateType(itemType));
}

/** Spark counts, and the list is made here: Spark's has NULLs in it, ties in any order, and no k of 0. */
export function topK({ x, bind }: AggregateCall): RemoteAggregate {
  const aggregator = bind();
  const { type: itemType, accuracy } = aggregator.create() as TopKState;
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

/**
 * Spark merges at its largest size, where it has no need to purge, and the result is cut down here. States
 * that are not in Spark's own struct are merged here.
 */
export function topKCombine({
  x,
  args: [states, accuracy],
  bind,
}: AggregateCall): RemoteAggregate | undefined {
  if (!isSparkState(states.type)) return undefined;
  const aggregator = bind();
  const { type } = aggregator;
  const merged = `approx_top_k_combine(${accuracy ? [x, MAX_TOP_K_ACCURACY] : x}) FILTER (WHERE ${x} IS NOT NULL)`;
  function apply(state: Datum): Datum {
    const combination = aggregator.create();
    combination.addVector(vectorOf(type, [state]), 0, 1, null);
    return aggregator.finish(combination);
  }
  return { sql: merged, type, finish: { type, apply } };
}
