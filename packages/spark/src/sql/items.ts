// Spark's top-k refuses binary, interval and nested items, and counts 0 and -0 apart. So it is given a
// stand-in for each item: equal exactly when the items are, and turned back when the state arrives.

import {
  type Datum,
  fromHex,
  isFloating,
  isInterval,
  isNested,
  parseScalar,
  type SqlType,
  STRING,
} from "@ballpark/core";
import { castSql, nameSql } from "./text.js";

export function sparkCounts(type: SqlType): boolean {
  return !isNested(type) && !isInterval(type) && type.kind !== "binary" && type.kind !== "null";
}

export function standInType(type: SqlType): SqlType {
  return sparkCounts(type) ? type : STRING;
}

export function standInSql(sql: string, type: SqlType): string {
  if (!sparkCounts(type)) return textSql(sql, type, 0);
  return isFloating(type) ? `IF(${sql} = 0, ${castSql("0", type)}, ${sql})` : sql;
}

/** Text that loses nothing. A nested value is a JSON array of its parts' texts. */
function textSql(sql: string, type: SqlType, depth: number): string {
  const each = `e${depth}`;
  const part = (inner: string, innerType: SqlType): string => textSql(inner, innerType, depth + 1);
  switch (type.kind) {
    case "array":
      return `to_json(transform(${sql}, ${each} -> ${part(each, type.element)}))`;
    case "map": {
      const entry = `to_json(array(${part(`${each}.key`, type.key)}, ${part(`${each}.value`, type.value)}))`;
      return `to_json(array_sort(transform(map_entries(${sql}), ${each} -> ${entry})))`;
    }
    case "struct": {
      const fields = type.fields.map((field) => part(`${sql}.${nameSql(field.name)}`, field.type));
      return `IF(${sql} IS NULL, NULL, to_json(array(${fields.join(", ")})))`;
    }
    case "binary":
      return `hex(${sql})`;
    case "date":
      return `string(unix_date(${sql}))`;
    case "timestamp":
    case "timestamp_ntz":
      return `string(unix_micros(CAST(${sql} AS TIMESTAMP)))`;
    case "year_month_interval":
      return `string(CAST(${sql} AS INT))`;
    case "day_time_interval":
      return `string(CAST(CAST(${sql} AS DECIMAL(19,6)) * 1000000 AS BIGINT))`;
    default:
      return `string(${isFloating(type) ? standInSql(sql, type) : sql})`;
  }
}

/** The inverse of `textSql`. */
export function itemOfText(text: string | null, type: SqlType): Datum {
  if (text === null) return null;
  const parts = (json: string): string[] => JSON.parse(json);
  switch (type.kind) {
    case "array":
      return parts(text).map((element) => itemOfText(element, type.element));
    case "map":
      return parts(text)
        .map(parts)
        .map(([key, value]) => [itemOfText(key, type.key), itemOfText(value, type.value)]);
    case "struct":
      return parts(text).map((field, i) => itemOfText(field, type.fields[i].type));
    case "binary":
      return fromHex(text) as Uint8Array;
    case "date":
    case "year_month_interval":
      return Number(text);
    case "timestamp":
    case "timestamp_ntz":
    case "day_time_interval":
      return BigInt(text);
    default:
      return parseScalar(type, text) as Datum;
  }
}
