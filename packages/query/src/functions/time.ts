// Functions of dates and timestamps, all in UTC.

import {
  BallparkError,
  BIGINT,
  civilFromDays,
  DATE,
  DAY_TIME_INTERVAL,
  daysFromCivil,
  daysInMonth,
  floorDivide,
  INT,
  isDatetime,
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  quote,
  STRING,
  TIMESTAMP,
} from "@ballpark/core";
import { type Compiled, castTo, constant, strict } from "../expressions/compiled.js";
import { MICROS_IN } from "../expressions/interval-text.js";
import { type NumberLoop, numeric } from "../expressions/numbers.js";
import { constantOf, expectKind } from "./arguments.js";
import { dateReader } from "./date-format.js";
import type { CallSite, SqlFunction } from "./definition.js";
import { fitted } from "./fitted.js";
import { asMoment, asText } from "./operands.js";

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
const [HOUR, DAY] = [Number(MICROS_PER_HOUR), Number(MICROS_PER_DAY)];

export const TIME_FUNCTIONS: readonly SqlFunction[] = [
  {
    kind: "scalar",
    name: "date_trunc",
    parameters: ["unit", "x"],
    summary: "The TIMESTAMP at which x's year, quarter, month, week, day, hour, minute or second starts.",
    needs: [undefined, "quantity"],
    bind([unit, given], site) {
      expectKind(unit, { of: site.name, name: "unit" }, STRING);
      const x = asMoment(given, site, TIMESTAMP);
      if (typeof unit.constant !== "string")
        return strict(TIMESTAMP, [unit, x], (text: string, micros: bigint) => periodsOf(text).exact(micros));
      const { quick, exact } = periodsOf(unit.constant);
      return numeric(TIMESTAMP, [x], quick, exact);
    },
  },
  {
    kind: "scalar",
    name: "time_bucket",
    parameters: ["interval", "x"],
    summary:
      "The start of x's period, when time since 1970 is cut into periods of days, hours, minutes or seconds.",
    needs: [undefined, "quantity"],
    bind([interval, given], site) {
      const x = given.type.kind === "timestamp_ntz" ? given : asMoment(given, site, TIMESTAMP);
      const size = periodSize(interval, site);
      if (size === null) return constant(x.type, null);
      const { quick, exact } = evenPeriods(size, 0n);
      return numeric(x.type, [x], quick, exact);
    },
  },
  {
    kind: "scalar",
    name: "to_date",
    parameters: ["x", "[format]"],
    summary: "The DATE of a timestamp or of text. The format is for text that is not like 2025-01-31.",
    needs: ["quantity"],
    bind([x, format], site) {
      if (format === undefined) return castTo(DATE, isDatetime(x.type) ? x : asText(x, site));
      const pattern = constantOf(asText(format, site, "format"), { of: site.name, name: "format" });
      if (pattern === null) return constant(DATE, null);
      return isDatetime(x.type)
        ? castTo(DATE, x)
        : strict(DATE, [asText(x, site)], dateReader(pattern as string));
    },
  },
  {
    kind: "scalar",
    name: "hour",
    parameters: ["x"],
    summary: "The hour of the day, from 0 to 23.",
    needs: ["quantity"],
    bind: ([x], site) =>
      numeric(INT, [asMoment(x, site, TIMESTAMP)], hoursOfDay, (micros: bigint) =>
        Number(floorDivide(micros, MICROS_PER_HOUR) - 24n * floorDivide(micros, MICROS_PER_DAY)),
      ),
  },
  {
    kind: "scalar",
    name: "dayofweek",
    parameters: ["x"],
    summary: "The day of the week, from 1 for Sunday to 7 for Saturday.",
    needs: ["quantity"],
    bind: ([x], site) => numeric(INT, [asMoment(x, site, DATE)], daysOfWeek, dayOfWeek),
  },
];

function periodSize(interval: Compiled, { name }: CallSite): bigint | null {
  const parameter = { of: name, name: "interval" };
  const size = constantOf(expectKind(interval, parameter, DAY_TIME_INTERVAL), parameter) as bigint | null;
  if (size === null || size > 0n) return size;
  throw new BallparkError(
    "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE",
    `In ${name}, the interval must be positive.`,
  );
}

function hoursOfDay(out: Float64Array, micros: Float64Array): void {
  for (let row = 0; row < out.length; row++) {
    const hours = Math.floor(micros[row] / HOUR);
    out[row] = hours - 24 * Math.floor(hours / 24);
  }
}

function daysOfWeek(out: Float64Array, days: Float64Array): void {
  for (let row = 0; row < out.length; row++) out[row] = dayOfWeek(days[row]);
}

/** 1970 began on a Thursday. */
function dayOfWeek(days: number): number {
  return days + 5 - 7 * Math.floor((days + 4) / 7);
}

/** A way to cut time, as the start of each moment's period. */
interface Periods {
  readonly quick: NumberLoop;
  exact(micros: bigint): bigint;
}

function periodsOf(text: string): Periods {
  const word = text.toLowerCase();
  const unit = Object.hasOwn(ALIASES, word) ? ALIASES[word] : word;
  if (Object.hasOwn(MICROS_IN, unit))
    return evenPeriods(MICROS_IN[unit], unit === "week" ? SINCE_MONDAY : 0n);
  if (Object.hasOwn(MONTHS_IN, unit)) return calendarPeriods(MONTHS_IN[unit]);
  const units = [...Object.keys(MONTHS_IN), ...Object.keys(MICROS_IN)].join(", ");
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `date_trunc has no unit ${quote(text)}. The units are ${units}.`,
  );
}

/** One of the periods started `lead` microseconds before 1970. */
function evenPeriods(size: bigint, lead: bigint): Periods {
  const [step, shift] = [Number(size), Number(lead)];
  const limit = Number.MAX_SAFE_INTEGER - step - shift;
  return {
    quick(out, micros) {
      for (let row = 0; row < out.length; row++) {
        const start = Math.floor((micros[row] + shift) / step) * step - shift;
        out[row] = Math.abs(micros[row]) < limit ? start : Number.NaN;
      }
    },
    exact: (micros) => fitted(BIGINT, floorDivide(micros + lead, size) * size - lead) as bigint,
  };
}

function calendarPeriods(months: number): Periods {
  function firstDay(days: number): number {
    const { year, month } = civilFromDays(days);
    return daysFromCivil(year, month - ((month - 1) % months), 1);
  }
  return {
    quick(out, micros) {
      let [latest, first] = [Number.NaN, Number.NaN];
      for (let row = 0; row < out.length; row++) {
        const day = Math.floor(micros[row] / DAY);
        if (day !== latest) first = firstDay(day);
        latest = day;
        out[row] = first * DAY;
      }
    },
    exact: (micros) =>
      fitted(
        BIGINT,
        BigInt(firstDay(Number(floorDivide(micros, MICROS_PER_DAY)))) * MICROS_PER_DAY,
      ) as bigint,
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
