// /v1/top-k, /v1/percentile and /v1/kll: one column of streamed data.

import {
  localEngine,
  type RunReport,
  type SketchKind,
  type SketchSet,
  sourceOf,
  summarize,
} from "@ballpark/query";
import { INPUT_FORMATS, type InputFormat, type ReadOptions } from "@ballpark/readers";
import * as z from "zod/mini";
import { BODY, FORM_TYPE, type MediaType, mediaTypeOf, streamBody } from "../body.js";
import { sketchFileResponse, tableResponse } from "../responses.js";
import { takingTurns } from "../turns.js";
import { flag, ITEM_COUNT, type Parameter, PERCENTAGES, parameter } from "./parameters.js";
import { type Route, route } from "./route.js";

export const DATA_TYPES: Readonly<Record<string, InputFormat | undefined>> = {
  "text/csv": "csv",
  "text/tab-separated-values": "tsv",
  "application/x-ndjson": "ndjson",
  "application/jsonl": "ndjson",
  "application/json": "json",
  "application/vnd.apache.parquet": "parquet",
  "application/vnd.apache.arrow.file": "arrow",
  "application/vnd.apache.arrow.stream": "arrow",
  "text/plain": undefined,
  "application/octet-stream": undefined,
};

const SELECTION = {
  column: parameter("The column to summarise. A table of one column, or plain lines, need none."),
  "group-by": parameter("Columns to group by, with commas between."),
  where: parameter("A SQL condition that rows must meet."),
  weight: parameter("A column that says how many times each row counts."),
  type: parameter("The column's SQL type, instead of the one inferred."),
  save: flag("Answer with a sketch file, for merging or asking later."),
};

const READING = {
  "input-format": parameter("The body's format, whatever its `Content-Type`.", { enum: [...INPUT_FORMATS] }),
  delimiter: parameter("The character between CSV cells, or `tab`."),
  header: flag("Whether the first CSV row names the columns."),
  "skip-lines": parameter("Lines to pass over before the table starts.", { type: "integer" }),
  encoding: parameter("The text's encoding, whatever the `charset` of its `Content-Type`."),
  decimal: parameter("The decimal mark of numbers in text.", { enum: [".", ","] }),
  "date-order": parameter("The order in dates such as 01/02/2024.", { enum: ["dmy", "mdy", "ymd"] }),
  "skip-invalid": flag("Leave out and count the rows that cannot be read, instead of failing."),
};

type Sizing = Partial<Record<"k" | "percentages" | "accuracy", Parameter>>;

export const SUMMARY_ROUTES: readonly Route[] = [
  summaryRoute("top-k", "topK", "The most frequent items of a column", {
    k: ITEM_COUNT,
    accuracy: parameter("How many items to track, 1 to 1,000,000. Default 10,000.", { type: "integer" }),
  }),
  summaryRoute("percentile", "percentile", "Percentiles of a column, from a t-digest", {
    percentages: PERCENTAGES,
    accuracy: parameter("A rank is off by at most 1 / accuracy. Default 10,000.", { type: "integer" }),
  }),
  summaryRoute("kll", "kll", "Quantiles of a column, from a KLL sketch", {
    percentages: PERCENTAGES,
    k: parameter("The sketch's size, 8 to 65,535. Default 200.", { type: "integer" }),
  }),
];

function summaryRoute(kind: SketchKind, operationId: string, summary: string, sizing: Sizing): Route {
  return route({
    path: `/v1/${kind}`,
    operationId,
    summary,
    query: z.strictObject({ ...(sizing as Required<Sizing>), ...SELECTION, ...READING }),
    body: {
      description: "Data, perhaps gzipped",
      content: Object.fromEntries(Object.keys(DATA_TYPES).map((type) => [type, undefined])),
    },
    answers: ["table", "sketch file"],
    async handle(request, query, limits) {
      const { column, "group-by": groupBy, where, weight, type, k, accuracy, percentages, save } = query;
      const media = mediaTypeOf(request, Object.keys(DATA_TYPES));
      const open = takingTurns()(sourceOf(streamBody(request, limits), BODY, readOptions(query, media)));
      const from = { kind: "input", open } as const;
      const result = await summarize(
        { kind, from, column, groupBy, where, weight, type, k, accuracy, percentages, save },
        localEngine(),
        { limits, signal: request.signal },
      );
      const report = media.name === FORM_TYPE ? warnOfLostBreaks(result.report) : result.report;
      return save
        ? sketchFileResponse(result.sketches as SketchSet, limits, report)
        : tableResponse(result.answer(), limits, report);
    },
  });
}

/** `checkReadOptions` refuses whatever the cast lets through. */
function readOptions(query: z.output<z.ZodMiniObject<typeof READING>>, media: MediaType): ReadOptions {
  const skipLines = query["skip-lines"];
  return {
    format: query["input-format"] ?? DATA_TYPES[media.name],
    delimiter: query.delimiter,
    header: query.header,
    skipLines: /^\d+$/.test(skipLines ?? "") ? Number(skipLines) : skipLines,
    encoding: query.encoding ?? media.charset,
    decimal: query.decimal,
    dateOrder: query["date-order"],
    skipInvalid: query["skip-invalid"],
  } as ReadOptions;
}

/** `curl -d @file` joins a file's lines into one, which then reads as a header or a single item. */
function warnOfLostBreaks(report: RunReport): RunReport {
  if ((report.rowsRead ?? 0) > 1) return report;
  const notice = "The body held one row or none. curl -d drops line breaks: use --data-binary.";
  return { ...report, notices: [...report.notices, notice] };
}
