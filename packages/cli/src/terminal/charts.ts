// A sketch's answer as a terminal shows it: shares, bars and a histogram.

import { type Datum, floorDivide, isFloating, type SqlType } from "@ballpark/core";
import type { Answer, Chart } from "@ballpark/query";
import { type Column, columnOf, type Grid, gridOf } from "../output/columns.js";
import { formatShare, withCommas } from "./numbers.js";

/** In microseconds. */
const SECOND = 1_000_000n;
const MOST_PERCENTAGES_ABREAST = 6;

/** The distribution of all the groups together, where the sketches have one. */
type Overview = () => Answer | undefined;

const CHARTS: Record<Chart, (answer: Answer, overview: Overview) => Grid[]> = {
  items: (answer) => [topItems(answer)],
  percentiles: (answer, overview) => [percentiles(answer), ...overall(overview(), answer.groups.length)],
  histogram: (answer) => [histogram(answer)],
  ranks: (answer) => [{ ...gridOf(answer), bar: (row) => Number(answer.rows[row].at(-1)) }],
  counts: (answer) => [gridOf(answer)],
  table: (answer) => [gridOf(answer)],
};

export function chartsOf(answer: Answer, overview: Overview): Grid[] {
  return CHARTS[answer.chart](answer, overview);
}

/** The bounds say nothing new while every count is exact. */
function topItems(answer: Answer): Grid {
  const { keyWidth, groups } = answer;
  const bounds = groups.some(({ error }) => error > 0) ? [keyWidth + 2, keyWidth + 3] : [];
  const labels = gridOf(answer).columns.slice(0, keyWidth + 1);
  // Counts that are lost in the error get short bars, even when they are the largest.
  const noise = groups.reduce((most, { error, count }) => Math.max(most, error && error / count), 0);
  return barChart(answer, labels, [keyWidth + 1, ...bounds], noise);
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
  leastScale = 0,
): Grid {
  const totals = groups.flatMap(({ rowCount, count }) => new Array<number>(rowCount).fill(count));
  const shares = rows.map((row, i) => Number(row[counts[0]]) / totals[i]);
  const largest = shares.reduce((a, b) => Math.max(a, b), leastScale);
  const numbers = counts.map(
    (index): Column => ({
      title: fields[index].name,
      isNumber: true,
      cell: (row) => withCommas(rows[row][index] as bigint),
    }),
  );
  return {
    columns: [
      ...labels,
      ...numbers,
      { title: "share", isNumber: true, cell: (row) => formatShare(shares[row]) },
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
function overall(bins: Answer | undefined, groupCount: number): Grid[] {
  if (!bins || bins.rows.length < 2) return [];
  const [from, to, count, share] = bins.fields;
  const fields = [from, to, { ...count, name: groupCount > 1 ? "all groups" : count.name }, share];
  const shorten = edgeShortener(from.type, bins.rows);
  const rows = bins.rows.map(([low, high, ...rest]) => [shorten(low), shorten(high), ...rest]);
  return [histogram({ ...bins, fields, rows })];
}

/** Drops the digits of an edge that are below a hundredth of the narrowest bin. */
function edgeShortener(type: SqlType, bins: Answer["rows"]): (edge: Datum) => Datum {
  const widths = bins.map(([from, to]) => Number(to) - Number(from)).filter((width) => width > 0);
  const place = Math.floor(Math.log10(Math.min(...widths))) - 2;
  if (type.kind.startsWith("timestamp") && 10 ** place >= SECOND) {
    return (edge) => floorDivide(edge as bigint, SECOND) * SECOND;
  }
  if (!isFloating(type)) return (edge) => edge;
  return (edge) => {
    const digits = Math.floor(Math.log10(Math.abs(Number(edge)))) - place + 1;
    if (!Number.isFinite(digits)) return edge;
    const short = Number(Number(edge).toPrecision(Math.min(Math.max(digits, 1), 17)));
    return type.kind === "float" ? Math.fround(short) : short;
  };
}
