import { BallparkError, quote } from "../../error.js";
import type { ErrorCode } from "../../error-codes.js";

/** The values that an argument may take, and the code for a number outside them. */
export interface Range {
  readonly name: string;
  readonly kind: "an integer" | "a number";
  readonly least: number;
  readonly most: number;
  readonly code: ErrorCode;
}

/** Nothing is coerced: NULL, a wrong type and a value out of range each have Spark's code. */
export function checkInRange(value: unknown, { name, kind, least, most, code }: Range): number {
  const number = typeof value === "bigint" ? Number(value) : value;
  const hasType = typeof number === "number" && (kind === "a number" || Number.isInteger(number));
  if (hasType && number >= least && number <= most) return number;
  const typeCode =
    value === null ? "DATATYPE_MISMATCH.UNEXPECTED_NULL" : "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE";
  throw new BallparkError(
    hasType ? code : typeCode,
    `${name} must be ${kind} from ${least} to ${most.toLocaleString("en-US")}; found ${quote(value)}.`,
  );
}

export function percentageRange(code: ErrorCode): Range {
  return { name: "percentage", kind: "a number", least: 0, most: 1, code };
}
