import { type Datum, type Limits, limitExceeded } from "@ballpark/core";

const OVERHEAD = 24;

/** Roughly the memory that a value takes once it is a result of its own. */
export function datumBytes(datum: Datum): number {
  if (typeof datum === "string" || datum instanceof Uint8Array) return OVERHEAD + datum.length;
  if (!Array.isArray(datum)) return OVERHEAD;
  let bytes = OVERHEAD;
  for (const part of datum) bytes += datumBytes(part);
  return bytes;
}

/** For functions whose result outgrows their arguments: nested, a few of them could fill any memory. */
export function checkValueBytes(bytes: number, limits: Limits): void {
  if (bytes > limits.maxRecordBytes) throw limitExceeded(limits, "maxRecordBytes", "A computed value");
}
