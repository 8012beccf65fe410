// Results on standard output. Each function gives false if the reader went away before the end.

import type { Answer, ResultTable, SketchSet } from "@ballpark/query";
import type { OutputFlags } from "../flags/output.js";
import { chartsOf } from "../terminal/charts.js";
import { screenOf } from "../terminal/screen.js";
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

/** On a terminal, the table of a sketch's answer is drawn as charts. */
export async function printAnswer(
  answer: Answer,
  flags: OutputFlags,
  sketches?: SketchSet,
): Promise<boolean> {
  const screen = screenOf(process.stdout);
  if (!screen || (flags.format ?? "table") !== "table") return printRows(answer, flags);
  for (const [index, grid] of chartsOf(answer, sketches).entries()) {
    if (index > 0) await writePieces(["\n"]);
    if (!(await writePieces(await tablePieces(grid, screen)))) return false;
  }
  return true;
}
