import { isWellFormed } from "../values/bytes.js";

const encoder = /* @__PURE__ */ new TextEncoder();

/** From this length on, `encodeInto` earns back the fixed cost of its call. */
const LONG_TEXT = 48;
export const MOST_BYTES_PER_UNIT = 3;

/**
 * Writes text at `bytes[start]` and returns where it ends; or -1 if it might not fit, or holds half of a
 * surrogate pair.
 */
export function writeUtf8(text: string, bytes: Uint8Array, start: number): number {
  const { length } = text;
  if (start + MOST_BYTES_PER_UNIT * length > bytes.length) return -1;
  if (length < LONG_TEXT) {
    let allBits = 0;
    for (let i = 0; i < length; i++) {
      const unit = text.charCodeAt(i);
      bytes[start + i] = unit;
      allBits |= unit;
    }
    if (allBits < 0x80) return start + length;
  }
  const { written } = encoder.encodeInto(text, bytes.subarray(start));
  return written === length || isWellFormed(text) ? start + written : -1;
}
