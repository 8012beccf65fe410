// STRING columns, whose bytes must be UTF-8.

import { BallparkError, type BytesVector, GUEST_ROWS, placeStrings, quote, STRING } from "@ballpark/core";
import { isUtf8, previewText } from "../cells/utf8.js";
import { type Kernel, kernelModule } from "./kernel.js";
import type { Meaning } from "./meanings.js";

/** For fewer, the call costs more than it saves. */
const LEAST_KERNEL_ROWS = 32;

export const TEXT: Meaning = {
  type: STRING,
  convert(vector, count) {
    for (let start = 0; start < count; start += GUEST_ROWS) {
      checkStrings(vector as BytesVector, start, Math.min(start + GUEST_ROWS, count));
    }
    return { ...vector, type: STRING };
  },
};

function checkStrings(vector: BytesVector, start: number, end: number): void {
  const placed =
    end - start >= LEAST_KERNEL_ROWS ? placeStrings<Kernel>(kernelModule, vector, start, end) : undefined;
  if (placed?.kernel.areUtf8(placed.text, placed.starts, placed.ends, end - start)) return;
  const { bytes, starts, ends, valid } = vector;
  for (let row = start; row < end; row++) {
    if (valid?.[row] === 0 || isUtf8(bytes, starts[row], ends[row])) continue;
    throw new BallparkError(
      "INVALID_ENCODING",
      `${quote(previewText(bytes, starts[row], ends[row]))} is not UTF-8.`,
    );
  }
}
