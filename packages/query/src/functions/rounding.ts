// Functions of one number: its sign, and rounding.

import {
  BallparkError,
  BIGINT,
  type Datum,
  type Decimal,
  type DecimalType,
  decimalToNumber,
  decimalType,
  divideRounding,
  floorDivide,
  isFloating,
  isIntegral,
  isInterval,
  isNumeric,
  MAX_DECIMAL_PRECISION,
  magnitude,
  parseDecimal,
  powerOfTen,
  type SqlType,
} from "@ballpark/core";
import { asDecimal } from "../expressions/common-type.js";
import { type Compiled, castTo, constant, strict } from "../expressions/compiled.js";
import { fitsNumbers, type NumberLoop, numeric } from "../expressions/numbers.js";
import { scaled } from "../expressions/quick-casts.js";
import { constantOf, expectType, notNull } from "./arguments.js";
import type { CallSite, SqlFunction } from "./definition.js";
import { fitted } from "./fitted.js";
import { asInteger, asNumber } from "./operands.js";

const OF_A_NUMBER = { kind: "scalar", needs: ["quantity"] } as const;

export const ROUNDING: readonly SqlFunction[] = [
  {
    ...OF_A_NUMBER,
    name: "negative",
    parameters: ["x"],
    bind([x]) {
      const hasSign = (type: SqlType): boolean => isNumeric(type) || isInterval(type);
      expectType(x, { of: "-x", name: "x" }, hasSign, "a number or an interval");
      return mapped(x.type, x, scaled(-1), (value) =>
        isFloating(x.type) ? -value : fitted(x.type, -BigInt(value)),
      );
    },
  },
  {
    ...OF_A_NUMBER,
    name: "abs",
    parameters: ["x"],
    summary: "A number or an interval without its sign.",
    bind([given], site) {
      const x = isInterval(given.type) ? given : asNumber(given, site);
      const quick: NumberLoop = (out, values) => {
        for (let row = 0; row < out.length; row++) out[row] = Math.abs(values[row]);
      };
      return mapped(x.type, x, quick, (value) =>
        isFloating(x.type) ? value : fitted(x.type, magnitude(BigInt(value))),
      );
    },
  },
  {
    ...OF_A_NUMBER,
    name: "round",
    parameters: ["x", "places = 0"],
    summary: "x to that many decimal places. Halves round away from zero, and -2 rounds to hundreds.",
    bind([given, placesArgument], site) {
      const x = asNumber(given, site);
      const places = placesArgument ? placesOf(placesArgument, site) : 0;
      const type = x.type.kind === "decimal" ? roundedType(x.type, places ?? 0) : x.type;
      if (places === null) return constant(type, null);
      return isFloating(type)
        ? roundedFloat(x, places)
        : roundedExactly(type, x, places, divideRounding, halvesAway);
    },
  },
  directed("floor", "down", -1),
  directed("ceil", "up", 1),
];

function mapped(
  type: SqlType,
  x: Compiled,
  quick: NumberLoop,
  exact: (value: number | bigint) => Datum,
): Compiled {
  return fitsNumbers(type) && fitsNumbers(x.type)
    ? numeric(type, [x], quick, exact)
    : strict(type, [x], exact);
}

/** No number has a digit this far from its point. */
const FARTHEST_PLACE = 400;

function placesOf(arg: Compiled, site: CallSite): number | null {
  const places = constantOf(asInteger(arg, site, "places"), { of: site.name, name: "places" }) as
    | number
    | null;
  return places === null ? null : Math.max(-FARTHEST_PLACE, Math.min(places, FARTHEST_PLACE));
}

function scaleOf(type: SqlType): number {
  return type.kind === "decimal" ? type.scale : 0;
}

/** Rounding may carry into one more digit. */
function roundedType({ precision, scale }: DecimalType, places: number): DecimalType {
  const kept = Math.max(0, Math.min(scale, places));
  const whole = Math.max(precision - scale, -places) + 1;
  return decimalType(Math.min(whole + kept, MAX_DECIMAL_PRECISION), kept);
}

function halvesAway(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}

