// Sketch files on disk.

import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { BallparkError, concatBytes } from "@ballpark/core";
import { expandPaths } from "@ballpark/readers/node";
import { writeSketchFile } from "../sketches/file.js";
import { loadSketches } from "../sketches/load.js";
import type { NamedSketches } from "../sketches/merge.js";
import type { SketchSet } from "../sketches/sketch-set.js";

/** Files, folders or globs. No path, or `-`, is standard input. `type` is for bare DataSketches images. */
export async function loadSketchFiles(paths: readonly string[], type?: string): Promise<NamedSketches[]> {
  const loaded: NamedSketches[][] = [];
  for (const path of paths.length === 0 ? ["-"] : await expandPaths(paths)) {
    const name = path === "-" ? "standard input" : path;
    const bytes = await readWhole(path).catch((error) => {
      throw refused(`read ${name}`, error);
    });
    loaded.push(await loadSketches(bytes, name, type));
  }
  return loaded.flat();
}

async function readWhole(path: string): Promise<Uint8Array> {
  return path === "-" ? concatBytes(await process.stdin.toArray()) : fs.promises.readFile(path);
}

/** Fails now, not after a long scan, if a file could not be saved at `path`. */
export function checkSavePath(path: string): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error("it is a folder");
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    else fs.accessSync(dirname(path), fs.constants.W_OK);
  } catch (error) {
    throw refused(`save ${path}`, error);
  }
}

/** Whatever happens, `path` holds either its old content or all of the new. */
export async function saveSketchFile(path: string, set: SketchSet): Promise<void> {
  const bytes = await writeSketchFile(set);
  checkSavePath(path);
  // With a listener, a signal waits for the synchronous write below, and cannot strand its temporary file.
  const held = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  const resend = (signal: NodeJS.Signals): void => void process.kill(process.pid, signal);
  for (const signal of held) process.once(signal, resend);
  try {
    replace(path, bytes);
  } catch (error) {
    throw refused(`save ${path}`, error);
  } finally {
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    for (const signal of held) process.off(signal, resend);
  }
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

function replace(path: string, bytes: Uint8Array): void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  // A pipe or a device has no old content to protect, and must not be renamed over.
  if (existing && !existing.isFile()) {
    fs.writeFileSync(path, bytes);
    return;
  }
  const target = existing ? fs.realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 64)}.${crypto.randomUUID()}.tmp`);
  const file = fs.openSync(temporary, "wx");
  try {
    try {
      if (existing) fs.fchmodSync(file, existing.mode);
      fs.writeFileSync(file, bytes);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Node's messages read "ENOSPC: no space left on device, write". */
function refused(action: string, cause: unknown): BallparkError {
  const reason = (cause as Error).message.replace(/^\w+: ([^,]*),.*$/s, "$1");
  return new BallparkError("IO_ERROR", `Cannot ${action}: ${reason}.`, { cause });
}
