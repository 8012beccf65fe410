import { pinned } from "../sort/scratch.js";
import { isWellFormed } from "../values/bytes.js";

const encoder = /* @__PURE__ */ new TextEncoder();

/** From this length on, `encodeInto` earns back the fixed cost of its call. */
const LONG_TEXT = 48;
const MOST_BYTES_PER_UNIT = 3;
/** `textBytes` has room for this many UTF-16 units of any text. */
export const TEXT_UNITS = 32_768;

export const textBytes = /* @__PURE__ */ pinned(Uint8Array, MOST_BYTES_PER_UNIT * TEXT_UNITS);

/**
 * Writes text to `textBytes` at `start` and returns where it ends; or -1 if it does not fit, or holds half of
 * a surrogate pair.
 */
export function writeUtf8(text: string, start: number): number {
  const bytes = textBytes();
  const { length } = text;
  if (length >= LONG_TEXT || start + length > bytes.length) return encode(text, start);
  let allBits = 0;
  for (let i = 0; i < length; i++) {
    const unit = text.charCodeAt(i);
    bytes[(start + i) | 0] = unit;
    allBits |= unit;
  }
  return allBits < 0x80 ? start + length : encode(text, start);
}

function encode(text: string, start: number): number {
  const { read, written } = encoder.encodeInto(text, textBytes().subarray(start));
  return read === text.length && (written === read || isWellFormed(text)) ? start + written : -1;
}
