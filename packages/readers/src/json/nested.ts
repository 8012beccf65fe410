// Whole objects and arrays as datums.

import {
  BallparkError,
  checkWellFormed,
  type Datum,
  isFloating,
  isNested,
  type MapEntry,
  mapDatum,
  quote,
  type SqlType,
  type StructType,
  typeName,
} from "@ballpark/core";
import { digitsLost } from "../cells/column-decoder.js";
import { losesDigits } from "../cells/number-text.js";
import { isMissing, misfit, readCell } from "../cells/read-cell.js";
import { isObject, type JsonObject, type JsonValue, Numeral, textOf } from "./values.js";

/** `declared` is `ColumnRequest`'s. */
export function nestedDatum(type: SqlType, value: JsonValue, declared: boolean): Datum {
  if (value === null) return null;
  if (!isNested(type)) return scalarDatum(type, value, declared);
  if (type.kind === "array" && Array.isArray(value)) {
    return value.map((element) => nestedDatum(type.element, element, declared));
  }
  if (type.kind === "array" || !isObject(value)) throw misfit(textOf(value), type);
  if (type.kind === "struct") return structDatum(type, value, declared);
  const entries = Object.entries(value).map(
    ([key, item]): MapEntry => [
      nestedDatum(type.key, key, declared),
      nestedDatum(type.value, item, declared),
    ],
  );
  return mapDatum(type, entries);
}

function structDatum(type: StructType, object: JsonObject, declared: boolean): Datum {
  const values = type.fields.map(({ name }) => (Object.hasOwn(object, name) ? object[name] : null));
  const isPresent = (value: JsonValue): boolean => value !== null;
  if (values.filter(isPresent).length < Object.values(object).filter(isPresent).length) {
    const known = new Set(type.fields.map(({ name }) => name));
    const key = Object.keys(object).find((name) => object[name] !== null && !known.has(name));
    throw new BallparkError(
      "CAST_INVALID_INPUT",
      `The key ${quote(key)} is not in ${typeName(type)}. Name the whole type with --type, or read single fields.`,
    );
  }
  return values.map((value, i) => nestedDatum(type.fields[i].type, value, declared));
}

function scalarDatum(type: SqlType, value: JsonValue, declared: boolean): Datum {
  const text = textOf(value);
  if (type.kind === "string") {
    checkWellFormed(text);
    return text;
  }
  if (type.kind === "binary" && typeof value !== "string") throw misfit(text, type);
  if (type.kind !== "binary" && isMissing(text.trim())) return null;
  if (!declared && isFloating(type) && losesDigits(text)) throw digitsLost(text);
  return readCell(text.trim(), type, { decimal: value instanceof Numeral ? "." : "presumed point" });
}
