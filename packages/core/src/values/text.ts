// The canonical text of each scalar type: what JSON output holds, and what is read back without loss.

import { fromBase64, toBase64 } from "./bytes.js";
import type { Datum } from "./datum.js";
import { fitsPrecision, formatDecimal, parseDecimal, rescaleExactly } from "./decimal.js";
import {
  formatDate,
  formatDayTime,
  formatTimestamp,
  formatYearMonth,
  parseDate,
  parseDayTime,
  parseTimestamp,
  parseYearMonth,
} from "./time.js";
import { integerBits, type SqlType } from "./types.js";

/** `.5` for 500, and so on. */
let thousandths: string[] | undefined;

/** As `String`, which takes several times as long on the prices and timings that fill a long result. */
export function formatNumber(value: number): string {
  const scaled = Math.round(value * 1000);
  if (!(scaled > 0 && scaled < 2 ** 31 && scaled / 1000 === value)) return String(value);
  thousandths ??= new Array(1000);
  const fraction = scaled % 1000;
  thousandths[fraction] ??= String(fraction / 1000).slice(1);
  return (((scaled - fraction) / 1000) | 0) + thousandths[fraction];
}

export function formatScalar(type: SqlType, datum: NonNullable<Datum>): string {
  switch (type.kind) {
    case "float":
      return String(shortestFloat(datum as number));
    case "decimal":
      return formatDecimal(datum as bigint, type.scale);
    case "binary":
      return toBase64(datum as Uint8Array);
    case "date":
      return formatDate(datum as number);
    case "timestamp":
      return `${formatTimestamp(datum as bigint)}Z`;
    case "timestamp_ntz":
      return formatTimestamp(datum as bigint);
    case "year_month_interval":
      return formatYearMonth(datum as number);
    case "day_time_interval":
      return formatDayTime(datum as bigint);
    default:
      return String(datum);
  }
}

/** The value that `text` spells, or undefined if it spells none that the type holds exactly. */
export function parseScalar(type: SqlType, text: string): NonNullable<Datum> | undefined {
  switch (type.kind) {
    case "string":
      return text;
    case "binary":
      return fromBase64(text);
    case "boolean":
      return /^(true|false)$/i.test(text) ? text.length === "true".length : undefined;
    case "tinyint":
    case "smallint":
    case "int":
    case "bigint":
      return /^[+-]?\d+$/.test(text) ? integerDatum(type, BigInt(text)) : undefined;
    case "float":
    case "double":
      return parseFloating(text, type.kind === "float");
    case "decimal": {
      const decimal = parseDecimal(text);
      const unscaled = decimal && rescaleExactly(decimal, type.scale);
      return unscaled !== undefined && fitsPrecision(unscaled, type.precision) ? unscaled : undefined;
    }
    case "date":
      return parseDate(text);
    case "timestamp":
    case "timestamp_ntz": {
      const parsed = parseTimestamp(text);
      if (parsed?.offset && type.kind === "timestamp_ntz") return undefined;
      return parsed && parsed.local - (parsed.offset ?? 0n);
    }
    case "year_month_interval":
      return parseYearMonth(text);
    case "day_time_interval":
      return parseDayTime(text);
    default:
      return undefined;
  }
}

/** The datum of an integer type, if the value is in its range. */
export function integerDatum(type: SqlType, value: bigint): number | bigint | undefined {
  if (BigInt.asIntN(integerBits(type), value) !== value) return undefined;
  return type.kind === "bigint" ? value : Number(value);
}

function parseFloating(text: string, single: boolean): number | undefined {
  if (/^nan$/i.test(text)) return NaN;
  if (/^[+-]?inf(inity)?$/i.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return undefined;
  const value = single ? Math.fround(Number(text)) : Number(text);
  return Number.isFinite(value) ? value : undefined;
}

/** The shortest decimal that names a FLOAT: 0.1, where its exact value is 0.10000000149011612. */
export function shortestFloat(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  for (let digits = 1; digits < 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return Number(value.toPrecision(9));
}
