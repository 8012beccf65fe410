import type { ErrorCode } from "./error-codes.js";
import { type Message, worded } from "./message.js";
import { isDate } from "./values/realm.js";

export * from "./message.js";

/** Kept apart from the errors, whose own properties are public. */
const messages = /* @__PURE__ */ new WeakMap<BallparkError, Message>();

/** The one error that Ballpark throws. Match on `code`, which is stable; the message is for people. */
export class BallparkError extends Error {
  override readonly name = "BallparkError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: Message, options?: ErrorOptions) {
    super(typeof message === "object" ? worded(message) : message, options);
    this.code = code;
    if (typeof message === "object") messages.set(this, message);
  }
}

/** The message with its options, for a frontend to word. `error.message` is the library's wording of it. */
export function messageOf(error: BallparkError): Message {
  return messages.get(error) ?? error.message;
}

/** Puts a place, such as a file and line, before an error's message. Foreign errors pass through. */
export function located(error: unknown, place: string): unknown {
  if (!(error instanceof BallparkError)) return error;
  return new BallparkError(error.code, [`${place}: `, messageOf(error)], { cause: error.cause });
}

/** An error as plain data, for another thread. */
export interface PackedError {
  readonly code: ErrorCode;
  readonly message: Message;
}

export function packError(error: unknown): PackedError {
  if (error instanceof BallparkError) return { code: error.code, message: messageOf(error) };
  return { code: "INTERNAL_ERROR", message: error instanceof Error ? error.message : String(error) };
}

export function unpackError({ code, message }: PackedError): BallparkError {
  return new BallparkError(code, message);
}

const LONGEST_QUOTE = 60;

/** Shows a user's value in a message: quoted, escaped and cut short. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  if (isDate(value)) return Number.isNaN(value.getTime()) ? "an invalid Date" : "a Date";
  return ArrayBuffer.isView(value) ? "a typed array" : "an object";
}
