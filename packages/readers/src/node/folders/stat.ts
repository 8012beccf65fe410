import { type BigIntStats, type Dirent, readdirSync, statSync } from "node:fs";
import { readFailure } from "../../input/byte-stream.js";

/** Undefined if nothing has the name. File numbers may pass 53 bits. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false, bigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOTDIR") return undefined;
    throw readFailure(error, path);
  }
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw readFailure(error, folder);
  }
}
