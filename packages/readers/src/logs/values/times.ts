// Times that the decoder of cells does not know: Apache's patterns, seconds since 1970, and the W3C's two fields.

import { advise, BallparkError, int64Words, quote, say, TIMESTAMP, type Vector } from "@ballpark/core";
import type { Cells, Rejects } from "../../cells/index.js";
import { setMillions } from "../../cells/quick-numbers.js";
import { previewText } from "../../cells/utf8.js";
import { readOption } from "../../option-table.js";
import { TimePattern, timeExample } from "./time-pattern.js";

export const DATE_PATTERN = "%Y-%m-%d";

/** Adds up the times of one or two fields. */
export class TimeDecoder {
  private readonly patterns = new Map<string, TimePattern>();
  private readonly seconds: Float64Array;
  private readonly micros: Int32Array;
  private readonly valid: Uint8Array;
  private readonly values: BigInt64Array;

  constructor(
    private readonly path: readonly string[],
    capacity: number,
  ) {
    this.seconds = new Float64Array(capacity);
    this.micros = new Int32Array(capacity);
    this.valid = new Uint8Array(capacity).fill(1);
    this.values = new BigInt64Array(capacity);
  }

  start(): void {
    this.seconds.fill(0);
    this.micros.fill(0);
    this.valid.fill(1);
  }

  add({ bytes, starts, ends }: Cells, text: string, length: number, rejects: Rejects): void {
    const { seconds, micros, valid } = this;
    const pattern = this.patterns.get(text) ?? new TimePattern(text);
    this.patterns.set(text, pattern);
    let time = NaN;
    for (let row = 0; row < length; row++) {
      const start = starts[row];
      const end = ends[row];
      // Neighbouring lines often have the same date, or the same second.
      if (row === 0 || !repeats(bytes, starts[row - 1], ends[row - 1], start, end))
        time = pattern.read(bytes, start, end);
      if (Number.isNaN(time)) {
        valid[row] = 0;
        if (start < end) rejects.add(row, this.path, notATime(previewText(bytes, start, end), text));
      } else {
        seconds[row] += time;
        micros[row] += pattern.micros;
      }
    }
  }

  finish(length: number): Vector {
    const { seconds, micros, valid, values } = this;
    const words = int64Words(values);
    for (let row = 0; row < length; row++) setMillions(words, row, seconds[row], micros[row]);
    return {
      layout: "int64",
      type: TIMESTAMP,
      values,
      valid: valid.subarray(0, length).includes(0) ? valid : null,
    };
  }
}

function repeats(bytes: Uint8Array, lastStart: number, lastEnd: number, start: number, end: number): boolean {
  if (lastEnd - lastStart !== end - start) return false;
  for (let i = end - start - 1; i >= 0; i--) if (bytes[start + i] !== bytes[lastStart + i]) return false;
  return true;
}

function notATime(text: string, pattern: string): BallparkError {
  const form = /%[sQK]/.test(pattern) ? "since 1970" : `like ${quote(timeExample(pattern))}`;
  return new BallparkError(
    "CAST_INVALID_INPUT",
    advise(
      `Expected a time ${form}; found ${quote(text)}.`,
      say`leave such rows out with ${readOption("skipInvalid", true)}`,
    ),
  );
}
