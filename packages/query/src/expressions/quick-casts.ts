// The casts that `numeric` can do in doubles. cast.ts defines them, and takes the rows that these leave.

import { isDatetime, isFloating, isIntegral, isNumeric, MICROS_PER_DAY, type SqlType } from "@ballpark/core";
import { type converter, exactConverter } from "./cast.js";
import { fitsNumbers, type NumberLoop } from "./numbers.js";

const DAY = Number(MICROS_PER_DAY);

export function quickCast(
  from: SqlType,
  to: SqlType,
  makeConverter: typeof converter,
): NumberLoop | undefined {
  if (from.kind === "string") return isIntegral(to) || to.kind === "double" ? scaled(1) : undefined;
  if (!fitsNumbers(from) || !fitsNumbers(to)) return undefined;
  const widening = wideningCast(from, to);
  return widening ?? (makeConverter === exactConverter ? undefined : cuttingCast(from, to));
}

function wideningCast(from: SqlType, to: SqlType): NumberLoop | undefined {
  if (isDatetime(from) && isDatetime(to) && to.kind !== "date") return scaled(from.kind === "date" ? DAY : 1);
  if (isFloating(from)) return to.kind === "double" ? scaled(1) : undefined;
  if (!isIntegral(from) && from.kind !== "boolean") return undefined;
  if (to.kind === "decimal") return scaled(10 ** to.scale);
  return isIntegral(to) || to.kind === "double" ? scaled(1) : undefined;
}

function cuttingCast(from: SqlType, to: SqlType): NumberLoop | undefined {
  if (isDatetime(from) && to.kind === "date") return floored(DAY);
  if (from.kind === "timestamp" && isIntegral(to)) return floored(1e6);
  if (!isNumeric(from)) return undefined;
  const unit = from.kind === "decimal" ? 10 ** from.scale : 1;
  if (to.kind === "double") {
    return (out, x) => {
      for (let row = 0; row < out.length; row++) out[row] = x[row] / unit;
    };
  }
  if (!isIntegral(to)) return undefined;
  return (out, x) => {
    for (let row = 0; row < out.length; row++) out[row] = Math.trunc(x[row] / unit);
  };
}

export function scaled(factor: number): NumberLoop {
  return (out, x) => {
    for (let row = 0; row < out.length; row++) out[row] = x[row] * factor;
  };
}

/** The quotient of two safe integers never rounds up to the next integer, so its floor is exact. */
function floored(divisor: number): NumberLoop {
  return (out, x) => {
    for (let row = 0; row < out.length; row++) out[row] = Math.floor(x[row] / divisor);
  };
}
