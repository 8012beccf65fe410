// What the start of a JSON input shows: how its records stand, and the first of them.

import { BallparkError, concatBytes } from "@ballpark/core";
import { previewText } from "../cells/utf8.js";
import type { ReadContext, Sample } from "../format.js";
import { Workspace } from "../text/workspace.js";
import { EXACT_COSTS, Footprint } from "./footprint.js";
import { Observed } from "./observed.js";
import { RecordReader, type Shape } from "./records.js";
import { Selection } from "./selection.js";
import { batchRows, ESCAPED_TEXT, SpanTable, TEXT } from "./spans.js";
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COMMA,
  type Framing,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
} from "./syntax.js";
import { exactValue } from "./values.js";

/** A sample, and the line on which it starts. */
export interface Excerpt extends Sample {
  readonly line: number;
}

export type Standing = Omit<Shape, "keyed">;

const OUTLINED_BYTES = 1_048_576;
/** Enough to see the first lines of any usual layout. */
const HEAD_BYTES = 65_536;

/** Undefined if the sample ends inside the first record. */
export function findFraming(sample: Excerpt, context: ReadContext): Framing | undefined {
  const head = previewText(sample.bytes.subarray(0, HEAD_BYTES)).trimStart();
  if (head.startsWith("[")) {
    const isArrayPerLine = /^\[(?![ \t]*[{\]])[^\r\n]*\][ \t]*[\r\n]\s*\[/.test(head);
    return isArrayPerLine ? "lines" : "array";
  }
  if (/^\{[ \t]*[\r\n]/.test(head)) return "sequence";
  let seen = 0;
  try {
    for (const record of sampledRecords(sample, { framing: "sequence" }, context)) {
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

/** The text of each whole record. Returns whether an array of records was opened. */
export function* sampledRecords(
  sample: Excerpt,
  standing: Standing,
  { name, settings }: ReadContext,
): Generator<string, boolean> {
  const workspace = new Workspace(undefined);
  const spans = new SpanTable(1, batchRows(1), workspace);
  const tally = { bytesRead: 0, rowsSkipped: 0 };
  const reader = new RecordReader(
    { ...standing, keyed: false },
    new Selection(),
    spans,
    { name, settings, tally },
    workspace,
  );
  workspace.reserveText(sample.bytes.length);
  const { bytes, textStart } = workspace;
  const end = textStart + sample.bytes.length;
  bytes.set(sample.bytes, textStart);
  for (let start = textStart, { line } = sample; ; line += reader.breaks) {
    const next = reader.read({ bytes, start, stop: end, end, final: sample.complete, line });
    if (next === start) return reader.sawArray;
    const { kinds, starts, ends } = spans;
    for (let row = 0; row < reader.rows; row++) {
      const quotes = kinds[row] & (TEXT | ESCAPED_TEXT) ? 1 : 0;
      if (!quotes) new Footprint(EXACT_COSTS, settings.limits).add(bytes, starts[row], ends[row]);
      yield previewText(bytes, starts[row] - quotes, ends[row] + quotes);
    }
    start = next;
  }
}

/** What the first document holds as far as the sample goes, if it is an object. */
export function outlineOf(sample: Excerpt, context: ReadContext): Observed | undefined {
  const bytes = closed(sample.bytes.subarray(0, OUTLINED_BYTES));
  try {
    const [text = "null"] = sampledRecords(
      { ...sample, bytes, complete: true },
      { framing: "sequence" },
      context,
    );
    const outline = new Observed();
    outline.add(exactValue(text));
    return outline.kinds.has("object") ? outline : undefined;
  } catch (error) {
    // Reading the document itself finds the same fault, at its true place.
    if (error instanceof BallparkError) return undefined;
    throw error;
  }
}

/** Cuts text at the end of its first value, or else at its last comma, and closes what is open there. */
function closed(bytes: Uint8Array): Uint8Array {
  const closers: number[] = [];
  let [cut, depth] = [0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; ) at += bytes[at] === BACKSLASH ? 2 : 1;
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      closers.push(byte === OPEN_OBJECT ? CLOSE_OBJECT : CLOSE_ARRAY);
    } else if (byte === COMMA || byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) {
      if (byte !== COMMA) closers.pop();
      [cut, depth] = [byte === COMMA ? at : at + 1, closers.length];
      if (depth === 0) break;
    }
  }
  return concatBytes([bytes.subarray(0, cut), Uint8Array.from(closers.slice(0, depth).reverse())]);
}
