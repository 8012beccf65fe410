import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { localEngine, parseQuery, summarize, toJsonTable } from "../src/index.js";
import { filesSource } from "../src/node/index.js";
import { failure, range } from "./support.js";

const folder = mkdtempSync(join(tmpdir(), "ballpark-threads-"));
afterAll(() => rmSync(folder, { recursive: true }));

const workerUrl = pathToFileURL(join(folder, "worker.mjs"));
buildSync({
  entryPoints: [fileURLToPath(new URL("../src/node/worker.ts", import.meta.url))],
  outfile: fileURLToPath(workerUrl),
  bundle: true,
  format: "esm",
  platform: "node",
  banner: { js: 'import { createRequire as r } from "node:module"; const require = r(import.meta.url);' },
});

function csv(name: string, lines: string[]) {
  writeFileSync(join(folder, name), `${lines.join("\n")}\n`);
  return join(folder, name);
}

/** With several threads, the main one is held back until a worker has joined, so that workers really take part. */
async function query(sql: string, path: string, options: object) {
  const source = filesSource([path], { workerUrl, tuning: { splitBytes: 20_000 }, ...options });
  const deadline = Date.now() + (options.threads > 1 ? 500 : 0);
  const onProgress = () =>
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Date.now() < deadline ? 50 : 0);
  const result = await localEngine({ tables: new Map([["t", source]]) }).run(parseQuery(sql), { onProgress });
  return { rows: toJsonTable(result).rows, report: result.report };
}

const ROWS = 150_000;
const line = (i: number) => `g${i % 5},${(i * i) % 9973}`;

test("estimating sketches have the same bytes on any number of threads", async () => {
  const path = csv("numbers.csv", ["g,x", ...range(ROWS).map(line)]);
  const sql = `SELECT g, count(*) n, approx_top_k_accumulate(x, 50), approx_percentile_accumulate(x, 50),
    kll_sketch_agg_bigint(x), avg(x / 7) FROM t GROUP BY g`;
  const alone = await query(sql, path, { threads: 1 });
  const together = await query(sql, path, { threads: 3 });
  expect(alone.rows.map(({ n }) => n)).toEqual(Array(5).fill(ROWS / 5));
  expect(together.rows).toEqual(alone.rows);
  expect(together.report.threads).toBeGreaterThan(1);
  expect(together.report.rowsRead).toBe(ROWS);
}, 30_000);

test("the rows of many small groups cross between threads", async () => {
  const path = csv("groups.csv", ["g,x", ...range(ROWS / 2).map((i) => `g${i % 1500},${i % 7}`)]);
  const sql =
    "SELECT g, count(*) n, approx_top_k_accumulate(x, 3), kll_sketch_agg_bigint(x, 8) FROM t GROUP BY g";
  const alone = await query(sql, path, { threads: 1 });
  const together = await query(sql, path, { threads: 2 });
  expect(alone.rows.map(({ n }) => n)).toEqual(Array(1500).fill(50));
  expect(together.rows).toEqual(alone.rows);
  expect(together.report.threads).toBe(2);
}, 30_000);

test("workers answer ranges of groups, and the first error among those is reported", async () => {
  const groups = 40_000;
  const lines = range(2 * groups).map((i) => `g${i % groups},${i % groups === 39_000 ? 2n ** 62n : i}`);
  const path = csv("ranges.csv", ["g,x", ...lines]);
  const tuning = { splitBytes: 200_000 };
  const { rows, report } = await query("SELECT g, min(x) x, count(*) n FROM t GROUP BY g", path, {
    threads: 2,
    tuning,
  });
  const wrong = rows.filter(({ g, x, n }, i) => g !== `g${i}` || n !== 2 || (x !== i && i !== 39_000));
  expect([rows.length, wrong, report.threads]).toEqual([groups, [], 2]);
  await expect(query("SELECT sum(x) FROM t GROUP BY g", path, { threads: 2, tuning })).rejects.toEqual(
    failure("ARITHMETIC_OVERFLOW"),
  );
}, 30_000);

