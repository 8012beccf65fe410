import {
  checkKllK,
  checkKllPercentage,
  DEFAULT_KLL_K,
  isFloating,
  isIntegral,
  KllState,
  MAX_KLL_K,
} from "@ballpark/core";
import { input } from "../../expressions/compiled.js";
import { KLL_FUNCTIONS, KLL_OF_ANY_TYPE, kllItemType, kllK } from "../../functions/kll.js";
import { jobOption } from "../options.js";
import { type Family, isDataSketches } from "./family.js";
import { QUANTILE_DETAILS, quantileQuestions } from "./quantiles.js";

const KLL_FAMILY_ID = 15;

export const KLL: Family<KllState> = {
  summary: "Find percentiles with a KLL sketch, which Spark can merge.",
  description: "The sketch holds BIGINT, FLOAT or DOUBLE values in a few kilobytes.",
  examples: [
    "requests.csv -c bytes -p 0.25,0.5,0.75",
    "requests.csv -c latency_ms -k 800 --save latency.sketch",
  ],
  size: {
    ...jobOption({
      name: "k",
      short: "k",
      value: "N",
      form: "integer",
      help: "The sketch's size. Larger is more accurate.",
      default: DEFAULT_KLL_K,
      range: [8, MAX_KLL_K],
    }),
    resolve: (given) => kllK(given, "kll"),
    check: checkKllK,
    // As in Spark.
    merged: (first) => first,
  },
  column: {
    accepts: (type) => isIntegral(type) || isFloating(type),
    expected: "an integer, FLOAT or DOUBLE",
    itemType: (type) => kllItemType(input(type, 0)),
  },
  questions: quantileQuestions("kll", checkKllPercentage),
  details: QUANTILE_DETAILS,
  error: { unit: "rank", confidence: 0.99, of: (state) => state.rankError },
  countOf: (state) => state.count,
  create: ({ itemType, size }) => new KllState(itemType, size),
  open: (bytes, { itemType }) => KllState.fromBytes(bytes, itemType),
  bare: {
    name: "KLL",
    recognises: (bytes) => isDataSketches(bytes, KLL_FAMILY_ID),
    typeChoices: "bigint, float or double",
    open: (bytes, itemType) => KllState.fromBytes(bytes, itemType),
    sizeOf: (state) => state.k,
  },
  functions: KLL_FUNCTIONS,
  accumulate: KLL_OF_ANY_TYPE,
};
