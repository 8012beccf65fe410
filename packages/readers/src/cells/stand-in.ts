import { type Datum, layoutOf, type SqlType } from "@ballpark/core";

/**
 * A value of the type that stands for a word, where values are only told apart. It is a hash, in a range that
 * data does not use: about -2^52 for the 64-bit types, so that it survives widening to DOUBLE, and millions of
 * years ago for a date. Undefined if the type has no room.
 */
export function standIn(word: string, type: SqlType): NonNullable<Datum> | undefined {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < word.length; at++) {
    low = Math.imul(low ^ word.charCodeAt(at), 0x85ebca6b);
    low ^= low >>> 15;
    high = Math.imul(high ^ low, 0xc2b2ae35);
    high ^= high >>> 13;
  }
  if (type.kind === "date") return -(2 ** 30) - (high >>> 2);
  const value = -(2 ** 52 + (low >>> 12) * 2 ** 32 + (high >>> 0));
  return type.kind === "double" ? value : layoutOf(type) === "int64" ? BigInt(value) : undefined;
}