/** Below this, a quotient of integers is never mistaken for a half, and a decimal's digits all fit in a double. */
const QUICK_LIMIT = 1e14;

/** For an integer or a decimal. `divide` rounds a quotient of bigints as `toWhole` rounds a double. */
function roundedExactly(
  type: SqlType,
  x: Compiled,
  places: number,
  divide: (dividend: bigint, divisor: bigint) => bigint,
  toWhole: (value: number) => number,
): Compiled {
  const dropped = Math.max(scaleOf(x.type) - places, 0);
  const zeros = Math.max(-places, 0);
  const [divisor, factor] = [10 ** dropped, 10 ** zeros];
  const quick: NumberLoop = (out, values) => {
    for (let row = 0; row < out.length; row++) {
      const isSmall = Math.abs(values[row]) < QUICK_LIMIT && divisor < QUICK_LIMIT;
      out[row] = isSmall ? toWhole(values[row] / divisor) * factor : Number.NaN;
    }
  };
  return mapped(type, x, quick, (value) =>
    fitted(type, divide(BigInt(value), powerOfTen(dropped)) * powerOfTen(zeros)),
  );
}

/** As in Spark, the number is taken for the decimal that it prints as: 2.675 rounds up, though its double is less. */
function roundedFloat(x: Compiled, places: number): Compiled {
  const unit = 10 ** Math.abs(places);
  const [up, down] = places < 0 ? [1, unit] : [unit, 1];
  const quick: NumberLoop = (out, values) => {
    for (let row = 0; row < out.length; row++) {
      const size = Math.abs(values[row]);
      const below = Math.floor((size * up) / down);
      const rounded = ((size >= ((below + 0.5) * down) / up ? below + 1 : below) * down) / up;
      const isSmall = size * up < QUICK_LIMIT && unit < QUICK_LIMIT;
      out[row] = isSmall ? (values[row] < 0 ? 0 - rounded : rounded) : Number.NaN;
    }
  };
  return numeric(x.type, [x], quick, (value: number) => {
    if (!Number.isFinite(value)) return value;
    const { unscaled, scale } = parseDecimal(String(value)) as Decimal;
    return scale <= places
      ? value + 0
      : decimalToNumber(divideRounding(unscaled, powerOfTen(scale - places)), places);
  });
}

/** What Spark casts a FLOAT and a DOUBLE to, before it rounds them up or down to some places. */
const AS_DECIMAL: Readonly<Record<string, DecimalType>> = {
  float: decimalType(14, 7),
  double: decimalType(30, 15),
};

function directed(name: string, way: string, direction: 1 | -1): SqlFunction {
  const toWhole = direction < 0 ? Math.floor : Math.ceil;
  const sign = BigInt(-direction);
  const divide = (dividend: bigint, divisor: bigint): bigint => sign * floorDivide(sign * dividend, divisor);
  function toPlaces(x: Compiled, places: number): Compiled {
    const from = AS_DECIMAL[x.type.kind] ?? asDecimal(x.type);
    return roundedExactly(roundedType(from, places), castTo(from, x), places, divide, toWhole);
  }
  return {
    ...OF_A_NUMBER,
    name,
    parameters: ["x", "[places]"],
    summary: `x rounded ${way} to a whole number, or as a DECIMAL to that many places.`,
    bind([given, places], site) {
      const x = asNumber(given, site);
      if (places) return toPlaces(x, notNull(placesOf(places, site), { of: name, name: "places" }));
      if (isIntegral(x.type)) return castTo(BIGINT, x);
      if (x.type.kind === "decimal") return x.type.scale === 0 ? x : toPlaces(x, 0);
      const quick: NumberLoop = (out, values) => {
        for (let row = 0; row < out.length; row++) out[row] = toWhole(values[row]);
      };
      return numeric(BIGINT, [x], quick, (value: number) => {
        if (Math.abs(value) < 2 ** 64) return fitted(BIGINT, BigInt(toWhole(value)));
        throw new BallparkError(
          "ARITHMETIC_OVERFLOW",
          `The ${name} of ${value} does not fit BIGINT. Use round.`,
        );
      });
    },
  };
}
