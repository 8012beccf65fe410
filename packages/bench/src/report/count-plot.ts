// The wide panel of the accuracy plot: the error of distinct counts, from small sets to large.

import { COLOURS, dot, element, heading, label, promiseLine } from "./marks.js";
import { percent } from "./rows.js";

/** Of many sets of one size. Errors are shares of that size. */
export interface CountErrors {
  readonly size: number;
  readonly isMerged: boolean;
  readonly sets: number;
  readonly bias: number;
  /** The range that holds 99% of the errors. */
  readonly spread: readonly [low: number, high: number];
  /** The share of the sets whose bounds held the true count. */
  readonly coverage: number;
  /** The sketch's `relativeError`. */
  readonly promised: number;
}

export const COUNTS_HEIGHT = 330;
const AREA = { left: 96, right: 890, top: 44, bottom: 224 };
const TICKS = [-0.05, -0.025, 0, 0.025, 0.05];

export function drawCounts(counts: readonly CountErrors[]): string[] {
  const sizes = [...new Set(counts.map(({ size }) => size))];
  const slot = (AREA.right - AREA.left) / sizes.length;
  const xOf = (size: number): number => AREA.left + slot * (sizes.indexOf(size) + 0.5);
  const yOf = (error: number): number =>
    (AREA.top + AREA.bottom) / 2 - (error / 0.1) * (AREA.bottom - AREA.top);
  const centre = (AREA.left + AREA.right) / 2;
  return [
    heading(centre, "Distinct counts at lgK 12"),
    ...TICKS.flatMap((tick) => [
      element("line", { x1: AREA.left, x2: AREA.right, y1: yOf(tick), y2: yOf(tick), stroke: "#ddd" }),
      label(AREA.left - 6, yOf(tick), "end", percent(tick)),
    ]),
    ...sizes.map((size) => label(xOf(size), AREA.bottom + 18, "middle", nameOf(size))),
    ...["true count", "held, whole", "held, merged"].map((name, i) =>
      label(AREA.left - 6, AREA.bottom + 18 * (i + 1), "end", name),
    ),
    ...counts.flatMap(({ size, isMerged, bias, spread: [low, high], coverage, promised }) => {
      const x = xOf(size) + (isMerged ? 8 : -8);
      const limits = isMerged ? [] : [promised, 1 / (1 + promised) - 1];
      return [
        ...limits.map((limit) => promiseLine(xOf(size) - 0.3 * slot, xOf(size) + 0.3 * slot, yOf(limit))),
        element("line", { x1: x, x2: x, y1: yOf(low), y2: yOf(high), stroke: COLOURS[0], "stroke-width": 2 }),
        dot(x, yOf(bias), COLOURS[0], isMerged),
        label(xOf(size), AREA.bottom + (isMerged ? 54 : 36), "middle", `${(100 * coverage).toFixed(1)}%`),
      ];
    }),
    label(
      centre,
      AREA.bottom + 82,
      "middle",
      "A dot is the mean error of many sets, and its line spans 99% of them. Below: how often the bounds held.",
    ),
  ];
}

function nameOf(size: number): string {
  return size < 1e6 ? size.toLocaleString("en-US") : `${size / 1e6} million`;
}
