import { BallparkError, quote } from "../error.js";

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Both directions refuse to substitute U+FFFD, which would turn different strings into one item. */
export function encodeUtf8(text: string): Uint8Array {
  checkWellFormed(text);
  return encoder.encode(text);
}

export function isWellFormed(text: string): boolean {
  return !LONE_SURROGATE.test(text);
}

export function checkWellFormed(text: string): void {
  if (!isWellFormed(text)) {
    throw new BallparkError("INVALID_ENCODING", `${quote(text)} holds half of a surrogate pair.`);
  }
}

export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return decoder.decode(bytes);
  } catch {
    throw new BallparkError(
      "INVALID_ENCODING",
      `The bytes ${toHex(bytes.subarray(0, 24))} are not UTF-8 text.`,
    );
  }
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"))
    .join("")
    .toUpperCase();
}

/** An odd number of digits gets a leading zero, as in Spark. */
export function fromHex(text: string): Uint8Array | undefined {
  if (/[^0-9a-f]/i.test(text)) return undefined;
  const digits = text.length % 2 === 0 ? text : `0${text}`;
  return Uint8Array.from({ length: digits.length / 2 }, (_, i) =>
    Number.parseInt(digits.slice(2 * i, 2 * i + 2), 16),
  );
}

const ARGUMENTS_PER_CALL = 8192;

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += ARGUMENTS_PER_CALL) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + ARGUMENTS_PER_CALL));
  }
  return btoa(binary);
}

/** White space is skipped: Spark breaks base64 into lines. */
export function fromBase64(text: string): Uint8Array | undefined {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    return undefined;
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
