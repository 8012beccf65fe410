// Text that is in vectors already, read as the cells of a file would be.

import { type BytesVector, DEFAULT_LIMITS, flatten, type Vector } from "@ballpark/core";
import type { ScanContext } from "../format.js";
import type { Batch, ColumnRequest, SourceField } from "../source.js";
import { ColumnDecoder } from "./column-decoder.js";
import type { Spelling } from "./read-cell.js";
import { Rejects } from "./rejects.js";

/** Takes a STRING or BINARY vector. */
export type Reread = (text: Vector, length: number, rejects: Rejects) => Vector;

export function rereader(request: ColumnRequest, spelling: Spelling, context: ScanContext): Reread {
  const decoder = new ColumnDecoder(request, { type: request.type, spelling }, context);
  return (text, length, rejects) => {
    const { bytes, starts, ends, valid } = flatten(text, length) as BytesVector;
    const emptied = valid && ends.subarray(0, length).map((end, row) => (valid[row] ? end : starts[row]));
    const present = valid ?? new Uint8Array(length).fill(1);
    const cells = { bytes, starts, ends: emptied ?? ends, present, validated: text.type.kind === "string" };
    return decoder.decode(cells, length, rejects);
  };
}

/** For a query that has passed some fields on as text, and is then asked for them in another way. */
export function rereadText(
  requests: readonly ColumnRequest[],
  fields: readonly SourceField[],
): (batch: Batch) => Batch {
  const context = { name: "", settings: { limits: DEFAULT_LIMITS }, tally: { bytesRead: 0, rowsSkipped: 0 } };
  const rereads = requests.map((request, i) => {
    const { spelling } = fields[i];
    const wantsText = request.type.kind === "string" || request.use === "item";
    return spelling && !wantsText ? rereader(request, spelling, context) : undefined;
  });
  if (rereads.every((reread) => reread === undefined)) return (batch) => batch;
  return (batch) => {
    const rejects = new Rejects(context, (row) => batch.locate(row));
    const vectors = batch.vectors.map((vector, i) =>
      vector.type.kind === "string" ? (rereads[i]?.(vector, batch.length, rejects) ?? vector) : vector,
    );
    return { ...batch, vectors };
  };
}
