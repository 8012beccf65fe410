import {
  arrayType,
  BallparkError,
  BIGINT,
  checkTopKAccuracy,
  type Datum,
  DEFAULT_TOP_K,
  DEFAULT_TOP_K_ACCURACY,
  INT,
  isIntegral,
  type SqlType,
  sameType,
  structType,
  TopKState,
  type TopKStateReader,
  topKStateReader,
  topKStateToDatum,
  topKStateType,
  trackedItems,
  typeName,
} from "@ballpark/core";
import { keyConverter } from "../expressions/cast.js";
import { type Compiled, constant, strict } from "../expressions/compiled.js";
import { expectType, integerConstant } from "./arguments.js";
import { combining } from "./combining.js";
import type { Aggregator, CallSite, SqlFunction } from "./definition.js";

const DEFAULT_K = /* @__PURE__ */ constant(INT, DEFAULT_TOP_K);

export const TOP_K_FUNCTIONS: readonly SqlFunction[] = [
  {
    kind: "aggregate",
    name: "approx_top_k",
    parameters: ["x", `k = ${DEFAULT_TOP_K}`, `accuracy = ${DEFAULT_TOP_K_ACCURACY}`],
    summary: "The k most frequent items, as an array of (item, count).",
    needs: ["item"],
    bind([x, kArgument, accuracy], { name }) {
      const k = topKCount(kArgument, name);
      const tracked = trackedItems(k ?? 0, topKAccuracy(accuracy, name));
      return counting(x, tracked, rowsType(x.type), (state) => (k === null ? null : topRows(state, k)));
    },
  },
  {
    kind: "aggregate",
    name: "approx_top_k_accumulate",
    parameters: ["x", `accuracy = ${DEFAULT_TOP_K_ACCURACY}`],
    summary: "A top-k state: Spark's four-field struct.",
    needs: ["item"],
    bind: ([x, accuracy], { name }) =>
      counting(x, topKAccuracy(accuracy, name), topKStateType(x.type), topKStateToDatum),
  },
  {
    kind: "aggregate",
    name: "approx_top_k_combine",
    parameters: ["state", "[accuracy]"],
    summary: "Merges top-k states. Without an accuracy they must all have the same one.",
    bind: ([states, accuracy], site) => combine(states, accuracy && topKAccuracy(accuracy, site.name), site),
  },
  {
    kind: "scalar",
    name: "approx_top_k_estimate",
    parameters: ["state", `k = ${DEFAULT_TOP_K}`],
    summary: "The k most frequent items of a state. Here k may be a column.",
    needs: [undefined, "bigint"],
    bind([states, k = DEFAULT_K], site) {
      const { itemType, read } = readerOf(states, site);
      expectType(k, { of: site.name, name: "k" }, isIntegral, "an integer");
      return strict(rowsType(itemType), [states, k], (stored: Datum[], count: number | bigint) =>
        topRows(read(stored), Number(count)),
      );
    },
  },
];

export function topKCount(arg: Compiled = DEFAULT_K, of: string): number | null {
  const k = integerConstant(arg, { of, name: "k" });
  return k === null ? null : Number(k);
}

export function topKAccuracy(arg: Compiled | undefined, of: string): number {
  return arg ? checkTopKAccuracy(integerConstant(arg, { of, name: "accuracy" })) : DEFAULT_TOP_K_ACCURACY;
}

function rowsType(item: SqlType): SqlType {
  return arrayType(
    structType([
      { name: "item", type: item },
      { name: "count", type: BIGINT },
    ]),
  );
}

function topRows(state: TopKState, k: number): Datum {
  return state.top(k).map(({ item, count }) => [item, BigInt(count)]);
}

function counting(
  input: Compiled,
  accuracy: number,
  type: SqlType,
  finish: (state: TopKState) => Datum,
): Aggregator<TopKState> {
  return {
    input,
    type,
    create: () => new TopKState(input.type, accuracy),
    serialize: (state) => state.toPartial(),
    deserialize: (partial) => TopKState.fromPartial(partial, input.type, accuracy),
    widen: (state, from) => state.converted(input.type, keyConverter(from, input.type)),
    finish,
  };
}

function combine(states: Compiled, accuracy: number | undefined, site: CallSite): Aggregator {
  const { itemType, read } = readerOf(states, site);
  const type = topKStateType(itemType);
  // Finding the item type restarts the batch, so states are recast before any of them is merged.
  const input =
    sameType(states.type, type) && itemType.kind !== "null"
      ? states
      : strict(type, [states], (stored: Datum[]) => topKStateToDatum(read(stored)));
  return combining<TopKState>(input, type, {
    read: (topKStateReader(type) as TopKStateReader).read,
    write: topKStateToDatum,
    empty: () => new TopKState(itemType, accuracy ?? DEFAULT_TOP_K_ACCURACY),
    merge(into, other) {
      const merged = into ?? new TopKState(itemType, accuracy ?? other.accuracy);
      if (accuracy === undefined && merged.accuracy !== other.accuracy) {
        throw new BallparkError(
          "APPROX_TOP_K_SKETCH_SIZE_NOT_MATCH",
          `Top-k states of accuracy ${merged.accuracy} and ${other.accuracy} are combined. Give ${site.name} the accuracy to keep.`,
        );
      }
      merged.merge(other);
      return merged;
    },
  });
}

/** A state read back from JSON names its item type only in its text, so the first one read settles it. */
function readerOf(states: Compiled, site: CallSite): TopKStateReader {
  const isState = (type: SqlType): boolean => topKStateReader(type) !== undefined;
  expectType(
    states,
    { of: site.name, name: "state" },
    isState,
    "the struct that approx_top_k_accumulate gives",
  );
  const reader = topKStateReader(
    states.type.kind === "null" ? topKStateType(states.type) : states.type,
  ) as TopKStateReader;
  const itemType = site.itemType ?? reader.itemType;
  return {
    itemType,
    read(stored) {
      const state = reader.read(stored);
      if (state.type.kind === "null" || sameType(state.type, itemType)) return state;
      if (itemType.kind === "null") site.found(state.type);
      throw new BallparkError(
        "APPROX_TOP_K_SKETCH_TYPE_NOT_MATCH",
        `A top-k state of ${typeName(state.type)} follows one of ${typeName(itemType)}. Keep each item type in its own column.`,
      );
    },
  };
}
