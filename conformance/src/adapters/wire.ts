// Requests and replies pass to and from the browser as text, since Playwright would drop a key called `__proto__`.

import { fromBase64, toBase64 } from "../bytes.js";

/** What JSON lacks is written as an array that starts with this. */
const MARK = "\u0000wire";

export function toWire(message: unknown): string {
  return JSON.stringify(message, function (this: Record<string, unknown>, key, value) {
    // `value` has been through `toJSON`, which a Buffer has.
    const original = this[key];
    if (original instanceof Uint8Array) return [MARK, "bytes", toBase64(original)];
    if (Object.is(value, -0)) return [MARK, "number", "-0"];
    return typeof value === "number" && !Number.isFinite(value) ? [MARK, "number", String(value)] : value;
  });
}

export function fromWire<Message>(text: string): Message {
  return JSON.parse(text, (_, value) => {
    if (!Array.isArray(value) || value[0] !== MARK) return value;
    return value[1] === "bytes" ? fromBase64(value[2]) : Number(value[2]);
  });
}
