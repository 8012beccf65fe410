// The functions that prepare a value for a sketch, and the exact aggregates.

import { type Column, type ColumnOrName, choiceOf, expressionOf, lit, operandOf } from "./column.js";
import { type Operand, sqlFunction, type Unary } from "./sql-function.js";

type Text = Column | string;
type Integer = Column | number | bigint;
type Variadic = (...columns: ColumnOrName[]) => Column;
type Test = (x: ColumnOrName, part: Text) => Column;
type Trim = (x: ColumnOrName, characters?: Text) => Column;
type Substring = (x: ColumnOrName, position: Integer, length?: Integer) => Column;
type Parting = (x: ColumnOrName, delimiter: Text, count: Integer) => Column;
type UrlPart = (url: ColumnOrName, part: Text, key?: Text) => Column;
type Rounding = (x: ColumnOrName, places?: Integer) => Column;

/** SQL has the characters first. */
function trimming(name: string): Trim {
  return (x, characters) =>
    characters === undefined ? sqlFunction(name)(x) : sqlFunction(name, [1])(characters, x);
}

/** How many values are not NULL. `count("*")` counts rows. */
export const count: Unary = (x) => sqlFunction("count")(x === "*" ? lit(1) : x);
/** The sum. */
export const sum: Unary = /* @__PURE__ */ sqlFunction("sum");
/** The mean. */
export const avg: Unary = /* @__PURE__ */ sqlFunction("avg");
/** The least value. */
export const min: Unary = /* @__PURE__ */ sqlFunction("min");
/** The greatest value. */
export const max: Unary = /* @__PURE__ */ sqlFunction("max");

/** An array of its arguments. A string here is a constant. */
export const array: (...operands: Operand[]) => Column = /* @__PURE__ */ sqlFunction("array", []);
/** A struct of names and values, in turn. */
export const named_struct: (...operands: Operand[]) => Column = /* @__PURE__ */ sqlFunction(
  "named_struct",
  [],
);
/** A map of keys and values, in turn. */
export const map: (...operands: Operand[]) => Column = /* @__PURE__ */ sqlFunction("map", []);
/** A row for each struct of an array. */
export const inline: Unary = /* @__PURE__ */ sqlFunction("inline");
/** The start of the unit, such as `"hour"`, that a timestamp is in. */
export const date_trunc: (unit: string, x: ColumnOrName) => Column = /* @__PURE__ */ sqlFunction(
  "date_trunc",
  [1],
);
/** The characters of a string, or the bytes of a BINARY. */
export const length: Unary = /* @__PURE__ */ sqlFunction("length");
/** Bytes as base64. */
export const base64: Unary = /* @__PURE__ */ sqlFunction("base64");
/** The bytes that base64 spells. */
export const unbase64: Unary = /* @__PURE__ */ sqlFunction("unbase64");
/** An integer or bytes in hexadecimal. */
export const hex: Unary = /* @__PURE__ */ sqlFunction("hex");
/** The bytes that hexadecimal spells. */
export const unhex: Unary = /* @__PURE__ */ sqlFunction("unhex");
/** A row for each element of an array, or for each key and value of a map. */
export const explode: Unary = /* @__PURE__ */ sqlFunction("explode");
/** How many rows meet a condition. */
export const count_if: Unary = /* @__PURE__ */ sqlFunction("count_if");

/** SQL's CASE: the value where a condition is true. `when` and `otherwise` on the result add more branches. */
export function when(condition: Column, value: Operand): Column {
  return choiceOf([expressionOf(condition), operandOf(value)]);
}
/** `a` where the condition is true, and otherwise `b`. A string here is a constant. Import it as `{ if as iff }`. */
const choose: (condition: Column, a: Operand, b: Operand) => Column = /* @__PURE__ */ sqlFunction("if");

export { choose as if };
/** The first of the columns that is not NULL. Wrap a constant in `lit`. */
export const coalesce: Variadic = /* @__PURE__ */ sqlFunction("coalesce", "all");
/** NULL where x equals the value, and otherwise x. */
export const nullif: (x: ColumnOrName, value: Operand) => Column = /* @__PURE__ */ sqlFunction("nullif");

