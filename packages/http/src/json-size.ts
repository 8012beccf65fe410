import { type ArrayType, type Datum, isNested, type MapEntry, type SqlType } from "@ballpark/core";

const SCALAR_BYTES = 8;
const PUNCTUATION_BYTES = 3;
/** `\u0001`. */
const ESCAPE_BYTES = 6;

/** Roughly the length of a value's JSON, which can be far more than its memory: each row repeats the names. */
export function jsonSize(type: SqlType, datum: Datum): number {
  if (typeof datum === "string") return stringSize(datum);
  if (datum instanceof Uint8Array) return SCALAR_BYTES + (datum.length * 4) / 3;
  if (!Array.isArray(datum)) return SCALAR_BYTES;
  switch (type.kind) {
    case "struct":
      return sum(
        type.fields,
        (field, i) => field.name.length + PUNCTUATION_BYTES + jsonSize(field.type, datum[i]),
      );
    case "map": {
      // A nested key is written as JSON inside a string, so its quotes are escaped once more.
      const escaping = isNested(type.key) ? 2 : 1;
      const size = ([key, value]: MapEntry): number =>
        escaping * jsonSize(type.key, key) + jsonSize(type.value, value);
      return sum(datum, size);
    }
    default:
      return sum(datum, (element) => jsonSize((type as ArrayType).element, element));
  }
}

function stringSize(text: string): number {
  return PUNCTUATION_BYTES + text.length * (/[^\t\n\r -\uffff]/.test(text) ? ESCAPE_BYTES : 1);
}

export function sum<Item>(items: readonly Item[], size: (item: Item, index: number) => number): number {
  return items.reduce((total, item, index) => total + size(item, index), 0);
}
