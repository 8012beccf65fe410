import { describe, expect, test } from "vitest";
import { failure, range, rowsOf, run, source } from "./support.js";

const t = "region,item,price\neu,pen,3\nus,ink,10\neu,ink,8\n,pen,\nus,pen,2\neu,pen,4\n";

describe("a query's rows", () => {
  test.each([
    ["SELECT * FROM t LIMIT 1", [["eu", "pen", 3]]],
    ["select T.PRICE from t where `item` = 'ink' -- two of them\n order by 1;", [[8], [10]]],
    ["SELECT x.item FROM t x ORDER BY price DESC LIMIT 2", [["ink"], ["ink"]]],
    ["SELECT price FROM t ORDER BY price LIMIT 2", [[null], [2]]],
    ["SELECT price FROM t ORDER BY price NULLS LAST LIMIT 1", [[2]]],
    ["SELECT price FROM t ORDER BY price DESC NULLS FIRST LIMIT 2", [[null], [10]]],
    ["SELECT -price AS price FROM t WHERE price > 4 ORDER BY price", [[-10], [-8]]],
    [
      "SELECT count(*), count(price), sum(price), avg(price), min(item), max(price) FROM t",
      [[6, 5, 27, 5.4, "ink", 10]],
    ],
    ["SELECT count(*), sum(price), min(price) FROM t WHERE false", [[0, null, null]]],
    ["SELECT region FROM t WHERE false GROUP BY region", []],
    [
      "SELECT region, count(*) FROM t GROUP BY region ORDER BY region",
      [
        [null, 1],
        ["eu", 3],
        ["us", 2],
      ],
    ],
    [
      "SELECT price > 3 AS dear, count(*) FROM t GROUP BY dear ORDER BY 1",
      [
        [null, 1],
        [false, 2],
        [true, 3],
      ],
    ],
    ["SELECT length(item) + 1 FROM t GROUP BY LENGTH(ITEM)", [[4]]],
    ["SELECT region, item, count(*) n FROM t GROUP BY 1, 2 HAVING n > 1", [["eu", "pen", 2]]],
    ["SELECT region, count(*) n, item FROM t GROUP BY ALL HAVING n > 1", [["eu", 2, "pen"]]],
    ["SELECT count(*) FROM t WHERE false GROUP BY all", [[0]]],
    ["SELECT count(*) FROM VALUES 1, 2 AS v(`all`) GROUP BY all", [[1], [1]]],
    ["SELECT item FROM t GROUP BY item HAVING sum(price) > 10", [["ink"]]],
    ["SELECT sum(price) AS price FROM t GROUP BY item ORDER BY max(price)", [[9], [18]]],
    ["SELECT 1 FROM t HAVING count(*) > 6", []],
    ["SELECT max(n) FROM (SELECT count(*) n FROM t GROUP BY region) AS counts", [[3]]],
    ["SELECT 2 AS n UNION ALL SELECT 1.5 UNION ALL VALUES (NULL) ORDER BY n", [[null], ["1.5"], ["2.0"]]],
    ["(SELECT price FROM t ORDER BY 1 DESC LIMIT 2) ORDER BY 1", [[8], [10]]],
    ["SELECT b FROM (SELECT item, price FROM t) AS s(a, b) WHERE a = 'ink'", [[10], [8]]],
    [
      "SELECT sum(6 / d) FROM (SELECT price - 2 AS d, item FROM t WHERE price != 2) WHERE item = 'pen'",
      [[9]],
    ],
    ["SELECT col1 FROM VALUES (1 + 1) * 2, 5", [[4], [5]]],
    ["SELECT s.* FROM VALUES (named_struct('a', 1, 'b', 2)) AS v(s)", [[1, 2]]],
    ["SELECT s.a FROM VALUES (named_struct('a', 1)), (named_struct('a', 1)) AS v(s) GROUP BY s", [[1]]],
    [
      "SELECT top.item, top.count FROM (SELECT approx_top_k(item, 2) top FROM t)",
      [
        [
          ["pen", "ink"],
          [4, 2],
        ],
      ],
    ],
    [
      "SELECT region, inline(approx_top_k(item)), 0 z FROM t WHERE region = 'eu' GROUP BY 1 ORDER BY count",
      [
        ["eu", "ink", 1, 0],
        ["eu", "pen", 2, 0],
      ],
    ],
    ["SELECT price FROM t WHERE price != 2 AND 6 / (price - 2) > 5", [[3]]],
    ["SELECT sum(c), avg(c) FROM VALUES (0.1), (0.2), (0.2) AS v(c)", [["0.5", "0.16667"]]],
    ["SELECT sum(c) FROM VALUES (9223372036854775807), (1), (-2) AS v(c)", [["9223372036854775806"]]],
    [
      "SELECT c, count(*) FROM VALUES (0D), (-0D), ('NaN'::double), ('NaN'::double) AS v(c) GROUP BY c",
      [
        [0, 2],
        ["NaN", 2],
      ],
    ],
  ])("%s", async (sql, rows) => {
    expect(await rowsOf(sql, { t })).toEqual(rows);
  });

  test("every column has a name of its own", async () => {
    const { columns } = await run("SELECT ITEM, item, count(*), max(price + 1) FROM t GROUP BY item", { t });
    expect(columns.map(({ name }) => name)).toEqual(["item", "item_1", "count(1)", "max((price + 1))"]);
  });

  test("three keys with NULLs group as they would in a Map", async () => {
    const rows = range(5000).map((i) => ({
      a: i % 7 || null,
      b: i % 3 ? `b${i % 11}` : null,
      c: i % 2 === 0,
    }));
    const expected = new Map();
    for (const row of rows) expected.set(JSON.stringify(row), (expected.get(JSON.stringify(row)) ?? 0) + 1);
    const found = (await run("SELECT a, b, c, count(*) n FROM rows GROUP BY a, b, c", { rows })).rows;
    expect(new Map(found.map(({ n, ...key }) => [JSON.stringify(key), n]))).toEqual(expected);
  });

  test("a sort under a limit holds few rows", async () => {
    const big = { x: Int32Array.from(range(200_000), (i) => (i * 7919) % 200_000) };
    const { rows } = await run(
      "SELECT x FROM big ORDER BY x DESC LIMIT 2",
      { big },
      { limits: { maxStateBytes: 2e6 } },
    );
    expect(rows).toEqual([{ x: 199_999 }, { x: 199_998 }]);
  });

  test.each([
    ["SELECT count(*) FROM (SELECT lower(item) AS i FROM t WHERE price > 2) WHERE i = 'pen'", true],
    ["WITH a AS (SELECT * FROM t), b(p) AS (SELECT price + 1 FROM a) SELECT sum(p) FROM b", true],
    ["SELECT sum(p), max(p) FROM (SELECT price + 1 AS p FROM t)", false],
    ["SELECT count(*) FROM (SELECT * FROM t LIMIT 2)", false],
  ])("%s lets the table aggregate itself: %s", async (sql, expected) => {
    let wasAsked = false;
    const splittable = async (hints) => ({
      ...(await source(t)(hints)),
      aggregate(into) {
        wasAsked = true;
        return into.finish();
      },
    });
    await run(sql, { t: splittable });
    expect(wasAsked).toBe(expected);
  });

  test("LIMIT stops reading", async () => {
    function* endless() {
      for (let n = 0; ; n++) yield { n };
    }
    expect(await rowsOf("SELECT n FROM endless LIMIT 2", { endless: endless() })).toEqual([[0], [1]]);
  });

  test("an input with nothing in it has any column", async () => {
    expect(
      await rowsOf("SELECT approx_top_k(a), percentile_approx(b, 0.5) FROM (SELECT * FROM t)", { t: [] }),
    ).toEqual([[[], null]]);
  });

  test("a dot may be in a column's name or lead to a field", async () => {
    const nested = [{ "a.b": 1, request: { path: "/" } }];
    expect(await rowsOf("SELECT a.b, `a.b`, Request.Path FROM nested", { nested })).toEqual([[1, 1, "/"]]);
  });
});

