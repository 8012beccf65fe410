import {
  checkHllLgK,
  DEFAULT_HLL_LG_K,
  DOUBLE,
  HllState,
  isDatetime,
  isHllImage,
  isNumeric,
  MAX_HLL_LG_K,
  MIN_HLL_LG_K,
  type SqlType,
} from "@ballpark/core";
import { DISTINCT_FUNCTIONS, DISTINCT_OF_ANY_TYPE, hllLgK } from "../../functions/distinct.js";
import { jobOption } from "../options.js";
import { answerFields, type Family, type Question } from "./family.js";

const COUNT: Question<HllState> = {
  chart: "counts",
  fields: () => answerFields({ count: "count", lower: "count", upper: "count" }),
  addCells(state, cells) {
    const { count, lower, upper } = state.estimate();
    cells.push(count, lower, upper);
  },
};

export const DISTINCT: Family<HllState> = {
  summary: "Count distinct values with an HLL sketch, which Spark can merge.",
  description: "Each row has a count, and bounds that the true count lies within at 99% confidence.",
  examples: [
    "access.log -c ip",
    "access.log -c ip --every 1h",
    "events.parquet -c user_id --lg-k 16 --save users.sketch",
  ],
  size: {
    ...jobOption({
      name: "lgK",
      value: "N",
      form: "integer",
      help: "The sketch takes up to 2^N bytes. Each 2 more halve its error.",
      default: DEFAULT_HLL_LG_K,
      range: [MIN_HLL_LG_K, MAX_HLL_LG_K],
    }),
    resolve: (given) => hllLgK(given, "distinct"),
    check: checkHllLgK,
    // Registers fold into fewer, and cannot be spread into more.
    merged: Math.min,
  },
  column: {
    accepts: () => true,
    expected: "of any type",
    itemType: (type) => type,
    // Equal values of these types hash alike. The number 5 and the text "5" do not, and would count twice.
    alike: (a, b) => [isNumeric, isDatetime, isBytes].some((isOfSort) => isOfSort(a) && isOfSort(b)),
  },
  questions: [{ ask: () => COUNT }],
  details: {
    fields: () => answerFields({ relativeError: DOUBLE }),
    addCells: (state, cells) => cells.push(state.relativeError),
  },
  error: { unit: "ratio", confidence: 0.99, of: (state) => state.relativeError },
  countOf: (state) => state.estimate().count,
  create: ({ itemType, size }) => new HllState(itemType, size),
  open: (bytes, { itemType }) => HllState.fromBytes(bytes, itemType),
  bare: {
    name: "HLL",
    recognises: isHllImage,
    open: (bytes, itemType) => HllState.fromBytes(bytes, itemType),
    sizeOf: (state) => state.lgK,
  },
  functions: DISTINCT_FUNCTIONS,
  accumulate: DISTINCT_OF_ANY_TYPE,
};

function isBytes({ kind }: SqlType): boolean {
  return kind === "string" || kind === "binary";
}
