// A sketch's answer as a terminal shows it: shares, bars and a histogram.

import { type Datum, floorDivide, isFloating, type SqlType } from "@ballpark/core";
import type { Answer, Chart } from "@ballpark/query";
import { formatShare, percentileName, withCommas } from "@ballpark/query/readable";
import { type Column, columnOf, type Grid, gridOf } from "../output/columns.js";
import type { Row } from "../output/rows.js";

/** In microseconds. */
const SECOND = 1_000_000n;
const MOST_PERCENTAGES_ABREAST = 6;

const CHARTS: Record<Chart, (answer: Answer) => Grid> = {
  items: topItems,
  percentiles,
  histogram,
  ranks: (answer) => ({ ...gridOf(answer), bar: (row) => Number(row.at(-1)) }),
  counts,
  table: gridOf,
};

export function chartOf(answer: Answer): Grid {
  return CHARTS[answer.chart](answer);
}

/** The bounds say nothing new while every count is exact. */
function countColumns({ fields, error }: Answer, at: number): Column[] {
  return (error > 0 ? [at, at + 1, at + 2] : [at]).map((place) => countColumn(fields[place].name, place));
}

function countColumn(title: string, at: number): Column {
  return { title, isNumber: true, cell: (row) => withCommas(row[at] as bigint) };
}

function topItems(answer: Answer): Grid {
  // Counts that are lost in the error get short bars, even when they are the largest.
  const noise = answer.groups.reduce((most, { error, count }) => Math.max(most, error && error / count), 0);
  const at = answer.keyWidth + 1;
  return withShares(answer, at, countColumns(answer, at), noise);
}

function histogram(answer: Answer): Grid {
  const at = answer.keyWidth + 2;
  return withShares(answer, at, [countColumn(answer.fields[at].name, at)]);
}

/** The count at `at` gives each row's share of its group, and its bar. */
function withShares(answer: Answer, at: number, numbers: readonly Column[], leastScale = 0): Grid {
  const totals = answer.groups.flatMap(({ rowCount, count }) => new Array<number>(rowCount).fill(count));
  const shares = Array.from(answer.eachRow(), (row, i) => Number(row[at]) / totals[i]);
  const largest = shares.reduce((a, b) => Math.max(a, b), leastScale);
  const share: Column = { title: "share", isNumber: true, cell: (_, index) => formatShare(shares[index]) };
  return {
    columns: [...gridOf(answer).columns.slice(0, at), ...numbers, share],
    eachRow: answer.eachRow,
    bar: (_, index) => shares[index] / largest,
  };
}

function counts(answer: Answer): Grid {
  const { keyWidth, eachRow } = answer;
  const columns = [...gridOf(answer).columns.slice(0, keyWidth), ...countColumns(answer, keyWidth)];
  return { columns, eachRow, bar: keyWidth > 0 ? barsOfSize(eachRow(), keyWidth) : undefined };
}

function barsOfSize(rows: Iterable<Row>, at: number): Grid["bar"] {
  let largest = 0;
  for (const row of rows) if (Number(row[at]) > largest) largest = Number(row[at]);
  return (row) => Number(row[at]) / largest;
}

/** Groups are easier to compare with a row each, and a column for each percentage. */
function percentiles(answer: Answer): Grid {
  const { fields, keyWidth, step } = answer;
  const asked = answer.groups[0]?.rowCount ?? 0;
  if (keyWidth === 0 || asked === 0 || asked > MOST_PERCENTAGES_ABREAST) return gridOf(answer);
  const { type } = fields[keyWidth + 1];
  const values: Column[] = [];
  for (const row of answer.eachRow()) {
    values.push(columnOf({ name: percentileName(row[keyWidth] as number), type }, keyWidth + values.length));
    if (values.length === asked) break;
  }
  function* eachRow(): Generator<Row> {
    let abreast: Datum[] = [];
    for (const row of answer.eachRow()) {
      if (abreast.length === 0) abreast = row.slice(0, keyWidth);
      if (abreast.push(row[keyWidth + 1]) < keyWidth + asked) continue;
      yield abreast;
      abreast = [];
    }
  }
  const hasBars = step !== undefined && values[0].isNumber;
  return {
    columns: [...gridOf(answer).columns.slice(0, keyWidth), ...values],
    eachRow,
    bar: hasBars ? barsOfSize(eachRow(), keyWidth + asked - 1) : undefined,
  };
}

/** The histogram of all the groups together, unless it has one bin. */
export function overviewChart(bins: Answer | undefined, isOfGroups: boolean): Grid | undefined {
  if (!bins || bins.rowCount < 2) return undefined;
  const [from, to, count, share] = bins.fields;
  const fields = [from, to, { ...count, name: isOfGroups ? "all groups" : count.name }, share];
  const shorten = edgeShortener(from.type, bins.rows);
  const rows = bins.rows.map(([low, high, ...rest]) => [shorten(low), shorten(high), ...rest]);
  return histogram({ ...bins, fields, eachRow: () => rows });
}

/** Drops the digits of an edge that are below a hundredth of the narrowest bin. */
function edgeShortener(type: SqlType, bins: Answer["rows"]): (edge: Datum) => Datum {
  const widths = bins.map(([from, to]) => Number(to) - Number(from)).filter((width) => width > 0);
  const place = Math.floor(Math.log10(Math.min(...widths))) - 2;
  if (type.kind.startsWith("timestamp") && 10 ** place >= SECOND) {
    return (edge) => floorDivide(edge as bigint, SECOND) * SECOND;
  }
  if (type.kind === "day_time_interval" && place > 0 && Number.isFinite(place)) {
    const unit = 10n ** BigInt(place);
    return (edge) => ((edge as bigint) < 100n * unit ? edge : floorDivide(edge as bigint, unit) * unit);
  }
  if (!isFloating(type)) return (edge) => edge;
  return (edge) => {
    const digits = Math.floor(Math.log10(Math.abs(Number(edge)))) - place + 1;
    if (!Number.isFinite(digits)) return edge;
    const short = Number(Number(edge).toPrecision(Math.min(Math.max(digits, 1), 17)));
    return type.kind === "float" ? Math.fround(short) : short;
  };
}
