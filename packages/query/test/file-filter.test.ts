// A filter on key=value folders spares files from being opened. The damaged one shows whether it was.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { localEngine, parseQuery } from "../src/index.js";
import { filesSource } from "../src/node/index.js";

const root = mkdtempSync(join(tmpdir(), "ballpark-"));
afterAll(() => rmSync(root, { recursive: true }));
const FILES = {
  "t/year=2024/region=eu/a.parquet": "damaged",
  "t/year=2025/region=eu/a.csv": "n\n1\n2\n",
  "t/year=2025/region=us/a.csv": "n,extra\n4,x\n",
  "late/day=01/a.csv": "day,n\n1,1\n2,2\n",
  "late/day=02/a.csv": "day,n\n2,4\n",
  "months/m=01/a.csv": "n\n1\n",
};
for (const [name, text] of Object.entries(FILES)) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), text);
}

async function run(text, folder = "t", options = {}) {
  const tables = new Map([["t", filesSource([join(root, folder)], { threads: 1, ...options })]]);
  return (await localEngine({ tables }).run(parseQuery(text))).rows;
}

test.each([
  ["SELECT sum(n) FROM t WHERE year = 2025", [[7n]]],
  ["SELECT sum(n) FROM t AS x WHERE n > 1 AND year > 2024 AND upper(region) IN ('EU')", [[2n]]],
  ["SELECT n, region FROM t WHERE year = 2025 LIMIT 1", [[1n, "eu"]]],
  ["SELECT count(extra) FROM t WHERE year = 2025 AND region = 'eu'", [[0n]]],
  ["SELECT count(n) FROM t WHERE year = 1999", [[0n]]],
])("%s", async (text, rows) => {
  expect(await run(text)).toEqual(rows);
});

test.each([
  "SELECT sum(n) FROM t WHERE year = 2025 OR n = 1",
  "SELECT sum(n) FROM (SELECT * FROM t LIMIT 2) WHERE year = 2025",
  "SELECT sum(n) FROM (SELECT n, year + 1 AS year FROM t) WHERE year = 2025",
])("%s needs every file", async (text) => {
  await expect(run(text)).rejects.toMatchObject({ code: "MALFORMED_INPUT" });
});

test("a text file's own column is not taken to agree with its folder", async () => {
  expect(await run("SELECT sum(n) FROM t WHERE day = 2", "late")).toEqual([[6n]]);
});

test("a named type keeps a folder's spelling", async () => {
  expect(await run("SELECT m FROM t WHERE m = '01'", "months", { columnTypes: { m: "string" } })).toEqual([
    ["01"],
  ]);
});
