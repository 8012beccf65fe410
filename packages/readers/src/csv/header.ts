// Where a table starts among the first rows of a text, and whether that row names its columns.

import { cellType, isMissing } from "../cells/index.js";
import { nameKey } from "../names.js";
import type { ReadSettings } from "../options.js";
import type { SampleRow } from "./sample.js";

export interface TableTop {
  /** The rows before this one are a title. */
  readonly index: number;
  readonly isHeader: boolean;
  /** How many of the expected columns the row names. */
  readonly matches: number;
  /** As much spoke against a header as for it, if anything did, so it was presumed. */
  readonly presumed: boolean;
}

const MAX_TITLE_ROWS = 30;
const COMPARED_ROWS = 20;

/** Rows are passed over only for a row that shows itself to be a header. */
export function findTableTop(rows: readonly SampleRow[], settings: ReadSettings): TableTop {
  if (settings.header === false) return { index: 0, isHeader: false, matches: 0, presumed: false };
  const expected = new Set(settings.expectedColumns?.map(nameKey));
  const candidates = rows
    .slice(0, settings.skipLines === undefined ? MAX_TITLE_ROWS : 1)
    .map((row, index) => ({ index, matches: row.cells.filter((cell) => expected.has(nameKey(cell))).length }))
    .filter(({ index }) => index === 0 || followsTitle(rows, index));
  const named = candidates.reduce((best, next) => (next.matches > best.matches ? next : best));
  const top =
    named.matches > 0
      ? named
      : candidates.find(({ index }) => index > 0 && (verdict(weigh(rows, index)) ?? followsGap(rows, index)));
  if (top) return { ...top, isHeader: true, presumed: false };
  const byPosition = [...expected].some((key) => /^_c\d+$/.test(key)) && !rows[0].cells.includes("");
  const evidence = weigh(rows, 0);
  const isHeader = settings.header ?? verdict(evidence) ?? (byPosition ? false : undefined);
  const isContested =
    settings.header === undefined && isHeader === true && evidence.values + evidence.repeats > 0;
  return {
    index: 0,
    isHeader: isHeader ?? true,
    matches: 0,
    presumed: isHeader === undefined || isContested,
  };
}

function followsGap(rows: readonly SampleRow[], index: number): boolean {
  return rows[index].start > rows[index - 1].next;
}

function followsTitle(rows: readonly SampleRow[], index: number): boolean {
  const { cells } = rows[index];
  const filled = countFilled(cells);
  // One row of the table's width is a title only if a blank line sets it apart.
  if (index === 1 && followsGap(rows, index) && countFilled(rows[0].cells) <= filled) return true;
  return rows.slice(0, index).every(({ cells: above }) => {
    if (above[0]?.startsWith("#")) return !cells[0]?.startsWith("#");
    const used = countFilled(above);
    return (
      used < filled && (above.length !== cells.length || 2 * used <= cells.length || followsGap(rows, index))
    );
  });
}

function countFilled(cells: readonly string[]): number {
  return cells.filter((cell) => cell.trim() !== "").length;
}

/** How many cells of a row speak for a header, and how many for data. */
interface Evidence {
  /** Text above numbers or dates. */
  names: number;
  /** Numbers or dates, which a header has only for years and the like. */
  values: number;
  /** Text that comes again below. */
  repeats: number;
}

function weigh(rows: readonly SampleRow[], index: number): Evidence {
  const { cells } = rows[index];
  const below = rows.slice(index + 1).filter((row) => row.cells.length >= cells.length);
  // Files that were joined end to end repeat their whole header.
  const others = cells.length === 1 ? below : below.filter((row) => row.cells.join() !== cells.join());
  const evidence = { names: 0, values: 0, repeats: 0 };
  for (const [column, cell] of cells.entries()) {
    if (isMissing(cell.trim())) continue;
    const values = others.map((row) => row.cells[column]).filter((value) => !isMissing(value.trim()));
    const compared = values.slice(0, COMPARED_ROWS);
    if (!isText(cell)) evidence.values++;
    else if (2 * compared.filter(isText).length < compared.length) evidence.names++;
    else if (values.includes(cell)) evidence.repeats++;
  }
  return evidence;
}

/** Whether the row is a header, if anything shows it. */
function verdict({ names, values, repeats }: Evidence): boolean | undefined {
  return names + values + repeats === 0 ? undefined : names > 0 && names >= repeats;
}

export function isText(cell: string): boolean {
  return cellType(cell.trim(), { decimal: "unknown" }).kind === "string";
}

/** As in Spark, a column without a name is `_c` and its position, and a repeated name gets its position. */
export function columnNames(header: readonly string[], width: number): string[] {
  const names = Array.from({ length: width }, (_, column) => header[column]?.trim() || `_c${column}`);
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  return names.map((name, column) => {
    if (uses.get(name) === 1) return name;
    let unique = `${name}${column}`;
    while (uses.has(unique)) unique += "_";
    uses.set(unique, 1);
    return unique;
  });
}
