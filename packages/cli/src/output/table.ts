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
  const natural = await naturalWidths(grid, ruler);
  if (!screen) {
    const padded = natural.map((width) => Math.min(width, WIDEST_PADDING));
    return rowsOf(grid, padded, ruler);
  }
  const widths = fit(grid, natural, screen.width);
  return widths ? rowsOf(grid, widths, ruler, screen) : recordsOf(grid, ruler, screen);
}

async function naturalWidths({ columns, eachRow }: Grid, ruler: Ruler): Promise<number[]> {
  if (columns.some(({ title }) => ruler.needsUnicode(title))) await ruler.loadUnicode();
  const widths = columns.map(({ title }) => ruler.width(title));
  let index = 0;
  for (const row of eachRow()) {
    for (let i = 0; i < columns.length; i++) {
      const { cell, isNumber } = columns[i];
      const text = cell(row, index);
      if (!isNumber && ruler.needsUnicode(text)) await ruler.loadUnicode();
      widths[i] = Math.max(widths[i], isNumber ? text.length : ruler.width(text));
    }
    index++;
  }
  return widths;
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
  const { columns, eachRow, bar } = grid;
  const palette = screen?.palette ?? PLAIN;
  const barWidth = screen ? Math.min(screen.width - spanOf(widths) - GAP.length, LONGEST_BAR) : 0;
  const lineOf = (cells: readonly string[]): string => {
    let line = "";
    for (let i = 0; i < cells.length; i++) {
      if (i > 0) line += GAP;
      line += columns[i].isNumber ? cells[i].padStart(widths[i]) : ruler.pad(cells[i], widths[i]);
    }
    return line;
  };
  const linesOf = (cells: readonly string[]): string[] => {
    if (!screen) return [lineOf(cells)];
    const wrapped = cells.map((cell, i) => ruler.wrap(cell, widths[i], MOST_LINES));
    const length = Math.max(...wrapped.map((lines) => lines.length));
    return Array.from({ length }, (_, line) => lineOf(wrapped.map((lines) => lines[line] ?? "")));
  };
  for (const line of linesOf(columns.map(({ title }) => title))) yield `${palette.heading(line.trimEnd())}\n`;
  let index = 0;
  for (const row of eachRow()) {
    const lines = linesOf(columns.map((column) => column.cell(row, index)));
    const drawn = bar && barWidth >= SHORTEST_BAR ? barOf(bar(row, index), barWidth) : "";
    if (drawn !== "") lines[0] += GAP + palette.bar(drawn);
    for (const line of lines) yield `${line.trimEnd()}\n`;
    index++;
  }
}

/** For a table with too many columns: a line for each cell, and an empty line between rows. */
function* recordsOf({ columns, eachRow }: Grid, ruler: Ruler, { width, palette }: Screen): Generator<string> {
  const titles = columns.map(({ title }) => ruler.cut(title, Math.floor(width / 2)));
  const indent = Math.max(...titles.map((title) => ruler.width(title))) + GAP.length;
  let index = 0;
  for (const row of eachRow()) {
    if (index > 0) yield "\n";
    for (const [i, column] of columns.entries()) {
      const lines = ruler.wrap(column.cell(row, index), width - indent, MOST_LINES);
      const padding = " ".repeat(indent - ruler.width(titles[i]));
      yield `${palette.heading(titles[i])}${padding}${lines.join(`\n${" ".repeat(indent)}`)}\n`;
    }
    index++;
  }
  if (index === 0) yield* titles.map((title) => `${palette.heading(title)}\n`);
}

/** In eighths of a column. Anything above nothing shows. */
function barOf(length: number, width: number): string {
  const eighths = length > 0 ? Math.max(Math.round(length * width * 8), 1) : 0;
  return "█".repeat(eighths >> 3) + ["", ..."▏▎▍▌▋▊▉"][eighths & 7];
}
