import type { Family } from "../sketches/families/family.js";
import { FAMILIES, type SketchKind } from "../sketches/families/index.js";
import { counted, formatBound, withCommas } from "./numbers.js";

const BOUNDS: Record<Family["error"]["unit"], (error: number) => string> = {
  count: (error) => `Counts are within ${withCommas(error)}`,
  rank: (error) => `Ranks are within ${formatBound(error)}`,
  ratio: (error) => `Counts are within ${formatBound(error)}`,
};

/** Whether an answer is exact, or how far off it may be. */
export function describeError({
  kind,
  error,
}: {
  readonly kind: SketchKind;
  readonly error: number;
}): string {
  if (error === 0) return "Exact.";
  const { unit, confidence } = FAMILIES[kind].error;
  return `${BOUNDS[unit](error)}${confidence ? ` (${100 * confidence}% confidence)` : ""}.`;
}

/** `2,000 rows read, 10 kept`. Spark does not tell how many rows its filter saw. */
export function describeRows(rowsRead: number | undefined, kept: number): string {
  if (rowsRead === undefined) return `${counted(kept, "row")} aggregated`;
  return `${counted(rowsRead, "row")} read${rowsRead === kept ? "" : `, ${withCommas(kept)} kept`}`;
}
