import { describe, expect, test } from "vitest";
import { sourceOf } from "../src/index.js";
import { bytesOf, failure, range, rowsOf, run } from "./support.js";

describe("a stream of integers that ends in a fraction", () => {
  const LENGTH = 20_000;
  function* late(first: number | bigint = 0) {
    yield { x: first };
    for (let i = 1; i < LENGTH; i++) yield { x: i % 4 };
    yield { x: 1.5 };
  }

  test.each([
    ["SELECT sum(x), min(x), max(x * 1.0), count(x) FROM t", [[30_001.5, 0, 3, LENGTH + 1]]],
    ["SELECT percentile_approx(x, 0.5), percentile_approx(x * 0.5, 1) FROM t", [[1.5, 1.5]]],
    ["SELECT approx_top_k(x).item FROM t", [[[0, 1, 2, 3, 1.5]]]],
    ["SELECT approx_top_k(array(x), 1) FROM t", [[[{ item: [0], count: LENGTH / 4 }]]]],
    [
      "SELECT x, count(*) FROM t WHERE x < 2 GROUP BY x ORDER BY x",
      [
        [0, 5000],
        [1, 5000],
        [1.5, 1],
      ],
    ],
    ["SELECT max(y) FROM (SELECT x + 10 AS y FROM t WHERE x < 2 UNION ALL SELECT 11)", [[11.5]]],
    ["SELECT x FROM t WHERE x < 2 ORDER BY x DESC LIMIT 2", [[1.5], [1]]],
  ])("%s", async (sql, rows) => {
    expect(await rowsOf(sql, { t: late() })).toEqual(rows);
  });

  test("the result's type follows", async () => {
    expect((await run("SELECT x FROM t", { t: late() })).columns).toEqual([{ name: "x", type: "DOUBLE" }]);
  });

  test.each([
    "SELECT x FROM t",
    "SELECT 1 FROM t GROUP BY x",
    "SELECT approx_top_k(x) FROM t",
    "SELECT max(x) FROM t",
  ])("%s does not round an integer that a DOUBLE cannot hold", async (sql) => {
    await expect(run(sql, { t: late(2n ** 53n + 1n) })).rejects.toEqual(
      failure("CAST_OVERFLOW", "9007199254740993"),
    );
  });

  test("keys computed as decimals do not meet the same computed as doubles", async () => {
    await expect(run("SELECT x * 0.1 FROM t GROUP BY 1", { t: late() })).rejects.toEqual(
      failure("AMBIGUOUS_INPUT", "Cast"),
    );
    expect(await rowsOf("SELECT CAST(x AS DOUBLE) * 0.1 FROM t GROUP BY 1", { t: late() })).toHaveLength(5);
  });

  test("a cast to text does not give both 1 and 1.0", async () => {
    await expect(run("SELECT count(*) FROM t GROUP BY CAST(x AS STRING)", { t: late() })).rejects.toThrow(
      "row 20001",
    );
  });
});

describe("a column of text takes the type that a function needs", () => {
  const t = "code,n\n007,1\n010,2\nNA,3\n";

  test("also through a subquery", async () => {
    const sql = "SELECT approx_top_k(c, 1).item, percentile_approx(c, 1) FROM (SELECT code AS c FROM t)";
    expect(await rowsOf(sql, { t })).toEqual([[["007"], 10]]);
  });

  test("integers go into a sketch of doubles", async () => {
    expect(
      await rowsOf("SELECT kll_sketch_get_quantile_double(kll_sketch_agg_double(n), 0.5) FROM t", { t }),
    ).toEqual([[2]]);
  });
});

describe("states read back from JSON", () => {
  const days = range(6).map((i) => ({ day: i % 2, at: new Date(i % 3), n: i }));
  const asJson = async (sql: string) => {
    const { rows } = await run(sql, { days });
    const text = [{}, ...rows].map((row) => JSON.stringify(row, (_, value) => value ?? undefined)).join("\n");
    return () => sourceOf(bytesOf(text), "states.ndjson");
  };

  test("top-k finds its item type in the data", async () => {
    const states = await asJson("SELECT approx_top_k_accumulate(at) AS state FROM days GROUP BY day");
    expect(
      await run("SELECT inline(approx_top_k_estimate(approx_top_k_combine(state), 1)) FROM t", {
        t: states(),
      }),
    ).toEqual({
      columns: [
        { name: "item", type: "TIMESTAMP" },
        { name: "count", type: "BIGINT" },
      ],
      rows: [{ item: "1970-01-01T00:00:00Z", count: 2 }],
    });
    expect(await rowsOf("SELECT approx_top_k_estimate(state, 1).count FROM t", { t: states() })).toEqual([
      [null],
      [[1]],
      [[1]],
    ]);
  });

  test("so does a percentile, whatever computes its bytes", async () => {
    const states = await asJson("SELECT approx_percentile_accumulate(n) AS state FROM days GROUP BY day");
    expect(
      await rowsOf("SELECT approx_percentile_estimate(approx_percentile_combine(state), 1) FROM t", {
        t: states(),
      }),
    ).toEqual([[5]]);
    expect(
      await rowsOf("SELECT max(approx_percentile_estimate(unbase64(state), 0) + 0.5) FROM t", {
        t: states(),
      }),
    ).toEqual([["1.5"]]);
  });

  test("states of two types in one column are refused, unless a filter parts them", async () => {
    const states = await asJson(`SELECT 'n' AS of, approx_percentile_accumulate(n) AS state FROM days
      UNION ALL SELECT 'at', approx_percentile_accumulate(at) FROM days`);
    const sql = "SELECT approx_percentile_estimate(state, 0) FROM t";
    await expect(run(sql, { t: states() })).rejects.toEqual(
      failure("SKETCH_MISMATCH", "TIMESTAMP follows one of INT"),
    );
    expect(await rowsOf(`${sql} WHERE of = 'at'`, { t: states() })).toEqual([["1970-01-01T00:00:00Z"]]);
  });
});
