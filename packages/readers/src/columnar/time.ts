// Times of any unit as microseconds, without a BigInt a row. Finer ones are rounded down, as in Spark.

import {
  type BytesVector,
  DAY_TIME_INTERVAL,
  dataViewOf,
  datumAt,
  type FlatVector,
  type Int64Vector,
  int64Words,
  MICROS_PER_DAY,
  type SqlType,
  STRING,
  TIMESTAMP,
  TWO_TO_32,
  vectorOf,
} from "@ballpark/core";
import { check } from "./damage.js";
import { inexact, type Meaning, perValue, stored } from "./meanings.js";

export const TIME_UNITS = ["seconds", "milliseconds", "microseconds", "nanoseconds"] as const;

export type TimeUnit = (typeof TIME_UNITS)[number];

const TOO_FAR = "It is more than 292,000 years.";
const JULIAN_DAY_OF_1970 = 2_440_588;
const SECONDS_PER_DAY = 86_400;

/** `type` is a timestamp or the day-time interval. */
export function time(type: SqlType, unit: TimeUnit): Meaning {
  if (unit === "microseconds") return stored(type);
  const factor = unit === "seconds" ? 1e6 : 1e3;
  return inMicros(type, ({ values, valid }: Int64Vector, count, to) => {
    const from = int64Words(values);
    let isExact = true;
    for (let row = 0; row < count; row++) {
      if (valid !== null && valid[row] === 0) continue;
      const high = from[2 * row + 1];
      const low = from[2 * row] >>> 0;
      if (unit === "nanoseconds") {
        if (!setThousandth(to, row, high, low)) isExact = false;
      } else if (!setSum(to, row, high * factor, low * factor)) {
        throw inexact(`The time of ${values[row]} ${unit}`, TOO_FAR);
      }
    }
    return isExact;
  });
}

/** Spark's default timestamp: nanoseconds within the day in 8 bytes, then the Julian day in 4. */
export const INT96_TIMESTAMP = /* @__PURE__ */ inMicros(
  TIMESTAMP,
  ({ bytes, starts }: BytesVector, count, words) => {
    const view = dataViewOf(bytes);
    let isExact = true;
    for (let row = 0; row < count; row++) {
      const at = starts[row];
      const nanos = view.getInt32(at + 4, true) * TWO_TO_32 + view.getUint32(at, true);
      const micros = Math.floor(nanos / 1000);
      const days = view.getInt32(at + 8, true) - JULIAN_DAY_OF_1970;
      const high = Math.floor((days * SECONDS_PER_DAY) / TWO_TO_32);
      const low = days * SECONDS_PER_DAY - high * TWO_TO_32;
      if (micros * 1000 !== nanos) isExact = false;
      if (!setSum(words, row, high * 1e6, low * 1e6 + micros)) {
        throw inexact(`The time of ${days} days and ${nanos} nanoseconds`, TOO_FAR);
      }
    }
    return isExact;
  },
);

/** SQL has no type for months and days together, so this is a day-time interval until it holds a month. */
export function calendarInterval(
  read: (view: DataView) => readonly [months: number, days: number, nanoseconds: bigint],
): Meaning {
  return perValue(DAY_TIME_INTERVAL, (bytes, onCut) => {
    const [months, days, nanos] = read(dataViewOf(bytes));
    if (months !== 0)
      throw inexact(`An interval of ${months} months`, "A month has no fixed length in days.");
    const micros = BigInt(days) * MICROS_PER_DAY + nanos / 1000n;
    if (nanos % 1000n !== 0n) onCut();
    if (BigInt.asIntN(64, micros) === micros) return micros;
    throw inexact(
      `An interval of ${days} days and ${nanos} nanoseconds`,
      "It must fit 64 bits of microseconds.",
    );
  });
}

/** SQL has no type for it. As text such as `08:30:00.25`, it still sorts rightly. */
export function timeOfDay(unit: TimeUnit): Meaning {
  const places = 3 * TIME_UNITS.indexOf(unit);
  const spell = (ticks: number): string => {
    const seconds = Math.floor(ticks / 10 ** places);
    const clock = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) =>
      String(Math.floor(part)).padStart(2, "0"),
    );
    const fraction = String(ticks % 10 ** places)
      .padStart(places, "0")
      .replace(/0+$/, "");
    check(ticks >= 0 && seconds <= SECONDS_PER_DAY, "a time of day is out of range");
    return clock.join(":") + (fraction && `.${fraction}`);
  };
  return {
    type: STRING,
    convert(vector, count) {
      const ticks = Array.from({ length: count }, (_, row) => datumAt(vector, row));
      return vectorOf(
        STRING,
        ticks.map((tick) => (tick === null ? null : spell(Number(tick)))),
      );
    },
  };
}

/** `toMicros` fills the words of 64-bit values, and says whether it dropped nothing. */
function inMicros<Stored extends FlatVector>(
  type: SqlType,
  toMicros: (vector: Stored, count: number, words: Int32Array) => boolean,
): Meaning {
  return {
    type,
    convert(vector, count, onCut) {
      const values = new BigInt64Array(count);
      if (!toMicros(vector as Stored, count, int64Words(values))) onCut();
      return { layout: "int64", type, valid: vector.valid, values };
    },
  };
}

/** Stores `high` × 2^32 + `low`, both below 2^53, and says whether it fits. */
function setSum(words: Int32Array, row: number, high: number, low: number): boolean {
  const top = high + Math.floor(low / TWO_TO_32);
  words[2 * row] = low;
  words[2 * row + 1] = top;
  return words[2 * row + 1] === top;
}

/** Long division by 1000. Says whether it left no remainder. */
function setThousandth(words: Int32Array, row: number, high: number, low: number): boolean {
  const top = Math.floor(high / 1000);
  const rest = (high - top * 1000) * TWO_TO_32 + low;
  const bottom = Math.floor(rest / 1000);
  words[2 * row] = bottom;
  words[2 * row + 1] = top;
  return bottom * 1000 === rest;
}
