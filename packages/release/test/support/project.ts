// A user's project, in a temporary folder outside the checkout.

import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { ROOT, TSC } from "../../src/paths.js";
import { run } from "./process.js";

/** Removed when the enclosing suite ends. */
export function temporaryFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "ballpark-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 60_000);
  return folder;
}

export function write(folder: string, path: string, content: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

export function link(folder: string, path: string, target: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  symlinkSync(join(ROOT, target), join(folder, path));
}

/** A project that has the built package. It is copied, so that it cannot lean on the checkout's node_modules. */
export function projectWithPackage(): string {
  const folder = temporaryFolder();
  write(folder, "package.json", JSON.stringify({ type: "module", scripts: { start: "ballpark" } }));
  for (const path of ["package.json", "dist"]) {
    cpSync(join(ROOT, path), join(folder, "node_modules/ballpark", path), { recursive: true });
  }
  mkdirSync(join(folder, "node_modules/.bin"));
  symlinkSync("../ballpark/dist/cli/run.js", join(folder, "node_modules/.bin/ballpark"));
  return folder;
}

/** What a strict compiler says of the files and of every declaration that they reach: "" when all is well. */
export async function typeErrors(
  folder: string,
  files: readonly string[],
  settings: object,
): Promise<string> {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    types: [],
    typeRoots: [join(ROOT, "node_modules/@types")],
    ...settings,
  };
  write(folder, "tsconfig.json", JSON.stringify({ compilerOptions, files }));
  const { status, stdout, stderr } = await run(process.execPath, [TSC], { cwd: folder });
  return status === 0 ? "" : `tsc ended with ${status}:\n${stdout}${stderr}`;
}
