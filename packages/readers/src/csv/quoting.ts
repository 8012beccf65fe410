// Decides for a whole file what its quotes are. In CSV they are quoting. Programs that write TSV are of two kinds:
// some quote as in CSV, and others never do, so that a title may start with a quote that nothing closes.

import { previewText } from "../cells/index.js";
import type { Sample } from "../format.js";
import type { ReadSettings } from "../options.js";
import { BACKSLASH, BLANKS, type Dialect, NONE, QUOTE, TAB } from "./dialect.js";
import { commonWidth, type SampleRow, sampleRows, share } from "./sample.js";

export interface Quoting {
  readonly dialect: Dialect;
  /** A cell that would read otherwise if the guess is wrong. */
  readonly guessedAt?: string;
}

const PADDING_ROWS = 100;
const WHOLLY_QUOTED = /^"(?:[^"]|""|\\")*"$/;
/** A writer that quotes only where it must would have quoted this. */
const NEEDS_QUOTES = /^".*(""|\\"|,).*"$|^""$/;

export function findQuoting(
  sample: Sample,
  from: number,
  delimiter: number,
  settings: ReadSettings,
): Quoting {
  const given = settings.quote ?? (delimiter === BLANKS ? "none" : undefined);
  const quote = given === undefined ? QUOTE : given === "none" ? NONE : given.charCodeAt(0);
  const plain = { delimiter, quote, escape: settings.escape?.charCodeAt(0) ?? quote, padded: false };
  const padded = { ...plain, padded: delimiter !== BLANKS && isPadded(sample, from, plain) };
  const dialect = quote === NONE || settings.escape !== undefined ? padded : withEscape(sample, from, padded);
  const isOpen = delimiter === TAB && given === undefined && settings.escape === undefined;
  return isOpen ? quotingOfTabs(sample, from, dialect) : { dialect };
}

/** Every delimiter has a space after it, in the header too. */
function isPadded(sample: Sample, from: number, dialect: Dialect): boolean {
  const laterCells = (limit: number): string[] =>
    sampleRows(sample, from, dialect, limit).flatMap(({ cells }) => {
      // A quoted cell after a space was not read as one, so what follows it proves nothing.
      const opening = cells.findIndex((cell) => cell.trimStart().startsWith('"'));
      return cells.slice(1, opening < 0 ? undefined : opening + 1).filter((cell) => cell !== "");
    });
  const hasSpace = (cell: string): boolean => cell.startsWith(" ");
  // The first row spares most files the rest.
  const cells = laterCells(1).every(hasSpace) ? laterCells(PADDING_ROWS) : [];
  // A cell that holds the delimiter was quoted, and its writer may have put no space before the quote.
  const bare = cells.filter((cell) => !cell.includes(String.fromCharCode(dialect.delimiter)));
  return bare.length > 1 && bare.every(hasSpace);
}

function withEscape(sample: Sample, from: number, dialect: Dialect): Dialect {
  if (!previewText(sample.bytes).includes(`\\${String.fromCharCode(dialect.quote)}`)) return dialect;
  const soundRows = (candidate: Dialect): number =>
    share(sampleRows(sample, from, candidate), (row) => row.cells.length > 0);
  const spark = { ...dialect, escape: BACKSLASH };
  return soundRows(spark) > soundRows(dialect) ? spark : dialect;
}

function quotingOfTabs(sample: Sample, from: number, quoting: Dialect): Quoting {
  const unquoted = { ...quoting, quote: NONE, escape: NONE };
  const hasQuotes = sample.bytes.includes(QUOTE, from);
  const lines = sampleRows(sample, from, unquoted, hasQuotes ? Infinity : PADDING_ROWS);
  const width = commonWidth(lines);
  const sparing = { ...quoting, sparingWidth: width };
  // One column shows no tabs, and may as well be CSV.
  if (width < 2) return { dialect: quoting };
  if (!hasQuotes) return { dialect: sparing };
  const strict = sampleRows(sample, from, quoting);
  if (onlyQuotesMakeRows(strict, lines)) return { dialect: quoting };

  const rows = lines.filter((line) => line.cells.length === width).map((line) => line.cells);
  const withQuotes = rows.flat().filter((cell) => cell.includes('"'));
  const whole = withQuotes.filter((cell) => WHOLLY_QUOTED.test(cell));
  const records = sampleRows(sample, from, sparing);
  const sound = records.filter((record) => record.cells.length === width);
  const holdsBreaks = sound.some((record) => record.cells.some((cell) => /[\t\r\n]/.test(cell)));
  const isRegular = rows[0]?.some(
    (_, i) =>
      rows.slice(1).every((row) => row[i] === "" || WHOLLY_QUOTED.test(row[i])) &&
      rows.slice(1).some((row) => row[i] !== ""),
  );
  const quotes = holdsBreaks || isRegular || whole.some((cell) => NEEDS_QUOTES.test(cell));
  // A writer that quotes leaves no quote bare.
  const opens = records.length > strict.length;
  const isBroken = opens || strict.some((record) => record.cells.length === 0);
  const hasBareQuotes = !holdsBreaks && withQuotes.length > whole.length;

  if (quotes) return { dialect: isBroken ? sparing : quoting };
  if (isBroken || hasBareQuotes) {
    return {
      dialect: unquoted,
      guessedAt: whole[0] ?? (opens ? withQuotes.find((cell) => cell.startsWith('"')) : undefined),
    };
  }
  return { dialect: quoting, guessedAt: whole[0] };
}

/** The records are all of one width, and their lines are not: cells hold tabs or line breaks, perhaps in every row. */
function onlyQuotesMakeRows(records: readonly SampleRow[], lines: readonly SampleRow[]): boolean {
  const width = records[0]?.cells.length ?? 0;
  const end = records.at(-1)?.end ?? 0;
  return (
    width > 1 &&
    records.every(({ cells }) => cells.length === width) &&
    lines.some(({ cells, start }) => start < end && cells.length !== width)
  );
}
