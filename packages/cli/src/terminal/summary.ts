// The sentences of the summary line, and the warnings.

import {
  type Answer,
  FAMILIES,
  type Family,
  type QueryResult,
  type RunReport,
  type Summary,
} from "@ballpark/query";
import { counted, formatBound, withCommas } from "./numbers.js";

export function describeReading({ rows, nulls, report }: Pick<Summary, "rows" | "nulls" | "report">): string {
  const { rowsRead } = report;
  const skipped = `${counted(nulls, "NULL")} skipped.`;
  // Spark does not tell how many rows its filter saw.
  if (rowsRead === undefined) return `${counted(rows, "row")} aggregated, ${skipped}`;
  const kept = rowsRead === rows ? "" : `, ${withCommas(rows)} kept`;
  return `${counted(rowsRead, "row")} read${kept}, ${skipped}`;
}

export function describeSketches({ count }: Answer): string {
  return `${counted(count, "value")} sketched.`;
}

export function describeQuery({ rows, report: { rowsRead } }: QueryResult): string[] {
  return rowsRead ? [`${counted(rowsRead, "row")} read, ${withCommas(rows.length)} returned.`] : [];
}

const BOUNDS: Record<Family["error"]["unit"], (error: number) => string> = {
  count: (error) => `Counts are within ${withCommas(error)}`,
  rank: (error) => `Ranks are within ${formatBound(error)}`,
  ratio: (error) => `Counts are within ${formatBound(error)}`,
};

/** Whether the answer is exact, or the error of its worst group. */
export function describeAnswer(answer: Answer): string[] {
  if (answer.error === 0) return ["Exact."];
  const { unit, confidence } = FAMILIES[answer.kind].error;
  const bound = `${BOUNDS[unit](answer.error)}${confidence ? ` (${100 * confidence}% confidence)` : ""}.`;
  return answer.chart === "items" ? [bound, ...describeNoise(answer)] : [bound];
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
