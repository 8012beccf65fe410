// What the start of a JSON input shows: how its records stand, and the first of them.

import { BallparkError } from "@ballpark/core";
import { previewText } from "../cells/utf8.js";
import type { ReadContext, Sample } from "../format.js";
import { RecordReader } from "./records.js";
import { ESCAPED_TEXT, Selection, TEXT } from "./selection.js";
import { type Framing, withPadding } from "./syntax.js";

/** Enough to see the first lines of any usual layout. */
const HEAD_BYTES = 65_536;

export function findFraming({ bytes, complete }: Sample, context: ReadContext): Framing {
  const head = { bytes: bytes.subarray(0, HEAD_BYTES), complete: complete && bytes.length <= HEAD_BYTES };
  const text = previewText(head.bytes).trimStart();
  if (text.startsWith("[")) {
    const isArrayPerLine = /^\[(?![ \t]*[{\]])[^\r\n]*\][ \t]*[\r\n]\s*\[/.test(text);
    return isArrayPerLine ? "lines" : "array";
  }
  if (/^\{[ \t]*[\r\n]/.test(text)) return "sequence";
  try {
    for (const record of sampledRecords(head, "sequence", context)) {
      if (/[\r\n]/.test(record)) return "sequence";
    }
  } catch (error) {
    // Reading it as lines finds the same fault, and may skip it.
    if (!(error instanceof BallparkError)) throw error;
  }
  return "lines";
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
      yield previewText(bytes, starts[row] - quotes, ends[row] + quotes);
    }
    start = next;
  }
}
