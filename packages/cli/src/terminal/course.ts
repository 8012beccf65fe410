// The course over time of an answer by steps: a line of blocks for each thing that it measures.

import type { Datum, SqlType } from "@ballpark/core";
import type { Answer, Chart } from "@ballpark/query";
import { percentileName } from "@ballpark/query/readable";
import { displayValue } from "../output/columns.js";
import type { Row } from "../output/rows.js";
import { rulerFor } from "../output/ruler.js";
import type { Screen } from "./screen.js";
import { sparkline } from "./sparkline.js";

const MOST_LINES = 12;
const LONGEST_LABEL = 24;
/** A few steps are stretched to the usual width, which leaves room for both times below them. */
const [NARROWEST_CHART, USUAL_CHART] = [10, 60];

/** What a row measures, from the cells after its key. The amount is in the cell after the label's. */
const LABELS: Partial<Record<Chart, { readonly at: number; of(cell: Datum, type: SqlType): string }>> = {
  percentiles: { at: 1, of: (percentage) => percentileName(percentage as number) },
  items: { at: 1, of: (item, type) => displayValue(type, item) },
  counts: { at: 0, of: () => "distinct" },
};

interface Line {
  readonly label: string;
  readonly rows: Row[];
  peak: Datum;
}

export async function courseOf(answer: Answer, { width, palette }: Screen): Promise<string[]> {
  const { chart, fields, keyWidth, step } = answer;
  const measure = LABELS[chart];
  if (step === undefined || measure === undefined) return [];
  const at = keyWidth + measure.at;
  const labelOf = (row: Row): string => {
    const keys = row.slice(1, keyWidth).map((key, i) => displayValue(fields[i + 1].type, key));
    return [...keys, measure.of(row[keyWidth], fields[keyWidth].type)].join(" ");
  };
  const lines = highestLines(answer, at, labelOf);
  const times = lines.flatMap(({ rows }) => rows.map(([time]) => time as bigint));
  const [first, last] = [times.reduce(earlier, times[0]), times.reduce(later, times[0])];
  if (first === last) return [];

  const ruler = await rulerFor(lines.map(({ label }) => label));
  const labels = lines.map(({ label }) => ruler.cut(label, LONGEST_LABEL));
  const peaks = lines.map(({ peak }) => `up to ${displayValue(fields[at].type, peak)}`);
  const [left, right] = [labels, peaks].map(
    (texts) => Math.max(...texts.map((text) => ruler.width(text))) + 2,
  );
  const room = width - left - right;
  if (room < NARROWEST_CHART) return [];

  // Steps that must share a column show the highest of them, so that no spike is lost.
  const steps = Number((last - first) / step) + 1;
  const columns = Math.min(steps, room);
  const repeats = Math.min(Math.floor(room / columns), Math.ceil(USUAL_CHART / columns));
  const drawn = lines.map(({ rows }, i) => {
    const heights = new Array<number | undefined>(columns).fill(undefined);
    for (const row of rows) {
      const column = Math.floor((Number(((row[0] as bigint) - first) / step) * columns) / steps);
      heights[column] = Math.max(heights[column] ?? -Infinity, Number(row[at]));
    }
    const floor = Math.min(0, ...heights.map((height) => height ?? 0));
    const blocks = sparkline(heights, floor).replace(/./g, (block) => block.repeat(repeats));
    return `${ruler.pad(labels[i], left)}${palette.bar(blocks)}  ${palette.note(peaks[i])}\n`;
  });
  const [from, to] = [first, last].map((time) => displayValue(fields[0].type, time));
  const axis = `${from}  ${to.padStart(columns * repeats - from.length - 2)}`;
  return [...drawn, `${" ".repeat(left)}${palette.note(ruler.cut(axis, width - left))}\n`];
}

const earlier = (a: bigint, b: bigint): bigint => (b < a ? b : a);
const later = (a: bigint, b: bigint): bigint => (b > a ? b : a);

/** The lines with the highest peaks, in the answer's order. Rows without a time or an amount are left out. */
function highestLines(answer: Answer, at: number, labelOf: (row: Row) => string): Line[] {
  const lines = new Map<string, Line>();
  for (const row of answer.eachRow()) {
    if (row[0] === null || row[at] === null || !Number.isFinite(Number(row[at]))) continue;
    const label = labelOf(row);
    const line = lines.get(label) ?? { label, rows: [], peak: row[at] };
    lines.set(label, line);
    line.rows.push(row);
    if (Number(row[at]) > Number(line.peak)) line.peak = row[at];
  }
  const all = [...lines.values()];
  const highest = all.toSorted((a, b) => Number(b.peak) - Number(a.peak)).slice(0, MOST_LINES);
  return all.filter((line) => highest.includes(line));
}
