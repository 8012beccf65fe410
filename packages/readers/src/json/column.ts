// One requested field of a batch that is not read as an array or a struct, from its spans to a vector.

import { decodeUtf8, encodeUtf8, isNumeric, type Limits, type Vector } from "@ballpark/core";
import type { ColumnFacts } from "../cells/cell-reader.js";
import { misfit, readAsText } from "../cells/faults.js";
import { ColumnDecoder, previewText, type Rejects } from "../cells/index.js";
import type { ScannerMemory } from "../cells/output.js";
import type { ScanContext } from "../format.js";
import type { ColumnRequest } from "../source.js";
import type { Spill } from "../text/spill.js";
import { checkFootprint } from "./footprint.js";
import type { JsonKernel } from "./kernel.js";
import { ABSENT, CONTAINER, ESCAPED_TEXT, NUMBER, type Spans, TEXT, TRUTH } from "./spans.js";
import { COMMA, POINT } from "./syntax.js";
import { copyUnescaped } from "./unescape.js";
import { exactValue, textOf } from "./values.js";

export class ScalarColumn {
  private readonly decoder: ColumnDecoder;
  private readonly present: Uint8Array;
  /** The kinds of span whose bytes are not yet the text that the decoder should read. */
  private readonly unready: number;
  private readonly rangesAt: number;
  private readonly kernel: JsonKernel | undefined;
  private readonly limits: Limits;

  constructor(
    private readonly request: ColumnRequest,
    field: ColumnFacts,
    private readonly spill: Spill,
    memory: ScannerMemory,
    context: ScanContext,
  ) {
    this.decoder = new ColumnDecoder(request, field, context, memory);
    this.present = new Uint8Array(memory.capacity);
    this.rangesAt = memory.workspace.allocate(8 * memory.capacity);
    this.kernel = memory.workspace.kernel as JsonKernel | undefined;
    this.limits = context.settings.limits;
    const needsComma = isNumeric(request.type) && field.spelling.decimal === ",";
    const otherScalars = request.type.kind === "binary" ? NUMBER | TRUTH : needsComma ? NUMBER : 0;
    this.unready = ESCAPED_TEXT | CONTAINER | otherScalars;
  }

  decode(text: Uint8Array, spans: Spans, validated: boolean, rejects: Rejects): Vector {
    const { present } = this;
    const { length } = spans.kinds;
    const found = notePresent(spans, present);
    let [bytes, { starts, ends }] = [text, spans];
    if (found & this.unready) {
      if (found & CONTAINER) checkFootprint(text, spans, this.limits);
      // Another request may share the spans, so they are not rewritten in place.
      starts = new Int32Array(text.buffer, this.rangesAt, length);
      ends = new Int32Array(text.buffer, this.rangesAt + 4 * length, length);
      starts.set(spans.starts);
      ends.set(spans.ends);
      this.rewrite(text, { kinds: spans.kinds, starts, ends }, rejects);
      bytes = this.spill.bytes;
    }
    const quoted = (found & (TEXT | ESCAPED_TEXT)) !== 0 && (found & NUMBER) === 0;
    return this.decoder.decode({ bytes, starts, ends, present, validated, quoted }, length, rejects);
  }

  private rewrite(text: Uint8Array, { kinds, starts, ends }: Spans, rejects: Rejects): void {
    const { spill, kernel, unready } = this;
    for (let row = 0; row < kinds.length; row++) {
      if ((kinds[row] & unready) === 0) continue;
      const start = starts[row];
      spill.reserve(ends[row] - start);
      const isPlain = kernel !== undefined && kinds[row] === ESCAPED_TEXT && spill.bytes === text;
      let end = isPlain ? kernel.copyUnescaped(start, ends[row], spill.at) : -1;
      try {
        if (end < 0) end = this.copyCell(kinds[row], text, start, ends[row]);
      } catch (error) {
        rejects.add(row, this.request.path, error);
        end = spill.at;
      }
      starts[row] = spill.at;
      ends[row] = spill.at = end;
    }
  }

  /** Returns the end of the copy. */
  private copyCell(kind: number, text: Uint8Array, start: number, end: number): number {
    const { spill, request } = this;
    if (kind === ESCAPED_TEXT) return copyUnescaped(text, start, end, spill.bytes, spill.at);
    const cell = text.subarray(start, end);
    if (request.type.kind === "binary")
      throw misfit(previewText(cell), request.type, readAsText(request.path.join(".")));
    // The copy is no longer than the span.
    const copy =
      kind === NUMBER
        ? cell.map((byte) => (byte === POINT ? COMMA : byte))
        : encodeUtf8(textOf(exactValue(decodeUtf8(cell))));
    spill.bytes.set(copy, spill.at);
    return spill.at + copy.length;
  }
}

/** Also empties the spans of absent values. Returns all the kinds that there are. */
function notePresent({ kinds, starts, ends }: Spans, present: Uint8Array): number {
  let found = 0;
  for (let row = 0; row < kinds.length; row++) {
    found |= kinds[row];
    present[row] = +(kinds[row] !== ABSENT);
    if (kinds[row] === ABSENT) starts[row] = ends[row] = 0;
  }
  return found;
}
