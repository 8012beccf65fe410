import type { ErrorCode } from "./error-codes.js";

/** The one error that Ballpark throws. Match on `code`, which is stable; the message is for people. */
export class BallparkError extends Error {
  override readonly name = "BallparkError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Puts a place, such as a file and line, before an error's message. Foreign errors pass through. */
export function located(error: unknown, place: string): unknown {
  if (!(error instanceof BallparkError)) return error;
  return new BallparkError(error.code, `${place}: ${error.message}`, { cause: error.cause });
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
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "an invalid Date" : "a Date";
  return ArrayBuffer.isView(value) ? "a typed array" : "an object";
}
