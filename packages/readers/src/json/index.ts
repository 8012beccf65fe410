// NDJSON, an array of records, or records one after another. The content decides which, not the file's
// name: Spark writes NDJSON into files called `.json`.

import { STRING } from "@ballpark/core";
import { Rejects, type Spelling } from "../cells/index.js";
import type { TextFormat } from "../format.js";
import { JsonColumn } from "./column.js";
import { describe, type JsonLayout } from "./describe.js";
import type { JsonField } from "./fields.js";
import { Kernel } from "./kernel.js";
import { RecordReader } from "./records.js";
import { Selection } from "./selection.js";

export const json: TextFormat<JsonLayout> = {
  describe,

  parser(layout, requests, workspace, context) {
    const { decimal = "presumed point", dateOrder } = context.settings;
    const presumed: Spelling = { decimal, dateOrder };
    const selection = new Selection(layout.keyed ? layout.fields : layout.fields[0].children);
    const columns = requests.map((request) => {
      const { type = STRING, spelling = presumed } = fieldAt(layout.fields, request.path) ?? {};
      const spans = selection.select(layout.keyed ? request.path : request.path.slice(1));
      return new JsonColumn(request, spans, { type, spelling }, context.settings.limits);
    });
    const kernel =
      workspace.kernel && new Kernel(workspace, layout.framing, selection, context.settings.limits);
    const reader = new RecordReader(layout, selection, context, kernel);

    return (window) => {
      const next = reader.read(window);
      const { rows, breaks, isAscii } = reader;
      if (rows === 0) return { next, lines: breaks };
      const rejects = new Rejects(context, reader.locate);
      const vectors = columns.map((column) => column.decode(window.bytes, isAscii, rows, rejects));
      return { batch: rejects.finish(rows, vectors), next, lines: breaks };
    };
  },
};

/** Undefined for a key that the sample lacked. */
function fieldAt(fields: readonly JsonField[], [name, ...rest]: readonly string[]): JsonField | undefined {
  const field = fields.find((candidate) => candidate.name === name);
  return rest.length === 0 ? field : fieldAt(field?.children ?? [], rest);
}
