// CAST, by Spark's ANSI rules: a value that does not fit is an error, and NULL only under try_cast.

import {
  BallparkError,
  compareDatums,
  type Datum,
  type Decimal,
  type DecimalType,
  decimalToNumber,
  type ErrorCode,
  fitsInt64,
  fitsPrecision,
  floorDivide,
  integerDatum,
  isDatetime,
  isFloating,
  isIntegral,
  isNested,
  isNumeric,
  type MapEntry,
  MICROS_PER_DAY,
  mapDatum,
  parseDecimal,
  powerOfTen,
  quote,
  rescale,
  type SqlType,
  sameType,
  toText,
  typeName,
} from "@ballpark/core";
import { fromSqlText, toSqlText } from "./sql-text.js";

export type Convert = (datum: Datum) => Datum;

/** Converts a value that is not NULL. Undefined means that it does not fit. */
type Attempt = (datum: NonNullable<Datum>) => Datum | undefined;

const unchanged: Convert = (datum) => datum;

export function converter(from: SqlType, to: SqlType): Convert {
  if (from.kind === "null" || sameType(from, to)) return unchanged;
  const attempt = attemptFor(from, to, converter) ?? refuseCast(from, to);
  return (datum) => {
    const result = datum === null ? null : attempt(datum);
    if (result === undefined) throw castFailure(from, to, datum);
    return result;
  };
}

/** `try_cast`. In an array or a struct, only the part that does not fit becomes NULL. */
export function lenientConverter(from: SqlType, to: SqlType): Convert {
  if (from.kind === "null" || sameType(from, to)) return unchanged;
  const attempt = attemptFor(from, to, lenientConverter) ?? refuseCast(from, to);
  return (datum) => (datum === null ? null : (attempt(datum) ?? null));
}

function refuseCast(from: SqlType, to: SqlType): never {
  throw new BallparkError(
    "DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION",
    `${typeName(from)} cannot be cast to ${typeName(to)}.`,
  );
}

/** A cast that refuses a value which would not come back the same: 1.5 as INT, or 2^53 + 1 as DOUBLE. */
export function exactConverter(from: SqlType, to: SqlType): Convert {
  const convert = converter(from, to);
  if (convert === unchanged || from.kind === "string" || to.kind === "string") return convert;
  const back = attemptFor(to, from, converter);
  return (datum) => {
    const result = convert(datum);
    if (result === null || back === undefined) return result;
    if (compareDatums(from, back(result) ?? null, datum) === 0) return result;
    throw new BallparkError(
      "CAST_OVERFLOW",
      `${toText(from, datum)} has no exact value as ${typeName(to)}. Choose a type that holds it.`,
    );
  };
}

/** For an integer that was read before its column met a fraction, perhaps in another split. */
export function checkWidens(datum: Datum): void {
  if (typeof datum !== "bigint" || Number.isSafeInteger(Number(datum))) return;
  throw new BallparkError(
    "CAST_OVERFLOW",
    `A column holds fractions and the integer ${datum}, whose digits a DOUBLE would lose. Read it as DECIMAL, or as DOUBLE to round.`,
  );
}

/** For the keys and items met before their column widened, which must equal those that are met after. */
export function keyConverter(from: SqlType, to: SqlType): Convert {
  // A column widens to STRING only if its values were written in their canonical text.
  if (to.kind === "string" && from.kind !== "string")
    return (datum) => (datum === null ? null : toText(from, datum));
  const convert = exactConverter(from, to);
  if (convert === unchanged || !typeName(from).includes("DECIMAL(")) return convert;
  // 3 * 0.1 is 0.3 as a DECIMAL, but 0.30000000000000004 as a DOUBLE.
  return (datum) => {
    if (datum === null) return null;
    throw new BallparkError(
      "AMBIGUOUS_INPUT",
      `A column of integers turned out to hold fractions, so keys of ${typeName(from)} became ${typeName(to)}. Cast the column to DOUBLE or DECIMAL.`,
    );
  };
}

