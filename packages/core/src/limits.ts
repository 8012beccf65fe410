import { advise, BallparkError, option, quote, say } from "./error.js";
import type { ErrorCode } from "./error-codes.js";

/** Bounds on what one run may consume. Passing one is a `LIMIT_EXCEEDED` error that names it. */
export interface Limits {
  /** Bytes in one CSV row, text line or JSON record. */
  readonly maxRecordBytes: number;
  /** Depth of JSON values and of SQL expressions. */
  readonly maxNesting: number;
  /** Bytes in a SQL text. */
  readonly maxSqlBytes: number;
  /** Expressions and tables in a query, once each `*` and `WITH` is spelled out. */
  readonly maxPlanSize: number;
  /** Columns in a table or a result. */
  readonly maxColumns: number;
  /** Groups in one aggregation. */
  readonly maxGroups: number;
  /** Bytes of a streamed input, after decompression. */
  readonly maxStreamedBytes: number;
  /** Bytes of an input that must be held whole, such as Parquet from a stream. */
  readonly maxHeldBytes: number;
  /** Memory for all of a query's states and held rows together. */
  readonly maxStateBytes: number;
  /** Steps of work in one run. A step is a simple operation on one value, and takes a few nanoseconds. */
  readonly maxWork: number;
}

const MIB = 1_048_576;

export const DEFAULT_LIMITS: Limits = {
  maxRecordBytes: 64 * MIB,
  maxNesting: 128,
  maxSqlBytes: MIB,
  maxPlanSize: 2_000_000,
  maxColumns: 100_000,
  maxGroups: 1_000_000,
  maxStreamedBytes: Infinity,
  maxHeldBytes: Infinity,
  maxStateBytes: Infinity,
  maxWork: Infinity,
};

const CODES: Record<keyof Limits, ErrorCode> = {
  maxRecordBytes: "LIMIT_EXCEEDED.RECORD_SIZE",
  maxNesting: "LIMIT_EXCEEDED.NESTING",
  maxSqlBytes: "LIMIT_EXCEEDED.SQL_LENGTH",
  maxPlanSize: "LIMIT_EXCEEDED.PLAN_SIZE",
  maxColumns: "LIMIT_EXCEEDED.COLUMNS",
  maxGroups: "LIMIT_EXCEEDED.GROUPS",
  maxStreamedBytes: "LIMIT_EXCEEDED.BODY_SIZE",
  maxHeldBytes: "LIMIT_EXCEEDED.BODY_SIZE",
  maxStateBytes: "LIMIT_EXCEEDED.STATE_SIZE",
  maxWork: "LIMIT_EXCEEDED.WORK",
};

export function resolveLimits(overrides: Partial<Limits> = {}, defaults: Limits = DEFAULT_LIMITS): Limits {
  if (typeof overrides !== "object" || overrides === null) {
    throw new BallparkError("INVALID_ARGUMENT", `limits must be an object; found ${quote(overrides)}.`);
  }
  const limits: Record<keyof Limits, number> = { ...defaults };
  for (const [name, value] of Object.entries(overrides)) {
    if (!Object.hasOwn(CODES, name)) {
      const known = Object.keys(CODES).join(", ");
      throw new BallparkError(
        "INVALID_ARGUMENT",
        `There is no limit ${quote(name)}. The limits are ${known}.`,
      );
    }
    if (value === undefined) continue;
    if (value !== Infinity && !(Number.isSafeInteger(value) && value > 0)) {
      throw new BallparkError(
        "INVALID_ARGUMENT",
        `${name} must be a positive integer; found ${quote(value)}.`,
      );
    }
    limits[name as keyof Limits] = value;
  }
  return limits;
}

/** `subject` starts the sentence: "The record", "The number of groups". */
export function limitExceeded(limits: Limits, name: keyof Limits, subject: string): BallparkError {
  return new BallparkError(
    CODES[name],
    advise(
      `${subject} passes the limit ${name} (${limits[name]}).`,
      say`raise it, as with ${option("limits", { [name]: 10 * limits[name] })}`,
      "ask for less",
    ),
  );
}
