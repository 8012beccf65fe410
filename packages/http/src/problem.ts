// Errors as RFC 9457 problem documents.

import {
  BallparkError,
  type ErrorCategory,
  type ErrorCode,
  errorCategory,
  messageOf,
  parameterWording,
  type Wording,
  worded,
} from "@ballpark/core";

export const PROBLEM_TYPE = "application/problem+json";

/** With the problem type `about:blank`, a title is its status's phrase. */
export const TITLES = {
  400: "Bad Request",
  401: "Unauthorized",
  404: "Not Found",
  405: "Method Not Allowed",
  408: "Request Timeout",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Content",
  500: "Internal Server Error",
  503: "Service Unavailable",
} as const;

type Status = keyof typeof TITLES;

const BY_CATEGORY: Record<ErrorCategory, Status> = { usage: 400, data: 422, limit: 422, environment: 500 };

const BY_CODE: Partial<Record<ErrorCode, Status>> = {
  UNAUTHORIZED: 401,
  ROUTE_NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  REQUEST_TIMEOUT: 408,
  SERVICE_BUSY: 503,
  UNSUPPORTED_MEDIA_TYPE: 415,
  "LIMIT_EXCEEDED.BODY_SIZE": 413,
  "LIMIT_EXCEEDED.RECORD_SIZE": 413,
  "LIMIT_EXCEEDED.SQL_LENGTH": 413,
  // The client has gone, which is no fault of the service.
  CANCELLED: 400,
};

const RETRY_SECONDS = 1;

export function serviceBusy(reason: string): BallparkError {
  return new BallparkError("SERVICE_BUSY", `${reason} Send the request again in a moment.`);
}

export function problemResponse(
  error: unknown,
  headers: Record<string, string> = {},
  wording: Wording = parameterWording([]),
): Response {
  if (!(error instanceof BallparkError)) return faultResponse(error);
  const status = BY_CODE[error.code] ?? BY_CATEGORY[errorCategory(error.code)];
  return status === 500
    ? faultResponse(error)
    : respond(status, error.code, worded(messageOf(error), wording), headers);
}

/** The cause may hold a stack or a path, so it goes to the log alone. */
export function faultResponse(cause: unknown): Response {
  console.error(cause);
  return respond(500, "INTERNAL_ERROR", "The service failed. Its log has the cause.", {});
}

function respond(status: Status, code: ErrorCode, detail: string, headers: Record<string, string>): Response {
  return new Response(JSON.stringify({ type: "about:blank", title: TITLES[status], status, code, detail }), {
    status,
    headers: {
      ...headers,
      "Content-Type": PROBLEM_TYPE,
      ...(status === 503 && { "Retry-After": String(RETRY_SECONDS) }),
    },
  });
}
