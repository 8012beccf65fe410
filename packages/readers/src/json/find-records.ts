// Decides whether the table is an array of records inside a document, and notices the layouts that are no table.

import { advise, BallparkError, type Message, quote, say } from "@ballpark/core";
import type { ReadContext } from "../format.js";
import { nameKey } from "../names.js";
import { readOption } from "../option-table.js";
import { soughtColumns } from "../text/expected.js";
import type { Observed } from "./observed.js";

interface RecordArray {
  readonly keys: readonly string[];
  readonly records: Observed;
}

const MOST_NAMED = 3;

/**
 * The path of the array whose records have the columns that the query names, if the documents themselves do not.
 * A query for all columns gets the only such array, if there is one document (`isAlone`).
 */
export function findRecords(
  documents: Observed,
  isAlone: boolean,
  { name, settings }: ReadContext,
): string | undefined {
  const names = soughtColumns(settings);
  const onTop = names.filter((column) => documents.hasKeyFor(column));
  if (names.length === 0 && settings.describesAll && isAlone) {
    const arrays = outermost(recordArrays(documents));
    return arrays.length === 1 ? arrays[0].keys.join(".") : undefined;
  }
  if (onTop.length === names.length) return undefined;
  const members = [...documents.members];
  // One file of many may have no records.
  if (members.length === 1 && members[0][1].elements?.kinds.size === 0 && onTop.length === 0)
    return members[0][0];
  const countHeld = ({ records }: RecordArray): number =>
    names.filter((column) => records.hasKeyFor(column)).length;
  const fitting = recordArrays(documents)
    .filter(
      (array) => onTop.every((column) => array.records.hasKeyFor(column)) && countHeld(array) > onTop.length,
    )
    .sort((a, b) => countHeld(b) - countHeld(a));
  const best = outermost(fitting.filter((array) => countHeld(array) === countHeld(fitting[0])));
  if (best.length < 2) return best[0]?.keys.join(".");
  throw new BallparkError(
    "AMBIGUOUS_INPUT",
    advise(
      `${name} has ${best.length} arrays of records with the columns that the query names.`,
      ...choices(best),
    ),
  );
}

export function unwrappedNotice(path: string, { name }: ReadContext): Message {
  return advise(
    `${name}: The rows are the records in ${quote(path)}.`,
    say`say so with ${readOption("records", path)}`,
  );
}

/** For an input that is one object, and so one row. */
export function oneRowNotices(document: Observed, { name, settings }: ReadContext): Message[] {
  if (isPandasLayout(document)) {
    return [
      `${name} is one object, and so one row, though it looks like a table that pandas wrote. Write it with to_json(orient="records") to get a row for each record.`,
    ];
  }
  if (isArrayPerColumn(document)) {
    return [
      `${name} is one object, and so one row, though it looks like a table with an array for each column. Write it with an object for each row.`,
    ];
  }
  const arrays = soughtColumns(settings).length === 0 ? outermost(recordArrays(document)) : [];
  return arrays.length === 0 ? [] : [advise(`${name} is one object, and so one row.`, ...choices(arrays))];
}

export function noSuchRecords(path: string, documents: Observed, { name }: ReadContext): BallparkError {
  const arrays = outermost(recordArrays(documents));
  return new BallparkError(
    "INVALID_ARGUMENT",
    advise(`${name} has no array at ${quote(path)}.`, ...choices(arrays)),
  );
}

function recordArrays({ members, elements }: Observed, keys: readonly string[] = []): RecordArray[] {
  const own = keys.length > 0 && elements?.kinds.has("object") ? [{ keys, records: elements }] : [];
  const inner = [...members, ...(elements?.members ?? [])];
  return [...own, ...inner.flatMap(([key, member]) => recordArrays(member, [...keys, key]))];
}

/** Without those that lie inside another, or are an earlier one in another letter case. */
function outermost(arrays: readonly RecordArray[]): RecordArray[] {
  const pathOf = (keys: readonly string[]): string => nameKey(keys.join("."));
  const paths = new Map(arrays.toReversed().map((array) => [pathOf(array.keys), array]));
  return [...paths.values()]
    .reverse()
    .filter(({ keys }) => !keys.some((_, depth) => depth > 0 && paths.has(pathOf(keys.slice(0, depth)))));
}

function choices(arrays: readonly RecordArray[]): Message[] {
  const paths = arrays.slice(0, MOST_NAMED).map(({ keys }) => keys.join("."));
  return paths.map(
    (path) => say`read the records in ${quote(path)} with ${readOption("records", path.slice(0, 200))}`,
  );
}

function isArrayPerColumn({ members }: Observed): boolean {
  return members.size > 1 && [...members.values()].every(({ elements }) => elements?.members.size === 0);
}

/** Columns that map an index to values, as by default; rows by their index; or `orient="split"`. */
function isPandasLayout({ members }: Observed): boolean {
  const isIndex = (keys: Iterable<string>): boolean => [...keys].every((key) => /^\d+$/.test(key));
  if (["columns", "data"].every((key) => members.get(key)?.elements))
    return members.get("data")?.elements?.elements !== undefined;
  const parts = [...members.values()];
  const keysOf = (part: Observed): string => JSON.stringify([...part.members.keys()]);
  if (parts.length === 0 || !parts.every((part) => part.members.size > 0)) return false;
  const first = keysOf(parts[0]);
  return (
    parts.every((part) => keysOf(part) === first) && (parts.length > 1 || isIndex(parts[0].members.keys()))
  );
}
