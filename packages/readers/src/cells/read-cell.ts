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
  rescaleExactly,
  type SqlType,
  toDatum,
} from "@ballpark/core";
import { type DateOrder, dateReadings } from "./date-text.js";
import { parseDuration } from "./duration-text.js";
import { ambiguousDate, ambiguousNumber, misfit } from "./faults.js";
import { type DecimalMark, numberReadings } from "./number-text.js";

/** How a column writes its numbers and dates. Plain data. */
export interface Spelling {
  readonly decimal: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** The column that showed the mark, if this one did not; and the mark that this one would have alone. */
  readonly decimalFrom?: { readonly column: string; readonly alone: DecimalMark };
  /** The column that showed the order, if this one did not. */
  readonly dateOrderFrom?: string;
  /** The file's cells are set apart by semicolons, so a comma among digits is what it seems. */
  readonly expectsComma?: boolean;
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
  throw new BallparkError("AMBIGUOUS_INPUT", ambiguousNumber(text));
}

/** The value of trimmed text that is not missing, exactly or not at all. Throws if it has two meanings. */
export function parseCell(text: string, type: SqlType, spelling: Spelling): NonNullable<Datum> | undefined {
  if (isNumeric(type)) return numberDatum(readNumber(text, spelling), type) ?? undefined;
  if (isDatetime(type)) return momentDatum(text, type, spelling) ?? undefined;
  if (isNested(type)) return nestedDatum(text, type) ?? undefined;
  if (type.kind !== "day_time_interval") return parseScalar(type, text);
  return text === "0" ? 0n : (parseScalar(type, text) ?? parseDuration(text)?.micros);
}

/** As `parseCell`, for any text: one with two meanings has none. */
export function spelledValue(
  text: string,
  type: SqlType,
  spelling: Spelling = { decimal: "." },
): NonNullable<Datum> | undefined {
  try {
    return parseCell(text.trim(), type, spelling);
  } catch {
    return undefined;
  }
}

/** As `parseCell`, with an error for text that the type cannot hold. */
export function readCell(text: string, type: SqlType, spelling: Spelling): NonNullable<Datum> {
  const datum = parseCell(text, type, spelling);
  if (datum === undefined) throw misfit(text, type);
  return datum;
}

/** Far more digits than any type holds. A BigInt of millions would take seconds to build. */
const LONGEST_NUMBER = 2000;

function numberDatum(plain: string | undefined, type: SqlType): Datum | undefined {
  if (plain === undefined || plain.length > LONGEST_NUMBER) return undefined;
  if (!isIntegral(type)) return parseScalar(type, plain);
  const decimal = parseDecimal(plain);
  const integer = decimal && rescaleExactly(decimal, 0);
  return integer === undefined ? undefined : integerDatum(type, integer);
}

function momentDatum(text: string, type: SqlType, { dateOrder }: Spelling): Datum | undefined {
  const readings = dateReadings(text, dateOrder);
  if (readings.length > 1) throw new BallparkError("AMBIGUOUS_INPUT", ambiguousDate(text));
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
