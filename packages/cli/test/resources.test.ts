// What the command does about its heap, and about the compiled code that it keeps.

import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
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