/** Text in lower case. */
export const lower: Unary = /* @__PURE__ */ sqlFunction("lower");
/** Text in upper case. */
export const upper: Unary = /* @__PURE__ */ sqlFunction("upper");
/** Text without spaces, or else the given characters, at both ends. */
export const trim: Trim = /* @__PURE__ */ trimming("trim");
/** Text without spaces, or else the given characters, at its start. */
export const ltrim: Trim = /* @__PURE__ */ trimming("ltrim");
/** Text without spaces, or else the given characters, at its end. */
export const rtrim: Trim = /* @__PURE__ */ trimming("rtrim");
/** The characters from a position on. The first is at 1, and the last at -1. */
export const substring: Substring = /* @__PURE__ */ sqlFunction("substring");
/** Another name for `substring`. */
export const substr: Substring = /* @__PURE__ */ sqlFunction("substr");
/** The text before that many delimiters, or after them if the count is negative. */
export const substring_index: Parting = /* @__PURE__ */ sqlFunction("substring_index");
/** One of the parts between delimiters. The first is 1, and the last -1. */
export const split_part: Parting = /* @__PURE__ */ sqlFunction("split_part");
/** Text with each occurrence of a string replaced. */
export const replace: (x: ColumnOrName, search: Text, replacement?: Text) => Column =
  /* @__PURE__ */ sqlFunction("replace");
/** The columns joined. Wrap a constant in `lit`. */
export const concat: Variadic = /* @__PURE__ */ sqlFunction("concat", "all");
/** Whether the part occurs in x. */
export const contains: Test = /* @__PURE__ */ sqlFunction("contains");
/** Whether x starts with the part. */
export const startswith: Test = /* @__PURE__ */ sqlFunction("startswith");
/** Whether x ends with the part. */
export const endswith: Test = /* @__PURE__ */ sqlFunction("endswith");
/** An array of the parts between matches of a regular expression. */
export const split: (x: ColumnOrName, pattern: Text, limit?: Integer) => Column =
  /* @__PURE__ */ sqlFunction("split");
/** What a group of a regular expression's first match holds; group 1 by default. */
export const regexp_extract: (x: ColumnOrName, pattern: Text, group?: Integer) => Column =
  /* @__PURE__ */ sqlFunction("regexp_extract");
/** Text with each match of a regular expression replaced. */
export const regexp_replace: (
  x: ColumnOrName,
  pattern: Text,
  replacement: Text,
  position?: Integer,
) => Column = /* @__PURE__ */ sqlFunction("regexp_replace");
/** A part of a URL, such as `"HOST"`, or the value of a key of its `"QUERY"`. */
export const parse_url: UrlPart = /* @__PURE__ */ sqlFunction("parse_url");
/** As `parse_url`, but NULL for text that is not a URL. */
export const try_parse_url: UrlPart = /* @__PURE__ */ sqlFunction("try_parse_url");

/** A number or an interval without its sign. */
export const abs: Unary = /* @__PURE__ */ sqlFunction("abs");
/** A number to some decimal places; 0 by default. */
export const round: Rounding = /* @__PURE__ */ sqlFunction("round");
/** A number rounded down. */
export const floor: Rounding = /* @__PURE__ */ sqlFunction("floor");
/** A number rounded up. */
export const ceil: Rounding = /* @__PURE__ */ sqlFunction("ceil");

/** The start of the period that a timestamp is in. The interval is like `expr("INTERVAL 5 MINUTES")`. */
export const time_bucket: (interval: Column, x: ColumnOrName) => Column = /* @__PURE__ */ sqlFunction(
  "time_bucket",
  [1],
);
/** The date of a timestamp, or of text in a format such as `"dd/MM/yyyy"`. */
export const to_date: (x: ColumnOrName, format?: Text) => Column = /* @__PURE__ */ sqlFunction("to_date");
/** The hour of the day in UTC, from 0 to 23. */
export const hour: Unary = /* @__PURE__ */ sqlFunction("hour");
/** The day of the week, from 1 for Sunday to 7 for Saturday. */
export const dayofweek: Unary = /* @__PURE__ */ sqlFunction("dayofweek");
/** The timestamp that many seconds after 1970 began. */
export const timestamp_seconds: Unary = /* @__PURE__ */ sqlFunction("timestamp_seconds");
/** The timestamp that many milliseconds after 1970 began. */
export const timestamp_millis: Unary = /* @__PURE__ */ sqlFunction("timestamp_millis");
/** The timestamp that many microseconds after 1970 began. */
export const timestamp_micros: Unary = /* @__PURE__ */ sqlFunction("timestamp_micros");
