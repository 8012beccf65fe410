// The types of JavaScript values. Nothing fails here: a misfit is reported when its column is read.

import {
  BallparkError,
  BIGINT,
  DATE,
  DAY_TIME_INTERVAL,
  DOUBLE,
  inferType,
  isNumeric,
  isRecord,
  NULL,
  parseScalar,
  parseTimestamp,
  type SqlType,
  STRING,
  structType,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  unifyInferred,
  YEAR_MONTH_INTERVAL,
} from "@ballpark/core";
import type { SourceField } from "../source.js";

/** Narrowest first. */
const QUANTITIES = [BIGINT, DOUBLE, DATE, TIMESTAMP_NTZ, TIMESTAMP, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL];

/** Own properties only, so that a row without `constructor` or `__proto__` has NULL there. */
export function ownValue(record: unknown, name: string): unknown {
  return Object.hasOwn(record as object, name) ? (record as Record<string, unknown>)[name] : undefined;
}

export function inferFields(records: readonly object[]): SourceField[] {
  // Only the values that are there: asking each record for each name is quadratic in sparse data.
  const columns = new Map<string, unknown[]>();
  for (const record of records) {
    for (const name of Object.keys(record)) {
      const value = (record as Record<string, unknown>)[name];
      const values = columns.get(name);
      if (values) values.push(value);
      else columns.set(name, [value]);
    }
  }
  return Array.from(columns, ([name, values]) => inferField(name, values));
}

export function inferField(name: string, values: readonly unknown[]): SourceField {
  const type = typeOfValues(values);
  if (type.kind === "struct") {
    // A record that holds itself has no type, and must not be followed.
    const children = inferFields(values.filter((value) => isRecord(value) && typeOf(value)) as object[]);
    const fields = children.map((child) => ({ name: child.name, type: child.type }));
    return { name, type: structType(fields), inferred: true, children };
  }
  const quantityType = type.kind === "string" ? textType(values) : type.kind === "null" ? DOUBLE : undefined;
  const example = type.kind === "string" && !quantityType ? values.find(isWord) : undefined;
  return { name, type, inferred: true, ...(quantityType && { quantityType }), ...(example && { example }) };
}

function typeOfValues(values: readonly unknown[]): SqlType {
  let common = NULL;
  let hasText = false;
  for (const value of values) {
    const type = typeof value === "string" ? undefined : typeOf(value);
    if (type === undefined) hasText = true;
    else if (type !== common) common = unlessRefused(() => unifyInferred(common, type)) ?? common;
  }
  if (!hasText) return common;
  if (common.kind === "null") return STRING;
  // JSON has to spell NaN and the largest integers as text.
  const spelled = isNumeric(common) ? textType(values) : undefined;
  return spelled && isNumeric(spelled) ? unifyInferred(common, spelled) : common;
}

function typeOf(value: unknown): SqlType | undefined {
  return unlessRefused(() => inferType(value, "int-or-double"));
}

function unlessRefused(infer: () => SqlType): SqlType | undefined {
  try {
    return infer();
  } catch (error) {
    if (error instanceof BallparkError) return undefined;
    throw error;
  }
}

/** The quantity that every string among the values spells. */
function textType(values: readonly unknown[]): SqlType | undefined {
  return QUANTITIES.find((type) => values.every((value) => typeof value !== "string" || spells(type, value)));
}

function isWord(value: unknown): value is string {
  return typeof value === "string" && !QUANTITIES.some((type) => spells(type, value));
}

function spells(type: SqlType, text: string): boolean {
  if (type.kind === "timestamp_ntz" && parseTimestamp(text)?.offset !== undefined) return false;
  return parseScalar(type, text) !== undefined;
}
