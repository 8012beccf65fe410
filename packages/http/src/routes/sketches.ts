// /v1/merge, /v1/estimate and /v1/inspect: sketch files.

import { BallparkError, quote } from "@ballpark/core";
import {
  ESTIMATE_OPTIONS,
  estimate,
  ITEM_TYPE_OPTION,
  inspect,
  loadSketches,
  MERGE_OPTIONS,
  mergeSketches,
  type NamedSketches,
  type SketchSet,
} from "@ballpark/query";
import { holdBytes } from "@ballpark/readers";
import * as z from "zod/mini";
import { BODY } from "../body.js";
import { SKETCH_FILE_TYPE, sketchFileResponse, tableResponse } from "../responses.js";
import { jobOptionsOf, jobParameters } from "./parameters.js";
import type { Job, Route } from "./route.js";

const MULTIPART = "multipart/form-data";
/** Where the closing boundary is sought. */
const TAIL_BYTES = 1024;

const body: Route["body"] = {
  description: "Sketch files, joined end to end or as the parts of a form; or one DataSketches sketch",
  content: {
    [SKETCH_FILE_TYPE]: undefined,
    "application/octet-stream": undefined,
    [MULTIPART]: z.object({ sketch: z.array(z.file()) }),
  },
  limit: "maxHeldBytes",
};

export const SKETCH_ROUTES: readonly Route[] = [
  {
    path: "/v1/merge",
    operationId: "merge",
    summary: "Merge sketch files into one, group by group.",
    parameters: jobParameters([...MERGE_OPTIONS, ITEM_TYPE_OPTION]),
    body,
    answers: ["sketch file"],
    answer: async (job) => sketchFileResponse(await merged(job), job.run.limits),
  },
  {
    path: "/v1/estimate",
    operationId: "estimate",
    summary: "Answer a question from the merged sketches.",
    parameters: jobParameters([...ESTIMATE_OPTIONS, ITEM_TYPE_OPTION]),
    body,
    answers: ["table"],
    async answer(job) {
      const { limits } = job.run;
      return tableResponse(
        estimate(await merged(job), jobOptionsOf(job.query, ESTIMATE_OPTIONS), limits),
        limits,
      );
    },
  },
  {
    path: "/v1/inspect",
    operationId: "inspect",
    summary: "Show the kind, size, count and error of the merged sketches.",
    parameters: jobParameters([ITEM_TYPE_OPTION]),
    body,
    answers: ["table"],
    answer: async (job) => tableResponse(inspect(await merged(job), job.run.limits), job.run.limits),
  },
];

/** Rolled up, if the request asks for that. */
async function merged(job: Job): Promise<SketchSet> {
  return mergeSketches(await sketchesOf(job), jobOptionsOf(job.query, MERGE_OPTIONS), job.run.limits);
}

async function sketchesOf({ query, media, body, run }: Job): Promise<NamedSketches[]> {
  const { type: itemType } = jobOptionsOf(query, [ITEM_TYPE_OPTION]);
  const bytes = await holdBytes(body, BODY, run.limits);
  if (media.name !== MULTIPART) return loadSketches(bytes, BODY, itemType);
  const inputs: NamedSketches[][] = [];
  for (const [field, part] of await partsOf(bytes, media.header)) {
    const name = `Part ${quote((typeof part === "object" && part.name) || field)}`;
    const content = new Uint8Array(await new Response(part).arrayBuffer());
    inputs.push(await loadSketches(content, name, itemType));
  }
  return inputs.flat();
}

async function partsOf(bytes: Uint8Array, contentType: string): Promise<FormData> {
  const [, quoted, bare] = /;\s*boundary=(?:"([^"]+)"|([^;\s]+))/i.exec(contentType) ?? [];
  // Deno's parser drops a part that is cut short, and says nothing.
  const isWhole = new TextDecoder().decode(bytes.subarray(-TAIL_BYTES)).includes(`--${quoted ?? bare}--`);
  const form = new Response(bytes as BodyInit, { headers: { "Content-Type": contentType } });
  const parts = isWhole && (await form.formData().catch(() => undefined));
  if (parts) return parts;
  const message = "The body is not a whole multipart form with the boundary that its Content-Type names.";
  throw new BallparkError("MALFORMED_INPUT", message);
}
