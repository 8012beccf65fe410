// + - * / %, by Spark's ANSI rules: overflow and a zero divisor are errors.

import {
  BallparkError,
  BIGINT,
  DAY_TIME_INTERVAL,
  type DecimalType,
  DOUBLE,
  decimalType,
  divideRounding,
  floorDivide,
  integerBits,
  isDatetime,
  isIntegral,
  isInterval,
  isNumeric,
  MAX_DECIMAL_PRECISION,
  MICROS_PER_DAY,
  magnitude,
  powerOfTen,
  rescale,
  type SqlType,
  TIMESTAMP,
} from "@ballpark/core";
import { asDecimal, commonType, comparisonType } from "../expressions/common-type.js";
import { type Compiled, castTo, constant, strict } from "../expressions/compiled.js";
import { fitsNumbers, type NumberLoop, numeric } from "../expressions/numbers.js";
import type { SqlFunction } from "./definition.js";
import { fitted } from "./fitted.js";
import { refuseOperands } from "./operands.js";
import { addMonths } from "./time.js";

type Operator = "+" | "-" | "*" | "/" | "%";

/** JavaScript's operators take two numbers or two bigints alike. */
const APPLY: Readonly<Record<Operator, <N extends number | bigint>(a: N, b: N) => N>> = {
  "+": (a, b) => ((a as number) + (b as number)) as typeof a,
  "-": (a, b) => (a - b) as typeof a,
  "*": (a, b) => (a * b) as typeof a,
  "/": (a, b) => (a / divisor(b)) as typeof a,
  "%": (a, b) => (a % divisor(b)) as typeof a,
};

/** A zero divisor gives NaN, and so reaches `divisor`. */
const LOOPS: Readonly<Record<Operator, NumberLoop>> = {
  "+"(out, a, b) {
    for (let row = 0; row < out.length; row++) out[row] = a[row] + b[row];
  },
  "-"(out, a, b) {
    for (let row = 0; row < out.length; row++) out[row] = a[row] - b[row];
  },
  "*"(out, a, b) {
    for (let row = 0; row < out.length; row++) out[row] = a[row] * b[row];
  },
  "/"(out, a, b) {
    for (let row = 0; row < out.length; row++) out[row] = b[row] === 0 ? Number.NaN : a[row] / b[row];
  },
  "%"(out, a, b) {
    for (let row = 0; row < out.length; row++) out[row] = a[row] % b[row];
  },
};

export const ARITHMETIC: readonly SqlFunction[] = (Object.keys(APPLY) as Operator[]).map(
  (name): SqlFunction => ({
    kind: "scalar",
    name,
    parameters: ["left", "right"],
    needs: ["quantity", "quantity"],
    bind: ([left, right]) =>
      onNumbers(name, left, right) ?? onTimes(name, left, right) ?? refuseOperands(name, left, right),
  }),
);

function onNumbers(operator: Operator, left: Compiled, right: Compiled): Compiled | undefined {
  const common = comparisonType(left.type, right.type);
  if (common === undefined || !(isNumeric(common) || common.kind === "null")) return undefined;
  if (common.kind === "decimal")
    return onDecimals(operator, decimalOperand(left, common), decimalOperand(right, common));
  const type = operator === "/" || common.kind === "null" ? DOUBLE : common;
  const operands = [castTo(type, left), castTo(type, right)];
  const apply = APPLY[operator];
  if (isIntegral(type)) return exactly(operator, type, operands);
  return numeric(type, operands, LOOPS[operator], (a: number, b: number) => apply(a, b));
}

/** For operands that count in the same whole units as the result. */
function exactly(operator: Operator, type: SqlType, operands: readonly Compiled[]): Compiled {
  return numeric(type, operands, LOOPS[operator], (a: bigint, b: bigint) =>
    fitted(type, APPLY[operator](BigInt(a), BigInt(b))),
  );
}

/** An integer literal, unless it is a TINYINT, brings only the digits that it has. */
function decimalOperand(operand: Compiled, common: DecimalType): Compiled {
  const { type, constant, isLiteral } = operand;
  if (type.kind === "null") return castTo(common, operand);
  const digits =
    isLiteral &&
    integerBits(type) > 8 &&
    constant != null &&
    String(magnitude(BigInt(constant as bigint))).length;
  return castTo(digits ? decimalType(digits, 0) : asDecimal(type), operand);
}

