// The course over time: what to ask, and the answer as series.

import { type Datum, isNumeric, type SqlType, toText } from "@ballpark/core";
import type { Answer, ColumnProfile } from "@ballpark/query";
import { describeError, percentileName, readableDuration } from "@ballpark/query/readable";
import type { Series, Timeline } from "../protocol.js";

export type TimelinePlan = Pick<Timeline, "measures" | "measure" | "sketch">;

export const PLOTTED_PERCENTAGES = "p50,p99";

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const STEPS = [1, 10, MINUTE, 5 * MINUTE, 15 * MINUTE, HOUR, 6 * HOUR, DAY, 7 * DAY, 30 * DAY];
const MOST_STEPS = 200;
const SOUNDS_LIKE_A_DURATION = /time|latency|duration|elapsed|seconds|ms$/i;

function isTime({ type, count }: ColumnProfile): boolean {
  return count > 0 && (type.kind === "date" || type.kind.startsWith("timestamp"));
}

function isMeasure({ type, count }: ColumnProfile): boolean {
  return count > 0 && (isNumeric(type) || type.kind === "day_time_interval");
}

/** Times and durations are plotted in seconds. */
function plotted(type: SqlType, value: Datum): number {
  if (isNumeric(type)) return Number(toText(type, value));
  return type.kind === "date" ? Number(value) * DAY : Number(value) / 1e6;
}

/** Undefined if no column holds times. With nothing to measure, the times themselves are counted. */
export function planTimeline(columns: readonly ColumnProfile[], chosen?: string): TimelinePlan | undefined {
  const time = columns.find(isTime);
  if (time === undefined) return undefined;
  const span = plotted(time.type, time.max) - plotted(time.type, time.min);
  const least = Math.max(span / MOST_STEPS, time.type.kind === "date" ? DAY : 0);
  const step = STEPS.find((seconds) => seconds >= least) ?? DAY * Math.ceil(least / DAY);
  const measures = columns.filter(isMeasure);
  const measure =
    measures.find(({ name }) => name === chosen) ??
    measures.find(({ name }) => SOUNDS_LIKE_A_DURATION.test(name)) ??
    measures.toSorted((a, b) => b.distinct.count - a.distinct.count).at(0);
  const { name, reference } = measure ?? time;
  const every = readableDuration(BigInt(step * 1e6));
  return {
    measures: measures.map(({ name }) => name),
    measure: measure?.name,
    sketch: {
      command: "percentile",
      flags: { column: reference, percentages: PLOTTED_PERCENTAGES, every, time: time.reference },
      file: `${name}-${every}.sketch`,
    },
  };
}

/** Of an answer whose one key is the time. Steps without rows are filled in, so that a gap shows as one. */
export function timelineOf(answer: Answer, plan: TimelinePlan): Timeline {
  const { fields, rows, groups, step = 1n } = answer;
  const dated = groups.flatMap((group, place) => (group.key[0] === null ? [] : [{ ...group, place }]));
  const seconds = Number(step) / 1e6;
  const starts = new Map(dated.map((group) => [plotted(fields[0].type, group.key[0]), group]));
  const times = [...new Set([...starts.keys()].flatMap((time) => [time, time + seconds]))].slice(0, -1);
  const { type } = fields[2];
  const asked = answer.chart === "percentiles" && plan.measure !== undefined ? (groups[0]?.rowCount ?? 0) : 0;
  const percentiles = rows.slice(0, asked).map(
    ([, percentage], i): Series => ({
      label: `${percentileName(percentage as number)}${isNumeric(type) ? "" : " (s)"}`,
      values: times.map((time) => {
        const value = rows[(starts.get(time)?.place ?? Number.NaN) * asked + i]?.[2] ?? null;
        return value === null ? null : plotted(type, value);
      }),
    }),
  );
  // Saved sketches know how many values they hold, but not how many rows were read for them.
  const measured = dated.some(({ rows }) => rows > 0) ? "rows" : "count";
  return {
    ...plan,
    title: `${fields[0].name}, in steps of ${readableDuration(step)}`,
    times,
    counts: {
      label: measured === "rows" ? "rows" : answer.chart === "counts" ? "distinct" : "values",
      values: times.map((time) => starts.get(time)?.[measured] ?? 0),
    },
    percentiles,
    bound: describeError(answer),
  };
}
