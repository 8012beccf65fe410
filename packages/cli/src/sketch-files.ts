import { closeSync, openSync, readSync, statSync } from "node:fs";
import { isSketchBytes, type NamedSketches } from "@ballpark/query";
import { loadSketchFiles } from "@ballpark/query/node";
import { claimStandardInput } from "./standard-input.js";

export function readSketches(paths: readonly string[] = [], type?: string): Promise<NamedSketches[]> {
  claimStandardInput(paths);
  return loadSketchFiles(paths, type);
}

/** Only a regular file is looked into, since reading a pipe would use it up. */
export function holdsSketches(path: string): boolean {
  try {
    if (!statSync(path).isFile()) return false;
    const [file, start] = [openSync(path, "r"), new Uint8Array(1024)];
    const length = readSync(file, start);
    closeSync(file);
    return isSketchBytes(start.subarray(0, length));
  } catch {
    return false;
  }
}
