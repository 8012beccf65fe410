import { int64Words, layoutOf, type SqlType } from "@ballpark/core";
import type { Cells } from "./cells.js";
import type { Output } from "./output.js";
import { quickDates, quickTimestamps } from "./quick-dates.js";
import { quickDurations } from "./quick-durations.js";
import { quickDoubles, quickIntegers } from "./quick-numbers.js";
import { quickBooleans, quickFixedPoint } from "./quick-scalars.js";

/** Takes the plainly written cells from a row on, and returns the first row that it leaves. */
export type QuickLoop = (from: number) => number;

/** What a loop may take so far. The first cell of each of these kinds must be looked at, and the rest need not be. */
export interface Permits {
  readonly type: SqlType;
  /** The byte of the decimal mark, or -1 while a cell with one must be left. */
  readonly markByte: number;
  readonly takesLongIntegers: boolean;
  readonly cutsFineTimes: boolean;
}

export function quickLoop(
  cells: Cells,
  length: number,
  { doubles, kernel }: Output,
  permits: Permits,
): QuickLoop {
  const { type } = permits;
  const words = int64Words(doubles);
  switch (type.kind) {
    case "bigint":
      return (from) =>
        kernel?.readIntegers(from, length, permits.takesLongIntegers) ??
        quickIntegers(cells, from, length, words, permits.takesLongIntegers);
    case "double":
    case "float":
      return (from) => {
        // The kernel leaves exponents, which the other loop takes.
        const rest = kernel?.readDoubles(from, length, permits.markByte) ?? from;
        const end = quickDoubles(cells, rest, length, doubles, permits.markByte);
        if (type.kind === "float")
          for (let row = from; row < end; row++) doubles[row] = Math.fround(doubles[row]);
        return end;
      };
    case "tinyint":
    case "smallint":
    case "int":
    case "decimal":
      return (from) =>
        layoutOf(type) === "datums"
          ? from
          : quickFixedPoint(cells, from, length, words, type, permits.markByte);
    case "boolean":
      return (from) => quickBooleans(cells, from, length, words);
    case "date":
      return (from) => quickDates(cells, from, length, words);
    case "timestamp":
    case "timestamp_ntz": {
      const zoned = type.kind === "timestamp";
      return (from) =>
        kernel?.readTimestamps(from, length, zoned, permits.cutsFineTimes) ??
        quickTimestamps(cells, from, length, words, zoned);
    }
    case "day_time_interval":
      return (from) => quickDurations(cells, from, length, words, permits.cutsFineTimes);
    default:
      return (from) => from;
  }
}
