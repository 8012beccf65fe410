import { readdirSync, type Stats, statSync } from "node:fs";
import { basename, isAbsolute, join, normalize, sep } from "node:path";
import { BallparkError, quote } from "@ballpark/core";
import { readFailure } from "../input/byte-stream.js";

export const STANDARD_INPUT = "-";

/** Spark's and Hadoop's bookkeeping: `_SUCCESS`, `_temporary`, `.part-0.crc`. */
const HIDDEN = /^(\.|_[^=]*$)/;

/** The files that paths, globs and folders name: in the order given, and by name within each. */
export async function expandPaths(paths: readonly string[]): Promise<string[]> {
  const files: string[][] = [];
  for (const path of paths) {
    const matches = path === STANDARD_INPUT ? [path] : await expand(path);
    if (matches.length === 0) {
      const problem = statOf(path) ? "is a folder without data files" : "matches no file";
      throw new BallparkError("PATH_NOT_FOUND", `${JSON.stringify(path)} ${problem}.`);
    }
    files.push(matches);
  }
  if (paths.indexOf(STANDARD_INPUT) !== paths.lastIndexOf(STANDARD_INPUT)) {
    throw new BallparkError(
      "INVALID_ARGUMENT",
      `Standard input (${quote(STANDARD_INPUT)}) can be read only once.`,
    );
  }
  return files.flat();
}

/** A name that exists is never a pattern, whatever characters it has. */
async function expand(path: string): Promise<string[]> {
  if (statOf(path)) return filesAt(path);
  if (!/[*?[{]/.test(path)) return [];
  const { glob } = await import("tinyglobby");
  const pattern = sep === "\\" ? path.replaceAll(sep, "/") : path;
  const matches = await glob(pattern, {
    absolute: isAbsolute(path),
    onlyFiles: false,
    expandDirectories: false,
  });
  const visible = matches.filter((match) => !HIDDEN.test(basename(match)) || HIDDEN.test(basename(path)));
  // `**` matches a folder and also what is in it.
  return [...new Set(visible.sort().flatMap(filesAt).map(normalize))];
}

function filesAt(path: string): string[] {
  if (!statOf(path)?.isDirectory()) return [path];
  try {
    const names = readdirSync(path).filter((name) => !HIDDEN.test(name));
    return names.sort().flatMap((name) => filesAt(join(path, name)));
  } catch (error) {
    throw readFailure(error, path);
  }
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw readFailure(error, path);
  }
}
