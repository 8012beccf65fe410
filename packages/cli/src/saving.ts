// `--save`: a path, or `-` for standard output.

import { fstatSync, statSync } from "node:fs";
import { BallparkError, quote } from "@ballpark/core";
import { type SketchSet, writeSketchFile } from "@ballpark/query";
import { checkSavePath, saveSketchFile } from "@ballpark/query/node";
import { expandPaths } from "@ballpark/readers/node";
import { writeOut } from "./output/write.js";

/** Fails before the scan, not after it. A sketch cannot stand in for its data, so it never replaces `data`. */
export async function checkSave(path: string, data?: readonly string[]): Promise<void> {
  if (path === "-") return;
  if (path === "") throw new BallparkError("INVALID_ARGUMENT", "--save needs the name of a file.");
  checkSavePath(path);
  const target = identityOf(path);
  if (target === undefined || data === undefined) return;
  const files = data.length === 0 ? ["-"] : await expandPaths(data);
  if (!files.some((file) => identityOf(file) === target)) return;
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `--save would replace the input ${quote(path)} with its sketch. Choose another name.`,
  );
}

export async function save(path: string, sketches: SketchSet): Promise<void> {
  await (path === "-" ? writeOut(await writeSketchFile(sketches)) : saveSketchFile(path, sketches));
}

function identityOf(path: string): string | undefined {
  const file =
    path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true, throwIfNoEntry: false });
  return file?.isFile() ? `${file.dev}:${file.ino}` : undefined;
}
