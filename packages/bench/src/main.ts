import { parseArgs } from "node:util";
import { verdictOf, writePage } from "./report/page.js";
import type { Panel } from "./report/plot.js";
import { cellsOf, HEADER, type Row, type Suite } from "./report/rows.js";
import { accuracyRow, studyAccuracy } from "./suites/accuracy.js";
import { csv, groups, ndjson, parquet, queries } from "./suites/files.js";
import { footprint } from "./suites/footprint.js";
import { shapes } from "./suites/shapes.js";
import { kll, tdigest, topK } from "./suites/sketches.js";

const panels: Panel[] = [];

function accuracy(): Row[] {
  panels.push(...studyAccuracy());
  return panels.map(accuracyRow);
}

const SUITES = new Map<string, Suite>(
  Object.entries({
    kll,
    tdigest,
    "top-k": topK,
    csv,
    queries,
    ndjson,
    parquet,
    groups,
    footprint,
    shapes,
    accuracy,
  }),
);

const USAGE = `Usage: npm run bench -- [SUITE...] [--rounds N] [--write]

  SUITE       ${[...SUITES.keys()].join(", ")}. Default: all.
  --rounds N  How many processes to time for each contender.
  --write     Rewrite the table and the plot of docs/performance.md. It needs every suite.`;

const COLUMN_WIDTHS = [47, 9, 33, 8, 21];

function print(cells: readonly string[]): void {
  const padded = cells.map((cell, i) => cell.replace(/[`*]/g, "").padEnd(COLUMN_WIDTHS[i] ?? 0));
  console.log(padded.join(" ").trimEnd());
}

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: "string" }, write: { type: "boolean" }, help: { type: "boolean" } },
  });
  if (values.help) {
    console.log(USAGE);
    return;
  }
  const isValid =
    positionals.every((name) => SUITES.has(name)) &&
    /^[1-9]\d*$/.test(values.rounds ?? "1") &&
    !(values.write && positionals.length > 0);
  if (!isValid) throw new Error(USAGE);

  const rows: Row[] = [];
  print(HEADER);
  for (const [name, suite] of SUITES) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    for (const row of suite(values.rounds ? Number(values.rounds) : undefined)) {
      print(cellsOf(row));
      rows.push(row);
    }
  }
  console.log(`\nEvery answer is within its bound. ${verdictOf(rows)}`);
  if (values.write) writePage(rows, panels);
}

try {
  main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
