// How each scalar function is written for Spark, so that it gives Ballpark's type, value and error.

import {
  BIGINT,
  BOOLEAN,
  DATE,
  DOUBLE,
  INT,
  isFloating,
  isIntegral,
  type SqlType,
  STRING,
  TIMESTAMP,
} from "@ballpark/core";
import type { Compiled } from "@ballpark/query";
import { findName } from "@ballpark/query/planning";
import { isPastTimestamps } from "./casts.js";
import { castSql, nameSql, raiseSql, sharing, stringSql } from "./text.js";

type Operand = Pick<Compiled, "type" | "constant">;

/** `args` is the SQL of the `operands`, and `type` that of the result. */
type Template = (args: readonly string[], type: SqlType, operands: readonly Operand[]) => string;

const infix =
  (operator: string): Template =>
  (args) =>
    `(${args.join(` ${operator} `)})`;

const named =
  (name: string): Template =>
  (args) =>
    `${name}(${args.join(", ")})`;

/** Spark has more interval types than Ballpark, and settles a NULL operand's type in its own way. */
const typed =
  (template: Template): Template =>
  (args, type, operands) =>
    castSql(template(args, type, operands), type);

/** Spark takes no BIGINT as an index, a position or a number of days. */
const takingInts =
  (template: Template, from = 1): Template =>
  (args, type, operands) =>
    template(
      args.map((sql, i) => (i >= from && isIntegral(operands[i].type) ? castSql(sql, INT) : sql)),
      type,
      operands,
    );

function templates(names: readonly string[], make: (name: string) => Template): Record<string, Template> {
  return Object.fromEntries(names.map((name) => [name, make(name)]));
}

const arithmetic =
  (operator: string): Template =>
  (args, type, operands) =>
    typed(type.kind === "date" ? takingInts(infix(operator), 0) : infix(operator))(args, type, operands);

/** Spark's negation rounds a decimal to this many digits. */
const EXACT_DIGITS = 34;

function isLong(type: SqlType): boolean {
  return type.kind === "decimal" && type.precision > EXACT_DIGITS;
}

/** The scalar functions that Spark runs. */
export const SCALARS: Readonly<Record<string, Template>> = {
  ...templates(["+", "-", "*", "/", "%"], arithmetic),
  ...templates(["=", "!=", "<", "<=", ">", ">=", "<=>", "and", "or", "like", "ilike", "rlike"], infix),
  not: ([x]) => `(NOT ${x})`,
  "is null": ([x]) => `(${x} IS NULL)`,
  between: ([operand, low, high]) => sharing(operand, (x) => `(${x} BETWEEN ${low} AND ${high})`),
  in: ([x, ...list]) => `(${x} IN (${list.join(", ")}))`,

  if: choiceSql,
  case: choiceSql,
  "case of": ([operand, ...args], type) =>
    sharing(operand, (x) =>
      choiceSql(
        args.map((sql, i) => (i % 2 === 0 && i < args.length - 1 ? `(${x} = ${sql})` : sql)),
        type,
      ),
    ),
  coalesce: (args, type) => `coalesce(${args.map((sql) => castSql(sql, type)).join(", ")})`,
  nullif: ([operand, other]) => sharing(operand, (x) => `IF(${x} = ${other}, NULL, ${x})`),
  filter: ([x, condition]) => `IF(${castSql(condition, BOOLEAN)}, ${x}, NULL)`,

  ...templates(["length", "lower", "upper", "contains", "startswith", "endswith"], named),
  concat: (args, type, operands) =>
    named("concat")(type.kind === "array" ? args.map((sql) => castSql(sql, type)) : args, type, operands),
  ...templates(["substring", "substr"], (name) => takingInts(named(name))),
  ...templates(["split", "split_part", "substring_index", "regexp_extract"], (name) =>
    takingInts(ofTexts(name, 2), 2),
  ),
  regexp_replace: takingInts(ofTexts("regexp_replace", 3), 3),
  ...templates(["trim", "ltrim", "rtrim", "replace"], ofTexts),
  ...templates(["parse_url", "try_parse_url"], urlPart),

  negative: ([x], type) =>
    isLong(type) ? castSql(`replace(concat('-', ${castSql(x, STRING)}), '--', '')`, type) : `negative(${x})`,
  abs: ([x], type) => castSql(isLong(type) ? `replace(${castSql(x, STRING)}, '-', '')` : `abs(${x})`, type),
  round: typed(takingInts(named("round"))),
  ...templates(["floor", "ceil"], directed),

  date_trunc: ([unit, x], _, [{ constant }]) =>
    `date_trunc(${constant === undefined ? checkedUnit(unit) : unit}, ${x})`,
  time_bucket: ([, x], type, [{ constant: size }]) =>
    sharing(`unix_micros(${castSql(x, TIMESTAMP)})`, (micros) =>
      castSql(`timestamp_micros(${micros} - pmod(${micros}, ${size === null ? "NULL" : `${size}L`}))`, type),
    ),
  to_date: (args, _, [{ type }]) =>
    type.kind === "date" && args.length === 1 ? args[0] : `to_date(${args.join(", ")})`,
  hour: ([x]) => `hour(${castSql(x, TIMESTAMP)})`,
  dayofweek: ([x]) => `dayofweek(${castSql(x, DATE)})`,
  timestamp_seconds: fromSeconds,
  ...templates(
    ["timestamp_millis", "timestamp_micros"],
    (name) => (args) => `${name}(${castSql(args[0], BIGINT)})`,
  ),
  "timestamp of nanos": ([count]) =>
    sharing(castSql(count, BIGINT), (x) => `timestamp_micros(${x} div 1000 - IF(${x} % 1000 < 0, 1, 0))`),

  ...templates(["array", "named_struct", "map", "base64", "hex"], named),
  "[]": elementSql,
  "as structs": ([x], type, [{ type: from }]) =>
    castSql(from.kind === "map" ? `map_entries(${x})` : `transform(${x}, element -> struct(element))`, type),
  // Spark's functions of these names pass over text that they cannot decode.
  unhex: ([x]) => `to_binary(${castSql(x, STRING)}, 'hex')`,
  unbase64: ([x]) => `to_binary(${castSql(x, STRING)}, 'base64')`,
};

