import { DESCRIBE_OPTIONS, describe, localEngine } from "@ballpark/query";
import { tableResponse } from "../responses.js";
import { DATA_BODY, tableOf, warnOfLostBreaks } from "./data.js";
import { jobOptionsOf, jobParameters, readParameters } from "./parameters.js";
import type { Route } from "./route.js";

export const DESCRIBE_ROUTE: Route = {
  path: "/v1/describe",
  operationId: "describe",
  summary: "Describe every column: its type, counts, range and most frequent items.",
  parameters: { ...jobParameters(DESCRIBE_OPTIONS), ...readParameters() },
  body: DATA_BODY,
  answers: ["table"],
  async answer(job) {
    const request = { ...jobOptionsOf(job.query, DESCRIBE_OPTIONS), from: tableOf(job) };
    const description = await describe(request, localEngine(), job.run);
    return tableResponse(description, job.run.limits, warnOfLostBreaks(job, description.report));
  },
};
