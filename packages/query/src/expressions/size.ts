import { type Datum, type Limits, limitExceeded, type SqlType } from "@ballpark/core";

/** What V8 spends on a value, with its slot in a row, before its content. */
const OVERHEAD = { scalar: 24, array: 64, bytes: 200 };

/** Roughly the memory that a value takes once it is a result of its own. */
export function datumBytes(datum: Datum): number {
  if (typeof datum === "string") return OVERHEAD.scalar + datum.length;
  if (typeof datum !== "object" || datum === null) return OVERHEAD.scalar;
  if (!Array.isArray(datum)) return OVERHEAD.bytes + datum.length;
  let bytes = OVERHEAD.array;
  // An iterator is several times slower, since these arrays are of every kind that V8 has.
  for (let i = 0; i < datum.length; i++)
    bytes += typeof datum[i] === "number" ? OVERHEAD.scalar : datumBytes(datum[i]);
  return bytes;
}

/** The least that the vectors of a batch take. */
export function batchBytes(rows: number, columns: number): number {
  return 16 * rows * columns;
}

/** A name counts as one part of a plan for each this many characters. */
export const CHARACTERS_PER_PART = 32;

/** The memory that a part of a plan comes to take, with its closures. A short query's is not worth counting. */
const PART_BYTES = 300;
const FREE_PARTS = 1000;

/** `subject` starts the sentence of the error. */
export function checkParts(parts: number, limits: Limits, subject: string): void {
  if (parts > limits.maxPlanSize) throw limitExceeded(limits, "maxPlanSize", subject);
  if ((parts - FREE_PARTS) * PART_BYTES > limits.maxStateBytes)
    throw limitExceeded(limits, "maxStateBytes", "The memory for the query's plan");
}

/**
 * The parts of a type, within the limits. Through subqueries a type can double at each step while its parts are
 * shared, so the count stops as soon as it is too high.
 */
export function typeSize(type: SqlType, limits: Limits): number {
  let size = 0;
  function add(part: SqlType, depth: number, name = ""): void {
    size += 1 + name.length / CHARACTERS_PER_PART;
    checkParts(size, limits, "The size of a computed type");
    if (depth > limits.maxNesting) throw limitExceeded(limits, "maxNesting", "The depth of a computed type");
    if (part.kind === "array") add(part.element, depth + 1);
    if (part.kind === "map") for (const side of [part.key, part.value]) add(side, depth + 1);
    if (part.kind === "struct") for (const field of part.fields) add(field.type, depth + 1, field.name);
  }
  add(type, 0);
  return size;
}
