// Results as pieces of text, in the format that the flags ask for.

import type { Answer } from "@ballpark/query";
import type { OutputFlags } from "../flags/output.js";
import { chartOf, overviewChart } from "../terminal/charts.js";
import { courseOf } from "../terminal/course.js";
import { type Screen, screenOf } from "../terminal/screen.js";
import { gridOf } from "./columns.js";
import { csvPieces } from "./csv.js";
import { jsonPieces, ndjsonPieces } from "./json.js";
import type { Rows } from "./rows.js";
import { tablePieces } from "./table.js";
import type { Pieces } from "./write.js";

export async function piecesOfRows(table: Rows, { format = "table", raw }: OutputFlags): Promise<Pieces> {
  switch (format) {
    case "json":
      return jsonPieces(table);
    case "ndjson":
      return ndjsonPieces(table);
    case "csv":
      return csvPieces(table, { raw, isTerminal: process.stdout.isTTY });
    case "table": {
      const screen = screenOf(process.stdout);
      return tablePieces(gridOf(table, screen ? "people" : "programs"), screen);
    }
  }
}

/** The terminal, if a table goes to one. An answer is then drawn as charts. */
export function chartScreen({ format = "table" }: OutputFlags): Screen | undefined {
  return format === "table" ? screenOf(process.stdout) : undefined;
}

/** Below its chart an answer has its course over time, or else the histogram of `overview`, if it has one. */
export async function piecesOfAnswer(
  answer: Answer,
  flags: OutputFlags,
  overview: () => Answer | undefined,
): Promise<Pieces> {
  const screen = chartScreen(flags);
  if (!screen) return piecesOfRows(answer, flags);
  const chart = await tablePieces(chartOf(answer), screen);
  const below = await courseOf(answer, screen);
  if (below.length === 0 && answer.chart === "percentiles") {
    const histogram = overviewChart(overview(), answer.groups.length > 1);
    if (histogram) below.push(...(await tablePieces(histogram, screen)));
  }
  return (function* (): Generator<string> {
    yield* chart;
    if (below.length > 0) yield* ["\n", ...below];
  })();
}
