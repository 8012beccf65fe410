// The types and spellings of columns, from a sample of their cells.

import {
  BIGINT,
  BOOLEAN,
  DATE,
  DAY_TIME_INTERVAL,
  DOUBLE,
  isInterval,
  NULL,
  parseScalar,
  type SqlType,
  STRING,
  TIMESTAMP,
  YEAR_MONTH_INTERVAL,
} from "@ballpark/core";
import type { ReadOptions } from "../options.js";
import type { SourceField } from "../source.js";
import { DATE_ORDERS, type DateOrder, dateReadings, hasShortYear } from "./date-text.js";
import { mayBeNoDuration, parseDuration } from "./duration-text.js";
import {
  type DecimalMark,
  IP_ADDRESS,
  isCode,
  isInteger,
  losesDigits,
  numberReadings,
  plainNumber,
} from "./number-text.js";
import { isMissing, type Spelling } from "./read-cell.js";
import { type Settled, settle } from "./settle.js";

/** With a name and `inferred`, it is a field. */
export interface InferredColumn
  extends Pick<SourceField, "type" | "quantityType" | "spells" | "skipsInvalid" | "undecided" | "example"> {
  readonly spelling: Spelling;
}

export interface InferenceHints extends Pick<ReadOptions, "decimal" | "dateOrder" | "skipInvalid"> {
  /** The cells are all that the input has. */
  readonly complete: boolean;
  /** The file looks European, so `1.234` may be a thousand and more. */
  readonly expectsComma?: boolean;
  /** The format marks the cells as strings, so as items they are text, whatever they spell. */
  readonly quoted?: boolean;
  /** Of the columns, for the notice that one took its decimal mark or date order from another. */
  readonly names?: readonly string[];
}

/** Takes the cells of each column, without the empty ones. */
export function inferColumns(
  sampled: readonly (readonly string[])[],
  hints: InferenceHints,
): InferredColumn[] {
  const columns = sampled.map(withTypicalCells);
  const values = columns.map((cells) =>
    Array.from(new Set(cells), (cell) => cell.trim()).filter((text) => !isMissing(text)),
  );
  const marks = settle(values, [".", ","] as const, (text, mark) => plainNumber(text, mark) !== undefined);
  const orders = settle(values, DATE_ORDERS, (text, order) => dateReadings(text, order).length > 0);
  return values.map((texts, i) => {
    const spelling = spellingOf(texts, marks[i], orders[i], hints);
    const cells = sampled[i];
    if (texts.length === 0) {
      const type = hints.complete && cells.length === 0 ? NULL : STRING;
      const quantityType = hints.complete ? BIGINT : DOUBLE;
      return { type, quantityType, undecided: true, spelling, example: exampleOf(cells[0]) };
    }
    const typing = inferType(texts, columns[i], cells, spelling);
    const isWord = (cell: string): boolean =>
      !isMissing(cell.trim()) && cellType(cell.trim(), spelling) === STRING;
    const word = typing.type === STRING && typing.spells !== "codes" ? cells.find(isWord) : undefined;
    return {
      ...(hints.quoted ? asStrings(typing) : typing),
      ...(hints.skipInvalid && { skipsInvalid: true }),
      spelling,
      example: exampleOf(word ?? cells[0]),
    };
  });
}

type Typing = Pick<InferredColumn, "type" | "quantityType" | "spells">;

/** One more than a message shows. A cell may be megabytes long, and a field is sent to every thread. */
const EXAMPLE_LENGTH = 61;

function exampleOf(cell: string | undefined): string | undefined {
  return cell?.slice(0, EXAMPLE_LENGTH);
}

function asStrings(typing: Typing): Typing {
  if (typing.type === STRING) return typing;
  return typing.type === BOOLEAN
    ? { type: STRING }
    : { type: STRING, quantityType: typing.type, spells: "quantities" };
}

function spellingOf(
  texts: readonly string[],
  mark: Settled<"." | ",">,
  order: Settled<DateOrder>,
  { decimal, dateOrder, expectsComma, names = [] }: InferenceHints,
): Spelling {
  const alone = expectsComma ? "unknown" : presumedMark(texts);
  const nameOf = (column: number): string => names[column] ?? `_c${column}`;
  return {
    decimal: decimal ?? mark.choice ?? alone,
    dateOrder: dateOrder ?? order.choice,
    ...(!decimal && mark.from !== undefined && { decimalFrom: { column: nameOf(mark.from), alone } }),
    ...(!dateOrder && order.from !== undefined && { dateOrderFrom: nameOf(order.from) }),
    ...((expectsComma || decimal === ",") && { expectsComma: true }),
  };
}

