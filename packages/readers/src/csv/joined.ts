// Files that were joined end to end. Each brings its header, which another program may have written in its own way.

import { BallparkError } from "@ballpark/core";

export const JOINED_CURE = "Give the files that were joined here as separate inputs.";
/** Fewer names may well be the values of a row, in another order or letter case. */
const SURE_WIDTH = 3;

/** Unlike `nameKey`, it folds only what header-bytes.ts does, so that a sample and a scan agree. */
const keyOf = (cell: string): string =>
  cell.replace(/^[ \t]+|[ \t]+$/g, "").replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());

/** How a row's cells repeat the header's, apart from spaces and letter case. */
export type Likeness = "same order" | "other order" | "perhaps";

export function likenessTo(header: readonly string[]): (cells: readonly string[]) => Likeness | undefined {
  const keys = header.map(keyOf);
  const names = new Set(keys);
  const sorted = keys.toSorted();
  return (cells) => {
    if (cells.length !== keys.length || !cells.every((cell) => names.has(keyOf(cell)))) return undefined;
    const own = cells.map(keyOf);
    if (own.toSorted().some((key, i) => key !== sorted[i])) return undefined;
    if (keys.length < SURE_WIDTH)
      return cells.every((cell, i) => cell === header[i]) ? "same order" : "perhaps";
    return own.every((key, i) => key === keys[i]) ? "same order" : "other order";
  };
}

/** The rows below such a header would be read into the wrong columns. */
export function reorderedHeader(name: string, line: number): BallparkError {
  return new BallparkError(
    "MALFORMED_INPUT",
    `${name}, line ${line}: The header comes again with its columns in another order. ${JOINED_CURE}`,
  );
}
