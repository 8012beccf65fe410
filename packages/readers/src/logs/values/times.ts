// Times that the decoder of cells does not know: Apache's patterns, and seconds since 1970.

import { advise, BallparkError, int64Words, quote, TIMESTAMP, type Vector } from "@ballpark/core";
import { SKIP_ROWS } from "../../cells/faults.js";
import type { Cells, Rejects } from "../../cells/index.js";
import { setMillions } from "../../cells/quick-numbers.js";
import { previewText } from "../../cells/utf8.js";
import { TimePattern, timeExample } from "./time-pattern.js";

export class TimeDecoder {
  private readonly pattern: TimePattern;
  private readonly valid: Uint8Array;
  private readonly values: BigInt64Array;

  constructor(
    private readonly path: readonly string[],
    private readonly text: string,
    capacity: number,
  ) {
    this.pattern = new TimePattern(text);
    this.valid = new Uint8Array(capacity);
    this.values = new BigInt64Array(capacity);
  }

  decode({ bytes, starts, ends }: Cells, length: number, rejects: Rejects): Vector {
    const { pattern, valid, values } = this;
    const words = int64Words(values);
    let [seconds, hasNulls] = [NaN, false];
    for (let row = 0; row < length; row++) {
      const start = starts[row];
      const end = ends[row];
      // Neighbouring lines often have the same second.
      if (row === 0 || !repeats(bytes, starts[row - 1], ends[row - 1], start, end))
        seconds = pattern.read(bytes, start, end);
      valid[row] = +!Number.isNaN(seconds);
      hasNulls ||= valid[row] === 0;
      if (valid[row] === 1) setMillions(words, row, seconds, pattern.micros);
      else if (start < end) rejects.add(row, this.path, notATime(previewText(bytes, start, end), this.text));
    }
    return { layout: "int64", type: TIMESTAMP, values, valid: hasNulls ? valid : null };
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
    advise(`Expected a time ${form}; found ${quote(text)}.`, SKIP_ROWS),
  );
}
