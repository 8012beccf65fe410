import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { localEngine, summarize, writeSketchFile } from "../src/index.js";
import { checkSavePath, saveSketchFile } from "../src/node/index.js";
import { failure, source } from "./support.js";

vi.mock("node:fs", { spy: true });

const { sketches } = await summarize(
  { kind: "top-k", from: { kind: "input", open: source("x\na\n") }, save: true },
  localEngine(),
);

let folder: string;
let path: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "ballpark-save-"));
  path = join(folder, "week.sketch");
  fs.writeFileSync(path, "old", { mode: 0o640 });
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test.each(["writeFileSync", "fsyncSync", "renameSync"])(
  "a full disk at %s leaves the old file, and no other",
  async (step) => {
    vi.mocked({ ...fs }[step]).mockImplementationOnce(() => {
      throw new Error("ENOSPC: no space left on device, write");
    });
    await expect(saveSketchFile(path, sketches)).rejects.toEqual(
      failure("IO_ERROR", "week.sketch: no space left on device."),
    );
    expect([fs.readdirSync(folder), fs.readFileSync(path, "utf8")]).toEqual([["week.sketch"], "old"]);
  },
);

test("saving through a link replaces its target and keeps its mode", async () => {
  fs.symlinkSync(path, join(folder, "latest"));
  await saveSketchFile(join(folder, "latest"), sketches);
  expect(new Uint8Array(fs.readFileSync(path))).toEqual(await writeSketchFile(sketches));
  expect(fs.statSync(path).mode & 0o777).toBe(0o640);
});

test("a path that cannot be saved is known before the scan", () => {
  expect(() => checkSavePath(folder)).toThrow(failure("IO_ERROR", "it is a folder"));
  expect(() => checkSavePath(join(folder, "absent", "a"))).toThrow(
    failure("IO_ERROR", "no such file or directory"),
  );
});
