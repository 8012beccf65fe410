// Values as Spark's CAST writes and reads them, where that is not their canonical text.

import {
  type Datum,
  decodeUtf8,
  encodeUtf8,
  floorDivide,
  formatScalar,
  formatTimestamp,
  type MapEntry,
  MICROS_PER_DAY,
  parseScalar,
  parseTimestamp,
  type SqlType,
  shortestFloat,
} from "@ballpark/core";
import { formatInterval, parseIntervalRange } from "./interval-text.js";

export function toSqlText(type: SqlType, datum: Datum): string {
  if (datum === null) return "null";
  switch (type.kind) {
    case "float":
      return javaNumber(shortestFloat(datum as number));
    case "double":
      return javaNumber(datum as number);
    case "binary":
      return decodeUtf8(datum as Uint8Array);
    case "timestamp":
    case "timestamp_ntz":
      return formatTimestamp(datum as bigint).replace("T", " ");
    case "year_month_interval":
    case "day_time_interval":
      return formatInterval(datum as number | bigint);
    case "array":
      return `[${(datum as Datum[]).map((element) => toSqlText(type.element, element)).join(", ")}]`;
    case "struct":
      return `{${(datum as Datum[]).map((field, i) => toSqlText(type.fields[i].type, field)).join(", ")}}`;
    case "map": {
      const entry = ([key, value]: MapEntry): string =>
        `${toSqlText(type.key, key)} -> ${toSqlText(type.value, value)}`;
      return `{${(datum as MapEntry[]).map(entry).join(", ")}}`;
    }
    default:
      return formatScalar(type, datum);
  }
}

/** `1.0`, `0.001`, `1.0E7`. */
function javaNumber(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const plain = Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7;
  const [digits, exponent] = (plain ? String(value) : value.toExponential()).split("e");
  return `${digits}${digits.includes(".") ? "" : ".0"}${plain ? "" : `E${Number(exponent)}`}`;
}

export function fromSqlText(type: SqlType, untrimmed: string): NonNullable<Datum> | undefined {
  const text = untrimmed.trim();
  switch (type.kind) {
    case "binary":
      return encodeUtf8(untrimmed);
    case "boolean":
      return /^(t|true|y|yes|1)$/i.test(text) || (/^(f|false|n|no|0)$/i.test(text) ? false : undefined);
    case "date": {
      const day = parseScalar(type, plainMoment(text));
      const moment = day === undefined ? parseTimestamp(plainMoment(text)) : undefined;
      return moment ? Number(floorDivide(moment.local, MICROS_PER_DAY)) : day;
    }
    case "timestamp":
      return parseScalar(type, plainMoment(text));
    case "timestamp_ntz":
      return parseTimestamp(plainMoment(text))?.local;
    case "year_month_interval":
    case "day_time_interval":
      return parseScalar(type, text) ?? parseInterval(text, type.kind === "year_month_interval");
    default:
      return parseScalar(type, text);
  }
}

/** A year or a month stands for its first day. Digits past the microsecond are cut, as they are in a file. */
function plainMoment(text: string): string {
  if (/^\d{4}$/.test(text)) return `${text}-01-01`;
  return /^\d{4}-\d\d?$/.test(text) ? `${text}-01` : text.replace(/(\.\d{6})\d+/, "$1");
}

function parseInterval(text: string, ofMonths: boolean): number | bigint | undefined {
  const widest = ofMonths ? [text, "year", "month"] : [text, "day", "second"];
  const [body, from, to = from] =
    /^interval +'([^']*)' +(\w+)(?: +to +(\w+))?$/i.exec(text)?.slice(1) ?? widest;
  const value = parseIntervalRange(body, from, to);
  return (typeof value === "number") === ofMonths ? value : undefined;
}
