// Durations, straight from bytes. The loop works as those in quick-numbers.ts do.

import { encodeUtf8, setInt64 } from "@ballpark/core";
import type { Cells } from "./cells.js";
import { NANOS_PER_UNIT } from "./duration-text.js";
import { POWERS_OF_TEN, SAFE_DIGITS, ZERO } from "./quick-numbers.js";

const [SPACE, POINT] = [0x20, 0x2e];
const LONGEST_UNIT = 3;

/** By the unit's bytes, as one number. */
const UNITS = /* @__PURE__ */ (() =>
  new Map(
    Object.entries(NANOS_PER_UNIT).map(([unit, nanos]) => [
      encodeUtf8(unit).reduce((key, byte) => (key << 8) | byte, 0),
      nanos,
    ]),
  ))();

/** Writes microseconds to `int64Words`. Finer parts are dropped only if `mayCut`. */
export function quickDurations(
  { bytes, starts, ends }: Cells,
  from: number,
  length: number,
  words: Int32Array,
  mayCut: boolean,
): number {
  for (let row = from; row < length; row++) {
    const nanos = readNanos(bytes, starts[row], ends[row]);
    const micros = Math.floor(nanos / 1000);
    if (!(nanos <= Number.MAX_SAFE_INTEGER) || (micros * 1000 !== nanos && !mayCut)) return row;
    setInt64(words, row, micros);
  }
  return length;
}

/** NaN unless each part is a whole number of nanoseconds. */
function readNanos(bytes: Uint8Array, start: number, end: number): number {
  let nanos = start < end ? 0 : NaN;
  for (let at = start; at < end; ) {
    const first = at;
    let digits = 0;
    let pointAt = -1;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 <= 9) digits = 10 * digits + digit;
      else if (bytes[at] === POINT && pointAt < 0) pointAt = at;
      else break;
    }
    if (at === first || pointAt === first || pointAt === at - 1 || at - first > SAFE_DIGITS) return NaN;
    const divisor = POWERS_OF_TEN[pointAt < 0 ? 0 : at - pointAt - 1];
    if (at < end && bytes[at] === SPACE) at++;
    let key = 0;
    for (const last = Math.min(end, at + LONGEST_UNIT); at < last && (bytes[at] - ZERO) >>> 0 > 9; at++) {
      key = (key << 8) | bytes[at];
    }
    const step = (UNITS.get(key) ?? NaN) / divisor;
    if (step !== Math.floor(step)) return NaN;
    nanos += digits * step;
  }
  return nanos;
}
