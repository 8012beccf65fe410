import type { Datum } from "../../values/datum.js";
import { fromDatum } from "../../values/javascript.js";
import { formatScalar } from "../../values/text.js";
import { isNested, type SqlType } from "../../values/types.js";

/**
 * A datum in the JavaScript type of `example`, a value that the caller gave: one who adds numbers to a
 * BIGINT sketch, or text to a DATE sketch, gets the same back. Where that would lose digits, or there is
 * no example, it is the type's usual form.
 */
export function inFormOf(example: unknown, type: SqlType, datum: Datum): unknown {
  if (datum === null) return null;
  if (typeof example === "string" && !isNested(type)) return formatScalar(type, datum);
  const value = fromDatum(type, datum);
  if (typeof example === "number") {
    if (type.kind === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
    if (type.kind === "decimal" && Number(value).toFixed(type.scale) === value) return Number(value);
  }
  return typeof example === "bigint" && Number.isInteger(value) ? BigInt(value as number) : value;
}
