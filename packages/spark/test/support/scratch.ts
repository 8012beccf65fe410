import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** A folder that goes when the file's tests end. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "ballpark-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
