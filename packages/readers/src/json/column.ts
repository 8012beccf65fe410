// One requested field of a batch, from its spans to a vector.

import {
  advise,
  BallparkError,
  type Datum,
  decodeUtf8,
  encodeUtf8,
  isNested,
  isNumeric,
  type Limits,
  quote,
  type Vector,
  vectorOf,
} from "@ballpark/core";
import {
  type Cells,
  ColumnDecoder,
  type InferredColumn,
  misfit,
  previewText,
  type Rejects,
} from "../cells/index.js";
import type { ColumnRequest } from "../source.js";
import { skipRecords } from "./cures.js";
import { DATUM_COSTS, EXACT_COSTS, Footprint } from "./footprint.js";
import { nestedDatum } from "./nested.js";
import {
  ABSENT,
  BATCH_ROWS,
  CONTAINER,
  ESCAPED_TEXT,
  NUMBER,
  type Spans,
  TRUTH,
  UNREACHABLE,
} from "./selection.js";
import { COMMA, POINT } from "./syntax.js";
import { copyUnescaped } from "./unescape.js";
import { exactValue, textOf } from "./values.js";

export class JsonColumn {
  private readonly decoder: ColumnDecoder;
  private readonly present = new Uint8Array(BATCH_ROWS);
  /** The kinds of span whose bytes are not yet the text that the decoder should read. */
  private readonly unready: number;
  private readonly starts = new Int32Array(BATCH_ROWS);
  private readonly ends = new Int32Array(BATCH_ROWS);
  private copies = new Uint8Array(0);

  constructor(
    private readonly request: ColumnRequest,
    private readonly spans: Spans,
    private readonly field: Pick<InferredColumn, "type" | "spelling">,
    private readonly limits: Limits,
  ) {
    this.decoder = new ColumnDecoder(request, field);
    const needsComma = isNumeric(request.type) && field.spelling.decimal === ",";
    const otherScalars = request.type.kind === "binary" ? NUMBER | TRUTH : needsComma ? NUMBER : 0;
    this.unready = ESCAPED_TEXT | CONTAINER | UNREACHABLE | otherScalars;
  }

  decode(bytes: Uint8Array, isAscii: boolean, length: number, rejects: Rejects): Vector {
    if (isNested(this.request.type)) return this.nested(bytes, length, rejects);
    const { present } = this;
    const { kinds, starts, ends } = this.spans;
    let found = 0;
    for (let row = 0; row < length; row++) {
      found |= kinds[row];
      present[row] = +(kinds[row] !== ABSENT);
      if (kinds[row] === ABSENT) starts[row] = ends[row] = 0;
    }
    const cells = found & this.unready ? this.copy(bytes, length, rejects) : { bytes, starts, ends };
    return this.decoder.decode({ ...cells, present, validated: isAscii }, length, rejects);
  }

  /** Another request may share the spans or enclose them, so they are not rewritten in place. */
  private copy(
    bytes: Uint8Array,
    length: number,
    rejects: Rejects,
  ): Pick<Cells, "bytes" | "starts" | "ends"> {
    this.checkFootprint(bytes, length);
    const { spans, starts, ends } = this;
    let size = 0;
    for (let row = 0; row < length; row++) size += spans.ends[row] - spans.starts[row];
    if (size > this.copies.length) this.copies = new Uint8Array(2 * size);
    for (let row = 0, to = 0; row < length; row++) {
      starts[row] = to;
      try {
        to = this.copyCell(bytes, row, to);
      } catch (error) {
        rejects.add(row, this.request.path, error);
      }
      ends[row] = to;
    }
    return { bytes: this.copies, starts, ends };
  }

  /** Returns the end of the copy, which is no longer than the span. */
  private copyCell(bytes: Uint8Array, row: number, to: number): number {
    const { copies, spans, request } = this;
    const [kind, start, end] = [spans.kinds[row], spans.starts[row], spans.ends[row]];
    if (kind === ESCAPED_TEXT || !(kind & this.unready)) return copyUnescaped(bytes, start, end, copies, to);
    const cell = bytes.subarray(start, end);
    if (kind === UNREACHABLE) throw notAnObject(cell);
    if (request.type.kind === "binary") throw misfit(previewText(cell), request.type);
    const text =
      kind === NUMBER
        ? cell.map((byte) => (byte === POINT ? COMMA : byte))
        : encodeUtf8(textOf(exactValue(decodeUtf8(cell))));
    copies.set(text, to);
    return to + text.length;
  }

  private nested(bytes: Uint8Array, length: number, rejects: Rejects): Vector {
    this.checkFootprint(bytes, length);
    const { path, type, declared } = this.request;
    const reading = { declared, spelling: this.field.spelling };
    const { kinds, starts, ends } = this.spans;
    const datums: Datum[] = new Array(length).fill(null);
    for (let row = 0; row < length; row++) {
      if (kinds[row] === ABSENT) continue;
      const cell = bytes.subarray(starts[row], ends[row]);
      try {
        if (kinds[row] === UNREACHABLE) throw notAnObject(cell);
        if (kinds[row] !== CONTAINER) throw misfit(previewText(cell), type);
        datums[row] = nestedDatum(type, exactValue(decodeUtf8(cell)), reading);
      } catch (error) {
        rejects.add(row, path, error);
      }
    }
    return vectorOf(type, datums);
  }

  private checkFootprint(bytes: Uint8Array, length: number): void {
    if (this.limits.maxStateBytes === Infinity) return;
    const { kinds, starts, ends } = this.spans;
    const batch = new Footprint(DATUM_COSTS, this.limits);
    for (let row = 0; row < length; row++) {
      if (kinds[row] !== CONTAINER) continue;
      batch.add(bytes, starts[row], ends[row]);
      new Footprint(EXACT_COSTS, this.limits).add(bytes, starts[row], ends[row]);
    }
  }
}

function notAnObject(parent: Uint8Array): BallparkError {
  return new BallparkError(
    "CAST_INVALID_INPUT",
    advise(`Expected an object around this field; found ${quote(previewText(parent))}.`, skipRecords()),
  );
}
