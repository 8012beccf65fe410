/** The SQL types that take no parameters. `null` is the type of a bare NULL. */
export type ScalarKind =
  | "null"
  | "boolean"
  | "tinyint"
  | "smallint"
  | "int"
  | "bigint"
  | "float"
  | "double"
  | "string"
  | "binary"
  | "date"
  | "timestamp"
  | "timestamp_ntz"
  | "year_month_interval"
  | "day_time_interval";

export interface DecimalType {
  readonly kind: "decimal";
  readonly precision: number;
  readonly scale: number;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: SqlType;
}

export interface MapType {
  readonly kind: "map";
  readonly key: SqlType;
  readonly value: SqlType;
}

/** A STRING that Spark compares by a collation. Here it compares by its bytes like any other, and is the same type. */
export interface CollatedType {
  readonly kind: "string";
  readonly collation: string;
}

export interface Field {
  readonly name: string;
  readonly type: SqlType;
}

export interface StructType {
  readonly kind: "struct";
  readonly fields: readonly Field[];
}

/** Plain data, so that it crosses to worker threads. Compare with `sameType`, never by identity. */
export type SqlType =
  { readonly kind: ScalarKind } | CollatedType | DecimalType | ArrayType | MapType | StructType;

export const NULL: SqlType = { kind: "null" };
export const BOOLEAN: SqlType = { kind: "boolean" };
export const TINYINT: SqlType = { kind: "tinyint" };
export const SMALLINT: SqlType = { kind: "smallint" };
export const INT: SqlType = { kind: "int" };
export const BIGINT: SqlType = { kind: "bigint" };
export const FLOAT: SqlType = { kind: "float" };
export const DOUBLE: SqlType = { kind: "double" };
export const STRING: SqlType = { kind: "string" };
export const BINARY: SqlType = { kind: "binary" };
export const DATE: SqlType = { kind: "date" };
export const TIMESTAMP: SqlType = { kind: "timestamp" };
export const TIMESTAMP_NTZ: SqlType = { kind: "timestamp_ntz" };
export const YEAR_MONTH_INTERVAL: SqlType = { kind: "year_month_interval" };
export const DAY_TIME_INTERVAL: SqlType = { kind: "day_time_interval" };

export const MAX_DECIMAL_PRECISION = 38;

export function decimalType(precision: number, scale: number): DecimalType {
  return { kind: "decimal", precision, scale };
}

export function arrayType(element: SqlType): ArrayType {
  return { kind: "array", element };
}

export function mapType(key: SqlType, value: SqlType): MapType {
  return { kind: "map", key, value };
}

export function structType(fields: readonly Field[]): StructType {
  return { kind: "struct", fields };
}

/** The width of an integer type, or 0 for any other type. */
export function integerBits({ kind }: SqlType): number {
  return kind === "bigint" ? 64 : kind === "int" ? 32 : kind === "smallint" ? 16 : kind === "tinyint" ? 8 : 0;
}

export function isIntegral(type: SqlType): boolean {
  return integerBits(type) > 0;
}

export function isFloating({ kind }: SqlType): boolean {
  return kind === "float" || kind === "double";
}

export function isNumeric(type: SqlType): boolean {
  return isIntegral(type) || isFloating(type) || type.kind === "decimal";
}

export function isDatetime({ kind }: SqlType): boolean {
  return kind === "date" || kind === "timestamp" || kind === "timestamp_ntz";
}

export function isInterval({ kind }: SqlType): boolean {
  return kind === "year_month_interval" || kind === "day_time_interval";
}

/** The types that have percentiles. */
export function isQuantitative(type: SqlType): boolean {
  return isNumeric(type) || isDatetime(type) || isInterval(type);
}

export function isNested(type: SqlType): type is ArrayType | MapType | StructType {
  return type.kind === "array" || type.kind === "map" || type.kind === "struct";
}

/** Spark's spelling of a type, which `parseType` reads back: `DECIMAL(10,2)`, `ARRAY<STRING>`. */
export function typeName(type: SqlType): string {
  switch (type.kind) {
    case "null":
      return "VOID";
    case "year_month_interval":
      return "INTERVAL YEAR TO MONTH";
    case "day_time_interval":
      return "INTERVAL DAY TO SECOND";
    case "decimal":
      return `DECIMAL(${type.precision},${type.scale})`;
    case "array":
      return `ARRAY<${typeName(type.element)}>`;
    case "map":
      return `MAP<${typeName(type.key)}, ${typeName(type.value)}>`;
    case "struct":
      return `STRUCT<${type.fields.map((field) => `${quoteName(field.name)}: ${typeName(field.type)}`).join(", ")}>`;
    default:
      return type.kind.toUpperCase();
  }
}

/** Backquotes a name unless it is a plain word. */
export function quoteName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : `\`${name.replaceAll("`", "``")}\``;
}

export function sameType(a: SqlType, b: SqlType): boolean {
  return a === b || (a.kind === b.kind && typeName(a) === typeName(b));
}
