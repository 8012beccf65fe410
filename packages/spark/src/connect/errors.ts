// From a failed call to the error that says what happened.

import { BallparkError, ERROR_CODES, type ErrorCode } from "@ballpark/core";
import { status } from "@grpc/grpc-js";
import type { CallFailure } from "./failure.js";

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
const OWN_CLASS = /^\s*\[USER_RAISED_EXCEPTION\] \[([A-Z_\d.]+)\] */;

/** The functions that Ballpark sends and that some Spark 4 lacks, by the start of their names. */
const FIRST_VERSIONS: Readonly<Record<string, string>> = {
  kll_merge_agg_: "4.1.2",
  kll_sketch_: "4.1.0",
  approx_top_k: "4.1.0",
};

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

/** A new session lacks the settings that generated SQL relies on, so nothing may run in it unawares. */
export function sessionLost(endpoint: string, cause?: unknown): BallparkError {
  const message = `Spark at ${endpoint} lost the session or its job, as in a restart. There is no result; run it again.`;
  return new BallparkError("REMOTE_UNAVAILABLE", message, { cause });
}

export function damagedResult(fault: string): BallparkError {
  return new BallparkError(
    "REMOTE_ERROR",
    `Spark's answer is damaged: ${fault}. There is no result; run it again.`,
  );
}

export function callError(cause: CallFailure, endpoint: string, wasConnected: boolean): BallparkError {
  const { code, details, errorClass = "" } = cause;
  const fail = (ours: ErrorCode, message: string): BallparkError =>
    new BallparkError(ours, message, { cause });
  if (/^INVALID_(HANDLE|CURSOR)\./.test(errorClass)) return sessionLost(endpoint, cause);
  if (code === status.UNAUTHENTICATED || code === status.PERMISSION_DENIED) {
    return fail("UNAUTHORIZED", `Spark at ${endpoint} refused the call (${details}). Check the token.`);
  }
  if (code === status.RESOURCE_EXHAUSTED) {
    const advice = "If a message was too large, raise grpc_max_message_size in the connection string.";
    return fail("REMOTE_ERROR", `Spark at ${endpoint} passed a limit (${details}). ${advice}`);
  }
  if (!cause.isOfTransport && code !== status.UNIMPLEMENTED)
    return fail(...(missingFunction(cause) ?? sparkFailure(cause)));
  const reason = details.replace(/^.*Last error: (Error: )?|\.? *Resolution note:.*$/gs, "").trim();
  return fail(
    "REMOTE_UNAVAILABLE",
    wasConnected
      ? `The connection to Spark at ${endpoint} was lost (${reason}). There is no result; run it again.`
      : `No Spark Connect server answers at ${endpoint} (${reason}). Check the host, the port and use_ssl.`,
  );
}

/** Names are checked here first, so a function that Spark cannot resolve is one that it is too old for. */
function missingFunction({ errorClass, parameters, details }: CallFailure): [ErrorCode, string] | undefined {
  if (errorClass !== "UNRESOLVED_ROUTINE") return undefined;
  const [, name = ""] = /`(\w+)`/.exec(parameters.routineName ?? details) ?? [];
  const [, version] = Object.entries(FIRST_VERSIONS).find(([start]) => name.startsWith(start)) ?? [];
  if (version === undefined) return undefined;
  return [
    "UNRESOLVED_ROUTINE",
    `This Spark has no ${name}, which came with Spark ${version}. Upgrade it, or run locally.`,
  ];
}

/** What follows the sentence is a state code, then the generated SQL or a stack trace. */
function sparkFailure({ details, errorClass: sparksClass = "" }: CallFailure): [ErrorCode, string] {
  const own = sparksClass === "USER_RAISED_EXCEPTION" ? OWN_CLASS.exec(details) : null;
  const errorClass = own?.[1] ?? sparksClass;
  const code = codeOfClass(errorClass);
  // A class that is not the code stays in the message.
  const text = code === errorClass ? details.replace(own?.[0] ?? `[${errorClass}]`, "") : details;
  const [sentence] = text.trimStart().split(/\s*SQLSTATE: |\n\s+at |\nSearch path: /);
  // Spark's advice is for its own functions and settings, which are not the user's to choose.
  return [code, `Spark: ${sentence.replace(/ (Use [`'"]?try_|If necessary set ).*$/s, "")}`];
}
