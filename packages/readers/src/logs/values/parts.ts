// Cuts a piece out of each cell of a column, by moving the ends of its range. A cell without it becomes empty.

import type { Part } from "../formats/variables.js";
import type { LogKernel } from "../kernel.js";

export interface Ranges {
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly length: number;
  readonly kernel: LogKernel | undefined;
}

const SPACE = 0x20;
const MINUS = 0x2d;
const POINT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const COLON = 0x3a;
const QUESTION_MARK = 0x3f;
const OPEN_BRACKET = 0x5b;
const UNDERSCORE = 0x5f;
const LOWER_CASE = 0x20;

export const CUTS: Readonly<Record<Part, (ranges: Ranges) => void>> = {
  method: (ranges) => cutRequests(ranges, "method"),
  target: (ranges) => cutRequests(ranges, "target"),
  protocol: (ranges) => cutRequests(ranges, "protocol"),
  path(ranges) {
    cutAt(ranges, QUESTION_MARK, "before");
    dropOrigins(ranges);
  },
  query: (ranges) => cutAt(ranges, QUESTION_MARK, "after"),
  address: dropPorts,
  host: (ranges) => cutAt(ranges, SLASH, "before"),
  "after host": (ranges) => cutAt(ranges, SLASH, "from"),
};

function cutAt(
  { bytes, starts, ends, length, kernel }: Ranges,
  mark: number,
  side: "before" | "from" | "after",
): void {
  const [moved, skipped] = [side === "before" ? ends : starts, side === "after" ? 1 : 0];
  if (kernel) {
    kernel.findInCells(starts.byteOffset, ends.byteOffset, length, mark, moved.byteOffset, skipped);
    return;
  }
  for (let row = 0; row < length; row++) {
    moved[row] = Math.min(find(bytes, starts[row], ends[row], mark) + skipped, ends[row]);
  }
}

/** A request is a method, a target and `HTTP/1.1`, or a method and a path as in HTTP/0.9. Anything else is junk. */
function cutRequests(
  { bytes, starts, ends, length, kernel }: Ranges,
  part: "method" | "target" | "protocol",
): void {
  const [wantsMethod, wantsTarget] = [part === "method", part === "target"];
  for (let row = 0; row < length; row++) {
    if (kernel && wantsTarget) row = kernel.cutTargets(starts.byteOffset, ends.byteOffset, row, length);
    if (row === length) return;
    const start = starts[row];
    const end = ends[row];
    let space = start;
    while (space < end && isInMethod(bytes[space])) space++;
    const targetEnd = protocolStart(bytes, space, end);
    const isRequest =
      space > start &&
      bytes[start] !== MINUS &&
      bytes[space] === SPACE &&
      targetEnd > space + 1 &&
      (targetEnd < end || (bytes[space + 1] === SLASH && find(bytes, space + 1, end, SPACE) === end));
    if (!isRequest) ends[row] = start;
    else if (wantsMethod) ends[row] = space;
    else if (!wantsTarget) starts[row] = Math.min(targetEnd + 1, end);
    else {
      starts[row] = space + 1;
      ends[row] = targetEnd;
    }
  }
}

function isInMethod(byte: number): boolean {
  return ((byte | LOWER_CASE) - 0x61) >>> 0 < 26 || byte === MINUS || byte === UNDERSCORE;
}

/** The offset of the space before a closing `HTTP/1.1` or `HTTP/2`, or else `end`. */
function protocolStart(bytes: Uint8Array, start: number, end: number): number {
  const at = end - (bytes[end - 2] === POINT ? " HTTP/1.1".length : " HTTP/2".length);
  const isProtocol =
    at >= start &&
    bytes[at] === SPACE &&
    ((bytes[at + 1] << 24) | (bytes[at + 2] << 16) | (bytes[at + 3] << 8) | bytes[at + 4]) === HTTP &&
    bytes[at + 5] === SLASH &&
    (bytes[end - 1] - ZERO) >>> 0 <= 9;
  return isProtocol ? at : end;
}

const HTTP = 0x48545450;

/** A proxy or a load balancer logs `https://example.com:443/path`. */
function dropOrigins({ bytes, starts, ends, length }: Ranges): void {
  for (let row = 0; row < length; row++) {
    const start = starts[row];
    if (bytes[start] === SLASH) continue;
    const end = ends[row];
    const slash = find(bytes, start, end, SLASH);
    if (slash + 1 >= end || bytes[slash - 1] !== COLON || bytes[slash + 1] !== SLASH) continue;
    const path = find(bytes, slash + 2, end, SLASH);
    // An origin alone means the root, and one of its own slashes serves for that.
    starts[row] = path < end ? path : slash;
    if (path === end) ends[row] = slash + 1;
  }
}

/** From `192.0.2.1:443` or `[2001:db8::1]:443`. */
function dropPorts({ bytes, starts, ends, length }: Ranges): void {
  for (let row = 0; row < length; row++) {
    let colon = ends[row] - 1;
    while (colon > starts[row] && bytes[colon] !== COLON) colon--;
    if (colon <= starts[row]) continue;
    const brackets = +(bytes[starts[row]] === OPEN_BRACKET && colon > starts[row] + 1);
    starts[row] += brackets;
    ends[row] = colon - brackets;
  }
}

function find(bytes: Uint8Array, start: number, end: number, byte: number): number {
  let at = start;
  while (at < end && bytes[at] !== byte) at++;
  return at;
}
