// The sentences of the summary line, and the warnings.

import {
  type Answer,
  type ColumnProfile,
  FAMILIES,
  type QueryResult,
  type RunReport,
  type Summary,
} from "@ballpark/query";
import { counted, describeError, describeRows, withCommas } from "@ballpark/query/readable";

export function describeReading({ rows, nulls, report }: Pick<Summary, "rows" | "nulls" | "report">): string {
  return `${describeRows(report.rowsRead, rows)}, ${counted(nulls, "NULL")} skipped.`;
}

/** A sketch that counts distinct values does not know how many it was given. */
export function describeSketches({ kind, count }: Answer): string[] {
  return FAMILIES[kind].error.unit === "ratio" ? [] : [`${counted(count, "value")} sketched.`];
}

export function describeQuery({ rows, report: { rowsRead } }: QueryResult): string[] {
  return rowsRead ? [`${counted(rowsRead, "row")} read, ${withCommas(rows.length)} returned.`] : [];
}

/** Whether the answer is exact, or the error of its worst group. */
export function describeAnswer(answer: Answer): string[] {
  return [
    describeError(answer),
    ...(answer.chart === "items" && answer.error > 0 ? describeNoise(answer) : []),
  ];
}

/** An item that the sketch dropped may have a count as high as the error, and so outrank those below it. */
function describeNoise({ groups, rows, keyWidth, fields }: Answer): string[] {
  const lower = fields.findLastIndex(({ name }) => name === "lower");
  let start = 0;
  const noisy = groups.filter(({ rowCount, error }) => {
    const own = rows.slice(start, start + rowCount);
    start += rowCount;
    return rowCount > 0 && own.every((row) => Number(row[lower]) <= error);
  });
  if (noisy.length === 0) return [];
  const where = keyWidth === 0 ? "" : ` in ${withCommas(noisy.length)} of ${counted(groups.length, "group")}`;
  return [`No item stands out above the error${where}; a higher --accuracy may find one.`];
}

export function warningsOf({ notices, rowsSkipped }: RunReport): string[] {
  return [...notices, ...(rowsSkipped ? [`--skip-invalid left out ${counted(rowsSkipped, "row")}.`] : [])];
}

/** `isMarked`: the estimates were shown with a `~`. */
export function describeProfiles(columns: readonly ColumnProfile[], isMarked: boolean): string {
  const estimated = Object.entries<(column: ColumnProfile) => boolean>({
    distinct: ({ distinct }) => distinct.lower !== distinct.upper,
    "p50, p99": ({ rankError }) => rankError > 0,
    top: ({ top }) => top.some(({ lower, upper }) => lower !== upper),
  }).flatMap(([measure, isEstimate]) => (columns.some(isEstimate) ? measure : []));
  if (estimated.length === 0) return "Exact.";
  return isMarked ? "~ marks an estimate." : `Estimated in some columns: ${estimated.join(", ")}.`;
}
