import { decodeUtf8, type Limits, located } from "@ballpark/core";
import { Footprint, PLAIN_COSTS } from "./footprint.js";
import { Scanner } from "./scanner.js";
import { columnAt, Fault, skipByteOrderMark, withPadding } from "./syntax.js";
import { buildValue } from "./values.js";

/**
 * A whole JSON document, as `JSON.parse` gives it, except that an integer beyond 2^53 - 1 is a bigint.
 * Errors name their line and column.
 */
export function parseJson(document: Uint8Array, limits: Limits): unknown {
  const content = document.subarray(skipByteOrderMark(document, 0));
  const bytes = withPadding(content);
  const end = content.length;
  const scanner = new Scanner(limits, { multiline: true, nonFinite: false });
  scanner.load(bytes);
  try {
    const after = scanner.skipSpace(scanner.scan(0));
    if (after < end) throw new Fault(after, "the end of the document");
  } catch (error) {
    const line = `Line ${scanner.breaks + 1}`;
    if (!(error instanceof Fault)) throw located(error, line);
    throw located(error.toError(bytes, end), `${line}, column ${columnAt(bytes, 0, error.at, 1)}`);
  }
  new Footprint(PLAIN_COSTS, limits).add(content, 0, end);
  const text = decodeUtf8(content);
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  // Unlike an assignment, `fromEntries` makes `__proto__` a key like any other.
  return buildValue(text, { number: numberOrBigint, object: Object.fromEntries });
}

/** A double holds no more digits, and the time to make a bigint grows faster than their number. */
const INTEGER = /^-?\d{1,309}$/;

function numberOrBigint(text: string): number | bigint {
  const number = Number(text);
  return Number.isSafeInteger(number) || !INTEGER.test(text) ? number : BigInt(text);
}
