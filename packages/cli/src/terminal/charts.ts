// A sketch's answer as a terminal shows it: shares, bars and a histogram.

import { type Datum, isFloating } from "@ballpark/core";
import { type Answer, distribution, mergeSketches, type SketchSet } from "@ballpark/query";
import { type Column, columnOf, type Grid, gridOf } from "../output/columns.js";
import { formatShare, withCommas } from "./numbers.js";

const HISTOGRAM_BINS = 10;
const MOST_PERCENTAGES_ABREAST = 6;

/** An answer's own first column tells which question it answers. */
export function chartsOf(answer: Answer, sketches?: SketchSet): Grid[] {
  switch (answer.fields[answer.keyWidth].name) {
    case "item":
      return [topItems(answer)];
    case "from":
      return [histogram(answer)];
    case "percentage":
      return [percentiles(answer), ...(sketches ? overview(sketches) : [])];
    default:
      return [gridOf(answer)];
  }
}

/** The bounds say nothing new while every count is exact. */
function topItems(answer: Answer): Grid {
  const { keyWidth, groups } = answer;
  const bounds = groups.some(({ error }) => error > 0) ? [keyWidth + 2, keyWidth + 3] : [];
  const labels = gridOf(answer).columns.slice(0, keyWidth + 1);
  return barChart(answer, labels, [keyWidth + 1, ...bounds]);
}

function histogram(answer: Answer): Grid {
  const { keyWidth } = answer;
  return barChart(answer, gridOf(answer).columns.slice(0, keyWidth + 2), [keyWidth + 2]);
}

/** `counts` are positions of columns. The first gives each row's share of its group, and its bar. */
function barChart(
  { fields, rows, groups }: Answer,
  labels: readonly Column[],
  counts: readonly number[],
): Grid {
  const totals = groups.flatMap(({ rowCount, count }) => new Array<number>(rowCount).fill(count));
  const shares = rows.map((row, i) => Number(row[counts[0]]) / totals[i]);
  const largest = shares.reduce((a, b) => Math.max(a, b), 0);
  const numbers = counts.map(
    (index): Column => ({
      title: fields[index].name,
      kind: "number",
      cell: (row) => withCommas(rows[row][index] as bigint),
    }),
  );
  return {
    columns: [
      ...labels,
      ...numbers,
      { title: "share", kind: "number", cell: (row) => formatShare(shares[row]) },
    ],
    rowCount: rows.length,
    bar: (row) => shares[row] / largest,
  };
}

/** Groups are easier to compare with a row each, and a column for each percentage. */
function percentiles(answer: Answer): Grid {
  const { fields, rows, groups, keyWidth } = answer;
  const asked = groups[0]?.rowCount ?? 0;
  if (keyWidth === 0 || asked === 0 || asked > MOST_PERCENTAGES_ABREAST) return gridOf(answer);
  const keys = fields.slice(0, keyWidth).map((field, i) => columnOf(field, (group) => groups[group].key[i]));
  const values = rows.slice(0, asked).map((row, i) => {
    const name = `p${Number(((row[keyWidth] as number) * 100).toPrecision(15))}`;
    return columnOf(
      { name, type: fields[keyWidth + 1].type },
      (group) => rows[group * asked + i][keyWidth + 1],
    );
  });
  return { columns: [...keys, ...values], rowCount: groups.length };
}

/** One histogram, of all the groups together. */
function overview(sketches: SketchSet): Grid[] {
  const groups = sketches.groups.map(({ bytes }) => ({ key: [], bytes }));
  // A lone input is returned as it is, and only a merge pools equal keys.
  const parts = [groups, []].map((part) => ({ name: "", set: { ...sketches, groupBy: [], groups: part } }));
  const bins = distribution(mergeSketches(parts), HISTOGRAM_BINS);
  if (bins.rows.length < 2) return [];
  return [histogram(isFloating(sketches.itemType) ? withShortEdges(bins) : bins)];
}

/** An edge is shown to a thousandth of the narrowest bin, and not in all its digits. */
function withShortEdges(bins: Answer): Answer {
  const widths = bins.rows
    .map(([from, to]) => (to as number) - (from as number))
    .filter((width) => width > 0);
  const place = Math.floor(Math.log10(Math.min(...widths))) - 2;
  const shorten = (edge: Datum): Datum => {
    const digits = Math.floor(Math.log10(Math.abs(edge as number))) - place + 1;
    return Number.isFinite(digits)
      ? Number((edge as number).toPrecision(Math.min(Math.max(digits, 1), 17)))
      : edge;
  };
  return { ...bins, rows: bins.rows.map(([from, to, ...rest]) => [shorten(from), shorten(to), ...rest]) };
}
