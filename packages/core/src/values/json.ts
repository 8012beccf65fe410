import type { Datum, MapEntry } from "./datum.js";
import { formatNumber, formatScalar, shortestFloat } from "./text.js";
import type { Field, SqlType } from "./types.js";

export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [name: string]: Json };

/** A value as the CLI and the service print it. `toDatum` reads it back. */
export function toJson(type: SqlType, datum: Datum): Json {
  if (datum === null) return null;
  switch (type.kind) {
    case "boolean":
    case "tinyint":
    case "smallint":
    case "int":
      return datum as boolean | number;
    case "bigint":
      return Number.isSafeInteger(Number(datum)) ? Number(datum) : String(datum);
    case "float":
    case "double":
      if (!Number.isFinite(datum)) return String(datum);
      return type.kind === "float" ? shortestFloat(datum as number) : (datum as number);
    case "array":
      return (datum as Datum[]).map((element) => toJson(type.element, element));
    case "struct":
      return toJsonObject(type.fields, datum as Datum[]);
    case "map":
      return Object.fromEntries(
        (datum as MapEntry[]).map(([key, value]) => [toText(type.key, key), toJson(type.value, value)]),
      );
    default:
      return formatScalar(type, datum);
  }
}

/** `fromEntries` defines its properties, so a field named `__proto__` is a field like any other. */
export function toJsonObject(fields: readonly Field[], row: readonly Datum[]): JsonObject {
  return Object.fromEntries(fields.map((field, i) => [field.name, toJson(field.type, row[i])]));
}

/** A value's JSON, without the quotes if it is a string: for map keys, CSV cells and tables. */
export function toText(type: SqlType, datum: Datum): string {
  const json = toJson(type, datum);
  if (typeof json === "number") return formatNumber(json);
  return typeof json === "string" ? json : JSON.stringify(json);
}
