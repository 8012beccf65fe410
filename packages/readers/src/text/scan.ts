// Slides a window over a text, for any text format.

import { limitExceeded, located } from "@ballpark/core";
import type { ScanContext, TextFormat, TextLayout } from "../format.js";
import type { Batch, ColumnRequest } from "../source.js";
import { CR } from "./lines.js";
import { Workspace } from "./workspace.js";

export interface TextRange {
  /** Fills the array with the next bytes, or as much of it as there are bytes left. */
  read(into: Uint8Array): Promise<number>;
  /** For a live stream, whose short read may be only a pause. */
  hasEnded?(): boolean;
  /** Records that start within this many bytes are read. */
  readonly byteLength: number;
  /** Line breaks before the range. */
  readonly lines: number;
  /** `Parsed.carry` at the start of the range. */
  readonly carry?: string;
}

/** Bytes and line breaks passed. */
export interface Covered {
  readonly byteLength: number;
  readonly lines: number;
  readonly carry?: string;
}

/** With shorter ones, the code around the kernels runs so often that V8 spends longer compiling it than it saves. */
const WINDOW_BYTES = 1_048_576;
const LONGEST_BREAK = 2;
/** Offsets are 32-bit integers. */
const MAX_WINDOW_BYTES = 2 ** 30;

/** Unless the stream is live, a window is filled before it is parsed, so batches do not depend on how bytes arrive. */
export async function* scanText(
  format: TextFormat,
  layout: TextLayout,
  range: TextRange,
  columns: readonly ColumnRequest[],
  context: ScanContext,
): AsyncGenerator<Batch, Covered> {
  const { tuning } = context.settings;
  const maxRecordBytes = Math.min(context.settings.limits.maxRecordBytes, MAX_WINDOW_BYTES);
  const workspace = new Workspace(tuning?.wasm === false ? undefined : format.kernel);
  try {
    const parse = format.parser(layout, columns, workspace, context);
    const origin = workspace.textStart;
    let size = Math.min(tuning?.windowBytes ?? WINDOW_BYTES, maxRecordBytes + LONGEST_BREAK);
    let [held, passed, lines] = [0, 0, 0];
    let { carry } = range;
    while (passed < range.byteLength) {
      workspace.reserveText(size);
      const { bytes } = workspace;
      held += await range.read(bytes.subarray(origin + held, origin + size));
      const final = held < size && (range.hasEnded?.() ?? true);
      const end = (origin + held - (!final && bytes[origin + held - 1] === CR ? 1 : 0)) | 0;
      const rangeEnd = origin + range.byteLength - passed;
      const stop = Math.min(rangeEnd, end + 1) | 0;
      let start = origin;
      while (start < rangeEnd) {
        const parsed = parse({ bytes, start, stop, end, final, line: 1 + range.lines + lines, carry });
        if (parsed.batch?.length) yield parsed.batch;
        if (parsed.next === start) break;
        start = parsed.next;
        lines += parsed.lines;
        carry = parsed.carry;
      }
      passed += start - origin;
      if (final) break;
      if (start === origin && held === size) {
        if (size === maxRecordBytes + LONGEST_BREAK) {
          const error = limitExceeded(
            { ...context.settings.limits, maxRecordBytes },
            "maxRecordBytes",
            "The record, which may hold a quote that is never closed,",
          );
          throw located(error, `${context.name}, line ${1 + range.lines + lines}`);
        }
        size = Math.min(2 * size, maxRecordBytes + LONGEST_BREAK);
      }
      bytes.copyWithin(origin, start, origin + held);
      held -= start - origin;
    }
    return { byteLength: passed, lines, carry };
  } finally {
    workspace.release();
  }
}
