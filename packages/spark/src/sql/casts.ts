// Casts that fail where Spark's own would give NULL or another value.

import {
  type ErrorCode,
  isFloating,
  isNumeric,
  type SqlType,
  STRING,
  sameType,
  typeName,
} from "@ballpark/core";
import { castSql, raiseSql, sharing, stringSql } from "./text.js";

/** In seconds since 1970. */
const LAST_TIMESTAMP = 9_223_372_036_854;

/** SQL's CAST. */
export function strictCastSql(sql: string, from: SqlType, to: SqlType): string {
  if (isFloating(from) && to.kind === "decimal") {
    return castUnless(sql, to, "NUMERIC_VALUE_OUT_OF_RANGE", (x) => `isnan(${x} - ${x})`);
  }
  if (isNumeric(from) && to.kind === "timestamp") {
    return castUnless(sql, to, "CAST_OVERFLOW", isPastTimestamps);
  }
  return castSql(sql, to);
}

/** `try_cast`. */
export function lenientCastSql(sql: string, from: SqlType, to: SqlType): string {
  const attempt = (x: string): string => `TRY_${castSql(x, to)}`;
  if (!isNumeric(from) || to.kind !== "timestamp") return attempt(sql);
  return sharing(sql, (x) => `IF(${isPastTimestamps(x)}, NULL, ${attempt(x)})`);
}

export function isPastTimestamps(seconds: string): string {
  return `abs(double(${seconds})) > ${LAST_TIMESTAMP}D`;
}

/** A cast that cuts no value to fit. A number may still round to a FLOAT or DOUBLE. */
export function exactCastSql(sql: string, from: SqlType, to: SqlType): string {
  if (sameType(from, to)) return sql;
  const isPlain = [from, to].some(({ kind }) => kind === "string" || kind === "null");
  return isPlain || (isFloating(to) && isNumeric(from)) ? castSql(sql, to) : checkedCastSql(sql, to, from);
}

/** Fails unless the value and its cast are the same as `wider`. */
export function checkedCastSql(sql: string, to: SqlType, wider: SqlType): string {
  return castUnless(
    sql,
    to,
    "CAST_OVERFLOW",
    (x) => `NOT ${castSql(castSql(x, to), wider)} <=> ${castSql(x, wider)}`,
  );
}

function castUnless(sql: string, to: SqlType, code: ErrorCode, misfits: (x: string) => string): string {
  const advice = stringSql(` does not fit ${typeName(to)}. Choose a type that holds it.`);
  return sharing(
    sql,
    (x) => `IF(${misfits(x)}, ${raiseSql(code, `${castSql(x, STRING)}, ${advice}`)}, ${castSql(x, to)})`,
  );
}
