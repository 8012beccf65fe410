import type { Datum } from "../../values/datum.js";
import { fromDatum } from "../../values/javascript.js";
import { formatScalar } from "../../values/text.js";
import { isNested, type SqlType } from "../../values/types.js";

export const VALUE_FORMS = ["number", "bigint", "string", "usual"] as const;

/** The JavaScript type in which a caller gives values, and so gets them back. "usual" is that of `fromDatum`. */
export type ValueForm = (typeof VALUE_FORMS)[number];

/** A sketch keeps this and not the value itself: a short string can hold on to the text that it was cut from. */
export function formOf(value: unknown): ValueForm {
  const form = typeof value;
  return form === "number" || form === "bigint" || form === "string" ? form : "usual";
}

/**
 * One who adds numbers to a BIGINT sketch, or text to a DATE sketch, gets the same back. Where that would lose
 * digits, or no value has set the form, it is the type's usual one.
 */
export function inForm(form: ValueForm | undefined, type: SqlType, datum: Datum): unknown {
  if (datum === null) return null;
  if (form === "string" && !isNested(type)) return formatScalar(type, datum);
  const value = fromDatum(type, datum);
  if (form === "number") {
    if (type.kind === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
    if (type.kind === "decimal" && Number(value).toFixed(type.scale) === value) return Number(value);
  }
  return form === "bigint" && Number.isInteger(value) ? BigInt(value as number) : value;
}
