import {
  checkTopKAccuracy,
  DEFAULT_TOP_K,
  DEFAULT_TOP_K_ACCURACY,
  INT,
  itemTypeDdl,
  MAX_TOP_K_ACCURACY,
  TopKState,
  trackedItems,
} from "@ballpark/core";
import { notNull } from "../../functions/arguments.js";
import { TOP_K_FUNCTIONS, topKAccuracy, topKCount } from "../../functions/top-k.js";
import { literal } from "../../plan/expressions.js";
import { constantFrom } from "../arguments.js";
import { jobOption } from "../options.js";
import { answerFields, type Family, isDataSketches, type QuestionKind } from "./family.js";

const FREQUENT_ITEMS_FAMILY_ID = 10;

const TOP_ITEMS: QuestionKind<TopKState> = {
  option: jobOption({
    name: "k",
    short: "k",
    value: "N",
    form: "integer",
    help: "How many items to list.",
    default: DEFAULT_TOP_K,
  }),
  ask(argument = DEFAULT_TOP_K) {
    // Rows cannot be NULL as an array can, so here a NULL k is refused.
    const count = notNull(topKCount(constantFrom(argument), "top-k"), { of: "top-k", name: "k" });
    const k = Math.min(Math.max(count, 0), 2 ** 31 - 1);
    return {
      chart: "items",
      asked: literal(INT, k),
      fields: (item) => answerFields({ item, count: "count", lower: "count", upper: "count" }),
      mostRows: (state) => Math.min(k, state.retained),
      addCells(state, cells) {
        for (const { item, count, lower, upper } of state.top(k)) cells.push(item, count, lower, upper);
      },
    };
  },
};

export const TOP_K: Family<TopKState> = {
  summary: "Find the most frequent items.",
  description: "Each row has an item, its count, and bounds that the true count always lies within.",
  examples: [
    "requests.csv -c path -k 10",
    '"logs/*.ndjson.gz" -c request.path --where "status >= 500"',
    "web.requests -c path --remote sc://spark:15002",
  ],
  size: {
    ...jobOption({
      name: "accuracy",
      value: "N",
      form: "integer",
      help: "Counts are exact up to this many distinct items.",
      default: DEFAULT_TOP_K_ACCURACY,
      range: [1, MAX_TOP_K_ACCURACY],
    }),
    resolve: (given, k) => trackedItems(k as number, topKAccuracy(given, "top-k")),
    check: checkTopKAccuracy,
    // The bounds hold at any size, so the largest loses least.
    merged: Math.max,
  },
  column: { accepts: () => true, expected: "of any type", itemType: (type) => type },
  questions: [TOP_ITEMS],
  details: {
    fields: () => answerFields({ maxError: "count" }),
    addCells: (state, cells) => cells.push(state.maxError),
  },
  error: { unit: "count", of: (state) => state.maxError },
  countOf: (state) => state.count,
  create: ({ itemType, size }) => new TopKState(itemType, size),
  open: (bytes, { itemType, size }) => TopKState.fromBytes(bytes, itemType, size),
  bare: {
    name: "frequent-items",
    recognises: (bytes) => isDataSketches(bytes, FREQUENT_ITEMS_FAMILY_ID),
    typeChoices: "such as string or bigint",
    open: (bytes, itemType) => TopKState.fromImage(bytes, itemType),
    sizeOf: (state) => state.accuracy,
  },
  // With these beside `sketch`, a line is Spark's top-k state.
  lineFields: ({ itemType, size }) => ({ maxItemsTracked: size, itemDataTypeDDL: itemTypeDdl(itemType) }),
  functions: TOP_K_FUNCTIONS,
  accumulate: "approx_top_k_accumulate",
};
