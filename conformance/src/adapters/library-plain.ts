// Calls on one column, through the plain functions of `ballpark`.

import type * as Ballpark from "@ballpark/library/src/index.js";
import type { Answer, Call, Column } from "../frontend.js";
import { kllFlavour, parseType } from "../types.js";
import { argumentOf, toJavaScript, toJson } from "./library-values.js";

export type Plain = typeof Ballpark;

/** Cases pass invalid arguments on purpose, which the real signatures rule out. */
type Untyped = Record<string, (...args: unknown[]) => unknown>;

const KLL_SUFFIXES = { bigint: "Bigint", float: "Float", double: "Double" };

export function valuesOf(plain: Plain, { type, values }: Column): unknown[] {
  const parsed = parseType(type);
  return values.map((value) => toJavaScript(parsed, value, (micros) => new plain.MicrosecondDate(micros)));
}

export function callPlain(plain: Plain, call: Call<Column>): Answer {
  return answerOf(call, functionsOf(plain, call).whole(valuesOf(plain, call.input)));
}

export function combinePlain(plain: Plain, parts: readonly Call<Column>[]): Answer {
  const { state, fromStates } = functionsOf(plain, parts[0]);
  return answerOf(parts[0], fromStates(parts.map(({ input }) => state(valuesOf(plain, input)))));
}

type Functions = Record<"whole" | "state" | "fromStates", (valuesOrStates: unknown[]) => unknown>;

function functionsOf(plain: Plain, call: Call<Column>): Functions {
  const api = plain as unknown as Untyped;
  const [k, accuracy, percentages] = [call.k, call.accuracy, call.percentages].map(argumentOf);
  const options = { accuracy, type: call.input.type };
  switch (call.function) {
    case "top-k":
      return {
        whole: (values) => api.approxTopK(values, k, options),
        state: (values) => api.approxTopKAccumulate(values, options),
        fromStates: (states) => api.approxTopKEstimate(api.approxTopKCombine(states), k),
      };
    case "percentile":
      return {
        whole: (values) => api.percentileApprox(values, percentages, options),
        state: (values) => api.approxPercentileAccumulate(values, options),
        fromStates: (states) =>
          api.approxPercentileEstimate(api.approxPercentileCombine(states), percentages),
      };
    case "kll": {
      const suffix = KLL_SUFFIXES[kllFlavour(call.input.type)];
      const state = (values: unknown[]): unknown => api[`kllSketchAgg${suffix}`](values, k);
      const quantile = (sketch: unknown): unknown =>
        api[`kllSketchGetQuantile${suffix}`](sketch, percentages);
      return {
        whole: (values) => quantile(state(values)),
        state,
        fromStates: (states) => quantile(api[`kllMergeAgg${suffix}`](states)),
      };
    }
  }
}

function answerOf(call: Call<Column>, result: unknown): Answer {
  const type = parseType(call.function === "kll" ? kllFlavour(call.input.type) : call.input.type);
  if (call.function === "top-k") {
    const items = result as Ballpark.ItemCount<unknown>[] | null;
    return items?.map(({ item, count }) => ({ item: toJson(type, item), count })) ?? null;
  }
  const values = Array.isArray(call.percentages) ? (result ?? call.percentages.map(() => null)) : [result];
  return (values as unknown[]).map((value) => ({ value: toJson(type, value) }));
}
