// A route for each family of sketches, such as /v1/top-k: one column of streamed data.

import {
  FAMILIES,
  localEngine,
  SKETCH_KINDS,
  type SketchKind,
  type SketchSet,
  summarize,
  summaryOptions,
} from "@ballpark/query";
import { sketchFileResponse, tableResponse } from "../responses.js";
import { DATA_BODY, tableOf, warnOfLostBreaks } from "./data.js";
import { jobOptionsOf, jobParameters, readParameters } from "./parameters.js";
import type { Route } from "./route.js";

export const SUMMARY_ROUTES: readonly Route[] = SKETCH_KINDS.map(summaryRoute);

function summaryRoute(kind: SketchKind): Route {
  const options = summaryOptions(kind);
  return {
    path: `/v1/${kind}`,
    operationId: kind.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()),
    summary: FAMILIES[kind].summary,
    parameters: {
      ...jobParameters(options),
      save: { kind: "switch", description: "Answer with a sketch file, for merging or asking later." },
      ...readParameters(),
    },
    body: DATA_BODY,
    answers: ["table", "sketch file"],
    async answer(job) {
      const { query, run } = job;
      const save = query.save === true;
      const request = { ...jobOptionsOf(query, options), kind, from: tableOf(job), save };
      const result = await summarize(request, localEngine(), run);
      const report = warnOfLostBreaks(job, result.report);
      return save
        ? sketchFileResponse(result.sketches as SketchSet, run.limits, report)
        : tableResponse(result.answer(), run.limits, report);
    },
  };
}
