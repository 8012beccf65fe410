// The column by which `every` groups: which one it is, and what its numbers mean if it holds numbers.

import {
  advise,
  BallparkError,
  BIGINT,
  type Datum,
  isDatetime,
  type Message,
  option,
  quote,
  type SqlType,
  say,
} from "@ballpark/core";
import type { SourceField } from "@ballpark/readers";
import { listNames } from "../analysis/names.js";
import { call, column, literal } from "../plan/expressions.js";
import type { Expression, NamedExpression } from "../plan/plan.js";
import { leavesOf } from "./leaves.js";

/** A log's own time, or the only column of timestamps, or else the only one of dates. */
export function onlyTimeColumn(fields: readonly SourceField[]): Required<NamedExpression> {
  const leaves = leavesOf(fields).map((leaf) => ({
    ...leaf,
    type: leaf.field.quantityType ?? leaf.field.type,
  }));
  const times = leaves.filter(({ type }) => isDatetime(type));
  const stamps = times.filter(({ type }) => type.kind !== "date");
  const events = times.filter(({ field }) => field.isEventTime);
  const found = [events, stamps].find((some) => some.length > 0) ?? times;
  if (found.length === 1) return { expression: column(...found[0].path), alias: found[0].name };
  const names = (found.length > 0 ? found : leaves).map(({ name }) => name);
  const likely = names.find((name) => found.length > 0 || /time|^ts$|epoch|date|_at$/i.test(name));
  const problem =
    found.length > 0
      ? say`${option("every")} could go by several columns. ${listNames(names, "times")}`
      : say`${option("every")} finds no column of timestamps. ${names.length > 0 ? listNames(names, "columns") : ""}`;
  throw new BallparkError(
    found.length > 0 ? "AMBIGUOUS_REFERENCE" : "UNRESOLVED_COLUMN",
    // Text that no column was asked of is read as lines, even if it is a log.
    advise(
      problem,
      leaves.length === 1
        ? say`name a field to summarize with ${option("column")}`
        : say`name the one that holds the time with ${option("time", likely)}`,
    ),
  );
}

/** Each unit takes the numbers below its bound, which in that unit is in the year 5138. */
const EPOCH_UNITS = [
  { name: "seconds", below: 1e11, timestamp: "timestamp_seconds" },
  { name: "milliseconds", below: 1e14, timestamp: "timestamp_millis" },
  { name: "microseconds", below: 1e17, timestamp: "timestamp_micros" },
  { name: "nanoseconds", below: Infinity, timestamp: "timestamp of nanos" },
] as const;

/** Each number's own size tells its unit, so the answer does not depend on which rows came first. */
export function epochTime(number: Expression): Expression {
  const whole: Expression = { kind: "cast", operand: call("floor", [number]), type: BIGINT };
  const branches = EPOCH_UNITS.flatMap(({ below, timestamp }, i) => {
    const time = call(timestamp, [i === 0 ? number : whole]);
    if (below === Infinity) return [time];
    return [call("<", [call("abs", [number]), literal(BIGINT, BigInt(below))]), time];
  });
  return call("case", branches);
}

/** `extremes` are the least and the greatest numbers of each group. */
export function epochNotice(name: string, type: SqlType, extremes: readonly Datum[]): Message | undefined {
  const scale = type.kind === "decimal" ? 10 ** type.scale : 1;
  const unitOf = (number: Datum): number =>
    EPOCH_UNITS.findIndex(({ below }) => Math.abs(Number(number)) / scale < below);
  const units = [...new Set(extremes.filter((number) => number !== null).map(unitOf))];
  if (units.length === 0) return undefined;
  const names = EPOCH_UNITS.slice(Math.min(...units), Math.max(...units) + 1).map((unit) => unit.name);
  const each = names.length > 1 ? "each by its own size" : "going by their size";
  return `The numbers in ${quote(name)} were read as ${names.join(" or ")} since 1970, ${each}.`;
}
