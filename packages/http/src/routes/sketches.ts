// /v1/merge, /v1/estimate and /v1/inspect: sketch files.

import { BallparkError, type Limits, quote } from "@ballpark/core";
import {
  estimate,
  inspect,
  loadSketches,
  mergeSketches,
  type NamedSketches,
  type SketchSet,
} from "@ballpark/query";
import * as z from "zod/mini";
import { BODY, holdBody, mediaTypeOf } from "../body.js";
import { SKETCH_FILE_TYPE, sketchFileResponse, tableResponse } from "../responses.js";
import { ITEM_COUNT, PERCENTAGES, parameter } from "./parameters.js";
import { type Route, route } from "./route.js";

const MULTIPART = "multipart/form-data";
/** Where the closing boundary is sought. */
const TAIL_BYTES = 1024;

const body: Route["body"] = {
  description: "Sketch files, joined end to end or as the parts of a form; or a bare image",
  content: {
    [SKETCH_FILE_TYPE]: undefined,
    "application/octet-stream": undefined,
    [MULTIPART]: z.object({ sketch: z.array(z.file()) }),
  },
};

const type = parameter("The item type of a bare DataSketches image, which does not record it.");

export const SKETCH_ROUTES: readonly Route[] = [
  route({
    path: "/v1/merge",
    operationId: "merge",
    summary: "One sketch file from several, group by group",
    query: z.strictObject({ type }),
    body,
    answers: ["sketch file"],
    handle: async (request, query, limits) =>
      sketchFileResponse(await merged(request, query.type, limits), limits),
  }),
  route({
    path: "/v1/estimate",
    operationId: "estimate",
    summary: "Items, quantiles, ranks or a histogram from the merged sketches",
    query: z.strictObject({
      k: ITEM_COUNT,
      percentages: PERCENTAGES,
      rank: parameter("Values whose ranks are wanted, with commas between."),
      histogram: parameter("The number of bins of a histogram.", { type: "integer" }),
      type,
    }),
    body,
    answers: ["table"],
    handle: async (request, { type, ...question }, limits) =>
      tableResponse(estimate(await merged(request, type, limits), question, limits), limits),
  }),
  route({
    path: "/v1/inspect",
    operationId: "inspect",
    summary: "The kind, size, count and error of the merged sketches",
    query: z.strictObject({ type }),
    body,
    answers: ["table"],
    handle: async (request, query, limits) =>
      tableResponse(inspect(await merged(request, query.type, limits), limits), limits),
  }),
];

async function merged(request: Request, itemType: string | undefined, limits: Limits): Promise<SketchSet> {
  const { name: mediaType } = mediaTypeOf(request, Object.keys(body.content));
  const bytes = await holdBody(request, limits);
  if (mediaType !== MULTIPART) return mergeSketches(await loadSketches(bytes, BODY, itemType));
  const inputs: NamedSketches[][] = [];
  for (const [field, part] of await partsOf(bytes, request.headers.get("Content-Type") ?? "")) {
    const name = `Part ${quote((typeof part === "object" && part.name) || field)}`;
    const content = new Uint8Array(await new Response(part).arrayBuffer());
    inputs.push(await loadSketches(content, name, itemType));
  }
  return mergeSketches(inputs.flat());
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
