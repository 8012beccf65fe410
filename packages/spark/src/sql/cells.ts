// The cells of CSV and JSON, which Spark holds as text, read and sorted by what they spell.

import {
  advise,
  BallparkError,
  DOUBLE,
  decimalType,
  isIntegral,
  isNumeric,
  MAX_DECIMAL_PRECISION,
  quote,
  type SqlType,
  TIMESTAMP,
} from "@ballpark/core";
import { quantityOf, type Request } from "@ballpark/query/planning";
import { CODE, MISSING, type SourceField } from "@ballpark/readers";
import { checkedCastSql, exactCastSql } from "./casts.js";
import { castSql, literalSql, raiseSql, stringSql } from "./text.js";

/** Spark's cast from text would round a decimal and cut the time off a date, so these are checked in a wider type. */
const READ_THROUGH: Partial<Record<SqlType["kind"], SqlType>> = { decimal: DOUBLE, date: TIMESTAMP };

/** `column`, which Spark holds as `stored`, in the type that is asked for. */
export function readSql(
  column: string,
  stored: SqlType,
  field: SourceField,
  { type, declared, nullWords = [] }: Request,
): string {
  if (stored.kind !== "string") return exactCastSql(column, stored, type);
  if (type.kind === "string") return column;
  if (type.kind === "binary") return `to_binary(${column}, 'base64')`;
  if (type.kind === "day_time_interval" && field.spells === "quantities") throw durationsRefused(field.name);
  const matches = ({ source }: RegExp): string => `trim(${column}) RLIKE ${stringSql(`(?i)${source}`)}`;
  const isMissing = [matches(MISSING), ...nullWords.map((word) => `${column} = ${stringSql(word)}`)].join(
    " OR ",
  );
  // Where the sample showed only numbers, 007 must not become one item with 7.
  const advice =
    "' among numbers. Give the column the type STRING to keep it, or DOUBLE to make it a number.'";
  const onCode = `WHEN ${matches(CODE)} THEN ${raiseSql("CAST_INVALID_INPUT", `'Found the code ', ${column}, ${advice}`)}`;
  const text = `CASE WHEN ${isMissing} THEN NULL ${isNumeric(field.type) && !declared ? onCode : ""} ELSE ${column} END`;
  const wider = READ_THROUGH[type.kind];
  return wider ? checkedCastSql(text, type, wider) : castSql(text, type);
}

/** The keys that sort a column. In text, numbers and times go by value and before words, as in a local sort. */
export function sortKeysSql(column: string, stored: SqlType, field: SourceField): string[] {
  const quantity = stored.kind === "string" ? quantityOf(field) : undefined;
  if (quantity === undefined) return [column];
  if (quantity.kind === "day_time_interval") throw durationsRefused(field.name);
  const attempt = (type: SqlType): string => `TRY_${castSql(column, type)}`;
  const last = literalSql(DOUBLE, Infinity);
  const value = isNumeric(quantity) ? attempt(DOUBLE) : castSql(attempt(TIMESTAMP), DOUBLE);
  const rough = `IF(${column} IS NULL, NULL, nanvl(coalesce(${value}, ${last}), ${last}))`;
  // Long integers may share one double.
  return [rough, ...(isIntegral(quantity) ? [attempt(decimalType(MAX_DECIMAL_PRECISION, 0))] : []), column];
}

function durationsRefused(column: string): BallparkError {
  return new BallparkError(
    "UNSUPPORTED_FEATURE",
    advise(
      `Spark cannot read durations such as 12ms, which ${quote(column)} holds.`,
      "take the number out with regexp_extract",
      "run locally",
    ),
  );
}
