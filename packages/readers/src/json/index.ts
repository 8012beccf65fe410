// NDJSON, an array of records, records one after another, or an array of them inside a document. The content
// decides which, not the file's name: Spark writes NDJSON into files called `.json`.
//
// describe.ts types the fields of a sample. A scan then builds a `Selection` of the wanted ones, and a
// `RecordReader` notes where they lie in each record, with the kernel for ordinary records and the `Scanner` for
// the rest. Only those spans are decoded, though all of the syntax is checked.

import { isNested, type SqlType, STRING, type Vector } from "@ballpark/core";
import { Rejects } from "../cells/index.js";
import type { TextFormat } from "../format.js";
import { Spill } from "../text/spill.js";
import { ScalarColumn } from "./column.js";
import { describe } from "./describe.js";
import { fieldFinder, outliersOf } from "./fields.js";
import type { JsonLayout } from "./layout.js";
import { NestedColumn } from "./nested-column.js";
import { RecordReader } from "./records.js";
import { Selection } from "./selection.js";
import { batchRows, SpanTable } from "./spans.js";

type Decode = (bytes: Uint8Array, rejects: Rejects, validated: boolean) => Vector;

export const json: TextFormat<JsonLayout> = {
  describe,

  parser(layout, requests, workspace, context) {
    const { decimal = "presumed point", dateOrder, limits } = context.settings;
    const selection = new Selection(layout.keyed ? layout.fields : layout.fields[0].children);
    const select = (path: readonly string[]): number =>
      selection.select(path.slice(layout.keyed ? 0 : 1)).field;
    const fieldAt = fieldFinder(layout.fields);
    const wanted = requests.map((request) => {
      const field = fieldAt(request.path);
      const inner = field && isNested(request.type) ? outliersOf(field) : [];
      const outliers = inner.map((path) => ({
        key: path.join("."),
        index: select([...request.path, ...path]),
      }));
      return { request, field, index: select(request.path), outliers };
    });
    const width = requests.reduce((sum, { type }) => sum + widthOf(type), 0);
    const spans = new SpanTable(
      selection.all.length,
      batchRows(Math.max(width, selection.all.length)),
      workspace,
    );
    const reader = new RecordReader(layout, selection, spans, context, workspace);
    const spill = new Spill(workspace);

    const decoders = wanted.map(({ request, field, index, outliers }): Decode => {
      const facts = { type: STRING, ...field, spelling: field?.spelling ?? { decimal, dateOrder } };
      if (!isNested(request.type)) {
        const column = new ScalarColumn(
          request,
          facts,
          spill,
          { workspace, capacity: spans.capacity },
          context,
        );
        return (bytes, rejects, validated) =>
          column.decode(bytes, spans.spansOf(index, reader.rows), validated, rejects);
      }
      const column = new NestedColumn(request, facts.spelling, limits);
      return (bytes, rejects) => {
        const inner = outliers.map(({ key, index }) => ({ key, spans: spans.spansOf(index, reader.rows) }));
        return column.decode(bytes, spans.spansOf(index, reader.rows), inner, rejects);
      };
    });

    return (window) => {
      const next = reader.read(window);
      const { rows, breaks } = reader;
      if (rows === 0) return { next, lines: breaks };
      spill.startBatch(window.bytes);
      const rejects = new Rejects(context, reader.locate);
      const validated = reader.isValidated(window.start, next);
      const vectors = decoders.map((decode) => decode(window.bytes, rejects, validated));
      return { batch: rejects.finish(rows, vectors), next, lines: breaks };
    };
  },
};

/** How many values one of this type holds, at the least. */
function widthOf(type: SqlType): number {
  if (type.kind === "array") return widthOf(type.element);
  return type.kind === "struct" ? type.fields.reduce((sum, field) => sum + widthOf(field.type), 1) : 1;
}
