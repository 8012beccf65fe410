import { DAY_TIME_INTERVAL, YEAR_MONTH_INTERVAL } from "@ballpark/core";
import { parseIntervalRange, parseIntervalUnits } from "../expressions/interval-text.js";
import { literal } from "../plan/expressions.js";
import type { Literal } from "../plan/plan.js";
import { invalidLiteral } from "./literals.js";

/** `INTERVAL '10' MONTH`, `INTERVAL 1 DAY 2 HOURS` and `INTERVAL '1 day 2 hours'`. */
export function intervalLiteral(text: string): Literal {
  return toLiteral(parseIntervalUnits(text), text, "interval of years and months, or of days and time");
}

/** `INTERVAL '1-2' YEAR TO MONTH` and `INTERVAL '1 02:03:04' DAY TO SECOND`. */
export function intervalRangeLiteral(text: string, from: string, to: string): Literal {
  return toLiteral(parseIntervalRange(text, from, to), text, `INTERVAL ${from} TO ${to}`.toUpperCase());
}

function toLiteral(value: number | bigint | undefined, text: string, expected: string): Literal {
  if (value === undefined) throw invalidLiteral(text, expected);
  return literal(typeof value === "number" ? YEAR_MONTH_INTERVAL : DAY_TIME_INTERVAL, value);
}
