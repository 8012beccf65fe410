import { advise, BallparkError, quote, say } from "@ballpark/core";
import { readOption } from "../option-table.js";

/** The length of the UTF-8 sequence at `at`, or 0 if it is cut, overlong, a surrogate or past U+10FFFF. */
export function sequenceLength(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (lead < 0xc2 || lead > 0xf4 || at + length > end) return 0;
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (bytes[at + 1] < least || bytes[at + 1] > most) return 0;
  for (let i = 2; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  return length;
}

export function isUtf8(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; ) {
    const length = bytes[at] < 0x80 ? 1 : sequenceLength(bytes, at, end);
    if (length === 0) return false;
    at += length;
  }
  return true;
}

const lenient = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** For samples and messages only: it substitutes U+FFFD, so different bytes may give one string. */
export function previewText(bytes: Uint8Array, start = 0, end = bytes.length): string {
  return lenient.decode(bytes.subarray(start, end));
}

export function notUtf8(bytes: Uint8Array, start: number, end: number): BallparkError {
  return new BallparkError(
    "INVALID_ENCODING",
    advise(
      `${quote(previewText(bytes, start, end))} is not UTF-8.`,
      say`name the encoding, as in ${readOption("encoding", "windows-1252")}`,
    ),
  );
}
