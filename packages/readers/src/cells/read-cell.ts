// The meaning of one cell's text. The loops in quick-*.ts give the same values for the common spellings.

import {
  BallparkError,
  type Datum,
  integerDatum,
  isDatetime,
  isIntegral,
  isNested,
  isNumeric,
  MICROS_PER_DAY,
  parseDecimal,
  parseScalar,
  parseTimestamp,
  quote,
  rescaleExactly,
  type SqlType,
  toDatum,
  typeName,
} from "@ballpark/core";
import { type DateOrder, dateReadings } from "./date-text.js";
import { type DecimalMark, numberReadings } from "./number-text.js";

/** How a column writes its numbers and dates. Plain data. */
export interface Spelling {
  readonly decimal: DecimalMark;
  readonly dateOrder?: DateOrder;
}

/** The words for no value. Its syntax is also Java's, as Spark is given it. */
export const MISSING = /^(null|nil|none|na|n\/a|n\.a\.|#n\/a|<na>|nat|\\n|[-–—.?]|--)?$/i;

/** Whether trimmed text stands for no value, in a column that is not text. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** The one number that trimmed text means, as programs write it. */
export function readNumber(text: string, { decimal }: Spelling): string | undefined {
  const readings = numberReadings(text, decimal);
  if (readings.length < 2) return readings[0];
  throw new BallparkError(
    "AMBIGUOUS_INPUT",
    `${quote(text)} may be ${readings.join(" or ")}. Name the decimal mark with --decimal . or --decimal ,`,
  );
}

/** The value of trimmed text that is not missing, exactly or not at all. */
export function readCell(text: string, type: SqlType, spelling: Spelling): NonNullable<Datum> {
  const datum = isNumeric(type)
    ? numberDatum(readNumber(text, spelling), type)
    : isDatetime(type)
      ? momentDatum(text, type, spelling)
      : isNested(type)
        ? nestedDatum(text, type)
        : parseScalar(type, text);
  if (datum === undefined || datum === null) throw misfit(text, type);
  return datum;
}

export function misfit(text: string, type: SqlType): BallparkError {
  return new BallparkError(
    "CAST_INVALID_INPUT",
    `Expected ${typeName(type)}; found ${quote(text)}. Choose another type with --type, or leave such rows out with --skip-invalid.`,
  );
}

/** Far more digits than any type holds. A BigInt of millions would take seconds to build. */
const LONGEST_NUMBER = 2000;

function numberDatum(plain: string | undefined, type: SqlType): Datum | undefined {
  if (plain === undefined || plain.length > LONGEST_NUMBER) return undefined;
  if (!isIntegral(type)) return parseScalar(type, plain);
  const decimal = parseDecimal(plain);
  const integer = decimal && rescaleExactly(decimal, 0);
  if (integer === undefined) return undefined;
  const datum = integerDatum(type, integer);
  if (datum !== undefined) return datum;
  throw new BallparkError(
    "CAST_OVERFLOW",
    `${quote(plain)} does not fit ${typeName(type)}. Choose a wider type with --type.`,
  );
}

function momentDatum(text: string, type: SqlType, { dateOrder }: Spelling): Datum | undefined {
  const readings = dateReadings(text, dateOrder);
  if (readings.length > 1) {
    throw new BallparkError(
      "AMBIGUOUS_INPUT",
      `${quote(text)} may be ${readings.join(" or ")}. Name the order with --date-order dmy, mdy or ymd.`,
    );
  }
  const [iso = ""] = readings;
  if (type.kind !== "date") return parseScalar(type, iso);
  const moment = parseTimestamp(iso);
  const isMidnight = moment !== undefined && !moment.offset && moment.local % MICROS_PER_DAY === 0n;
  return isMidnight ? Number(moment.local / MICROS_PER_DAY) : undefined;
}

function nestedDatum(text: string, type: SqlType): Datum | undefined {
  try {
    return toDatum(type, JSON.parse(text));
  } catch {
    return undefined;
  }
}
