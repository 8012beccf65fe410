import { createHash } from "node:crypto";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const PACKAGE: string = fileURLToPath(new URL("../../", import.meta.url));
export const ROOT: string = resolve(PACKAGE, "../..");
export const DIST: string = join(ROOT, "dist");

const { BALLPARK_BENCH_CACHE = ".cache" } = process.env;
const CACHE = resolve(PACKAGE, BALLPARK_BENCH_CACHE);

export function inCache(name: string): string {
  mkdirSync(CACHE, { recursive: true });
  return join(CACHE, name);
}

/** A file or folder that is kept between runs. It is made again if its recipe changes, or was cut short. */
export function cached(name: string, recipe: string, make: (path: string) => void): string {
  const key = createHash("sha256").update(recipe).digest("hex").slice(0, 8);
  const path = inCache(`${key}-${name}`);
  if (existsSync(path)) return path;
  console.error(`Preparing ${name}`);
  const draft = inCache(`draft-${name}`);
  rmSync(draft, { recursive: true, force: true });
  make(draft);
  renameSync(draft, path);
  return path;
}
