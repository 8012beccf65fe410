// What the command does about its heap, and about the compiled code that it keeps.

import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ballpark, folderWith } from "./process.js";

const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");

test.each([
  ["rows of the result", ["top-k", "a.csv", "b.csv", "-c", "x", "--group-by", "g"]],
  // An array cannot wait as a row, so each group has a state from the start, on the worker too.
  ["states", ["sql", "SELECT g, approx_top_k(array(x)) FROM '*.csv' GROUP BY g"]],
])("too many %s for the heap end the command with an error", { timeout: 60_000 }, async (_, args) => {
  const csv = (name) => `g,x\n${lines(100_000, (i) => `${name}${i},item ${i}`)}`;
  const cwd = folderWith({ "a.csv": csv("a"), "b.csv": csv("b") });
  const env = { NODE_OPTIONS: "--max-old-space-size=32" };
  const { status, stderr } = await ballpark([...args, "--threads", "2"], { cwd, env });
  expect(stderr).toContain("LIMIT_EXCEEDED.STATE_SIZE");
  expect(stderr).toContain("--max-old-space-size=128");
  expect(status).toBe(1);
});

const SUM = ["sql", "SELECT 1 + 2 AS n", "--format", "csv", "-q"];

test("compiled code is kept, used again, and replaced if it is of another program", {
  timeout: 60_000,
}, async () => {
  const env = { TMPDIR: folderWith() };
  const run = async () => expect((await ballpark(SUM, { env })).stdout).toBe("n\n3\n");
  await run();
  const folder = join(env.TMPDIR, readdirSync(env.TMPDIR)[0]);
  const file = join(folder, readdirSync(folder)[0]);
  const marked = Buffer.concat([readFileSync(file), Buffer.from("unchanged")]);
  writeFileSync(file, marked);
  await run();
  expect(readFileSync(file).equals(marked)).toBe(true);
  writeFileSync(file, "of another program");
  await run();
  expect(readFileSync(file).length).toBeGreaterThan(100_000);
});

test.skipIf(process.getuid === undefined)(
  "no code is kept in a folder that others can write to",
  async () => {
    const env = { TMPDIR: folderWith() };
    const folder = join(env.TMPDIR, `ballpark-code-${process.getuid()}`);
    mkdirSync(folder);
    chmodSync(folder, 0o777);
    expect((await ballpark(SUM, { env })).stdout).toBe("n\n3\n");
    expect(readdirSync(folder)).toEqual([]);
  },
);

/** A temporary folder in which one run has left its code. */
async function withCache() {
  const env = { TMPDIR: folderWith() };
  await ballpark(SUM, { env });
  const folder = join(env.TMPDIR, readdirSync(env.TMPDIR)[0]);
  return { env, folder, file: join(folder, readdirSync(folder)[0]) };
}

test.skipIf(process.getuid === undefined)("code that others could have written is replaced", async () => {
  const { env, file } = await withCache();
  chmodSync(file, 0o666);
  await ballpark(SUM, { env });
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

test("the oldest code goes when there are more than 24 files", async () => {
  const { env, folder } = await withCache();
  for (let day = 1; day <= 30; day++) {
    writeFileSync(join(folder, `dist-cli-${day}`), "");
    utimesSync(join(folder, `dist-cli-${day}`), day * 86_400, day * 86_400);
  }
  await ballpark(["top-k"], { env, input: "a\n" });
  expect(readdirSync(folder)).toHaveLength(24);
  expect(readdirSync(folder)).toContain("dist-cli-9");
  expect(readdirSync(folder)).not.toContain("dist-cli-8");
});

test("NODE_DISABLE_COMPILE_CACHE keeps the temporary folder empty", async () => {
  const env = { TMPDIR: folderWith(), NODE_DISABLE_COMPILE_CACHE: "1" };
  expect((await ballpark(SUM, { env })).stdout).toBe("n\n3\n");
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});
