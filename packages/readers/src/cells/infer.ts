// The types and spellings of columns, from a sample of their cells.

import {
  BIGINT,
  BOOLEAN,
  DATE,
  DAY_TIME_INTERVAL,
  DOUBLE,
  NULL,
  parseScalar,
  type SqlType,
  STRING,
  TIMESTAMP,
  YEAR_MONTH_INTERVAL,
} from "@ballpark/core";
import type { ReadOptions } from "../options.js";
import type { SourceField } from "../source.js";
import { DATE_ORDERS, dateReadings, hasShortYear } from "./date-text.js";
import {
  type DecimalMark,
  isCode,
  isInteger,
  losesDigits,
  numberReadings,
  plainNumber,
} from "./number-text.js";
import { isMissing, type Spelling } from "./read-cell.js";

export interface InferredColumn extends Pick<SourceField, "type" | "quantityType" | "undecided"> {
  readonly spelling: Spelling;
}

export interface InferenceHints extends Pick<ReadOptions, "decimal" | "dateOrder"> {
  /** The cells are all that the input has. */
  readonly complete: boolean;
  /** The file looks European, so `1.234` may be a thousand and more. */
  readonly doubtPoint?: boolean;
}

/**
 * Takes the cells of each column, without the empty ones. A column that does not show its own decimal mark
 * or date order takes the one on which the others agree.
 */
export function inferColumns(
  sampled: readonly (readonly string[])[],
  hints: InferenceHints,
): InferredColumn[] {
  const columns = sampled.map(withStandIns);
  const values = columns.map((cells) =>
    Array.from(new Set(cells), (cell) => cell.trim()).filter((text) => !isMissing(text)),
  );
  const marks = settle(values, [".", ","] as const, (text, mark) => plainNumber(text, mark) !== undefined);
  const orders = settle(values, DATE_ORDERS, (text, order) => dateReadings(text, order).length > 0);
  return values.map((texts, i) => {
    const spelling: Spelling = {
      decimal: hints.decimal ?? marks[i] ?? (hints.doubtPoint ? "unknown" : presumedMark(texts)),
      dateOrder: hints.dateOrder ?? orders[i],
    };
    if (texts.length > 0) return { ...inferType(texts, columns[i], spelling), spelling };
    const type = hints.complete && columns[i].length === 0 ? NULL : STRING;
    return { type, quantityType: hints.complete ? BIGINT : DOUBLE, undecided: true, spelling };
  });
}

/** Common spellings, each with one cell that shows all that any of its kind could. */
const STAND_INS: readonly (readonly [RegExp, string])[] = [
  [/^-?(0|[1-9]\d{0,14})$/, "1"],
  [/^-?\d{1,15}\.(\d\d?|\d{4,})$/, "0.5"],
  [/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/, "2000-01-01"],
  [
    /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])[ T]([01]\d|2[0-3])(:[0-5]\d){2}(\.\d{1,6})?Z?$/,
    "2000-01-01 00:00:00",
  ],
  [/^(?!true|false|nan|inf|null|nil|none|nat)[a-z]{3}\D*$|^\/|^https?:/i, "text"],
];

/** Leaves few distinct cells to study, which counts in a folder of a thousand files. */
function withStandIns(cells: readonly string[]): string[] {
  // No cell has two spellings, and most have that of the cell above.
  let [last] = STAND_INS;
  return cells.map((cell) => {
    const found = last[0].test(cell) ? last : STAND_INS.find(([pattern]) => pattern.test(cell));
    last = found ?? last;
    return found?.[1] ?? cell;
  });
}

/** Once `1.234` has been read as a fraction, a later `1.234,5` must not be read too. */
function presumedMark(texts: readonly string[]): DecimalMark {
  return texts.some((text) => /\d\.\d/.test(text)) ? "." : "presumed point";
}