/** A function whose first `count` arguments Ballpark reads as text, whatever their types. */
function ofTexts(name: string, count = Infinity): Template {
  return (args, _, operands) => {
    const texts = args.map((sql, i) =>
      i < count && operands[i].type.kind !== "string" ? castSql(sql, STRING) : sql,
    );
    return `${name}(${texts.join(", ")})`;
  };
}

function choiceSql(args: readonly string[], type: SqlType): string {
  const words = args.map((sql, i) =>
    i === args.length - 1
      ? `ELSE ${castSql(sql, type)}`
      : i % 2 === 0
        ? `WHEN ${castSql(sql, BOOLEAN)}`
        : `THEN ${castSql(sql, type)}`,
  );
  return `(CASE ${words.join(" ")} END)`;
}

/** Spark takes the key of a query for a regular expression, so all but its letters and digits are escaped. */
function urlPart(name: string): Template {
  const plain = (key: string): string =>
    `regexp_replace(${castSql(key, STRING)}, ${stringSql("[^a-zA-Z0-9]")}, ${stringSql("\\\\$0")})`;
  return (args, type, operands) =>
    ofTexts(name)(args.length > 2 ? args.with(2, plain(args[2])) : args, type, operands);
}

/** Spark gives the nearest BIGINT for a DOUBLE that is beyond them all, and 0 for NaN. */
function directed(name: string): Template {
  return (args, type, operands) => {
    const { type: from } = operands[0];
    if (!isFloating(from) && from.kind !== "string")
      return typed(takingInts(named(name)))(args, type, operands);
    const [code, limit] =
      args.length === 1
        ? (["ARITHMETIC_OVERFLOW", "9223372036854775808D"] as const)
        : (["NUMERIC_VALUE_OUT_OF_RANGE", "1e15"] as const);
    return sharing(from.kind === "string" ? `double(${args[0]})` : args[0], (x) => {
      const failure = raiseSql(code, `'The ${name} of ', ${castSql(x, STRING)}, ' is out of range.'`);
      const rounded = takingInts(named(name))(args.with(0, x), type, operands);
      return `IF(${x} >= ${limit} OR ${x} < -${limit}, ${failure}, ${castSql(rounded, type)})`;
    });
  };
}

/** Spark takes no text here, gives its last timestamp for a DOUBLE beyond it, and has no class for a fine decimal. */
function fromSeconds([given]: readonly string[], _: SqlType, [{ type }]: readonly Operand[]): string {
  if (isIntegral(type) || type.kind === "null") return `timestamp_seconds(${castSql(given, BIGINT)})`;
  return sharing(type.kind === "string" ? castSql(given, DOUBLE) : given, (x) => {
    const isInexact = type.kind === "decimal" ? `${x} != round(${x}, 6)` : `false`;
    const isPast = `${isPastTimestamps(x)} AND NOT isnan(${x} - ${x})`;
    const failure = raiseSql(
      "ARITHMETIC_OVERFLOW",
      `'No TIMESTAMP lies exactly ', ${castSql(x, STRING)}, ' seconds after 1970.'`,
    );
    return `IF(${isInexact} OR ${isPast}, ${failure}, timestamp_seconds(${x}))`;
  });
}

/** For a unit that it does not know, Spark gives NULL. A constant one has been checked. */
function checkedUnit(unitSql: string): string {
  return sharing(unitSql, (unit) => {
    const isUnknown = `${unit} IS NOT NULL AND date_trunc(${unit}, timestamp_micros(0)) IS NULL`;
    const failure = raiseSql("INVALID_ARGUMENT", `'date_trunc has no unit ', ${unit}`);
    return `IF(${isUnknown}, ${failure}, ${unit})`;
  });
}

function elementSql([x, index]: readonly string[], _: SqlType, [{ type }, key]: readonly Operand[]): string {
  if (type.kind === "map") return `${x}[${castSql(index, type.key)}]`;
  return key.type.kind === "string"
    ? fieldSql(x, type, key.constant as string)
    : `${x}[${castSql(index, INT)}]`;
}

export function fieldSql(sql: string, type: SqlType, name: string): string {
  const struct = type.kind === "array" ? type.element : type;
  if (struct.kind !== "struct") return type.kind === "null" ? sql : `${sql}[${stringSql(name)}]`;
  const names = struct.fields.map((field) => field.name);
  return `(${sql}).${nameSql(names[findName(names, name)])}`;
}
