import { BallparkError, quote } from "@ballpark/core";

/** A path, a folder or a glob, or several. In `ballpark/node`, `-` is standard input. */
export type Paths = string | readonly string[];

/** An empty list is refused: below here it would mean standard input. */
export function listOf(paths: Paths): readonly string[] {
  const list = typeof paths === "string" ? [paths] : paths;
  if (Array.isArray(list) && list.length > 0 && list.every((path) => typeof path === "string")) return list;
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `Expected a path or an array of at least one; found ${quote(paths)}.`,
  );
}