/** Common spellings, each with one cell that shows all that any of its kind could. */
const TYPICAL_CELLS: readonly (readonly [RegExp, string])[] = [
  [/^-?(0|[1-9]\d{0,14})$/, "1"],
  [/^-?(0|[1-9]\d{0,14})\.(\d\d?|\d{4,})$|^-?0\.\d{3}$/, "0.5"],
  [/^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])$/, "2000-01-01"],
  [
    /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])[ T]([01]\d|2[0-3])(:[0-5]\d){2}(\.\d{1,9})?Z?$/,
    "2000-01-01 00:00:00",
  ],
  [/^(?!true|false|nan|inf|null|nil|none|nat)[a-z]{3}\D*$|^\/|^https?:/i, "text"],
  // Names with a number, such as `user-17`. Dates and durations can start so too.
  [/^(?!jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|pt?\d)[a-z]+[_-]?\d/i, "text"],
  // Addresses, UUIDs and user agents.
  [IP_ADDRESS, "text"],
  [/^[\da-f]{8}-[\da-f]{4}-|^[a-z][\w-]*\/\d+\.\d/i, "text"],
];

/** Leaves few distinct cells to study, which counts in a folder of a thousand files. */
function withTypicalCells(cells: readonly string[]): string[] {
  // No cell has two spellings, and most have that of the cell above.
  let [last] = TYPICAL_CELLS;
  return cells.map((cell) => {
    const found = last[0].test(cell) ? last : TYPICAL_CELLS.find(([pattern]) => pattern.test(cell));
    last = found ?? last;
    return found?.[1] ?? cell;
  });
}

/** Once `1.234` has been read as a fraction, a later `1.234,5` must not be read too. */
function presumedMark(texts: readonly string[]): DecimalMark {
  return texts.some((text) => /\d\.\d/.test(text)) ? "." : "presumed point";
}

/** `texts` are the different values among `cells`, which are `sampled` after `withTypicalCells`. */
function inferType(
  texts: readonly string[],
  cells: readonly string[],
  sampled: readonly string[],
  spelling: Spelling,
): Typing {
  const types = new Map(texts.map((text) => [text, cellType(text, spelling)]));
  const counts = new Map<SqlType, number>();
  for (const cell of cells) {
    const type = types.get(cell.trim());
    if (type !== undefined) counts.set(type, (counts.get(type) ?? 0) + 1);
  }
  const hasLongIntegers = counts.has(BIGINT) && counts.has(DOUBLE) && texts.some(losesDigits);
  // A duration of zero may have no unit.
  if (sampled.every((cell, i) => cell === "0" || types.get(cells[i].trim()) !== BIGINT)) {
    absorb(counts, BIGINT, DAY_TIME_INTERVAL);
  }
  absorb(counts, BIGINT, DOUBLE);
  absorb(counts, DATE, TIMESTAMP);
  const total = [...counts.values()].reduce((sum, count) => sum + count);
  // A few words make a column text, but a function that needs a quantity should point at them.
  const [type = STRING] = [...counts].find(([kind, count]) => kind !== STRING && 2 * count >= total) ?? [];
  if (type === STRING || type === BOOLEAN) return { type: counts.size === 1 ? type : STRING };
  const text = { type: STRING, quantityType: type };
  if (isInterval(type) && texts.every((one) => types.get(one) !== type || mayBeNoDuration(one))) return text;
  if (counts.size > 1) return { ...text, spells: "mixed" };
  if (isInterval(type)) return { ...text, spells: "quantities" };
  if (!hasLongIntegers && !texts.some((one) => looksBetterAsText(one, types.get(one), spelling)))
    return { type };
  // Digits of one width have the same order as text, in which they keep their zeros. `1.2.10` may be no date.
  const widths = new Set(sampled.filter((cell) => !isMissing(cell.trim())).map((cell) => cell.length));
  return type === DATE || (widths.size === 1 && texts.every(isInteger)) ? text : { ...text, spells: "codes" };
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
  if (parseDuration(text) !== undefined) return DAY_TIME_INTERVAL;
  const others = [BOOLEAN, YEAR_MONTH_INTERVAL, DAY_TIME_INTERVAL];
  return others.find((type) => parseScalar(type, text) !== undefined) ?? STRING;
}

function looksBetterAsText(text: string, type: SqlType | undefined, { dateOrder }: Spelling): boolean {
  if (type === DATE) return dateOrder === undefined && hasShortYear(text);
  return isCode(text) || (type === DOUBLE && isInteger(text) && losesDigits(text));
}
