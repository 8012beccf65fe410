// What the suite knows of each kind of sketch. It is kept apart from Ballpark's own table on purpose: a mistake
// there must not become the expectation here.

import type { Answer, Argument, Call, Column, Json, Question, Row, SketchKind } from "./frontend.js";
import { argumentSql } from "./routes/sql-literals.js";
import { kllFlavour } from "./types.js";

/** A call as functions of values: in one step, or as a state for each part and then a step that joins them. */
export interface Steps<Values, Result = Values> {
  whole(values: Values): Result;
  state(values: Values): Result;
  fromStates(states: Values): Result;
}

/** The library's plain functions. Cases pass invalid arguments on purpose, which the real signatures rule out. */
type Functions = Record<string, (...args: unknown[]) => unknown>;

type Arguments = Partial<Record<"k" | "accuracy" | "lgK" | "percentages", unknown>>;

interface Family {
  /** What a saved sketch is asked, to give the call's answer. */
  question(call: Call): Question;
  /** Whether the functions of states can give the call's answer. */
  hasStates(call: Call<Column>): boolean;
  /** A state is BINARY, and so base64 in JSON. */
  readonly isBinary: boolean;
  sql(call: Call<Column>): Steps<string>;
  plain(api: Functions, args: Arguments, type: string): Steps<unknown[], unknown>;
  /** The type of the values in a result. */
  itemType(input: string): string;
  /** A function's result as rows. `itemJson` spells one of its values. */
  rows(result: unknown, call: Call, itemJson: (value: unknown) => Json): Answer;
}

const QUANTILES = {
  question: ({ percentages }) => ({ percentages }),
  hasStates: () => true,
  isBinary: true,
  rows(result, { percentages }, itemJson) {
    const values = Array.isArray(percentages) ? (result ?? percentages.map(() => null)) : [result];
    return (values as unknown[]).map((value) => ({ value: itemJson(value) }));
  },
} satisfies Partial<Family>;

const HLL_TYPES = ["int", "bigint", "string", "binary"];

export const FAMILIES: Readonly<Record<SketchKind, Family>> = {
  "top-k": {
    question: ({ k }) => ({ k }),
    // A state is made without k, so it cannot grow to suit one as `approx_top_k` does.
    hasStates: ({ k, accuracy }) => !(2 * Number(k) > Number(accuracy)),
    isBinary: false,
    sql: ({ k, accuracy }) => ({
      whole: (x) => apply("approx_top_k", x, k, accuracy),
      state: (x) => apply("approx_top_k_accumulate", x, accuracy),
      fromStates: (states) => apply("approx_top_k_estimate", `approx_top_k_combine(${states})`, k),
    }),
    plain: (api, { k, accuracy }, type) => ({
      whole: (values) => api.approxTopK(values, k, { accuracy, type }),
      state: (values) => api.approxTopKAccumulate(values, { accuracy, type }),
      fromStates: (states) => api.approxTopKEstimate(api.approxTopKCombine(states), k),
    }),
    itemType: (input) => input,
    rows: (items, _, itemJson) =>
      (items as Row[] | null)?.map((row) => ({ ...row, item: itemJson(row.item) })) ?? null,
  },
  percentile: {
    ...QUANTILES,
    sql: ({ percentages, accuracy }) => ({
      whole: (x) => apply("percentile_approx", x, percentages, accuracy),
      state: (x) => apply("approx_percentile_accumulate", x, accuracy),
      fromStates: (states) =>
        apply("approx_percentile_estimate", `approx_percentile_combine(${states})`, percentages),
    }),
    plain: (api, { percentages, accuracy }, type) => ({
      whole: (values) => api.percentileApprox(values, percentages, { accuracy, type }),
      state: (values) => api.approxPercentileAccumulate(values, { accuracy, type }),
      fromStates: (states) => api.approxPercentileEstimate(api.approxPercentileCombine(states), percentages),
    }),
    itemType: (input) => input,
  },
  kll: {
    ...QUANTILES,
    sql({ k, percentages, input }) {
      const flavour = kllFlavour(input.type);
      const quantile = (sketch: string): string =>
        apply(`kll_sketch_get_quantile_${flavour}`, sketch, percentages);
      const state = (x: string): string => apply(`kll_sketch_agg_${flavour}`, x, k);
      return {
        whole: (x) => quantile(state(x)),
        state,
        fromStates: (states) => quantile(`kll_merge_agg_${flavour}(${states})`),
      };
    },
    plain(api, { k, percentages }, type) {
      const suffix = kllFlavour(type).replace(/^./, (first) => first.toUpperCase());
      const quantile = (sketch: unknown): unknown =>
        api[`kllSketchGetQuantile${suffix}`](sketch, percentages);
      const state = (values: unknown[]): unknown => api[`kllSketchAgg${suffix}`](values, k);
      return {
        whole: (values) => quantile(state(values)),
        state,
        fromStates: (states) => quantile(api[`kllMergeAgg${suffix}`](states)),
      };
    },
    itemType: kllFlavour,
  },
  // Only the functions of sketches take an lgK, and they take fewer types and skip the empty string.
  distinct: {
    question: () => ({}),
    hasStates: ({ input }) => HLL_TYPES.includes(input.type) && !input.values.includes(""),
    isBinary: true,
    sql({ lgK }) {
      const state = (x: string): string => apply("hll_sketch_agg", x, lgK);
      return {
        whole: (x) =>
          lgK === undefined ? `approx_count_distinct(${x})` : `hll_sketch_estimate(${state(x)})`,
        state,
        fromStates: (states) => `hll_sketch_estimate(hll_union_agg(${states}))`,
      };
    },
    plain(api, { lgK }, type) {
      const state = (values: unknown[]): unknown => api.hllSketchAgg(values, { lgK, type });
      return {
        whole: (values) =>
          lgK === undefined
            ? api.approxCountDistinct(values, { type })
            : api.hllSketchEstimate(state(values)),
        state,
        fromStates: (states) => api.hllSketchEstimate(api.hllUnionAgg(states)),
      };
    },
    itemType: (input) => input,
    rows: (count) => [{ count: count as Json }],
  },
};

function apply(name: string, subject: string, ...args: (Argument | Argument[] | undefined)[]): string {
  return `${name}(${[subject, ...args.filter((one) => one !== undefined).map(argumentSql)].join(", ")})`;
}
