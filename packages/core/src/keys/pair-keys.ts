// Values of fixed width as two 32-bit words: an integer's 64-bit form, or a double's bits.

import type { Datum } from "../values/datum.js";
import { fitsPrecision } from "../values/decimal.js";
import { integerDatum } from "../values/text.js";
import { isIntegral, type SqlType } from "../values/types.js";
import { layoutOf } from "../values/vector.js";

const words = /* @__PURE__ */ new Int32Array(2);
const int64 = /* @__PURE__ */ new BigInt64Array(words.buffer);
const float64 = /* @__PURE__ */ new Float64Array(words.buffer);

/** The high word of the NaN that Java writes, whose low word is 0. */
export const NAN_HIGH = 0x7ff80000;

export function hasPairKeys(type: SqlType): boolean {
  const layout = layoutOf(type);
  return layout !== "bytes" && layout !== "datums";
}

/** Low word, then high word, in an array that the next call overwrites. */
export function pairOf(type: SqlType, datum: Datum): Int32Array {
  if (layoutOf(type) === "float64") return pairOfDouble(datum as number);
  if (typeof datum === "bigint") {
    int64[0] = datum;
  } else {
    words[0] = Number(datum);
    words[1] = words[0] >> 31;
  }
  return words;
}

/** As `pairOf`. Both zeros give one pair, and so do all NaNs. */
function pairOfDouble(value: number): Int32Array {
  // Adding 0 turns -0 into 0.
  float64[0] = value + 0;
  if (Number.isNaN(value)) {
    words[0] = 0;
    words[1] = NAN_HIGH;
  }
  return words;
}

export function datumOfPair(type: SqlType, low: number, high: number): Datum {
  const layout = layoutOf(type);
  if (layout === "int32") return type.kind === "boolean" ? low !== 0 : low;
  words[0] = low;
  words[1] = high;
  return layout === "int64" ? int64[0] : float64[0];
}

/** Whether a number read from untrusted bytes is within a type that is narrower than its storage. */
export function isInRange(type: SqlType, datum: Datum): boolean {
  if (type.kind === "decimal") return fitsPrecision(datum as bigint, type.precision);
  if (type.kind === "float") return Object.is(Math.fround(datum as number), datum);
  return !isIntegral(type) || integerDatum(type, BigInt(datum as number)) !== undefined;
}
