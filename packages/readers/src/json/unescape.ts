import { BallparkError, quote } from "@ballpark/core";
import { previewText } from "../cells/utf8.js";
import { BACKSLASH, hexDigit, LOWER_U, UNESCAPED } from "./syntax.js";

/** The first bits of a UTF-8 sequence, by the number of bytes after its first. */
const LEAD_BITS = [0x00, 0xc0, 0xe0, 0xf0];

/** Copies the inside of a string that the scanner has passed, and returns the end of the copy. It never grows. */
export function copyUnescaped(
  bytes: Uint8Array,
  start: number,
  end: number,
  output: Uint8Array,
  from: number,
): number {
  let to = from;
  for (let at = start; at < end; ) {
    if (bytes[at] !== BACKSLASH) {
      output[to++] = bytes[at++];
    } else if (bytes[at + 1] !== LOWER_U) {
      output[to++] = UNESCAPED[bytes[at + 1]];
      at += 2;
    } else {
      const point = codePointAt(bytes, at);
      if (point < 0) {
        const text = quote(previewText(bytes, start, end));
        throw new BallparkError("INVALID_ENCODING", `${text} holds half of a surrogate pair.`);
      }
      at += point > 0xffff ? 12 : 6;
      const trailing = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
      output[to++] = LEAD_BITS[trailing] | (point >> (6 * trailing));
      for (let left = trailing - 1; left >= 0; left--) output[to++] = 0x80 | ((point >> (6 * left)) & 0x3f);
    }
  }
  return to;
}

/** From one `\u` escape or a pair of them; -1 for half a pair. */
function codePointAt(bytes: Uint8Array, at: number): number {
  const high = codeUnitAt(bytes, at);
  if (high < 0xd800 || high > 0xdfff) return high;
  const low = bytes[at + 6] === BACKSLASH && bytes[at + 7] === LOWER_U ? codeUnitAt(bytes, at + 6) : 0;
  if (high > 0xdbff || low < 0xdc00 || low > 0xdfff) return -1;
  return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
}

function codeUnitAt(bytes: Uint8Array, at: number): number {
  let unit = 0;
  for (let i = 2; i < 6; i++) unit = (unit << 4) | hexDigit(bytes[at + i]);
  return unit;
}
