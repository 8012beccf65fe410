import { type Datum, type Limits, limitExceeded } from "@ballpark/core";

/** What V8 spends on a value, with its slot in a row, before its content. */
const OVERHEAD = { scalar: 24, array: 64, bytes: 200 };

/** Roughly the memory that a value takes once it is a result of its own. */
export function datumBytes(datum: Datum): number {
  if (typeof datum === "string") return OVERHEAD.scalar + datum.length;
  if (datum instanceof Uint8Array) return OVERHEAD.bytes + datum.length;
  if (!Array.isArray(datum)) return OVERHEAD.scalar;
  let bytes = OVERHEAD.array;
  for (const part of datum) bytes += datumBytes(part);
  return bytes;
}

/** The least that the vectors of a batch take. */
export function batchBytes(rows: number, columns: number): number {
  return 16 * rows * columns;
}

/** For functions whose result outgrows their arguments: nested, a few of them could fill any memory. */
export function checkValueBytes(bytes: number, limits: Limits): void {
  if (bytes > limits.maxRecordBytes) throw limitExceeded(limits, "maxRecordBytes", "A computed value");
}
