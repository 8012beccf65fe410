// Whole objects and arrays as datums.

import {
  advise,
  BallparkError,
  checkWellFormed,
  type Datum,
  isFloating,
  isNested,
  type MapEntry,
  mapDatum,
  option,
  quote,
  type SqlType,
  type StructType,
  say,
  typeName,
} from "@ballpark/core";
import { digitsLost } from "../cells/column-decoder.js";
import { losesDigits } from "../cells/number-text.js";
import { isMissing, misfit, readCell, type Spelling } from "../cells/read-cell.js";
import { isObject, type JsonObject, type JsonValue, Numeral, textOf } from "./values.js";

export interface Reading {
  /** `ColumnRequest`'s. */
  readonly declared?: boolean;
  /** For strings. */
  readonly spelling: Spelling;
}

export function nestedDatum(type: SqlType, value: JsonValue, reading: Reading): Datum {
  if (value === null) return null;
  if (!isNested(type)) return scalarDatum(type, value, reading);
  if (type.kind === "array" && Array.isArray(value)) {
    return value.map((element) => nestedDatum(type.element, element, reading));
  }
  if (type.kind === "array" || !isObject(value)) throw misfit(textOf(value), type);
  if (type.kind === "struct") return structDatum(type, value, reading);
  const entries = Array.from(
    value,
    ([key, item]): MapEntry => [nestedDatum(type.key, key, reading), nestedDatum(type.value, item, reading)],
  );
  return mapDatum(type, entries);
}

function structDatum(type: StructType, object: JsonObject, reading: Reading): Datum {
  const unread = new Map(object);
  const datums = type.fields.map((field) => {
    unread.delete(field.name);
    return nestedDatum(field.type, object.get(field.name) ?? null, reading);
  });
  for (const [key, value] of unread) {
    if (value === null) continue;
    throw new BallparkError(
      "CAST_INVALID_INPUT",
      advise(
        `The key ${quote(key)} is not in ${typeName(type)}.`,
        say`name the whole type with ${option("type")}`,
        "read single fields",
      ),
    );
  }
  return datums;
}

function scalarDatum(type: SqlType, value: JsonValue, { declared, spelling }: Reading): Datum {
  const text = textOf(value);
  if (type.kind === "string") {
    checkWellFormed(text);
    return text;
  }
  if (type.kind === "binary" && typeof value !== "string") throw misfit(text, type);
  if (type.kind !== "binary" && isMissing(text.trim())) return null;
  if (!declared && isFloating(type) && losesDigits(text)) throw digitsLost(text);
  return readCell(text.trim(), type, value instanceof Numeral ? { decimal: "." } : spelling);
}
