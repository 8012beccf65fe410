import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { approxTopKAccumulate, KllSketch } from "../src/index.js";
import * as node from "../src/node.js";
import {
  approx_top_k,
  approx_top_k_estimate,
  col,
  count,
  expr,
  lit,
  mergeSketches,
  readSketches,
  sql,
  sum,
  table,
} from "../src/sql.js";

const failure = (code: string) => expect.objectContaining({ name: "BallparkError", code });

const sales = [
  { region: "eu", product: "pen", amount: 3 },
  { region: "us", product: "ink", amount: 10 },
  { region: "eu", product: "pen", amount: 4 },
  { region: "eu", product: "ink", amount: 8 },
];
const [ink, pen] = ["ink", "pen"].map((item) => (n: number) => ({ item, count: BigInt(n) }));

describe("the Scala examples of Spark's function documents, line for line", () => {
  const renamed = (column: string, ...names: string[]) =>
    table(sales).select(...names.map((name) => col(column).as(name)));

  test("approx_top_k", async () => {
    const df = renamed("product", "column_name", "category", "item_column");
    const both = [ink(2), pen(2)];
    expect(Object.values((await df.agg(approx_top_k(col("column_name"), 1)).collect())[0])).toEqual([
      [ink(2)],
    ]);
    expect(await df.agg(approx_top_k(col("category"), 10)).collect()).toEqual([
      { "approx_top_k(category, 10)": both },
    ]);
    expect(
      await df.agg(expr("approx_top_k(item_column, 10, 2000)").alias("frequent_items")).collect(),
    ).toEqual([{ frequent_items: both }]);
    expect(
      await table(sales)
        .groupBy("region")
        .agg(approx_top_k(col("product"), 5).as("top_products"))
        .collect(),
    ).toEqual([
      { region: "eu", top_products: [pen(2), ink(1)] },
      { region: "us", top_products: [ink(1)] },
    ]);
  });

  test("approx_top_k_estimate", async () => {
    const state = approxTopKAccumulate(["pen", "ink", "pen"]);
    const df = table([{ state, topk_state: state }]);
    expect(await df.select(col("state").approxTopKEstimate(1).as("top")).collect()).toEqual([
      { top: [pen(2)] },
    ]);
    expect(
      await df.select(approx_top_k_estimate(col("topk_state"), lit(5)).as("top_5_items")).collect(),
    ).toEqual([{ top_5_items: [pen(2), ink(1)] }]);
    const apart = df
      .select(approx_top_k_estimate(col("state"), lit(3)).as("top_items"))
      .select(col("top_items.item").as("items"), col("top_items.count").as("counts"));
    expect(await apart.collect()).toEqual([{ items: ["pen", "ink"], counts: [2n, 1n] }]);
  });

  test("percentile_approx", async () => {
    const df = renamed("amount", "column", "amount", "latency", "value");
    expect(Object.values((await df.agg(expr("percentile_approx(column, 0.5, 10000)")).collect())[0])).toEqual(
      [4],
    );
    expect(await df.agg(expr("percentile_approx(amount, 0.5)").as("median")).collect()).toEqual([
      { median: 4 },
    ]);
    expect(
      await df.agg(expr("percentile_approx(latency, array(0.5, 0.95, 0.99))").as("percentiles")).collect(),
    ).toEqual([{ percentiles: [4, 10, 10] }]);
    expect(await df.agg(expr("percentile_approx(value, 0.95, 100000)").as("p95")).collect()).toEqual([
      { p95: 10 },
    ]);
  });

  test("kll_sketch_agg_bigint", async () => {
    const df = table(
      sales.map(({ region, amount }) => ({
        category: region,
        amount,
        column_name: amount,
        user_id: amount,
        price: amount,
      })),
    );
    const sketchesOf = async (frame) =>
      (await frame.collect())
        .map((row) => KllSketch.fromBytes(Object.values(row).at(-1), { type: "bigint" }))
        .map(({ k, count, max }) => [k, count, max]);
    expect(await sketchesOf(df.agg(expr("kll_sketch_agg_bigint(column_name)")))).toEqual([[200, 4, 10n]]);
    expect(await sketchesOf(df.agg(expr("kll_sketch_agg_bigint(column_name, 200)")))).toEqual([
      [200, 4, 10n],
    ]);
    expect(await sketchesOf(df.agg(expr("kll_sketch_agg_bigint(amount)")))).toEqual([[200, 4, 10n]]);
    expect(await sketchesOf(df.select(expr("kll_sketch_agg_bigint(user_id, 256)")))).toEqual([[256, 4, 10n]]);
    expect(
      await sketchesOf(df.groupBy("category").agg(expr("kll_sketch_agg_bigint(price)").as("price_sketch"))),
    ).toEqual([
      [200, 3, 8n],
      [200, 1, 10n],
    ]);
  });
});

