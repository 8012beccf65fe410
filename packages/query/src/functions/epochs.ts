// Timestamps from counts since 1970.

import {
  BallparkError,
  BIGINT,
  type Datum,
  fitsInt64,
  type Int64Vector,
  int64Words,
  isFloating,
  rescaleExactly,
  type SqlType,
  TIMESTAMP,
  TWO_TO_32,
  toText,
} from "@ballpark/core";
import { type Compiled, strict } from "../expressions/compiled.js";
import { type NumberLoop, numeric } from "../expressions/numbers.js";
import { scaled } from "../expressions/quick-casts.js";
import { type Operand, vectorized } from "../expressions/vectorized.js";
import type { SqlFunction } from "./definition.js";
import { asInteger, asNumber } from "./operands.js";

const OF_A_COUNT = { kind: "scalar", parameters: ["x"], needs: ["quantity"] } as const;

export const EPOCH_FUNCTIONS: readonly SqlFunction[] = [
  {
    ...OF_A_COUNT,
    name: "timestamp_seconds",
    summary: "The TIMESTAMP that many seconds after 1970 began. x may have a fraction.",
    bind([given], site) {
      const x = asNumber(given, site);
      if (isFloating(x.type)) return ofFractionalSeconds(x);
      if (x.type.kind !== "decimal") return ofCount(x, 1_000_000);
      const { scale } = x.type;
      return strict(TIMESTAMP, [x], (unscaled: bigint) =>
        timestamp(rescaleExactly({ unscaled, scale }, 6), x.type, unscaled),
      );
    },
  },
  {
    ...OF_A_COUNT,
    name: "timestamp_millis",
    summary: "The TIMESTAMP that many milliseconds after 1970 began.",
    bind: ([x], site) => ofCount(asInteger(x, site, "x", BIGINT), 1000),
  },
  {
    ...OF_A_COUNT,
    name: "timestamp_micros",
    summary: "The TIMESTAMP that many microseconds after 1970 began.",
    bind: ([x], site) => ofCount(asInteger(x, site, "x", BIGINT), 1),
  },
  {
    ...OF_A_COUNT,
    name: "timestamp of nanos",
    bind: ([x], site) => ofNanos(asInteger(x, site, "x", BIGINT)),
  },
];

function timestamp(micros: bigint | undefined, type: SqlType, count: Datum): bigint {
  if (micros !== undefined && fitsInt64(micros)) return micros;
  throw new BallparkError(
    "ARITHMETIC_OVERFLOW",
    `No TIMESTAMP lies exactly ${toText(type, count)} such units after 1970. Check the unit.`,
  );
}

function ofCount(x: Compiled, microsEach: number): Compiled {
  return numeric(TIMESTAMP, [x], scaled(microsEach), (count: bigint) =>
    timestamp(BigInt(count) * BigInt(microsEach), x.type, count),
  );
}

function ofFractionalSeconds(x: Compiled): Compiled {
  const quick: NumberLoop = (out, seconds) => {
    for (let row = 0; row < out.length; row++) out[row] = Math.trunc(seconds[row] * 1e6);
  };
  return numeric(TIMESTAMP, [x], quick, (seconds: number) => {
    if (!Number.isFinite(seconds)) return null;
    return timestamp(
      Number.isFinite(seconds * 1e6) ? BigInt(Math.trunc(seconds * 1e6)) : undefined,
      x.type,
      seconds,
    );
  });
}

/** Today's nanoseconds are past what a double holds, so this is long division, a 32-bit word at a time. */
function ofNanos(x: Compiled): Compiled {
  return vectorized(TIMESTAMP, [x], ([operand], { length, valid }) => {
    const { values: counts, mask } = operand as Operand<Int64Vector>;
    const values = new BigInt64Array(length);
    const [nanos, micros] = [int64Words(counts), int64Words(values)];
    for (let row = 0; row < length; row++) {
      const high = nanos[2 * (row & mask) + 1];
      const quotient = Math.floor(high / 1000);
      micros[2 * row] = ((high - 1000 * quotient) * TWO_TO_32 + (nanos[2 * (row & mask)] >>> 0)) / 1000;
      micros[2 * row + 1] = quotient;
    }
    return { layout: "int64", type: TIMESTAMP, valid, values };
  });
}
