// Files that were joined end to end, where a later one writes its header differently. A scan passes over only
// an exact copy of the first.

import { BallparkError, type Message } from "@ballpark/core";
import type { ReadContext, Sample } from "../format.js";
import { countBreaks } from "../text/lines.js";
import type { SampleRow } from "./sample.js";

const CURE = "Give the files that were joined here as separate inputs.";
/** Fewer names may well be the values of a row, in any order. */
const SURE_WIDTH = 3;

const keyOf = (cell: string): string => cell.trim().toLowerCase();

/** Throws for a header in another order, since the rows below it would be read into the wrong columns. */
export function otherHeaders(
  { bytes }: Sample,
  header: SampleRow,
  rows: readonly SampleRow[],
  { name }: ReadContext,
): Message[] {
  const keys = header.cells.map(keyOf);
  const names = new Set(keys);
  const textOf = ({ start, end }: SampleRow): string => bytes.subarray(start, end).join();
  const hasAllNames = ({ cells }: SampleRow): boolean =>
    cells.length === keys.length &&
    cells.every((cell) => names.has(keyOf(cell))) &&
    new Set(cells.map(keyOf)).size === keys.length;
  const others =
    keys.length < 2 ? [] : rows.filter((row) => hasAllNames(row) && textOf(row) !== textOf(header));
  const placeOf = ({ start }: SampleRow): string => `${name}, line ${1 + countBreaks(bytes, 0, start)}`;
  const reordered = others.find(({ cells }) => cells.some((cell, i) => keyOf(cell) !== keys[i]));
  if (reordered && keys.length >= SURE_WIDTH) {
    throw new BallparkError(
      "MALFORMED_INPUT",
      `${placeOf(reordered)}: The header comes again with its columns in another order. ${CURE}`,
    );
  }
  return others
    .slice(0, 1)
    .map((row) => `${placeOf(row)}: Counted a row that looks like the header, written another way. ${CURE}`);
}