describe("a table", () => {
  const csv = new TextEncoder().encode("n\n1\n2\n");
  async function* stream<T>(items: T[]) {
    yield* items;
  }

  test.each([
    ["rows", () => [{ n: 1 }, { n: 2 }]],
    ["a Set of rows", () => new Set([{ n: 1 }, { n: 2 }])],
    ["an async iterable of rows", () => stream([{ n: 1 }, { n: 2 }])],
    ["columns", () => ({ n: Int32Array.of(1, 2) })],
    ["bytes", () => csv],
    ["a Blob", () => new Blob([csv])],
    ["a stream of bytes", () => new Blob([csv]).stream()],
    ["an async iterable of bytes", () => stream([csv.subarray(0, 3), csv.subarray(3)])],
  ])("may be %s", async (_, data) => {
    expect(await table(data()).agg(sum("n").as("total")).collect()).toEqual([{ total: 3n }]);
    expect(await sql("SELECT sum(t.n) AS total FROM t", { T: data() }).collect()).toEqual([{ total: 3n }]);
  });

  test("may be another DataFrame", async () => {
    const eu = table(sales).where("region = 'eu'").where(col("amount").gt(3));
    expect(await sql("SELECT count(*) AS n FROM eu", { eu }).collect()).toEqual([{ n: 2n }]);
  });

  test("may not be a path, outside ballpark/node", async () => {
    expect(() => table("sales.csv")).toThrow(failure("INVALID_ARGUMENT"));
    await expect(sql("SELECT * FROM 'sales.csv'").collect()).rejects.toEqual(failure("UNSUPPORTED_FEATURE"));
  });
});

test("a DataFrame sorts, limits and reports its types", async () => {
  const totals = table(sales)
    .groupBy(col("product").as("p"))
    .agg(count("*").as("n"), sum("amount").cast("decimal(5,1)").as("total"));
  expect(
    await totals
      .where(col("n").geq(2).and(col("p").isNotNull()))
      .orderBy(col("total").desc())
      .limit(1)
      .run(),
  ).toMatchObject({
    columns: [
      { name: "p", type: "STRING" },
      { name: "n", type: "BIGINT" },
      { name: "total", type: "DECIMAL(5,1)" },
    ],
    rows: [{ p: "ink", n: 2n, total: "18.0" }],
    report: { rowsRead: 4 },
  });
});

describe("days are sketched, saved and merged", () => {
  const folder = mkdtempSync(join(tmpdir(), "ballpark-library-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  test("as bytes", async () => {
    const days = await Promise.all(
      [sales.slice(0, 2), sales.slice(2)].map((day) =>
        table(day).sketch("kll", "amount", { groupBy: ["region"] }),
      ),
    );
    const week = await readSketches(await mergeSketches(days).toBytes());
    expect(week).toMatchObject({ kind: "kll", type: "BIGINT", groupBy: ["region"] });
    expect(week.estimate({ percentages: [0.5] })).toEqual([
      { region: "eu", percentage: 0.5, value: 4n },
      { region: "us", percentage: 0.5, value: 10n },
    ]);
    expect(week.inspect().map((row) => row.count)).toEqual([3, 1]);
  });

  test("as files", async () => {
    for (const [day, text] of ["x;w\na;1\nb;2\n", "x;w\na;5\nc;9\n"].entries()) {
      writeFileSync(join(folder, `${day}.csv`), text);
      const sketches = await node
        .files(join(folder, `${day}.csv`), { threads: 1 })
        .where("x != 'c'")
        .sketch("top-k", "x", { weight: "w" });
      await node.saveSketches(join(folder, `${day}.sketch`), sketches);
    }
    const week = await node.loadSketches(join(folder, "*.sketch"));
    expect(week.estimate({ k: 1 })).toEqual([{ item: "a", count: 6, lower: 6, upper: 6 }]);
    expect(await node.sql(`SELECT sum(w) AS w FROM '${folder}/*.csv'`).collect()).toEqual([{ w: 17n }]);
  });
});
