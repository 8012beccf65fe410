import {
  DEFAULT_TOP_K,
  NULL,
  type TopKOptions,
  TopKSketch,
  type TopKStruct,
  toDatum,
  topKStateType,
  trackedItems,
  type Value,
} from "@ballpark/core";
import { literal, literalOf, topKAccuracy, topKCount } from "@ballpark/query";
import { accuracyAndType, argument, combine, type Integer, scalar, type Values } from "./call.js";

/** An item with its estimated count. `TopKSketch.top` gives the bounds too. */
export interface ItemCount<T> {
  item: T;
  count: number;
}

/** In JSON, a state's `sketch` is base64 text. */
type StoredState = TopKStruct<Uint8Array | string>;

const STATE_TYPE = /* @__PURE__ */ topKStateType(NULL);

/**
 * The `k` most frequent items, by descending count and then ascending item. NULLs are not counted. Counts
 * are exact up to `accuracy` distinct items, 10,000 by default. A `k` of 0 or less gives `[]`.
 *
 * @example
 * approxTopK(["a", "b", "a", null], 1); // [{ item: "a", count: 2 }]
 */
export function approxTopK<T>(
  items: Values<T>,
  k?: Integer,
  accuracy?: Integer | TopKOptions,
): ItemCount<T>[];
/** A NULL `k` gives NULL. */
export function approxTopK<T>(
  items: Values<T>,
  k: Integer | null,
  accuracy?: Integer | TopKOptions,
): ItemCount<T>[] | null;
export function approxTopK<T>(
  items: Values<T>,
  k?: Integer | null,
  last?: Integer | TopKOptions,
): ItemCount<T>[] | null {
  const { accuracy, type } = accuracyAndType(last);
  const count = topKCount(argument(k), "approxTopK");
  const sketch = new TopKSketch<T>({
    accuracy: trackedItems(count ?? 0, topKAccuracy(accuracy, "approxTopK")),
    type,
  });
  sketch.addAll(items);
  return count === null ? null : sketch.top(count).map(({ item, count }) => ({ item, count }));
}

/** Spark's top-k state of the items, to store, combine or estimate from. */
export function approxTopKAccumulate(items: Values<unknown>, accuracy?: Integer | TopKOptions): TopKStruct {
  const options = accuracyAndType(accuracy);
  const sketch = new TopKSketch({
    accuracy: topKAccuracy(options.accuracy, "approxTopKAccumulate"),
    type: options.type,
  });
  sketch.addAll(items);
  return sketch.toState();
}

/** One state with the items of all. Without `accuracy`, the states must all have the same one. */
export function approxTopKCombine(states: Values<StoredState>, accuracy?: Integer): TopKStruct {
  return combine("approx_top_k_combine", STATE_TYPE, states, accuracy);
}

/** The `k` most frequent items of a state, in their SQL type's usual form. */
export function approxTopKEstimate<T = Value>(state: StoredState, k?: Integer): ItemCount<T>[];
/** A NULL state or `k` gives NULL. */
export function approxTopKEstimate<T = Value>(
  state: StoredState | null,
  k?: Integer | null,
): ItemCount<T>[] | null;
export function approxTopKEstimate<T>(
  state: StoredState | null,
  k: Integer | null = DEFAULT_TOP_K,
): ItemCount<T>[] | null {
  const stored = literal(STATE_TYPE, toDatum(STATE_TYPE, state));
  const rows = scalar<{ item: T; count: bigint }[] | null>("approx_top_k_estimate", stored, literalOf(k));
  return rows?.map(({ item, count }) => ({ item, count: Number(count) })) ?? null;
}
