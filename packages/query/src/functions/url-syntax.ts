// The grammar of a URL, as Java's URI class has it, on bytes.

import { type Cell, codePointAt, widthOf } from "../expressions/strings/index.js";

export const URL_PARTS: readonly string[] = [
  "PROTOCOL",
  "AUTHORITY",
  "USERINFO",
  "HOST",
  "PATH",
  "QUERY",
  "FILE",
  "REF",
];
const [PROTOCOL, AUTHORITY, USERINFO, HOST, PATH, QUERY, FILE, REF] = URL_PARTS.keys();
const [HASH, PERCENT, DASH, DOT, SLASH, COLON, QUESTION, AT, OPEN, CLOSE] = Array.from("#%-./:?@[]", (mark) =>
  mark.charCodeAt(0),
);

/** Each class of characters is a bit. The last four also take escapes, and what is not ASCII. */
const CLASSES = [
  /[a-z]/i,
  /\d/,
  /[\da-f]/i,
  /[a-z\d+.-]/i,
  /[\w!.~'()*;:&=+$,-]/,
  /[\w!.~'()*;:&=+$,@-]/,
  /[\w!.~'()*;:&=+$,@/-]/,
  /[\w!.~'()*;:&=+$,@/?[\]-]/,
];
const [LETTER, DIGIT, HEX, IN_SCHEME, IN_USERINFO, IN_AUTHORITY, IN_PATH, IN_URL] = CLASSES.map(
  (_, bit) => 1 << bit,
);
/** Filled on first use, because that would add 2 ms to the start of every command. */
const CLASSES_OF = /* @__PURE__ */ new Uint8Array(256);

function fillClasses(): void {
  for (let byte = 0; byte < 0x80; byte++) {
    const character = String.fromCharCode(byte);
    CLASSES_OF[byte] = CLASSES.reduce((bits, members, bit) => bits | (+members.test(character) << bit), 0);
  }
}

const bounds = /* @__PURE__ */ new Int32Array(2 * URL_PARTS.length);

/** Where each of `URL_PARTS` starts and ends, or -1 if it is absent, until the next call. Undefined if it is no URL. */
export function splitUrl(url: Cell): Int32Array | undefined {
  if (CLASSES_OF[COLON] === 0) fillClasses();
  const { bytes, start, end } = url;
  for (let i = 0; i < bounds.length; i += 2) bounds[i] = -1;
  let at = start;
  while (at < end && bytes[at] !== COLON && !endsAuthority(bytes[at])) at++;
  if (at < end && bytes[at] === COLON) {
    if (!(CLASSES_OF[bytes[start]] & LETTER) || skip(url, start, at, IN_SCHEME) < at) return undefined;
    const rest = mark(PROTOCOL, start, at) + 1;
    // As in mailto:ann, what follows the scheme may have no parts at all.
    at = rest < end && bytes[rest] === SLASH ? skipParts(url, rest) : skip(url, rest, end, IN_URL);
    if (at === rest) return undefined;
  } else {
    at = skipParts(url, start);
  }
  if (at >= 0 && at < end && bytes[at] === HASH) at = mark(REF, at + 1, skip(url, at + 1, end, IN_URL));
  return at === end ? bounds : undefined;
}

function mark(part: number, start: number, end: number): number {
  bounds[2 * part] = start;
  bounds[2 * part + 1] = end;
  return end;
}

function endsAuthority(byte: number): boolean {
  return byte === SLASH || byte === QUESTION || byte === HASH;
}

/** Passes the characters of a class. */
function skip(url: Cell, from: number, end: number, allowed: number): number {
  const { bytes } = url;
  let at = from;
  for (;;) {
    while (at < end && CLASSES_OF[bytes[at]] & allowed) at++;
    if (at === end || allowed < IN_USERINFO) return at;
    const width = widthOf(bytes[at]);
    if (bytes[at] === PERCENT && at + 2 < end && CLASSES_OF[bytes[at + 1]] & CLASSES_OF[bytes[at + 2]] & HEX)
      at += 3;
    else if (width > 1 && !/[\p{Z}\p{Cc}]/u.test(String.fromCodePoint(codePointAt(bytes, at)))) at += width;
    else return at;
  }
}

/** Passes the authority, the path and the query. -1 if the authority is malformed. */
function skipParts(url: Cell, from: number): number {
  const { bytes, end } = url;
  let at = from;
  if (at + 1 < end && bytes[at] === SLASH && bytes[at + 1] === SLASH) {
    for (at += 2; at < end && !endsAuthority(bytes[at]); ) at++;
    if (at === from + 2 ? at === end : !readAuthority(url, from + 2, at)) return -1;
  }
  const path = at;
  at = mark(PATH, path, skip(url, path, end, IN_PATH));
  if (at < end && bytes[at] === QUESTION) at = mark(QUERY, at + 1, skip(url, at + 1, end, IN_URL));
  return mark(FILE, path, at);
}

const MAX_PORT = 2 ** 31 - 1;

/** An authority that is not a user, a host and a port, such as one with an underscore, is valid and has no host. */
function readAuthority(url: Cell, start: number, end: number): boolean {
  const { bytes } = url;
  mark(AUTHORITY, start, end);
  const userEnd = skip(url, start, end, IN_USERINFO);
  const host = userEnd < end && bytes[userEnd] === AT ? userEnd + 1 : start;
  const hostEnd = bytes[host] === OPEN ? skipIpv6(url, host, end) : skipName(bytes, host, end);
  let port = hostEnd < end && bytes[hostEnd] !== COLON ? Infinity : 0;
  for (let at = hostEnd + 1; at < end; at++)
    port = CLASSES_OF[bytes[at]] & DIGIT ? 10 * port + (bytes[at] & 15) : Infinity;
  if (hostEnd === host || port > MAX_PORT) return skip(url, start, end, IN_AUTHORITY) === end;
  if (host > start) mark(USERINFO, start, userEnd);
  mark(HOST, host, hostEnd);
  return true;
}

/** Passes an IPv4 address, or labels of which the last starts with a letter. Stays at `start` if there is neither. */
function skipName(bytes: Uint8Array, start: number, end: number): number {
  let [at, label, octets] = [start, start, 0];
  while (at < end && CLASSES_OF[bytes[at]] & (LETTER | DIGIT)) {
    let value = 0;
    for (label = at; at < end && (CLASSES_OF[bytes[at]] & (LETTER | DIGIT) || bytes[at] === DASH); at++)
      value = CLASSES_OF[bytes[at]] & DIGIT ? 10 * value + (bytes[at] & 15) : Infinity;
    if (bytes[at - 1] === DASH) return start;
    octets += value <= 255 ? 1 : Infinity;
    if (at === end || bytes[at] !== DOT) break;
    at++;
  }
  const isAddress = octets === 4 && bytes[at - 1] !== DOT;
  return isAddress || label === start || CLASSES_OF[bytes[label]] & LETTER ? at : start;
}

const IPV4_TAIL = /(?<=:)(?:0*(?:25[0-5]|2[0-4]\d|1?\d?\d)(?:\.(?!$)|$)){4}$/;
const IPV6_GROUPS = 8;
const MAX_IPV6_BYTES = 256;

/** Passes an IPv6 address in brackets, perhaps with a scope. Stays at `start` if there is none. */
function skipIpv6(url: Cell, start: number, end: number): number {
  const length = url.bytes.subarray(start, Math.min(end, start + MAX_IPV6_BYTES)).indexOf(CLOSE);
  if (length < 0) return start;
  const address = url.decode(start + 1, start + length).replace(/%[\w.]+$/, "");
  const halves = address.replace(IPV4_TAIL, "0:0").split("::");
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")));
  const isWhole =
    halves.length === 1 ? groups.length === IPV6_GROUPS : halves.length === 2 && groups.length < IPV6_GROUPS;
  return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group)) ? start + length + 1 : start;
}
