// Numbers as people write them.

import { SAFE_DIGITS } from "./quick-numbers.js";

/**
 * The decimal mark of a column. Where the sample did not show it, each cell must: `1,5` does, and `1,234`
 * does not. `1.234` does not either, unless a point is presumed.
 */
export type DecimalMark = "." | "," | "presumed point" | "unknown";

const NOT_FINITE = /^(nan|[+-]?inf(inity)?)$/i;
export const IP_ADDRESS = /^((1?\d?\d|2[0-4]\d|25[0-5])(\.|$)){4}$/;

/** Groups are of three digits, or of two and then three, as in India. */
const WITH_POINT =
  /^([+\-−]?)(\d*|[1-9]\d{0,2}([, '’\u00a0\u202f\u2009])\d{3}(?:\3\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(e[+-]?\d+)?$/i;
const WITH_COMMA =
  /^([+\-−]?)(\d*|[1-9]\d{0,2}([. '’\u00a0\u202f\u2009])\d{3}(?:\3\d{3})*)(?:,(\d+))?(e[+-]?\d+)?$/i;

/** The number as programs write it, such as `-1234.5e3`, if the text is one under this mark. */
export function plainNumber(text: string, mark: "." | ","): string | undefined {
  const match = (mark === "." ? WITH_POINT : WITH_COMMA).exec(text);
  if (!match) return NOT_FINITE.test(text) ? text : undefined;
  const [, sign, whole, separator, fraction, exponent = ""] = match;
  if (whole === "" && !fraction) return undefined;
  if (separator !== undefined && (exponent !== "" || IP_ADDRESS.test(text))) return undefined;
  const minus = sign === "" || sign === "+" ? "" : "-";
  return `${minus}${whole.replace(/\D/g, "")}${fraction === undefined ? "" : `.${fraction}`}${exponent}`;
}

/** The different numbers that the text may mean: none, one or two. */
export function numberReadings(text: string, mark: DecimalMark): string[] {
  const withPoint = mark === "," ? undefined : plainNumber(text, ".");
  const settled = mark === "." || (withPoint !== undefined && mark !== "unknown" && !text.includes(","));
  const withComma = settled ? undefined : plainNumber(text, ",");
  return [withPoint, withComma === withPoint ? undefined : withComma].filter((plain) => plain !== undefined);
}

export function isInteger(plain: string): boolean {
  return /^-?\d+$/.test(plain);
}

/** Postal codes, `007`, `007.1` and telephone numbers, which would lose something as numbers. */
export const CODE = /^(0\d+(\.\d+)?|\+\d{7,})$/;

export function isCode(text: string): boolean {
  return CODE.test(text);
}

/** Whether this is an integer that a DOUBLE would neither hold nor print. */
export function losesDigits(plain: string): boolean {
  if (plain.length <= SAFE_DIGITS || !isInteger(plain)) return false;
  const value = Number(plain);
  return !Number.isFinite(value) || (String(value) !== plain && BigInt(value) !== BigInt(plain));
}
