// Names, types and values as Spark SQL. All that a user typed reaches Spark through here.

import {
  type Datum,
  type ErrorCode,
  formatDecimal,
  type MapEntry,
  type SqlType,
  toHex,
  typeName,
} from "@ballpark/core";

export function nameSql(name: string): string {
  return `\`${name.replaceAll("`", "``")}\``;
}

/** Every query that is generated calls its columns by their position. */
export function columnSql(index: number): string {
  return `c${index}`;
}

/** A SELECT list cannot be empty, so rows of no columns get one that nobody reads. */
export function selectSql(columns: readonly string[]): string {
  return `SELECT ${columns.map((sql, i) => `${sql} AS ${columnSql(i)}`).join(", ") || "1"}`;
}

export function stringSql(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}

/** As `typeName`, but a field may be called by a reserved word. */
export function typeSql(type: SqlType): string {
  switch (type.kind) {
    case "array":
      return `ARRAY<${typeSql(type.element)}>`;
    case "map":
      return `MAP<${typeSql(type.key)}, ${typeSql(type.value)}>`;
    case "struct":
      return `STRUCT<${type.fields.map((field) => `${nameSql(field.name)}: ${typeSql(field.type)}`).join(", ")}>`;
    default:
      return "collation" in type ? `STRING COLLATE ${nameSql(type.collation)}` : typeName(type);
  }
}

export function castSql(sql: string, type: SqlType): string {
  return `CAST(${sql} AS ${typeSql(type)})`;
}

/** A call whose error has one of Ballpark's codes. `message` is SQL. */
export function raiseSql(code: ErrorCode, message: string): string {
  return `raise_error(concat('[${code}] ', ${message}))`;
}

const LONGEST_REPEATED = 200;

/** For SQL that uses a value several times. Nested, repeats would grow without bound, so a long one is named. */
export function sharing(sql: string, use: (value: string) => string): string {
  return sql.length <= LONGEST_REPEATED
    ? use(sql)
    : `transform(array(${sql}), shared -> ${use("shared")})[0]`;
}

const INTEGER_SUFFIXES = { tinyint: "Y", smallint: "S", int: "", bigint: "L" };

/** A constant with exactly this type and value. */
export function literalSql(type: SqlType, value: Datum): string {
  if (value === null) return castSql("NULL", type);
  switch (type.kind) {
    case "tinyint":
    case "smallint":
    case "int":
    case "bigint":
      // Not a cast: beside a decimal, only an integer literal counts as just the digits that it has.
      return `(${value}${INTEGER_SUFFIXES[type.kind]})`;
    case "float":
    case "double":
      return castSql(`'${Object.is(value, -0) ? "-0" : value}'`, type);
    case "decimal":
      return castSql(`'${formatDecimal(value as bigint, type.scale)}'`, type);
    case "string":
      return stringSql(value as string);
    case "binary":
      return `X'${toHex(value as Uint8Array)}'`;
    case "date":
      return `date_from_unix_date(${value})`;
    case "timestamp":
    case "timestamp_ntz":
      return castSql(`timestamp_micros(${value}L)`, type);
    case "year_month_interval":
      return castSql(`CAST(${value} AS INTERVAL MONTH)`, type);
    case "day_time_interval":
      return castSql(`CAST(${formatDecimal(value as bigint, 6)}BD AS INTERVAL SECOND)`, type);
    case "array":
      return castSql(`array(${(value as Datum[]).map((one) => literalSql(type.element, one))})`, type);
    case "map": {
      const entry = ([k, v]: MapEntry): string => `${literalSql(type.key, k)},${literalSql(type.value, v)}`;
      return castSql(`map(${(value as MapEntry[]).map(entry)})`, type);
    }
    case "struct":
      return castSql(
        `struct(${(value as Datum[]).map((one, i) => literalSql(type.fields[i].type, one))})`,
        type,
      );
    default:
      return String(value);
  }
}
