// A line ends at LF, CRLF or CR.

export const LF = 0x0a;
export const CR = 0x0d;

/** The offset after the line break that starts at `at`. */
export function afterBreak(bytes: Uint8Array, at: number, end: number): number {
  return bytes[at] === CR && at + 1 < end && bytes[at + 1] === LF ? at + 2 : at + 1;
}

/** The offset of the first line break from `start` on, or `end`. */
export function findBreak(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}

export function countBreaks(bytes: Uint8Array, start: number, end: number): number {
  let breaks = 0;
  for (let at = findBreak(bytes, start, end); at < end; breaks++) {
    at = findBreak(bytes, afterBreak(bytes, at, end), end);
  }
  return breaks;
}
