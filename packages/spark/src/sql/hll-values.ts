// Spark's HLL takes only integers, strings and bytes. For every other type, this writes in SQL the very key or
// bytes that Ballpark hashes (core's hll/coupons.ts). So a value has one coupon on the cluster and here, and
// counts once when their sketches merge.

import { isFloating, isNested, type SqlType, STRING } from "@ballpark/core";
import { nameSql, stringSql } from "./text.js";

/** For each value, exactly one of these is not NULL. */
export interface Hashed {
  /** A BIGINT. */
  readonly key?: string;
  /** A STRING or BINARY. */
  readonly bytes?: string;
}

const MICROS_IN_DAY = 86_400_000_000;

/** `x` is repeated, so it should be a name. */
export function hashedSql(x: string, type: SqlType, depth = 0): Hashed {
  if (isNested(type)) return { bytes: `unhex(${nestedHex(x, type, depth)})` };
  if (isFloating(type)) return { key: numberKey(`double(${x})`) };
  switch (type.kind) {
    case "string":
    case "binary":
      return { bytes: x };
    case "decimal":
      return decimalParts(x);
    case "date":
      return { key: `(unix_date(${x}) * ${MICROS_IN_DAY}L)` };
    case "timestamp":
    case "timestamp_ntz":
      return { key: `unix_micros(CAST(${x} AS TIMESTAMP))` };
    case "day_time_interval":
      return { key: `bigint(CAST(${x} AS DECIMAL(19,6)) * 1000000)` };
    default:
      return { key: `bigint(${x})` };
  }
}

const long = (bits: bigint): string => `(${BigInt.asIntN(64, bits)}L)`;
const MASK = long(0x9e3779b97f4a7c15n);
const SIGN = long(1n << 63n);
const INFINITY = long(0x7ffn << 52n);
const NOT_A_NUMBER = long(0x7ff8n << 48n);
const TWO_TO_63 = "9223372036854775808D";

/** A whole number is its own key. Spark has no function for the bits of any other, so they are computed. */
function numberKey(x: string): string {
  const size = `abs(${x})`;
  // The logarithm may round across a power of two.
  const guess = `greatest(floor(log2(${size})), -1021)`;
  const exponent = `(${guess} + int(${size} >= pow(2, ${guess} + 1)) - int(${size} < pow(2, ${guess})))`;
  // The significand's leading bit carries into the exponent, and a subnormal number has none.
  const finite = `shiftleft(${exponent} + 1022, 52) + bigint(${size} / pow(2, ${exponent}) * ${2 ** 52}D)`;
  const bits = `IF(${size} = double('Infinity'), ${INFINITY}, ${finite}) | IF(${x} < 0, ${SIGN}, 0L)`;
  const isWhole = `rint(${x}) = ${x} AND ${x} >= -${TWO_TO_63} AND ${x} < ${TWO_TO_63}`;
  return `CASE WHEN isnan(${x}) THEN ${NOT_A_NUMBER} ^ ${MASK} WHEN ${isWhole} THEN bigint(${x}) ELSE (${bits}) ^ ${MASK} END`;
}

/** Up to this many digits, different decimals are different doubles. */
const DOUBLE_DIGITS = 15;

/** A decimal is a BIGINT if it can be, or else a DOUBLE, or else its shortest text. */
function decimalParts(x: string): Hashed {
  const text = `regexp_replace(string(${x}), ${stringSql("(\\.\\d*[1-9])0+$|\\.0*$")}, '$1')`;
  const digits = `length(regexp_replace(${text}, ${stringSql("^[-0.]+|\\.")}, ''))`;
  const key = `coalesce(try_cast(${text} AS BIGINT), IF(${digits} <= ${DOUBLE_DIGITS}, ${numberKey(`double(string(${x}))`)}, NULL))`;
  return {
    key,
    bytes: `IF(try_cast(${text} AS BIGINT) IS NULL AND ${digits} > ${DOUBLE_DIGITS}, ${text}, NULL)`,
  };
}

/** The number of parts, then each with its length, in hexadecimal. */
function nestedHex(x: string, type: SqlType, depth: number): string {
  const each = `e${depth}`;
  const part = (sql: string, partType: SqlType): string => partHex(sql, partType, depth + 1);
  const joined = (parts: string, perEntry: number): string =>
    `transform(array(${parts}), parts -> concat(${littleEndianHex(`size(parts) * ${perEntry}`, 4)}, array_join(parts, '')))[0]`;
  if (type.kind === "array") return joined(`transform(${x}, ${each} -> ${part(each, type.element)})`, 1);
  if (type.kind === "map") {
    const entry = `concat(${part(each, type.key)}, ${part(`${x}[${each}]`, type.value)})`;
    return joined(`transform(array_sort(map_keys(${x})), ${each} -> ${entry})`, 2);
  }
  const fields = (type.kind === "struct" ? type.fields : [])
    .toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
    .map((field) => {
      const value = `${x}.${nameSql(field.name)}`;
      return `IF(${value} IS NULL, NULL, concat(${part(stringSql(field.name), STRING)}, ${part(value, field.type)}))`;
    });
  return joined(`IF(${x} IS NULL, NULL, array_compact(array(${fields.join(", ")})))`, 2);
}

function partHex(x: string, type: SqlType, depth: number): string {
  const { key, bytes } = hashedSql(x, type, depth);
  const hex = [...(key ? [littleEndianHex(key, 8)] : []), ...(bytes ? [`hex(${bytes})`] : [])];
  const withLength = `concat(${littleEndianHex("length(part) DIV 2", 4)}, part)`;
  return `transform(array(coalesce(${hex.join(", ")})), part -> coalesce(${withLength}, 'FFFFFFFF'))[0]`;
}

function littleEndianHex(integer: string, bytes: number): string {
  const backwards = Array.from({ length: bytes }, (_, i) => `$${bytes - i}`).join("");
  return `regexp_replace(lpad(hex(${integer}), ${2 * bytes}, '0'), '${"(..)".repeat(bytes)}', '${backwards}')`;
}
