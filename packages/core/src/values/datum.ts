import type { SqlType } from "./types.js";

/**
 * One value inside the engine. Its SQL type travels beside it and says what it means:
 *
 * | Type | Datum |
 * |---|---|
 * | BOOLEAN, STRING, BINARY | boolean, string, Uint8Array |
 * | TINYINT to INT, FLOAT, DOUBLE | number |
 * | DATE; year-month interval | number: days since 1970; months |
 * | BIGINT; DECIMAL | bigint; its unscaled bigint |
 * | both timestamps; day-time interval | bigint: microseconds since 1970; microseconds |
 * | ARRAY; STRUCT | array of elements; array of fields by position |
 * | MAP | array of [key, value] pairs |
 */
export type Datum = null | boolean | number | bigint | string | Uint8Array | readonly Datum[];

export type MapEntry = readonly [key: Datum, value: Datum];

/**
 * Spark's ascending order: NULL first, NaN last and equal to itself, -0 equal to 0, strings by code
 * point. Maps, which Spark does not order, compare by their entries in key order.
 */
export function compareDatums(type: SqlType, a: Datum, b: Datum): number {
  if (a === null || b === null) return a === b ? 0 : a === null ? -1 : 1;
  switch (type.kind) {
    case "string":
      return compareStrings(a as string, b as string);
    case "binary":
      return compareSequences(a as Uint8Array, b as Uint8Array, (x, y) => x - y);
    case "array":
      return compareSequences(a as Datum[], b as Datum[], (x, y) => compareDatums(type.element, x, y));
    case "struct":
      return compareSequences(a as Datum[], b as Datum[], (x, y, i) =>
        compareDatums(type.fields[i].type, x, y),
      );
    case "map":
      return compareSequences(
        sortEntries(type.key, a as MapEntry[]),
        sortEntries(type.key, b as MapEntry[]),
        (x, y) => compareDatums(type.key, x[0], y[0]) || compareDatums(type.value, x[1], y[1]),
      );
    default:
      return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(a)) - Number(Number.isNaN(b));
  }
}

export function sortEntries(keyType: SqlType, entries: readonly MapEntry[]): MapEntry[] {
  return entries.toSorted((x, y) => compareDatums(keyType, x[0], y[0]));
}

function compareSequences<T>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
  compare: (x: T, y: T, index: number) => number,
): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compare(a[i], b[i], i);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** `<` orders UTF-16 units, which puts an emoji before U+FFFD. Code points order as UTF-8 bytes do. */
function compareStrings(a: string, b: string): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i))
      return (a.codePointAt(i) as number) - (b.codePointAt(i) as number);
  }
  return a.length - b.length;
}