test("a run that is stopped has the rows from the start of the file up to there", async () => {
  const path = csv("stopped.csv", ["i", ...range(50_000).map(String)]);
  const controller = new AbortController();
  const tables = new Map([
    ["t", filesSource([path], { threads: 1, tuning: { splitBytes: 20_000, windowBytes: 4096 } })],
  ]);
  const { rows, report } = await localEngine({ tables }).run(
    parseQuery("SELECT count(*), max(i) + 1 FROM t"),
    {
      stop: controller.signal,
      onProgress: ({ rowsRead }) => rowsRead > 10_000 && controller.abort(),
    },
  );
  expect(report.rowsRead).toBeGreaterThan(5000);
  expect(report.rowsRead).toBeLessThan(20_000);
  expect(rows).toEqual([[BigInt(report.rowsRead), BigInt(report.rowsRead)]]);
});

test.each([1, 2])(
  "a split that starts inside a quoted line break is read again (%i threads)",
  async (threads) => {
    const decoy = `"${range(3000).map(line).join("\n")}"`;
    const path = csv("quoted.csv", ["g,x", ...range(30).map((i) => `${decoy},${i}`)]);
    expect((await query("SELECT count(*) n, sum(x) total FROM t", path, { threads })).rows).toEqual([
      { n: 30, total: 435 },
    ]);
  },
  30_000,
);

test.each([1, 2])(
  "a fraction in one split widens the others (%i threads)",
  async (threads) => {
    const lines = range(ROWS * 2).map((i) => (i === ROWS * 1.9 ? "g,0.5" : `g,${i % 2}`));
    const sql = "SELECT x, count(*) n, percentile_approx(x, 1) p FROM t GROUP BY x ORDER BY x";
    expect((await query(sql, csv("late.csv", ["g,x", ...lines]), { threads })).rows).toEqual([
      { x: 0, n: ROWS - 1, p: 0 },
      { x: 0.5, n: 1, p: 0.5 },
      { x: 1, n: ROWS, p: 1 },
    ]);
  },
  30_000,
);

test.each([1, 2])(
  "the first bad row is reported at its true line, or counted once (%i threads)",
  async (threads) => {
    const path = csv("bad.csv", [
      "g,x",
      ...range(ROWS).map((i) => (i === 140_000 || i === 145_000 ? "g,1,2" : line(i))),
    ]);
    await expect(query("SELECT sum(x) FROM t", path, { threads })).rejects.toEqual(
      failure("MALFORMED_INPUT", "line 140002"),
    );
    const { rows, report } = await query("SELECT count(x) n FROM t", path, { threads, skipInvalid: true });
    expect([rows, report.rowsSkipped]).toEqual([[{ n: ROWS - 2 }], 2]);
  },
  30_000,
);

test("a KLL sketch does not round one split's integer for another's fraction", async () => {
  const lines = range(ROWS).map((i) =>
    i === 80_000 ? "g,0.5" : i === 140_000 ? "g,9007199254740993" : "g,1",
  );
  const from = {
    kind: "input",
    open: filesSource([csv("mixed.csv", ["g,x", ...lines])], { threads: 1, tuning: { splitBytes: 20_000 } }),
  };
  await expect(summarize({ kind: "kll", from, column: "x" }, localEngine())).rejects.toEqual(
    failure("CAST_OVERFLOW", "9007199254740993"),
  );
}, 30_000);

test("the main thread does the work of a worker that cannot start", async () => {
  const path = csv("few.csv", ["g,x", ...range(20_000).map(line)]);
  const { rows, report } = await query("SELECT count(*) n FROM t", path, {
    threads: 2,
    workerUrl: new URL("absent.mjs", workerUrl),
  });
  expect([rows, report.threads]).toEqual([[{ n: 20_000 }], 1]);
}, 30_000);
