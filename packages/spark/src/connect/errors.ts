// From a failed call to the error that says what happened.

import { BallparkError, ERROR_CODES, type ErrorCode } from "@ballpark/core";
import { type ServiceError, status } from "@grpc/grpc-js";

/** Spark's classes for what Ballpark calls by another name. */
const RENAMED: Readonly<Record<string, ErrorCode>> = {
  BINARY_ARITHMETIC_OVERFLOW: "ARITHMETIC_OVERFLOW",
  INTERVAL_ARITHMETIC_OVERFLOW: "ARITHMETIC_OVERFLOW",
  DATETIME_OVERFLOW: "ARITHMETIC_OVERFLOW",
  REMAINDER_BY_ZERO: "DIVIDE_BY_ZERO",
  CONVERSION_INVALID_INPUT: "CAST_INVALID_INPUT",
  INVALID_INTERVAL_FORMAT: "CAST_INVALID_INPUT",
  INVALID_FORMAT: "INVALID_ARGUMENT",
  DUPLICATED_MAP_KEY: "INVALID_MAP_KEY",
  NULL_MAP_KEY: "INVALID_MAP_KEY",
  MALFORMED_RECORD_IN_PARSING: "MALFORMED_INPUT",
  FAILED_READ_FILE: "MALFORMED_INPUT",
  // Spark's own faults are not Ballpark's.
  INTERNAL_ERROR: "REMOTE_ERROR",
};

/** Generated SQL raises errors of its own, whose class follows Spark's for all such. */
const LEADING_CLASS = /^\s*(?:\[USER_RAISED_EXCEPTION\] )?\[([A-Z_\d.]+)\] */;

/** The code for one of Spark's error classes, or for the class that it belongs to. */
function codeOfClass(errorClass: string): ErrorCode {
  for (const name of [errorClass, errorClass.split(".")[0]]) {
    if (Object.hasOwn(RENAMED, name)) return RENAMED[name];
    if (Object.hasOwn(ERROR_CODES, name)) return name as ErrorCode;
  }
  return "REMOTE_ERROR";
}

export function cancelled(signal: AbortSignal): BallparkError {
  return new BallparkError("CANCELLED", "The run was stopped.", { cause: signal.reason });
}

export function callError(cause: ServiceError, endpoint: string, wasConnected: boolean): BallparkError {
  const { code, details } = cause;
  const fail = (ours: ErrorCode, message: string): BallparkError =>
    new BallparkError(ours, message, { cause });
  if (code === status.UNAUTHENTICATED || code === status.PERMISSION_DENIED) {
    return fail("UNAUTHORIZED", `Spark at ${endpoint} refused the call (${details}). Check the token.`);
  }
  if (code === status.RESOURCE_EXHAUSTED) {
    const advice = "If a message was too large, raise grpc_max_message_size in the connection string.";
    return fail("REMOTE_ERROR", `Spark at ${endpoint} passed a limit (${details}). ${advice}`);
  }
  const isTransport =
    [status.UNAVAILABLE, status.DEADLINE_EXCEEDED, status.CANCELLED, status.UNIMPLEMENTED].includes(code) ||
    details.startsWith("Received RST_STREAM");
  if (!isTransport) return fail(...sparkFailure(details));
  const reason = details.replace(/^.*Last error: (Error: )?|\.? *Resolution note:.*$/gs, "").trim();
  return fail(
    "REMOTE_UNAVAILABLE",
    wasConnected
      ? `The connection to Spark at ${endpoint} was lost (${reason}). There is no result; run it again.`
      : `No Spark Connect server answers at ${endpoint} (${reason}). Check the host, the port and use_ssl.`,
  );
}

/** What follows the sentence is a state code, then the generated SQL or a stack trace. */
function sparkFailure(details: string): [ErrorCode, string] {
  const [prefix = "", errorClass = ""] = LEADING_CLASS.exec(details) ?? [];
  const code = codeOfClass(errorClass);
  const [sentence] = details
    .slice(code === errorClass ? prefix.length : 0)
    .split(/\s*SQLSTATE: |\n\s+at |\nSearch path: /);
  // Ballpark's SQL has no try_ functions, and the ANSI mode is not the user's to turn off.
  return [code, `Spark: ${sentence.replace(/ (Use [`'"]?try_|If necessary set ).*$/s, "")}`];
}
