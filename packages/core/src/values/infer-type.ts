import { BallparkError, quote } from "../error.js";
import { DEFAULT_LIMITS, limitExceeded } from "../limits.js";
import { isList, isRecord } from "./javascript.js";
import { isBytes, isDate, isMap } from "./realm.js";
import {
  arrayType,
  BIGINT,
  BINARY,
  BOOLEAN,
  DOUBLE,
  INT,
  isNumeric,
  mapType,
  NULL,
  type SqlType,
  STRING,
  sameType,
  structType,
  TIMESTAMP,
  typeName,
} from "./types.js";

/** How a JavaScript number is typed: always DOUBLE, or INT where it is one. */
export type NumberTyping = "double" | "int-or-double";

/** The SQL type of a JavaScript value. Parts that say nothing, such as an empty array's elements, are VOID. */
export function inferType(value: unknown, numbers: NumberTyping = "double", depth = 0): SqlType {
  if (depth > DEFAULT_LIMITS.maxNesting) throw limitExceeded(DEFAULT_LIMITS, "maxNesting", "A value's depth");
  if (value === null || value === undefined) return NULL;
  if (typeof value === "number") return numbers !== "double" && Object.is(value, value | 0) ? INT : DOUBLE;
  if (typeof value === "string") return STRING;
  if (typeof value === "bigint") return BIGINT;
  if (typeof value === "boolean") return BOOLEAN;
  if (isDate(value)) return TIMESTAMP;
  if (isBytes(value)) return BINARY;
  const infer = (part: unknown): SqlType => inferType(part, numbers, depth + 1);
  const inferAll = (parts: Iterable<unknown>): SqlType =>
    Array.from(parts, infer).reduce(unifyInferred, NULL);
  if (isList(value)) return arrayType(inferAll(value));
  if (isMap(value)) return mapType(inferAll(value.keys()), inferAll(value.values()));
  if (isRecord(value))
    return structType(Object.keys(value).map((name) => ({ name, type: infer(value[name]) })));
  throw new BallparkError("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", `No SQL type holds ${quote(value)}.`);
}

/** The type that holds values of two inferred types. Structs match by field name. */
export function unifyInferred(a: SqlType, b: SqlType): SqlType {
  if (a.kind === "null") return b;
  if (b.kind === "null" || sameType(a, b)) return a;
  if (isNumeric(a) && isNumeric(b)) return a.kind === "double" || b.kind === "double" ? DOUBLE : BIGINT;
  if (a.kind === "array" && b.kind === "array") return arrayType(unifyInferred(a.element, b.element));
  if (a.kind === "map" && b.kind === "map") {
    return mapType(unifyInferred(a.key, b.key), unifyInferred(a.value, b.value));
  }
  if (a.kind === "struct" && b.kind === "struct") {
    const fields = new Map(a.fields.map(({ name, type }) => [name, type]));
    for (const { name, type } of b.fields) fields.set(name, unifyInferred(fields.get(name) ?? NULL, type));
    return structType(Array.from(fields, ([name, type]) => ({ name, type })));
  }
  throw new BallparkError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    `Values must share one type; found ${typeName(b)} after ${typeName(a)}.`,
  );
}
