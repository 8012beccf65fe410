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
  quote,
  type SqlType,
  type StructType,
} from "@ballpark/core";
import { digitsLost, misfit, readAsText } from "../cells/faults.js";
import { losesDigits } from "../cells/number-text.js";
import { isMissing, readCell, type Spelling } from "../cells/read-cell.js";
import { nameKey } from "../names.js";
import { piecesOf } from "./selection.js";
import { isObject, type JsonObject, type JsonValue, Numeral, textOf } from "./values.js";

export interface Reading {
  /** `ColumnRequest`'s. */
  readonly declared?: boolean;
  /** For strings. */
  readonly spelling: Spelling;
  /** For messages. */
  readonly column: string;
  /** Hears the number of its fields, and may throw. */
  beforeStruct(fields: number): void;
}

export function nestedDatum(type: SqlType, value: JsonValue, reading: Reading): Datum {
  if (value === null) return null;
  if (!isNested(type)) return scalarDatum(type, value, reading);
  if (type.kind === "array" && Array.isArray(value)) {
    return value.map((element) => nestedDatum(type.element, element, reading));
  }
  if (type.kind === "array" || !isObject(value))
    throw misfit(textOf(value), type, readAsText(reading.column));
  if (type.kind === "struct") return structDatum(type, value, reading);
  const entries = Array.from(
    value,
    ([key, item]): MapEntry => [nestedDatum(type.key, key, reading), nestedDatum(type.value, item, reading)],
  );
  return mapDatum(type, entries);
}

function structDatum(type: StructType, object: JsonObject, reading: Reading): Datum {
  reading.beforeStruct(type.fields.length);
  const indexes = indexesOf(type);
  const values = new Map<number, JsonValue>();
  for (const [key, item] of object) {
    if (item === null) continue;
    const exact = indexes.get(key);
    const [index, value] = exact === undefined ? respelled(indexes, key, item) : [exact, item];
    if (index === undefined) throw unknownKey(key, reading.column);
    const earlier = values.get(index) ?? null;
    if (isObject(earlier) && isObject(value)) values.set(index, new Map([...earlier, ...value]));
    else if (earlier === null || exact !== undefined) values.set(index, value);
  }
  const datums: Datum[] = new Array(type.fields.length).fill(null);
  for (const [index, value] of values) datums[index] = nestedDatum(type.fields[index].type, value, reading);
  return datums;
}

const FIELD_INDEXES = /* @__PURE__ */ new WeakMap<StructType, Map<string, number>>();

/** By each field's name, and by its `nameKey` where that is no other's name. */
function indexesOf(type: StructType): Map<string, number> {
  let indexes = FIELD_INDEXES.get(type);
  if (indexes === undefined) {
    const exact = type.fields.map(({ name }, index) => [name, index] as const);
    indexes = new Map([...exact.map(([name, index]) => [nameKey(name), index] as const), ...exact]);
    FIELD_INDEXES.set(type, indexes);
  }
  return indexes;
}

/** The field for a key in another letter case, or for the start of a dotted one, with the value that it gives that. */
function respelled(
  indexes: Map<string, number>,
  key: string,
  value: JsonValue,
): [number | undefined, JsonValue] {
  const pieces = piecesOf(key);
  for (let used = pieces.length; used > 0; used--) {
    const index = indexes.get(pieces.slice(0, used).join("."));
    const rest = key.split(".").slice(used).join(".");
    if (index !== undefined) return [index, used === pieces.length ? value : new Map([[rest, value]])];
  }
  return [undefined, value];
}

function unknownKey(key: string, column: string): BallparkError {
  return new BallparkError(
    "CAST_INVALID_INPUT",
    advise(
      `The key ${quote(key)} is not among the fields of the struct.`,
      "read single fields",
      readAsText(column),
    ),
  );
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
