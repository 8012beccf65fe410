import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { BALLPARK, ballpark, folderWith, shell, start } from "./process.js";

const DATA = Array.from({ length: 3000 }, (_, i) => `item ${i}\n`).join("");
const contentOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

it("merges into one of the inputs, and leaves it whole when a write or another input fails", async () => {
  const cwd = folderWith({ "data.txt": DATA });
  await ballpark(["top-k", "data.txt", "--save", "total"], { cwd });
  const before = contentOf(cwd);

  const tooLarge = await shell(`ulimit -f 1; ${BALLPARK} merge total total --save total`, {
    cwd,
  });
  expect(tooLarge).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Error \[IO_ERROR\] Cannot save total/),
  });
  const badInput = await ballpark(["merge", "total", "data.txt", "--save", "total"], { cwd });
  expect(badInput).toMatchObject({ status: 1, stderr: expect.stringContaining("[INVALID_SKETCH_FILE]") });
  expect(contentOf(cwd)).toEqual(before);

  await ballpark(["merge", "total", "total", "--save", "total"], { cwd });
  const { stdout } = await ballpark(["inspect", "total", "--format", "json"], { cwd });
  expect(JSON.parse(stdout)).toMatchObject([{ count: 6000 }]);
});

it("checks the path before it reads", async () => {
  const { ended } = start(["top-k", "--save", join(folderWith(), "missing", "sketch")]);
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringContaining("[IO_ERROR]") });
});

it.each(["'*.txt'", "< data.txt"])("never replaces the data that it reads from %s", async (input) => {
  const cwd = folderWith({ "data.txt": DATA });
  expect((await shell(`${BALLPARK} top-k --save ./data.txt ${input}`, { cwd })).status).toBe(2);
  expect(contentOf(cwd)).toEqual({ "data.txt": DATA });
});

it("leaves the old file, and no other, on Ctrl-C", async () => {
  const cwd = folderWith({ total: "old" });
  const { child, ended } = start(["top-k", "--save", "total"], { cwd });
  // More than a pipe holds, so the scan has begun once it is written.
  await new Promise((resolve) => child.stdin.write(DATA.repeat(100), resolve));
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ signal: "SIGINT", stdout: "", stderr: "" });
  expect(contentOf(cwd)).toEqual({ total: "old" });
});
