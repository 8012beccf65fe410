import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { LEAST_PRESORTED_GROUPS } from "../src/execution/groups.js";
import { filesSource } from "../src/node/index.js";
import { failure, range, rowsOf, run } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "ballpark-groups-"));
afterAll(() => rmSync(folder, { recursive: true }));

const GROUPS = 1500;
const ROWS = 20 * GROUPS;

/** One group's key is NULL, as are some values. `late` is x in the row that comes after the sample for types. */
function rowsWith(late: number) {
  return range(ROWS).map((i) => ({
    g: (i * 7) % GROUPS || null,
    x: i === 0.8 * ROWS ? late : i % 11 === 0 ? null : (i * i) % 1009,
    s: i % 13 === 1 ? null : `${"long ".repeat(i % 17)}é${i}`,
  }));
}

function expected(rows) {
  const groups = new Map(range(GROUPS).map((g) => [g, []]));
  for (const row of rows) groups.get(row.g ?? 0).push(row);
  return [...groups.values()].map((own) => {
    const present = (name) => own.map((row) => row[name]).filter((value) => value !== null);
    const xs = present("x").sort((a, b) => a - b);
    const total = xs.reduce((sum, x) => sum + x);
    const median = xs[Math.ceil(xs.length / 2) - 1];
    return { g: own[0].g, n: own.length, xs: xs.length, total, median, least: present("s").sort()[0] };
  });
}

const SQL = `SELECT g, count(*) n, count(x) xs, sum(x) total, percentile_approx(x, 0.5) median, min(s) least
  FROM t GROUP BY g ORDER BY g`;

const csvOf = (rows) => `g,x,s\n${rows.map((row) => Object.values(row).join()).join("\n")}\n`;

function inSplits(rows) {
  const path = join(folder, "rows.csv");
  writeFileSync(path, csvOf(rows));
  return filesSource([path], { threads: 1, tuning: { splitBytes: 300_000 } });
}

describe.each([
  ["a stream", csvOf],
  ["a file in splits", inSplits],
])("many small groups in %s", { timeout: 30_000 }, (_, tableOf) => {
  test.each([
    ["rows that wait until the end", 5, {}],
    ["a column that widens while rows wait", 0.5, {}],
    ["a limit that leaves rows little room to wait", 5, { maxStateBytes: 12_000_000 }],
  ])("%s", async (_, late, limits) => {
    const rows = rowsWith(late);
    expect((await run(SQL, { t: tableOf(rows) }, { limits })).rows).toEqual(expected(rows));
  });

  test("maxGroups counts the groups that have no state yet, and that of NULL", async () => {
    const count = (maxGroups) =>
      run("SELECT count(*) FROM t GROUP BY g", { t: tableOf(rowsWith(5)) }, { limits: { maxGroups } });
    expect((await count(GROUPS)).rows).toHaveLength(GROUPS);
    await expect(count(GROUPS - 1)).rejects.toEqual(failure("LIMIT_EXCEEDED.GROUPS"));
  });
});

describe.each([
  ["a stream", csvOf],
  ["a file in splits", inSplits],
])("a few large groups among many small ones, in %s", { timeout: 30_000 }, (_, tableOf) => {
  const rows = rowsWith(5).map((row, i) => ({
    ...row,
    g: i % 4 === 3 ? (i >> 2) % GROUPS || null : 1 + (i % 2),
  }));

  test("the large ones leave the buffer, and the others stay", async () => {
    const limits = { maxStateBytes: 24_000_000 };
    expect((await run(SQL, { t: tableOf(rows) }, { limits })).rows).toEqual(expected(rows));
  });
});

test("a state gets a stream's rows in their order, whether or not they waited", async () => {
  const rows = rowsWith(5).map((row, i) => ({ ...row, g: i % 2 === 0 ? 1 : row.g }));
  const sketch = "kll_sketch_agg_bigint(x, 8) a, approx_top_k_accumulate(s, 4) b";
  const alone = await run(`SELECT ${sketch} FROM t WHERE g = 1`, { t: csvOf(rows) });
  for (const limits of [{}, { maxStateBytes: 24_000_000 }]) {
    const sql = `SELECT a, b FROM (SELECT g, ${sketch} FROM t GROUP BY g) WHERE g = 1`;
    expect((await run(sql, { t: csvOf(rows) }, { limits })).rows).toEqual(alone.rows);
  }
}, 30_000);

test("groups that are made in the order of their keys keep their own rows", { timeout: 30_000 }, async () => {
  const texts = ["", "a", "é", "https://example.com/a/long/common/beginning/"];
  const count = LEAST_PRESORTED_GROUPS + 1;
  const keyOf = (group) => [
    group < 41 ? null : `${texts[group % texts.length]}${Math.floor(group / 41)}_`,
    group % 41 === 0 ? null : ((group % 41) - 20) / 8,
  ];
  const lines = range(2 * count)
    .map((i) => (i * 7919) % count)
    .map((group) => `${keyOf(group)},${group}\n`);
  const sql = "SELECT s, x, sum(n) FROM t GROUP BY 1, 2 ORDER BY 1, 2";
  const rows = await rowsOf(sql, { t: `s,x,n\n${lines.join("")}` });
  expect(rows).toHaveLength(count);
  expect(rows.filter(([s, x, sum]) => `${keyOf(Number(sum) / 2)}` !== `${[s, x]}`)).toEqual([]);
  const isBefore = ([s, x], [t, y]) => (s === t ? (x ?? -9) < (y ?? -9) : (s ?? "") < t);
  expect(rows.every((row, i) => i === 0 || isBefore(rows[i - 1], row))).toBe(true);
});