describe("a query's error", () => {
  test.each([
    [
      "SELECT prize FROM t",
      "UNRESOLVED_COLUMN",
      'Did you mean "price"? The columns are "region", "item", "price"',
    ],
    ["SELECT reg FROM t", "UNRESOLVED_COLUMN", 'Did you mean "region"?'],
    ["SELECT x", "UNRESOLVED_COLUMN", "no columns"],
    ["SELECT aprox_top_k(item) FROM t", "UNRESOLVED_ROUTINE", "Did you mean approx_top_k?"],
    ["SELECT * FROM u", "TABLE_OR_VIEW_NOT_FOUND", 'The tables are "t"'],
    ["SELECT * FROM '/etc/hostname'", "UNSUPPORTED_FEATURE", "cannot name a file"],
    ["SELECT a FROM (SELECT 1 a, 2 a)", "AMBIGUOUS_REFERENCE", '"a"'],
    ["SELECT item, count(*) FROM t", "MISSING_AGGREGATION", '"item"'],
    ["SELECT 1 FROM t WHERE count(*) > 1", "MISPLACED_AGGREGATE", "HAVING"],
    ["SELECT max(count(*)) FROM t", "MISPLACED_AGGREGATE", "count"],
    ["SELECT count(*) FROM t GROUP BY 1", "MISPLACED_AGGREGATE", "count"],
    ["SELECT item FROM t GROUP BY 2", "POSITION_OUT_OF_RANGE", "GROUP BY 2"],
    ["SELECT item FROM t ORDER BY price, 2", "POSITION_OUT_OF_RANGE", "ORDER BY 2"],
    ["SELECT 1 FROM t WHERE price", "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN", "BIGINT"],
    ["SELECT 1 UNION ALL SELECT 1, 2", "NUM_COLUMNS_MISMATCH", "1 and 2"],
    ["SELECT * FROM VALUES (1, 2) AS v(a)", "NUM_COLUMNS_MISMATCH", "names 1"],
    ["SELECT * FROM VALUES (1), ('a')", "DATATYPE_MISMATCH.DATA_DIFF_TYPES", "INT and STRING"],
    ["SELECT length(inline(array())) FROM t", "UNSUPPORTED_FEATURE", "inline"],
    ["SELECT sum(c) FROM VALUES (9223372036854775807), (1) AS v(c)", "ARITHMETIC_OVERFLOW", "BIGINT"],
  ])("%s", async (sql, code, words) => {
    await expect(run(sql, { t })).rejects.toEqual(failure(code, words));
  });

  test.each([
    ["maxGroups", 2, "GROUPS"],
    ["maxStateBytes", 500, "STATE_SIZE"],
  ])("passing %s names it", async (name, value, code) => {
    const grouped = run(
      "SELECT approx_top_k(item) FROM t GROUP BY region",
      { t },
      { limits: { [name]: value } },
    );
    await expect(grouped).rejects.toEqual(failure(`LIMIT_EXCEEDED.${code}`, name));
  });

  test("a signal stops a scan, and the input is released", async () => {
    const stop = new AbortController();
    let isReleased = false;
    function* endless() {
      try {
        for (;;) yield { n: 1 };
      } finally {
        isReleased = true;
      }
    }
    const options = { signal: stop.signal, onProgress: ({ rowsRead }) => rowsRead > 20_000 && stop.abort() };
    await expect(run("SELECT sum(n) FROM e", { e: endless() }, options)).rejects.toEqual(
      failure("CANCELLED"),
    );
    expect(isReleased).toBe(true);
  });

  test("a stream named twice is refused, not read as empty", async () => {
    const once = [{ n: 1 }].values();
    await expect(run("SELECT n FROM once UNION ALL SELECT n FROM once", { once })).rejects.toEqual(
      failure("INVALID_ARGUMENT", "only once"),
    );
  });
});
