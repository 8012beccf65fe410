import { int64Words, layoutOf, type SqlType } from "@ballpark/core";
import type { Cells } from "./cells.js";
import type { DecimalMark } from "./number-text.js";
import { quickDates, quickTimestamps } from "./quick-dates.js";
import { quickDoubles, quickIntegers } from "./quick-numbers.js";
import { quickBooleans, quickFixedPoint } from "./quick-scalars.js";

/** Takes the plainly written cells from a row on, and returns the first row that it leaves. */
export type QuickLoop = (from: number) => number;

export interface QuickTarget {
  readonly type: SqlType;
  /** Eight bytes a row, used as the type's layout. */
  readonly doubles: Float64Array;
  readonly decimal: DecimalMark;
  takesLongIntegers(): boolean;
}

const MARK_BYTES: Record<DecimalMark, number> = { ".": 0x2e, "presumed point": 0x2e, ",": 0x2c, unknown: -1 };

export function quickLoop(cells: Cells, length: number, target: QuickTarget): QuickLoop {
  const { type, doubles } = target;
  const words = int64Words(doubles);
  const mark = MARK_BYTES[target.decimal];
  switch (type.kind) {
    case "bigint":
      return (from) => {
        const rest = cells.integers?.read(from) ?? from;
        if (rest === length || cells.starts[rest] === cells.ends[rest]) return rest;
        return quickIntegers(cells, rest, length, words, target.takesLongIntegers());
      };
    case "double":
      return (from) => quickDoubles(cells, from, length, doubles, mark);
    case "float":
      return (from) => {
        const rest = quickDoubles(cells, from, length, doubles, mark);
        for (let row = from; row < rest; row++) doubles[row] = Math.fround(doubles[row]);
        return rest;
      };
    case "tinyint":
    case "smallint":
    case "int":
    case "decimal":
      return (from) =>
        layoutOf(type) === "datums" ? from : quickFixedPoint(cells, from, length, words, type, mark);
    case "boolean":
      return (from) => quickBooleans(cells, from, length, words);
    case "date":
      return (from) => quickDates(cells, from, length, words);
    case "timestamp":
    case "timestamp_ntz":
      return (from) => quickTimestamps(cells, from, length, words, type.kind === "timestamp");
    default:
      return (from) => from;
  }
}
