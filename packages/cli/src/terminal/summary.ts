// The sentences of the summary line, and the warnings.

import type { Answer, QueryResult, RunReport, Summary } from "@ballpark/query";
import { counted, formatBound, withCommas } from "./numbers.js";

export function describeReading({ rows, nulls, report }: Pick<Summary, "rows" | "nulls" | "report">): string {
  const { rowsRead } = report;
  const skipped = `${counted(nulls, "NULL")} skipped.`;
  // Spark does not tell how many rows its filter saw.
  if (rowsRead === undefined) return `${counted(rows, "row")} aggregated, ${skipped}`;
  const kept = rowsRead === rows ? "" : `, ${withCommas(rows)} kept`;
  return `${counted(rowsRead, "row")} read${kept}, ${skipped}`;
}

export function describeSketches({ groups }: Answer): string {
  return `${counted(
    groups.reduce((sum, { count }) => sum + count, 0),
    "value",
  )} sketched.`;
}

export function describeQuery({ rows, report: { rowsRead } }: QueryResult): string[] {
  return rowsRead ? [`${counted(rowsRead, "row")} read, ${withCommas(rows.length)} returned.`] : [];
}

/** Whether the answer is exact, or the error of its worst group. */
export function describeAnswer(answer: Answer): string[] {
  const error = answer.groups.reduce((worst, group) => Math.max(worst, group.error), 0);
  if (error === 0) return ["Exact."];
  if (answer.kind === "top-k") return [`Counts are within ${withCommas(error)}.`, ...describeNoise(answer)];
  return [`Ranks are within ${formatBound(error)}${answer.kind === "kll" ? " (99% confidence)" : ""}.`];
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
