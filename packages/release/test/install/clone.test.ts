// A newcomer's first command, in a clone of the last commit.

import { appendFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../../src/paths.js";
import { output, run } from "../support/process.js";
import { temporaryFolder, write } from "../support/project.js";

const clone = temporaryFolder();
const ANSWER = "item,count,lower,upper\nb,2,2,2\na,1,1,1\n";

function start(file, cwd = clone) {
  return run("npm", ["start", "--", "top-k", file, "--format", "csv"], { cwd });
}

beforeAll(async () => {
  await output("git", ["clone", "--quiet", ROOT, clone], { cwd: clone });
  write(clone, "docs/items.csv", "name\na\nb\nb\n");
});

test("npm start sets up, builds, and prints only its answer", async () => {
  const { status, stdout, stderr } = await start("docs/items.csv");
  expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: ANSWER });
  const installed = readdirSync(join(clone, "node_modules/.pnpm"));
  expect(installed.filter((name) => /workerd|^bun@|^deno@|duckdb|^vitest@/.test(name))).toEqual([]);
  expect(await output("git", ["status", "--porcelain"], { cwd: clone })).toBe("?? docs/items.csv\n");
});

test("the next one builds nothing, and finds paths from where it is typed", async () => {
  const { stdout, stderr } = await start("items.csv", join(clone, "docs"));
  expect(stdout).toBe(ANSWER);
  expect(stderr).not.toContain("bundle");
});

test("a mistyped script is an error that says so", async () => {
  const { status, stderr } = await run("npm", ["run", "tset"], { cwd: clone });
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining("Missing script") });
});

test("a changed source is built again", async () => {
  appendFileSync(join(clone, "packages/cli/src/run.ts"), 'process.stderr.write("edited");\n');
  const { stdout, stderr } = await start("docs/items.csv");
  expect(stdout).toBe(ANSWER);
  expect(stderr).toMatch(/bundle.*edited/s);
});

test("a script that needs the test tools then adds them", async () => {
  await output("npm", ["run", "conformance", "--", "--help"], { cwd: clone });
  expect(readdirSync(join(clone, "node_modules/.bin"))).toContain("vitest");
});