function castFailure(from: SqlType, to: SqlType, datum: Datum): BallparkError {
  if (from.kind === "string") {
    const isLong = to.kind === "decimal" && parseDecimal((datum as string).trim()) !== undefined;
    if (!isLong)
      return new BallparkError(
        "CAST_INVALID_INPUT",
        `${quote(datum)} is not a valid ${typeName(to)}. Use try_cast to get NULL for such text.`,
      );
  }
  const code: ErrorCode = to.kind === "decimal" ? "NUMERIC_VALUE_OUT_OF_RANGE" : "CAST_OVERFLOW";
  return new BallparkError(
    code,
    `${from.kind === "string" ? quote(datum) : toText(from, datum)} does not fit ${typeName(to)}. Cast it to a wider type.`,
  );
}

function attemptFor(from: SqlType, to: SqlType, forParts: typeof converter): Attempt | undefined {
  if (to.kind === "string") return (datum) => toSqlText(from, datum);
  if (isNested(from) || isNested(to)) return nestedAttempt(from, to, forParts);
  if (from.kind === "string") {
    if (to.kind === "decimal") return (text) => toDecimal(parseDecimal((text as string).trim()), to);
    return to.kind === "null" ? undefined : (text) => fromSqlText(to, text as string);
  }
  if (isDatetime(from) && isDatetime(to)) return datetimeAttempt(from, to);
  if (to.kind === "boolean") return isNumeric(from) ? (datum) => Number(datum) !== 0 : undefined;
  const scale = from.kind === "timestamp" ? 6 : from.kind === "decimal" ? from.scale : 0;
  if (!isNumeric(from) && from.kind !== "boolean" && from.kind !== "timestamp") return undefined;
  if (isFloating(to)) {
    const round = to.kind === "float" ? Math.fround : Number;
    return (datum) => round(scale === 0 ? Number(datum) : decimalToNumber(datum as bigint, scale));
  }
  const exactly = (datum: Datum): Decimal | undefined =>
    isFloating(from) ? parseDecimal(String(datum)) : { unscaled: BigInt(datum as bigint), scale };
  if (to.kind === "decimal") return (datum) => toDecimal(exactly(datum), to);
  if (to.kind === "timestamp" && isNumeric(from)) return (datum) => toTimestamp(exactly(datum));
  if (!isIntegral(to)) return undefined;
  if (isFloating(from)) {
    return (datum) =>
      Number.isFinite(datum) ? integerDatum(to, BigInt(Math.trunc(datum as number))) : undefined;
  }
  if (from.kind === "timestamp")
    return (datum) => integerDatum(to, floorDivide(datum as bigint, powerOfTen(scale)));
  const unit = powerOfTen(scale);
  return (datum) => integerDatum(to, BigInt(datum as bigint) / unit);
}

function toDecimal(decimal: Decimal | undefined, type: DecimalType): bigint | undefined {
  const unscaled = decimal && rescale(decimal, type.scale);
  return unscaled !== undefined && fitsPrecision(unscaled, type.precision) ? unscaled : undefined;
}

/** A number is seconds since 1970. What is finer than a microsecond is cut off. */
function toTimestamp(seconds: Decimal | undefined): bigint | undefined {
  const micros =
    seconds && rescale(seconds, Math.max(seconds.scale, 6)) / powerOfTen(Math.max(seconds.scale - 6, 0));
  return micros !== undefined && fitsInt64(micros) ? micros : undefined;
}

function datetimeAttempt(from: SqlType, to: SqlType): Attempt {
  if (to.kind === "date") return (micros) => Number(floorDivide(micros as bigint, MICROS_PER_DAY));
  if (from.kind !== "date") return unchanged;
  return (days) => {
    const micros = BigInt(days as number) * MICROS_PER_DAY;
    return fitsInt64(micros) ? micros : undefined;
  };
}

function nestedAttempt(from: SqlType, to: SqlType, forParts: typeof converter): Attempt | undefined {
  if (from.kind === "array" && to.kind === "array") {
    const element = forParts(from.element, to.element);
    return (datum) => (datum as Datum[]).map(element);
  }
  if (from.kind === "map" && to.kind === "map") {
    const [key, value] = [converter(from.key, to.key), forParts(from.value, to.value)];
    const entry = ([k, v]: MapEntry): MapEntry => [key(k), value(v)];
    return (datum) => mapDatum(to, (datum as MapEntry[]).map(entry));
  }
  if (from.kind !== "struct" || to.kind !== "struct" || from.fields.length !== to.fields.length)
    return undefined;
  const fields = from.fields.map((field, i) => forParts(field.type, to.fields[i].type));
  return (datum) => (datum as Datum[]).map((field, i) => fields[i](field));
}
