// A file's description as a terminal shows it: a few figures for each column, and beside them its values.

import { type Datum, typeName } from "@ballpark/core";
import type { ColumnProfile, Description } from "@ballpark/query";
import { figuresOf, formatShare, frequentItems, withCommas } from "@ballpark/query/readable";
import { displayValue } from "../output/columns.js";
import { displayString, escapeControls } from "../output/escape.js";
import { type Ruler, rulerFor } from "../output/ruler.js";
import type { Screen } from "./screen.js";
import { sparkline } from "./sparkline.js";

const GAP = "  ";
const TITLES = ["column", "type", "count", "nulls", "distinct"];
const [LONGEST_NAME, LONGEST_TYPE, LONGEST_ITEM] = [24, 14, 44];
/** With less room than this beside the figures, the values go below them. */
const NARROWEST_VALUES = 34;
const TOP_ITEMS = 3;

/** A run of text that is never broken across lines. */
interface Phrase {
  readonly label?: string;
  readonly text: string;
  /** Kept whole when `text` must be cut. */
  readonly suffix?: string;
}

export async function descriptionPieces({ columns }: Description, screen: Screen): Promise<string[]> {
  const { width, palette } = screen;
  const values = columns.map((column) => [spreadOf(column), itemsOf(column)]);
  const names = columns.map(({ name }) => displayString(name));
  const types = columns.map(({ type }) => escapeControls(typeName(type)));
  const ruler = await rulerFor([...names, ...types, ...values.flat(2).map(({ text }) => text)]);
  const cells = columns.map(({ count, nulls, distinct }, i) => [
    ruler.cut(names[i], Math.min(LONGEST_NAME, width >> 2)),
    ruler.cut(types[i], LONGEST_TYPE),
    withCommas(count),
    withCommas(nulls),
    marked(withCommas(distinct.count), distinct.lower !== distinct.upper),
  ]);
  const widths = TITLES.map((title, at) =>
    cells.reduce((most, row) => Math.max(most, ruler.width(row[at])), title.length),
  );
  const figures = (row: readonly string[]): string =>
    ruler.cut(
      row.map((cell, at) => (at < 2 ? ruler.pad(cell, widths[at]) : cell.padStart(widths[at]))).join(GAP),
      width,
    );

  const header = figures(TITLES);
  const isBeside = width - header.length - GAP.length >= NARROWEST_VALUES;
  const indent = isBeside ? header.length + GAP.length : GAP.length;
  const lines = columns.flatMap((column, i) => {
    const bars = column.histogram.length > 1 ? [{ text: histogramOf(column) }] : [];
    const [spread, items] = values[i];
    const linesOf = (phrases: readonly Phrase[]): string[] => flow(phrases, width - indent, ruler, screen);
    const abreast = linesOf([...bars, ...spread]);
    const runs = [...(abreast.length > 1 ? [bars, spread].flatMap(linesOf) : abreast), ...linesOf(items)];
    const [first = "", ...rest] = isBeside ? runs : ["", ...runs];
    return [`${figures(cells[i])}${GAP}${first}`.trimEnd(), ...rest.map((line) => " ".repeat(indent) + line)];
  });
  return [palette.heading(isBeside ? `${header}${GAP}values` : header), ...lines].map((line) => `${line}\n`);
}

function marked(text: string, isEstimate: boolean): string {
  return isEstimate ? `~${text}` : text;
}

function histogramOf({ histogram }: ColumnProfile): string {
  return sparkline(histogram.map(({ count }) => count || undefined));
}

function spreadOf(column: ColumnProfile): Phrase[] {
  const shown = (value: Datum): string => displayValue(column.type, value);
  return figuresOf(column).map(({ name, value, isEstimate }) => ({
    label: name,
    text: marked(shown(value), isEstimate),
  }));
}

function itemsOf(column: ColumnProfile): Phrase[] {
  return frequentItems(column)
    .slice(0, TOP_ITEMS)
    .map(({ item, count, lower, upper }) => ({
      text: displayValue(column.type, item),
      suffix: marked(formatShare(count / column.count), lower !== upper),
    }));
}

/** Fills lines with phrases, as many as fit. */
function flow(phrases: readonly Phrase[], room: number, ruler: Ruler, { palette }: Screen): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const { label, text, suffix } of phrases) {
    const around = [label, suffix].reduce((sum, part) => sum + (part ? part.length + 1 : 0), 0);
    const cut = ruler.cut(text, Math.max(Math.min(room - around, LONGEST_ITEM), 2));
    const body = label || suffix ? cut : palette.bar(cut);
    const painted = [label && palette.note(label), body, suffix && palette.note(suffix)]
      .filter(Boolean)
      .join(" ");
    const size = ruler.width(cut) + around;
    const fits = used + GAP.length + size <= room;
    lines.push(fits ? `${lines.pop()}${GAP}${painted}` : painted);
    used = fits ? used + GAP.length + size : size;
  }
  return lines;
}
