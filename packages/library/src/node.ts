// `ballpark/node`: files and threads.

import { checkOptions } from "@ballpark/core";
import { mergeSketches } from "@ballpark/query";
import {
  type FileOptions,
  filesSource,
  loadSketchFiles,
  pathOpener,
  saveSketchFile,
} from "@ballpark/query/node";
import { READ_OPTION_NAMES } from "@ballpark/readers";
import type { DataFrame } from "./frames/data-frame.js";
import { frameOfSource, frameOfSql, type Tables } from "./frames/local.js";
import { listOf, type Paths } from "./frames/paths.js";
import { ROLL_UP_OPTIONS, type RollUpOptions, type Sketches, setOf, sketchesOf } from "./frames/sketches.js";

export type { FileOptions, Paths };

/** A DataFrame of files in any input format. Their columns match by name. */
export function files(paths: Paths, options: FileOptions = {}): DataFrame {
  return frameOfSource(filesSource(listOf(paths), checked(options)));
}

/** As `sql` in `ballpark/sql`, and the query may also name files: `FROM 'logs/*.csv'`, read with `options`. */
export function sql(text: string, tables: Tables = {}, options: FileOptions = {}): DataFrame {
  return frameOfSql(text, tables, pathOpener(checked(options)));
}

/** Writes a sketch file. Whatever happens, the path holds either its old content or all of the new. */
export async function saveSketches(path: string, sketches: Sketches): Promise<void> {
  return saveSketchFile(listOf(path)[0], setOf(sketches));
}

/** Reads sketch files and merges them as `mergeSketches` does. `type` is the item type of bare DataSketches images. */
export async function loadSketches(
  paths: Paths,
  options: RollUpOptions & { readonly type?: string } = {},
): Promise<Sketches> {
  const { type } = checkOptions(options, ["type", ...ROLL_UP_OPTIONS]);
  return sketchesOf(mergeSketches(await loadSketchFiles(listOf(paths), type), options));
}

function checked(options: FileOptions): FileOptions {
  return checkOptions(options, [...READ_OPTION_NAMES, "threads"]);
}
