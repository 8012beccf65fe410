// Lays a grid out in aligned columns. On a screen it also fits the width, and draws the bars.

import { PLAIN, type Screen } from "../terminal/screen.js";
import type { Grid } from "./columns.js";
import { Ruler } from "./ruler.js";

const GAP = "  ";
/** Enough for a date. */
const NARROWEST_TEXT = 10;
const [SHORTEST_BAR, LONGEST_BAR] = [6, 40];
/** A longer cell sticks out of a piped table, rather than pad every other row to its length. */
const WIDEST_PADDING = 200;
const MOST_LINES = 20;

export async function tablePieces(grid: Grid, screen?: Screen): Promise<Iterable<string>> {
  const ruler = new Ruler();
  const natural: number[] = [];
  for (const column of grid.columns) {
    let widest = 0;
    for (let row = -1; row < grid.rowCount; row++) {
      const text = row < 0 ? column.title : column.cell(row);
      if (ruler.needsUnicode(text)) await ruler.loadUnicode();
      widest = Math.max(widest, ruler.width(text));
    }
    natural.push(widest);
  }
  if (!screen)
    return rowsOf(
      grid,
      natural.map((width) => Math.min(width, WIDEST_PADDING)),
      ruler,
    );
  const widths = fit(grid, natural, screen.width);
  return widths ? rowsOf(grid, widths, ruler, screen) : recordsOf(grid, ruler, screen);
}

function spanOf(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width + GAP.length, -GAP.length);
}

/** Narrows the widest text until the table fits, with room for bars if that can be had. */
function fit({ columns, bar }: Grid, natural: readonly number[], width: number): number[] | undefined {
  const capped = (cap: number): number[] =>
    natural.map((own, i) => (columns[i].isNumber ? own : Math.min(own, cap)));
  const attempt = (room: number, narrowest: number): number[] | undefined => {
    for (let cap = width; cap >= narrowest; cap--) if (spanOf(capped(cap)) <= room) return capped(cap);
    return undefined;
  };
  const withBars = bar && attempt(width - GAP.length - SHORTEST_BAR, 3 * NARROWEST_TEXT);
  return withBars ?? attempt(width, NARROWEST_TEXT);
}

function* rowsOf(grid: Grid, widths: readonly number[], ruler: Ruler, screen?: Screen): Generator<string> {
  const { columns, rowCount, bar } = grid;
  const palette = screen?.palette ?? PLAIN;
  const barWidth = screen ? Math.min(screen.width - spanOf(widths) - GAP.length, LONGEST_BAR) : 0;
  const lineOf = (cells: readonly string[]): string =>
    cells
      .map((cell, i) => {
        const padding = " ".repeat(Math.max(widths[i] - ruler.width(cell), 0));
        return columns[i].isNumber ? padding + cell : cell + padding;
      })
      .join(GAP);
  const linesOf = (cells: readonly string[]): string[] => {
    if (!screen) return [lineOf(cells)];
    const wrapped = cells.map((cell, i) => ruler.wrap(cell, widths[i], MOST_LINES));
    const length = Math.max(...wrapped.map((lines) => lines.length));
    return Array.from({ length }, (_, line) => lineOf(wrapped.map((lines) => lines[line] ?? "")));
  };
  for (const line of linesOf(columns.map(({ title }) => title))) yield `${palette.heading(line.trimEnd())}\n`;
  for (let row = 0; row < rowCount; row++) {
    const lines = linesOf(columns.map((column) => column.cell(row)));
    const drawn = bar && barWidth >= SHORTEST_BAR ? barOf(bar(row), barWidth) : "";
    if (drawn !== "") lines[0] += GAP + palette.bar(drawn);
    for (const line of lines) yield `${line.trimEnd()}\n`;
  }
}

/** For a table with too many columns: a line for each cell, and an empty line between rows. */
function* recordsOf(
  { columns, rowCount }: Grid,
  ruler: Ruler,
  { width, palette }: Screen,
): Generator<string> {
  const titles = columns.map(({ title }) => ruler.wrap(title, Math.floor(width / 2), 1)[0]);
  const indent = Math.max(...titles.map((title) => ruler.width(title))) + GAP.length;
  if (rowCount === 0) yield* titles.map((title) => `${palette.heading(title)}\n`);
  for (let row = 0; row < rowCount; row++) {
    if (row > 0) yield "\n";
    for (const [i, column] of columns.entries()) {
      const lines = ruler.wrap(column.cell(row), width - indent, MOST_LINES);
      const padding = " ".repeat(indent - ruler.width(titles[i]));
      yield `${palette.heading(titles[i])}${padding}${lines.join(`\n${" ".repeat(indent)}`)}\n`;
    }
  }
}

/** In eighths of a column. Anything above nothing shows. */
function barOf(length: number, width: number): string {
  const eighths = length > 0 ? Math.max(Math.round(length * width * 8), 1) : 0;
  return "█".repeat(eighths >> 3) + ["", ..."▏▎▍▌▋▊▉"][eighths & 7];
}
