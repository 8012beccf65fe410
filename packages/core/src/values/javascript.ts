// Between the values that programs hold and the engine's datums.

import { BallparkError, quote } from "../error.js";
import { checkWellFormed } from "./bytes.js";
import { compareDatums, type Datum, type MapEntry, sortEntries } from "./datum.js";
import { dateFromMicros, microsFromDate } from "./microsecond-date.js";
import { isBytes, isDate, isMap, typedArrayName } from "./realm.js";
import { formatScalar, integerDatum, parseScalar } from "./text.js";
import { MICROS_PER_DAY } from "./time.js";
import {
  type Field,
  isFloating,
  isIntegral,
  isNested,
  type MapType,
  type SqlType,
  type StructType,
  typeName,
} from "./types.js";

/** A SQL value as the library returns it. */
export type Value =
  | null
  | boolean
  | number
  | bigint
  | string
  | Date
  | Uint8Array
  | Value[]
  | Map<Value, Value>
  | { [name: string]: Value };

/**
 * Reads a JavaScript value as `type`, exactly or not at all. Each scalar's canonical text is taken
 * too, so this also reads what `toJson` wrote. `undefined` is NULL.
 */
export function toDatum(type: SqlType, value: unknown): Datum {
  if (value === null || value === undefined) return null;
  const datum = convert(type, value);
  if (datum !== undefined) return datum;
  const tooLarge = isIntegral(type) && (typeof value === "bigint" || Number.isInteger(value));
  const advice =
    tooLarge && type.kind === "bigint" && typeof value === "number" ? " Pass it as a bigint." : "";
  throw new BallparkError(
    tooLarge ? "CAST_OVERFLOW" : "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    `Expected ${typeName(type)}; found ${quote(value)}.${advice}`,
  );
}

function convert(type: SqlType, value: NonNullable<unknown>): Datum | undefined {
  if (isNested(type)) {
    if (type.kind === "array") {
      return isList(value) ? Array.from(value, (element) => toDatum(type.element, element)) : undefined;
    }
    return type.kind === "map" ? convertMap(type, value) : convertStruct(type, value);
  }
  switch (typeof value) {
    case "string":
      checkWellFormed(value);
      return parseScalar(type, value);
    case "boolean":
      return type.kind === "boolean" ? value : undefined;
    case "number":
    case "bigint":
      return convertNumber(type, value);
    default:
      if (isBytes(value)) return type.kind === "binary" ? ownBytes(value) : undefined;
      return isDate(value) ? convertDate(type, value) : undefined;
  }
}

/** A view of this realm, which is what the engine knows a BINARY datum by. */
function ownBytes(bytes: Uint8Array): Uint8Array {
  const { buffer, byteOffset, length } = bytes;
  return bytes instanceof Uint8Array ? bytes : new Uint8Array(buffer, byteOffset, length);
}

function convertNumber(type: SqlType, value: number | bigint): Datum | undefined {
  if (isFloating(type)) {
    if (typeof value === "bigint" && !Number.isSafeInteger(Number(value))) return undefined;
    const number = type.kind === "float" ? Math.fround(Number(value)) : Number(value);
    return Number.isFinite(number) === Number.isFinite(Number(value)) ? number : undefined;
  }
  if (type.kind === "decimal") return parseScalar(type, String(value));
  const isInteger = typeof value === "bigint" || Number.isSafeInteger(value);
  return isIntegral(type) && isInteger ? integerDatum(type, BigInt(value)) : undefined;
}

function convertDate(type: SqlType, date: Date): Datum | undefined {
  if (Number.isNaN(date.getTime())) return undefined;
  const micros = microsFromDate(date);
  if (type.kind === "date")
    return micros % MICROS_PER_DAY === 0n ? Number(micros / MICROS_PER_DAY) : undefined;
  return type.kind === "timestamp" || type.kind === "timestamp_ntz" ? micros : undefined;
}

function convertStruct(type: StructType, value: unknown): Datum | undefined {
  if (!isRecord(value)) return undefined;
  const known = (name: string): boolean => type.fields.some((field) => field.name === name);
  if (Object.keys(value).some((name) => !known(name) && value[name] != null)) return undefined;
  return type.fields.map(({ name, type }) =>
    Object.hasOwn(value, name) ? toDatum(type, value[name]) : null,
  );
}

function convertMap(type: MapType, value: unknown): Datum | undefined {
  if (isMap(value)) {
    return mapDatum(
      type,
      Array.from(value, ([key, item]) => [toDatum(type.key, key), toDatum(type.value, item)]),
    );
  }
  if (!isRecord(value)) return undefined;
  const readKey = (text: string): Datum => toDatum(type.key, isNested(type.key) ? parseJson(text) : text);
  return mapDatum(
    type,
    Object.entries(value).map(([key, item]) => [readKey(key), toDatum(type.value, item)]),
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Checks that entries can be a map. */
export function mapDatum(type: MapType, entries: readonly MapEntry[]): Datum {
  sortEntries(type.key, entries).forEach(([key], i, sorted) => {
    if (key === null || (i > 0 && compareDatums(type.key, sorted[i - 1][0], key) === 0)) {
      throw new BallparkError("INVALID_MAP_KEY", `A map has a ${key === null ? "NULL" : "repeated"} key.`);
    }
  });
  return entries;
}

/** An array, or a typed array other than the Uint8Array that means BINARY. */
export function isList(value: unknown): value is ArrayLike<unknown> & Iterable<unknown> {
  return Array.isArray(value) || (typedArrayName(value) !== undefined && !isBytes(value));
}

/**
 * An object whose content is its properties: not a Set, a RegExp or an instance with only private fields,
 * which would all look empty.
 */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (Object.prototype.toString.call(value) !== "[object Object]") return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain =
    prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain || Object.keys(value as object).length > 0;
}

export function fromDatum(type: SqlType, datum: Datum): Value {
  if (datum === null) return null;
  switch (type.kind) {
    case "decimal":
    case "year_month_interval":
    case "day_time_interval":
      return formatScalar(type, datum);
    case "date":
      return dateFromMicros(BigInt(datum as number) * MICROS_PER_DAY);
    case "timestamp":
    case "timestamp_ntz":
      return dateFromMicros(datum as bigint);
    case "array":
      return (datum as Datum[]).map((element) => fromDatum(type.element, element));
    case "struct":
      return fromRow(type.fields, datum as Datum[]);
    case "map":
      return new Map(
        (datum as MapEntry[]).map(([key, value]) => [fromDatum(type.key, key), fromDatum(type.value, value)]),
      );
    default:
      return datum as Value;
  }
}

export function fromRow(fields: readonly Field[], row: readonly Datum[]): Record<string, Value> {
  return Object.fromEntries(fields.map((field, i) => [field.name, fromDatum(field.type, row[i])]));
}
