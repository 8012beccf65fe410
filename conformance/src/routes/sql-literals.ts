import type { Argument, Json, Row } from "../frontend.js";
import { isDigits, isNonFinite, type Type } from "../types.js";

/** SQL that gives exactly this value in exactly this type. */
export function valueSql(type: Type, value: Json): string {
  return `CAST(${value === null ? "NULL" : uncast(type, value)} AS ${type.text})`;
}

function uncast({ kind, parts }: Type, value: Json): string {
  switch (kind) {
    case "ARRAY":
      return `array(${(value as Json[]).map((element) => valueSql(parts[0], element))})`;
    case "MAP":
      return `map(${Object.entries(value as Row).flatMap((entry) => entry.map((one, i) => valueSql(parts[i], one)))})`;
    case "STRUCT":
      return `named_struct(${parts.flatMap((field) => [quoted(field.name), valueSql(field, (value as Row)[field.name])])})`;
    case "BINARY":
      return `unbase64(${quoted(String(value))})`;
    default:
      return quoted(String(value));
  }
}

export function argumentSql(argument: Argument | Argument[]): string {
  if (Array.isArray(argument)) return `array(${argument.map(argumentSql)})`;
  if (typeof argument !== "string" || isDigits(argument)) return String(argument);
  return isNonFinite(argument) ? `CAST('${argument}' AS DOUBLE)` : quoted(argument);
}

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}
