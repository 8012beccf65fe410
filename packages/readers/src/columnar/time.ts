// Times of any unit as microseconds, exactly or not at all, and without a BigInt a row.

import {
  type BytesVector,
  DAY_TIME_INTERVAL,
  type FlatVector,
  type Int64Vector,
  int64Words,
  MICROS_PER_DAY,
  type SqlType,
  TIMESTAMP,
  TWO_TO_32,
} from "@ballpark/core";
import { inexact, type Meaning, perValue, stored } from "./meanings.js";
import { viewOf } from "./stored.js";

export type TimeUnit = "seconds" | "milliseconds" | "microseconds" | "nanoseconds";

const FINER = "Times are kept in microseconds: name the type, as in --type timestamp, to drop the rest.";
const TOO_FAR = "It is more than 292,000 years.";
const JULIAN_DAY_OF_1970 = 2_440_588;
const SECONDS_PER_DAY = 86_400;

/** `type` is a timestamp or the day-time interval. */
export function time(type: SqlType, unit: TimeUnit): Meaning {
  if (unit === "microseconds") return stored(type);
  const factor = unit === "seconds" ? 1e6 : 1e3;
  return rounding(type, ({ values, valid }: Int64Vector, count, mayRound) => {
    const from = int64Words(values);
    const micros = new BigInt64Array(count);
    const to = int64Words(micros);
    for (let row = 0; row < count; row++) {
      if (valid !== null && valid[row] === 0) continue;
      const high = from[2 * row + 1];
      const low = from[2 * row] >>> 0;
      if (unit === "nanoseconds") {
        if (setThousandth(to, row, high, low) || mayRound) continue;
        throw inexact(`The time of ${values[row]} ${unit}`, FINER);
      }
      if (!setSum(to, row, high * factor, low * factor)) {
        throw inexact(`The time of ${values[row]} ${unit}`, TOO_FAR);
      }
    }
    return micros;
  });
}

/** Spark's default timestamp: nanoseconds within the day in 8 bytes, then the Julian day in 4. */
export const INT96_TIMESTAMP = /* @__PURE__ */ rounding(
  TIMESTAMP,
  ({ bytes, starts }: BytesVector, count, mayRound) => {
    const view = viewOf(bytes);
    const values = new BigInt64Array(count);
    const words = int64Words(values);
    for (let row = 0; row < count; row++) {
      const at = starts[row];
      const nanos = view.getInt32(at + 4, true) * TWO_TO_32 + view.getUint32(at, true);
      const micros = Math.floor(nanos / 1000);
      const days = view.getInt32(at + 8, true) - JULIAN_DAY_OF_1970;
      const high = Math.floor((days * SECONDS_PER_DAY) / TWO_TO_32);
      const low = days * SECONDS_PER_DAY - high * TWO_TO_32;
      const fits = setSum(words, row, high * 1e6, low * 1e6 + micros);
      if (!fits || (micros * 1000 !== nanos && !mayRound)) {
        throw inexact(`The time of ${days} days and ${nanos} nanoseconds`, fits ? FINER : TOO_FAR);
      }
    }
    return values;
  },
);

/** SQL has no type for months and days together, so this is a day-time interval until it holds a month. */
export function calendarInterval(
  read: (view: DataView) => readonly [months: number, days: number, nanoseconds: bigint],
): Meaning {
  return perValue(DAY_TIME_INTERVAL, (bytes) => {
    const [months, days, nanos] = read(viewOf(bytes));
    if (months !== 0)
      throw inexact(`An interval of ${months} months`, "A month has no fixed length in days.");
    const micros = BigInt(days) * MICROS_PER_DAY + nanos / 1000n;
    if (nanos % 1000n === 0n && BigInt.asIntN(64, micros) === micros) return micros;
    throw inexact(
      `An interval of ${days} days and ${nanos} nanoseconds`,
      "It must fit 64 bits of microseconds.",
    );
  });
}

function rounding<Stored extends FlatVector>(
  type: SqlType,
  toMicros: (vector: Stored, count: number, mayRound: boolean) => BigInt64Array,
): Meaning {
  const converter =
    (mayRound: boolean): Meaning["convert"] =>
    (vector, count) => {
      const values = toMicros(vector as Stored, count, mayRound);
      return { layout: "int64", type, valid: vector.valid, values };
    };
  return { type, convert: converter(false), round: converter(true) };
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
