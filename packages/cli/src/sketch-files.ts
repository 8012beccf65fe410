import type { NamedSketches } from "@ballpark/query";
import { loadSketchFiles } from "@ballpark/query/node";
import { claimStandardInput } from "./standard-input.js";

export function readSketches(paths: readonly string[] = [], type?: string): Promise<NamedSketches[]> {
  claimStandardInput(paths);
  return loadSketchFiles(paths, type);
}
