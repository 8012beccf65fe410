// What the start of a JSON input shows: how its records stand, and the first of them.

import { BallparkError } from "@ballpark/core";
import { previewText } from "../cells/utf8.js";
import type { ReadContext, Sample } from "../format.js";
import { EXACT_COSTS, Footprint } from "./footprint.js";
import { RecordReader } from "./records.js";
import { ESCAPED_TEXT, Selection, TEXT } from "./selection.js";
import { type Framing, withPadding } from "./syntax.js";

/** Enough to see the first lines of any usual layout. */
const HEAD_BYTES = 65_536;

/** Undefined if the sample ends inside the first record. */
export function findFraming(sample: Sample, context: ReadContext): Framing | undefined {
  const head = previewText(sample.bytes.subarray(0, HEAD_BYTES)).trimStart();
  if (head.startsWith("[")) {
    const isArrayPerLine = /^\[(?![ \t]*[{\]])[^\r\n]*\][ \t]*[\r\n]\s*\[/.test(head);
    return isArrayPerLine ? "lines" : "array";
  }
  if (/^\{[ \t]*[\r\n]/.test(head)) return "sequence";
  let seen = 0;
  try {
    for (const record of sampledRecords(sample, "sequence", context)) {
      if (/[\r\n]/.test(record)) return "sequence";
      seen += record.length;
      if (seen >= HEAD_BYTES) break;
    }
  } catch (error) {
    if (!(error instanceof BallparkError)) throw error;
    // Reading it as lines finds the same fault, and may skip it.
    return "lines";
  }
  return seen > 0 || sample.complete ? "lines" : undefined;
}

/** The text of each whole record. */
export function* sampledRecords(
  sample: Sample,
  framing: Framing,
  { name, settings }: ReadContext,
): Generator<string> {
  const bytes = withPadding(sample.bytes);
  const end = sample.bytes.length;
  const selection = new Selection();
  const { kinds, starts, ends } = selection.select([]);
  const tally = { bytesRead: 0, rowsSkipped: 0 };
  const reader = new RecordReader({ framing, keyed: false }, selection, { name, settings, tally });
  for (let start = 0, line = 1; ; line += reader.breaks) {
    const next = reader.read({ bytes, start, stop: end, end, final: sample.complete, line });
    if (next === start) return;
    for (let row = 0; row < reader.rows; row++) {
      const quotes = kinds[row] & (TEXT | ESCAPED_TEXT) ? 1 : 0;
      if (!quotes) new Footprint(EXACT_COSTS, settings.limits).add(bytes, starts[row], ends[row]);
      yield previewText(bytes, starts[row] - quotes, ends[row] + quotes);
    }
    start = next;
  }
}
