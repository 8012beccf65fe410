// Between the suite's JSON and the JavaScript values that the library takes and gives.

import { fromBase64, toBase64 } from "../bytes.js";
import type { Argument, Json, Row } from "../frontend.js";
import { isDigits, isNonFinite, type Type } from "../types.js";

export function toJavaScript({ kind, parts }: Type, json: Json, dateOf: (micros: bigint) => Date): unknown {
  const convert = (type: Type, part: Json): unknown => toJavaScript(type, part, dateOf);
  if (json === null) return null;
  switch (kind) {
    case "BIGINT":
      return BigInt(json as string);
    case "FLOAT":
      return Math.fround(Number(json));
    case "DOUBLE":
      return Number(json);
    case "BINARY":
      return fromBase64(json as string);
    case "DATE":
      return new Date(json as string);
    case "TIMESTAMP":
    case "TIMESTAMP_NTZ": {
      const [seconds, fraction = ""] = (json as string).replace("Z", "").split(".");
      const whole = new Date(`${seconds}Z`);
      return fraction ? dateOf(BigInt(whole.getTime()) * 1000n + BigInt(fraction.padEnd(6, "0"))) : whole;
    }
    case "ARRAY":
      return (json as Json[]).map((element) => convert(parts[0], element));
    case "MAP":
      return new Map(
        Object.entries(json).map(([key, value]) => [convert(parts[0], key), convert(parts[1], value)]),
      );
    case "STRUCT":
      return Object.fromEntries(
        parts.map((field) => [field.name, convert(field, (json as Row)[field.name])]),
      );
    default:
      return json;
  }
}

export function argumentOf(argument: Argument | Argument[] | undefined): unknown {
  if (Array.isArray(argument)) return argument.map(argumentOf);
  return isDigits(argument) ? BigInt(argument) : isNonFinite(argument) ? Number(argument) : argument;
}

/** A value in any form but its type's has no translation, so the forms are tested along the way. */
export function toJson(type: Type, value: unknown): Json {
  const json = value === null ? null : translated(type, value);
  if (json === undefined)
    throw new TypeError(`The ${typeof value} ${String(value)} is not the form of a ${type.text}`);
  return json;
}

function translated({ kind, parts }: Type, value: unknown): Json | undefined {
  switch (kind) {
    case "BOOLEAN":
      return typeof value === "boolean" ? value : undefined;
    case "TINYINT":
    case "SMALLINT":
    case "INT":
    case "DOUBLE":
      return typeof value === "number" ? numberJson(value) : undefined;
    case "FLOAT":
      return typeof value === "number" ? numberJson(shortestFloat(value)) : undefined;
    case "BIGINT":
      return typeof value === "bigint" ? bigintJson(value) : undefined;
    case "BINARY":
      return value instanceof Uint8Array ? toBase64(value) : undefined;
    case "DATE":
    case "TIMESTAMP":
    case "TIMESTAMP_NTZ":
      return value instanceof Date ? dateJson(kind, value) : undefined;
    case "ARRAY":
      return Array.isArray(value) ? value.map((element) => toJson(parts[0], element)) : undefined;
    case "MAP":
      if (!(value instanceof Map)) return undefined;
      return Object.fromEntries([...value].map((entry) => entry.map((one, i) => toJson(parts[i], one))));
    case "STRUCT":
      return Object.fromEntries(
        parts.map((field) => [field.name, toJson(field, (value as Row)[field.name])]),
      );
    default:
      return typeof value === "string" ? value : undefined;
  }
}

export function bigintJson(value: bigint): Json {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

function numberJson(value: number): Json {
  return Number.isFinite(value) ? value : String(value);
}

function shortestFloat(value: number): number {
  const candidates = Array.from({ length: 9 }, (_, i) => Number(value.toPrecision(i + 1)));
  return candidates.find((candidate) => Math.fround(candidate) === value) ?? value;
}

function dateJson(kind: string, date: Date): string {
  const text = date.toISOString().replace(/\.?0*Z$/, "");
  return kind === "DATE" ? text.replace("T00:00:00", "") : kind === "TIMESTAMP" ? `${text}Z` : text;
}
