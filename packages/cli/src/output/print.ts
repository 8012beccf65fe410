// Results on standard output. Each function gives false if the reader went away before the end.

import type { Answer, ResultTable } from "@ballpark/query";
import type { OutputFlags } from "../flags/output.js";
import { chartsOf } from "../terminal/charts.js";
import { type Screen, screenOf } from "../terminal/screen.js";
import { gridOf } from "./columns.js";
import { csvPieces } from "./csv.js";
import { jsonPieces, ndjsonPieces } from "./json.js";
import { tablePieces } from "./table.js";
import { writePieces } from "./write.js";

export async function printRows(
  table: ResultTable,
  { format = "table", raw }: OutputFlags,
): Promise<boolean> {
  switch (format) {
    case "json":
      return writePieces(jsonPieces(table));
    case "ndjson":
      return writePieces(ndjsonPieces(table));
    case "csv":
      return writePieces(csvPieces(table, { raw, isTerminal: process.stdout.isTTY }));
    case "table":
      return writePieces(await tablePieces(gridOf(table), screenOf(process.stdout)));
  }
}

/** The terminal, if the table of a sketch's answer goes to one. It is then drawn as charts. */
export function chartScreen({ format = "table" }: OutputFlags): Screen | undefined {
  return format === "table" ? screenOf(process.stdout) : undefined;
}

export async function printAnswer(
  answer: Answer,
  flags: OutputFlags,
  overview: () => Answer | undefined,
): Promise<boolean> {
  const screen = chartScreen(flags);
  if (!screen) return printRows(answer, flags);
  for (const [index, grid] of chartsOf(answer, overview).entries()) {
    if (index > 0) await writePieces(["\n"]);
    if (!(await writePieces(await tablePieces(grid, screen)))) return false;
  }
  return true;
}
