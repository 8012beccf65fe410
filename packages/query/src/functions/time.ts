import {
  BallparkError,
  civilFromDays,
  daysFromCivil,
  daysInMonth,
  floorDivide,
  isDatetime,
  MICROS_PER_DAY,
  quote,
  STRING,
  TIMESTAMP,
} from "@ballpark/core";
import { castTo, strict } from "../expressions/compiled.js";
import { MICROS_IN } from "../expressions/interval-text.js";
import { expectKind, expectType } from "./arguments.js";
import type { SqlFunction } from "./definition.js";

const MONTHS_IN: Readonly<Record<string, number>> = { year: 12, quarter: 3, month: 1 };
const ALIASES: Readonly<Record<string, string>> = {
  yyyy: "year",
  yy: "year",
  mon: "month",
  mm: "month",
  dd: "day",
};
/** Weeks start on Monday, and 1970 began three days after one. */
const SINCE_MONDAY = 3n * MICROS_PER_DAY;

export const DATE_TRUNC: SqlFunction = {
  kind: "scalar",
  name: "date_trunc",
  parameters: ["unit", "x"],
  summary: "The TIMESTAMP at which x's year, quarter, month, week, day, hour, minute or second starts.",
  needs: [undefined, "quantity"],
  bind([unit, x], { name }) {
    expectKind(unit, { of: name, name: "unit" }, STRING);
    expectType(
      x,
      { of: name, name: "x" },
      (type) => isDatetime(type) || type.kind === "string",
      "a timestamp or date",
    );
    const fixed = typeof unit.constant === "string" ? truncation(unit.constant) : undefined;
    return strict(TIMESTAMP, [unit, castTo(TIMESTAMP, x)], (text: string, micros: bigint) =>
      (fixed ?? truncation(text))(micros),
    );
  },
};

function truncation(text: string): (micros: bigint) => bigint {
  const word = text.toLowerCase();
  const unit = Object.hasOwn(ALIASES, word) ? ALIASES[word] : word;
  if (Object.hasOwn(MICROS_IN, unit)) {
    const size = MICROS_IN[unit];
    return (micros) => floorDivide(micros + SINCE_MONDAY, size) * size - SINCE_MONDAY;
  }
  if (!Object.hasOwn(MONTHS_IN, unit)) {
    const units = [...Object.keys(MONTHS_IN), ...Object.keys(MICROS_IN)].join(", ");
    throw new BallparkError(
      "INVALID_ARGUMENT",
      `date_trunc has no unit ${quote(text)}. The units are ${units}.`,
    );
  }
  return (micros) => {
    const { year, month } = civilFromDays(Number(floorDivide(micros, MICROS_PER_DAY)));
    return BigInt(daysFromCivil(year, month - ((month - 1) % MONTHS_IN[unit]), 1)) * MICROS_PER_DAY;
  };
}

/** The same day of a later month, or that month's last. */
export function addMonths(days: number, months: number): number {
  const date = civilFromDays(days);
  const total = date.year * 12 + date.month - 1 + months;
  const year = Math.floor(total / 12);
  const month = total - year * 12 + 1;
  return daysFromCivil(year, month, Math.min(date.day, daysInMonth(year, month)));
}