/** For each column, the one choice that fits wherever any does. */
function settle<Choice>(
  columns: readonly (readonly string[])[],
  choices: readonly Choice[],
  fits: (text: string, choice: Choice) => boolean,
): (Choice | undefined)[] {
  const votes = new Set<Choice>();
  const possible = columns.map((texts) => {
    let left = choices;
    let strays = 0;
    for (const [seen, text] of texts.entries()) {
      if (left.some((choice) => fits(text, choice))) left = narrow(left, text, fits);
      else if (choices.some((choice) => fits(text, choice))) return [];
      else if (isMostlyText(++strays, seen)) return choices;
    }
    if (left.length === 1 && strays === 0) votes.add(left[0]);
    return left;
  });
  const [agreed] = votes.size === 1 ? votes : [];
  return possible.map((left) => (left.length === 1 ? left[0] : left.find((choice) => choice === agreed)));
}

function narrow<Choice>(
  choices: readonly Choice[],
  text: string,
  fits: (text: string, choice: Choice) => boolean,
): readonly Choice[] {
  return choices.length === 1 ? choices : choices.filter((choice) => fits(text, choice));
}

const MIN_STRAYS = 20;

/** Ends the study of a column early. */
function isMostlyText(strays: number, seen: number): boolean {
  return strays > MIN_STRAYS && 2 * strays > seen;
}

function inferType(
  texts: readonly string[],
  cells: readonly string[],
  spelling: Spelling,
): Omit<InferredColumn, "spelling"> {
  const types = new Map<string, SqlType>();
  let staysText = false;
  for (const text of texts) {
    const type = cellType(text, spelling);
    types.set(text, type);
    staysText ||= looksBetterAsText(text, type, spelling);
  }
  const counts = new Map<SqlType, number>();
  for (const cell of cells) {
    const type = types.get(cell.trim());
    if (type !== undefined) counts.set(type, (counts.get(type) ?? 0) + 1);
  }
  const hasLongIntegers = counts.has(BIGINT) && counts.has(DOUBLE) && texts.some(losesDigits);
  absorb(counts, BIGINT, DOUBLE);
  absorb(counts, DATE, TIMESTAMP);
  const total = [...counts.values()].reduce((sum, count) => sum + count);
  // A few strays make a column text, but a function that needs a quantity should point at them.
  const [type = STRING] = [...counts].find(([kind, count]) => kind !== STRING && 2 * count >= total) ?? [];
  if (counts.size === 1 && !staysText && !hasLongIntegers) return { type };
  return type === STRING || type === BOOLEAN ? { type: STRING } : { type: STRING, quantityType: type };
}

function absorb(counts: Map<SqlType, number>, narrower: SqlType, wider: SqlType): void {
  const count = counts.get(wider);
  if (count === undefined) return;
  counts.set(wider, count + (counts.get(narrower) ?? 0));
  counts.delete(narrower);
}

/** What trimmed text is, taken alone. */
export function cellType(text: string, { decimal, dateOrder }: Spelling): SqlType {
  const numbers = numberReadings(text, decimal);
  if (numbers.length > 0) {
    if (numbers.every((plain) => parseScalar(BIGINT, plain) !== undefined)) return BIGINT;
    return parseScalar(DOUBLE, numbers[0]) === undefined ? STRING : DOUBLE;
  }
  const [moment] = dateReadings(text, dateOrder);
  if (moment !== undefined && !moment.includes("T")) return DATE;
  if (moment !== undefined) return parseScalar(TIMESTAMP, moment) === undefined ? STRING : TIMESTAMP;
  const others = [BOOLEAN, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL];
  return others.find((type) => parseScalar(type, text) !== undefined) ?? STRING;
}

function looksBetterAsText(text: string, type: SqlType, { dateOrder }: Spelling): boolean {
  if (type === DATE) return dateOrder === undefined && hasShortYear(text);
  if (type === DOUBLE) return isCode(text) || (isInteger(text) && losesDigits(text));
  return type === BIGINT ? isCode(text) : type === YEAR_MONTH_INTERVAL || type === DAY_TIME_INTERVAL;
}
