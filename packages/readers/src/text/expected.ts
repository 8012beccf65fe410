// What the query's names and options tell a format whose fields may first appear at any line.

import type { Sample } from "../format.js";
import { nameKey } from "../names.js";
import type { ReadSettings } from "../options.js";
import { afterBreak, findBreak } from "./lines.js";

/** How far a field that the query names is sought. */
const SEARCHED_BYTES = 16 * 1_048_576;

/** The names worth a search. An expression is expected beside the names in it, in case it is a column's name. */
export function soughtColumns({ expectedColumns = [] }: ReadSettings): string[] {
  const isExpression = (name: string): boolean =>
    /[^\w.@$]/.test(name) && expectedColumns.some((other) => other !== name && name.includes(other));
  return expectedColumns.filter((name) => !isExpression(name) || /^[\w-]+$/.test(name));
}

/** A longer sample can be had without waiting, and the search has not yet gone far enough. */
export function canSearchOn({ bytes, complete, paused }: Sample, { limits }: ReadSettings): boolean {
  return !complete && !paused && bytes.length < Math.min(SEARCHED_BYTES, limits.maxRecordBytes / 4);
}

/** The line, read as a table's header, has a column that the query names. */
export function isHeaderOf(line: string, { expectedColumns = [] }: ReadSettings): boolean {
  const cells = line.split(/[,;|\t]/).map((cell) => nameKey(cell.replaceAll('"', "")));
  return expectedColumns.some((name) => cells.includes(nameKey(name)));
}

/** The offset after so many lines from `start` on, or the end of the bytes. */
export function afterLines(bytes: Uint8Array, start: number, count: number): number {
  let at = start;
  for (let line = 0; line < count && at < bytes.length; line++) {
    at = afterBreak(bytes, findBreak(bytes, at, bytes.length), bytes.length);
  }
  return Math.min(at, bytes.length);
}