function onDecimals(operator: Operator, left: Compiled, right: Compiled): Compiled {
  const [x, y] = [asDecimal(left.type), asDecimal(right.type)];
  const type = decimalResult(operator, x, y);
  const scale = operator === "*" ? x.scale + y.scale : Math.max(x.scale, y.scale);
  const [xShift, yShift] = [x, y].map((side) => powerOfTen(operator === "*" ? 0 : scale - side.scale));
  const apply = (a: bigint, b: bigint): bigint => {
    const unscaled =
      operator === "/"
        ? divideRounding(a * xShift * powerOfTen(type.scale), divisor(b) * yShift)
        : rescale({ unscaled: APPLY[operator](a * xShift, b * yShift), scale }, type.scale);
    return fitted(type, unscaled) as bigint;
  };
  const isUnshifted = operator !== "/" && xShift === yShift && [type, x, y].every(fitsNumbers);
  return isUnshifted
    ? numeric(type, [left, right], LOOPS[operator], apply)
    : strict(type, [left, right], apply);
}

/** Past 38 digits Spark gives up decimals, down to six, to keep the digits before the point. */
function decimalResult(operator: Operator, x: DecimalType, y: DecimalType): DecimalType {
  const [xWhole, yWhole, finest] = [x.precision - x.scale, y.precision - y.scale, Math.max(x.scale, y.scale)];
  const sum = [Math.max(xWhole, yWhole) + 1, finest];
  const [whole, scale] = {
    "+": sum,
    "-": sum,
    "*": [xWhole + yWhole + 1, x.scale + y.scale],
    "/": [xWhole + y.scale, Math.max(6, x.scale + y.precision + 1)],
    "%": [Math.min(xWhole, yWhole), finest],
  }[operator];
  if (whole + scale <= MAX_DECIMAL_PRECISION) return decimalType(whole + scale, scale);
  return decimalType(MAX_DECIMAL_PRECISION, Math.max(MAX_DECIMAL_PRECISION - whole, Math.min(scale, 6)));
}

/** Sums and differences of dates, timestamps and intervals. */
function onTimes(operator: Operator, left: Compiled, right: Compiled): Compiled | undefined {
  if (operator !== "+" && operator !== "-") return undefined;
  if (operator === "+" && isDatetime(right.type) && !isDatetime(left.type)) return onTimes("+", right, left);
  const common = commonType(left.type, right.type);
  if (common && isInterval(common)) return exactly(operator, common, [left, right]);
  if (common && isDatetime(common) && operator === "-") {
    return exactly(operator, DAY_TIME_INTERVAL, [castTo(TIMESTAMP, left), castTo(TIMESTAMP, right)]);
  }
  if (!isDatetime(left.type)) return undefined;
  const isDate = left.type.kind === "date";
  if (right.type.kind === "null" || (isDate && isIntegral(right.type)))
    return exactly(operator, left.type, [left, right]);
  if (right.type.kind === "day_time_interval") {
    // Spark tells INTERVAL DAY by its type, and adding one keeps a date a date. Here only the value can tell.
    const micros = right.constant;
    if (isDate && typeof micros === "bigint" && right.isLiteral && micros % MICROS_PER_DAY === 0n)
      return exactly(operator, left.type, [left, constant(BIGINT, micros / MICROS_PER_DAY)]);
    const start = isDate ? castTo(TIMESTAMP, left) : left;
    return exactly(operator, start.type, [start, right]);
  }
  if (right.type.kind !== "year_month_interval") return undefined;
  const perDay = isDate ? 1n : MICROS_PER_DAY;
  return strict(left.type, [left, right], (moment: bigint, months: number) => {
    const day = Number(floorDivide(BigInt(moment), perDay));
    return fitted(
      left.type,
      BigInt(moment) + BigInt(addMonths(day, APPLY[operator](0, months)) - day) * perDay,
    );
  });
}

function divisor<N extends number | bigint>(value: N): N {
  if (Number(value) !== 0) return value;
  throw new BallparkError(
    "DIVIDE_BY_ZERO",
    "Division by zero. Divide by nullif(x, 0) to get NULL for such rows.",
  );
}
