// What the routes that read a table from their body have in common.

import { type Relation, type RunReport, sourceOf } from "@ballpark/query";
import { FORMATS, formatOfMediaType, readOptionsOf } from "@ballpark/readers";
import { BODY, FORM_TYPE } from "../body.js";
import type { Job, Route } from "./route.js";

const MEDIA_TYPES = [
  ...Object.values(FORMATS).flatMap(({ mediaTypes }) => mediaTypes),
  "text/plain",
  "application/octet-stream",
];

export const DATA_BODY: Route["body"] = {
  description: "Data, perhaps compressed",
  content: Object.fromEntries(MEDIA_TYPES.map((type) => [type, undefined])),
  limit: "maxStreamedBytes",
};

/** A parameter overrides what the `Content-Type` says. */
export function tableOf({ query, media, body, paced }: Job): Relation {
  const options = { format: formatOfMediaType(media.name), encoding: media.charset, ...readOptionsOf(query) };
  return { kind: "input", open: paced(sourceOf(body, BODY, options)) };
}

/** `curl -d @file` joins a file's lines into one, which then reads as a header or a single item. */
export function warnOfLostBreaks({ media }: Job, report: RunReport): RunReport {
  if (media.name !== FORM_TYPE || (report.rowsRead ?? 0) > 1) return report;
  const notice = "The body held one row or none. curl -d drops line breaks: use --data-binary.";
  return { ...report, notices: [...report.notices, notice] };
}
