import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describe, localEngine, toJsonTable } from "../src/index.js";
import { bytesOf, failure, range, source } from "./support.js";

const described = (data, where?) =>
  describe({ from: { kind: "input", open: source(data) }, where }, localEngine());
const csv = (name, cells) => `${name},pad\n${cells.map((cell) => `${cell},0\n`).join("")}`;

test("estimates are within their bounds, and the histogram holds every value", async () => {
  const values = range(60_000).map((n) => (n < 40_000 ? n : -1));
  const [x] = (await described({ x: Int32Array.from(values) })).columns;
  expect([x.count, x.min, x.max]).toEqual([60_000, -1, 39_999]);
  expect([x.distinct.lower < 40_001, x.distinct.upper > 40_001]).toEqual([true, true]);
  expect([x.top[0].item, x.top[0].lower <= 20_000, x.top[0].upper >= 20_000]).toEqual([-1, true, true]);
  expect(Math.abs(values.filter((value) => value <= x.p99).length - 59_400)).toBeLessThanOrEqual(6);
  expect(x.histogram.reduce((sum, bin) => sum + bin.count, 0)).toBe(60_000);
});

test("a column that repeats its values is exact, however many they are", async () => {
  const [x] = (await described({ x: Int32Array.from(range(90_000), (n) => Math.floor(n / 3)) })).columns;
  expect(x).toMatchObject({
    distinct: { lower: 30_000, upper: 30_000 },
    p50: 14_999,
    p99: 29_699,
    rankError: 0,
  });
  expect(x.top[0]).toEqual({ item: 0, count: 3, lower: 3, upper: 3 });
});

test.each([
  ["integers", (n) => n % 50],
  ["fractions", (n) => `${n % 50}.5`],
  ["dates", (n) => `2025-03-${10 + (n % 20)}`],
  ["empty cells", () => ""],
])("a word among %s gives the same row wherever it stands", async (_, cell) => {
  const cells = range(30_000).map(cell);
  const [early, late] = [
    await described(csv("x", ["n/a!", ...cells])),
    await described(csv("x", [...cells, "n/a!"])),
  ];
  expect(toJsonTable(late).rows[0]).toEqual(toJsonTable(early).rows[0]);
  const distinct = new Set(cells.filter((text) => text !== "")).size + 1;
  expect(toJsonTable(late).rows[0]).toMatchObject({ type: "STRING", distinct, p50: null, max: "n/a!" });
});

test("values on both sides of a late word count once", async () => {
  const cells = range(20_000);
  const [x] = (await described(csv("x", [...cells, "timeout", ...cells]))).columns;
  expect([x.count, x.distinct.lower <= 20_001, x.distinct.upper >= 20_001]).toEqual([40_001, true, true]);
});

test("the condition of each top item keeps just its rows", async () => {
  const row = (i) => ({
    "it's": ["a'b\\c", "d"][i],
    select: [0.1, 2][i],
    "a.b": { "c d": new Date(i + 1) },
    null: i === 0,
    raw: Uint8Array.of(i),
    big: 2n ** 62n + BigInt(i),
    odd: [Number.NaN, 1e21][i],
  });
  const rows = [row(0), row(0), row(1)];
  const { columns } = await described(rows);
  expect(columns).toHaveLength(7);
  for (const { condition, top } of columns) {
    for (const { item, count } of top)
      expect((await described(rows, condition(item))).rowsKept, condition(item)).toBe(count);
  }
});

test.each([
  ["", []],
  ["a,b\n", ["a", "b"]],
  ["a,a,\n1,2,3\n", [expect.any(String), expect.any(String), expect.any(String)]],
])("%j has a row for each column", async (text, names) => {
  expect((await described(text)).columns.map(({ name }) => name)).toEqual(names);
});

test("a field of JSON may be a number, a word, a list and a record", async () => {
  const lines = ['{"v":1}', '{"v":"one"}', '{"v":[1]}', '{"v":{"n":1}}', '{"v":null}'];
  expect((await described(bytesOf(lines.join("\n")))).columns).toMatchObject([
    { name: "v", count: 4, nulls: 1 },
    { name: "v.n", count: 1, nulls: 4 },
  ]);
});

test("a cluster is refused before it is asked", async () => {
  const cluster = { isRemote: true, run: () => expect.unreachable() };
  await expect(describe({ from: { kind: "table", path: ["t"] } }, cluster)).rejects.toEqual(
    failure("UNSUPPORTED_FEATURE", "Spark"),
  );
});

test.each(['{"k":1}', "5", "[1.5]", '["oak"]'])(
  "JSON arrays of integers that later meet %s go on as text",
  async (late) => {
    const [x] = (
      await described(bytesOf(`${'{"x":[1,2]}\n'.repeat(30_000)}{"x":${late}}\n{"x":[1,2]}\n{"x":null}\n`))
    ).columns;
    expect(x).toMatchObject({ type: { kind: "string" }, count: 30_002, distinct: { count: 2 } });
    expect(x.top).toMatchObject([{ count: 30_001 }, { item: late, count: 1 }]);
  },
);

test("a value that Parquet holds and SQL cannot is NULL, with a notice", async () => {
  // DuckDB wrote it, from SELECT 1 AS a, INTERVAL 3 MONTH AS m UNION ALL SELECT 2, INTERVAL 2 DAY.
  const { columns, report } = await described(
    readFileSync(new URL("fixtures/months.parquet", import.meta.url)),
  );
  expect(columns).toMatchObject([{ count: 2 }, { name: "m", count: 1, nulls: 1 }]);
  expect(report.notices).toEqual([expect.stringContaining("3 months")]);
});

test("even values give an even histogram, and an outlier stretches only the last bin", async () => {
  const countsOf = async (values) =>
    (await described({ x: Int32Array.from(values) })).columns[0].histogram.map(({ count }) => count);
  expect(await countsOf(range(2000))).toEqual(Array(20).fill(100));
  expect(Math.min(...(await countsOf([...range(2000), 1e9])))).toBeGreaterThan(90);
});
