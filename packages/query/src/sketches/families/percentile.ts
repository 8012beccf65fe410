import {
  type ArrayType,
  BallparkError,
  checkPercentage,
  checkPercentileAccuracy,
  type Datum,
  DEFAULT_PERCENTILE_ACCURACY,
  DigestState,
  isQuantitative,
  sameType,
  typeName,
} from "@ballpark/core";
import { PERCENTILE_FUNCTIONS, percentileAccuracy } from "../../functions/percentile.js";
import { jobOption } from "../options.js";
import type { Family } from "./family.js";
import { QUANTILE_DETAILS, quantileQuestions } from "./quantiles.js";

const MAGIC = "BPTD";

export const PERCENTILE: Family<DigestState> = {
  summary: "Find percentiles with a t-digest.",
  description: "Each result is a value of the input: a number, a date, a timestamp or an interval.",
  examples: [
    "requests.csv -c latency_ms",
    "requests.csv -c latency_ms -p 0.99 --group-by region",
    "monday.parquet -c latency_ms --save monday.sketch",
  ],
  size: {
    ...jobOption({
      name: "accuracy",
      value: "N",
      form: "integer",
      help: "A rank is off by at most one part in this many.",
      default: DEFAULT_PERCENTILE_ACCURACY,
      range: [1, 2 ** 31 - 1],
    }),
    resolve: (given) => percentileAccuracy(given, "percentile"),
    check: checkPercentileAccuracy,
    // A digest is only as accurate as its coarsest part.
    merged: Math.min,
  },
  column: {
    accepts: isQuantitative,
    expected: "a number, a date, a timestamp or an interval",
    itemType: (type) => type,
  },
  questions: quantileQuestions("percentile", checkPercentage),
  details: QUANTILE_DETAILS,
  error: { unit: "rank", of: (state) => state.rankError },
  countOf: (state) => state.count,
  create: ({ itemType, size }) => new DigestState(itemType, size),
  open(bytes, { itemType }) {
    const digest = DigestState.fromBytes(bytes);
    if (sameType(digest.type, itemType)) return digest;
    throw new BallparkError(
      "INVALID_SKETCH_BUFFER",
      `A percentile state of ${typeName(digest.type)} stands among states of ${typeName(itemType)}.`,
    );
  },
  bare: {
    name: "percentile",
    recognises: (bytes) => String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC,
    open: (bytes) => DigestState.fromBytes(bytes),
    sizeOf: (state) => state.accuracy,
  },
  functions: PERCENTILE_FUNCTIONS,
  accumulate: "approx_percentile_accumulate",
  stateless: {
    name: "percentile_approx",
    itemType: (result) => (result as ArrayType).element,
    error: (accuracy) => 1 / accuracy,
    cells: (values, percentages) =>
      (percentages as number[]).flatMap((p, i) => [p, (values as Datum[] | null)?.[i] ?? null]),
  },
};
