import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { parseQuery, summarize } from "@ballpark/query";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { Session } from "../../src/connect/session.js";
import { sparkEngine } from "../../src/index.js";
import { local, localWith, outcome } from "../support/local.js";
import { scratchFolder } from "../support/scratch.js";
import { CONNECTION, engine, remote, sparkRows } from "../support/spark.js";

const folder = scratchFolder();
const table = (name) => ({ kind: "table", path: [name] });
const rows = async (sql) => (await remote(sql)).rows;

function file(name, text) {
  mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
  writeFileSync(`${folder}/${name}`, text);
  return `'${folder}/${name}'`;
}

/** A Zstandard frame of one block that is stored as it is, for text of under 256 bytes. */
function zstdFrame(text) {
  const block = (text.length << 3) | 1;
  return Buffer.concat([
    Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0x20, text.length, block, block >> 8, 0),
    Buffer.from(text),
  ]);
}

async function expectAsLocal(sql) {
  const here = await outcome(local(sql));
  expect(here, sql).toHaveProperty("rows");
  expect.soft(await outcome(remote(sql)), sql).toEqual(here);
}

beforeAll(() =>
  sparkRows(
    "CREATE TEMPORARY VIEW big AS SELECT id, id % 3 AS g, id % 1000 AS item FROM range(0, 60000, 1, 4)",
  ),
);

describe("only states and results come back", () => {
  test.each([
    "SELECT g, approx_top_k(item), percentile_approx(id, 0.5), kll_sketch_get_n_bigint(kll_sketch_agg_bigint(id)) FROM big GROUP BY g",
    "SELECT approx_top_k(n) FROM (SELECT id, count(*) AS n FROM big GROUP BY id)",
    "SELECT approx_top_k(x) FROM (SELECT g + 1 AS x FROM big WHERE id > 5 UNION ALL VALUES (1))",
    "SELECT id FROM big WHERE item = 7 ORDER BY -id LIMIT 2",
    "SELECT inline(array(named_struct('x', id))) FROM big WHERE id = 7",
    "SELECT approx_top_k(x) FROM (SELECT explode(array(g, g + 1)) AS x FROM big)",
    "SELECT g, approx_count_distinct(id / 7), hll_sketch_estimate(hll_sketch_agg(id)), count_if(id > 7) FROM big GROUP BY g",
    "SELECT hll_sketch_estimate(hll_union_agg(s)) FROM (SELECT hll_sketch_agg(id) AS s FROM big GROUP BY g)",
  ])("%s", async (sql) => {
    const { execute } = Session.prototype;
    let bytes = 0;
    const spy = vi.spyOn(Session.prototype, "execute").mockImplementation(async function* (...args) {
      for await (const batch of execute.apply(this, args)) {
        bytes += batch.bytes.length;
        yield batch;
      }
    });
    onTestFinished(() => spy.mockRestore());
    expect((await rows(sql)).length).toBeGreaterThan(0);
    // One column of the table is 480,000 bytes.
    expect(bytes).toBeGreaterThan(0);
    expect(bytes).toBeLessThan(80_000);
  });

  test("and no more groups than the limit", async () => {
    const run = remote("SELECT item, count(*) FROM big GROUP BY item", { limits: { maxGroups: 999 } });
    await expect(run).rejects.toMatchObject({ code: "LIMIT_EXCEEDED.GROUPS" });
  });
});

test.each([
  "it's",
  'a"b',
  "back\\slash\\",
  "a`b",
  "'; DROP TABLE big; --",
  "*/ /*",
  "$" + "{spark.app.name}",
  "line\nbreak",
  ":p ?",
  "select",
])("%j stays a literal, a column's name and a field's", async (text) => {
  const [literal, name] = [JSON.stringify(text), `\`${text.replaceAll("`", "``")}\``];
  const from = file("names.ndjson", `${JSON.stringify({ [text]: { [text]: text } })}\n`);
  const sql = `SELECT approx_top_k(${name}), ${literal} FROM ${from} WHERE ${name}.${name} = ${literal}`;
  expect(await rows(sql)).toEqual([[[[[text], 1n]], text]]);
});

test("a table's name stays a name", async () => {
  await expect(remote("SELECT * FROM `big WHERE id = 1`")).rejects.toMatchObject({
    code: "TABLE_OR_VIEW_NOT_FOUND",
  });
});

test("percentiles are exact up to the accuracy, across partitions", async () => {
  await sparkRows("CREATE TEMPORARY VIEW ranks AS SELECT id * 7 % 100 + 1 AS x FROM range(0, 100, 1, 4)");
  const all = Array.from({ length: 100 }, (_, i) => i + 1);
  expect(
    await rows(`SELECT percentile_approx(x, array(${all.map((i) => i / 100)}), 100) FROM ranks`),
  ).toEqual([[all.map(BigInt)]]);
});

test.each([
  ["the only partition", "SELECT id FROM range(0, 25, 1, 1)", 25],
  [
    "one partition of two",
    "SELECT id FROM range(0, 25, 1, 1) UNION ALL SELECT 3 FROM range(0, 10, 1, 1)",
    35,
  ],
])("top-k bounds hold when Spark empties the sketch of %s", async (_, data, total) => {
  await sparkRows(`CREATE OR REPLACE TEMPORARY VIEW purged AS ${data}`);
  const { rows: listed, groups } = (
    await summarize({ kind: "top-k", from: table("purged"), accuracy: 24 }, engine)
  ).answer();
  expect(groups[0].count).toBe(total);
  expect(groups[0].error).toBeGreaterThanOrEqual(1);
  const [[item, , lower, upper]] = listed;
  const truth = item === 3n ? total - 24 : 1;
  expect([lower <= truth, truth <= upper]).toEqual([true, true]);
});

test("types that Ballpark lacks are text, and a collation is ignored", async () => {
  await sparkRows(`CREATE TEMPORARY VIEW odd AS SELECT parse_json('{"a":1}') AS v, s COLLATE UTF8_LCASE AS s,
    INTERVAL 3 HOURS AS i, CAST('x' AS VARCHAR(3)) AS c FROM VALUES ('a'), ('A') t(s)`);
  expect(await rows("SELECT approx_top_k(s), max(v), max(i), max(c) FROM odd")).toEqual([
    [
      [
        ["A", 1n],
        ["a", 1n],
      ],
      '{"a":1}',
      10_800_000_000n,
      "x",
    ],
  ]);
});

test("top-k states of a collated column are merged by their collation, and refused in a local run", async () => {
  await sparkRows(`INSERT OVERWRITE DIRECTORY '${folder}/collated' USING parquet
    SELECT approx_top_k_accumulate(s COLLATE UTF8_LCASE) AS s FROM VALUES (1, 'a'), (1, 'A'), (2, 'A'), (2, 'b') t(g, s) GROUP BY g`);
  const sql = `SELECT approx_top_k_estimate(approx_top_k_combine(s)).count FROM '${folder}/collated'`;
  expect(await rows(sql)).toEqual([[[3n, 1n]]]);
  await expect(local(sql)).rejects.toThrow(/collation UTF8_LCASE/);
  await expectAsLocal(`SELECT approx_top_k_estimate(s).count AS n FROM '${folder}/collated' ORDER BY n`);
});

test.each([
  ["Delta", "_delta_log/00000000000000000000.json"],
  ["Iceberg", "metadata/v1.metadata.json"],
  ["Hudi", ".hoodie/hoodie.properties"],
])("a table folder of %s is not read as plain files", async (name, marker) => {
  file(`${name}/day=1/part.csv`, "n\n5\n");
  const sum = (path) => rows(`SELECT sum(n) FROM csv.\`${folder}/${path}\``);
  expect(await sum(name)).toEqual([[5n]]);
  file(`${name}/${marker}`, "{}");
  for (const path of [name, `${name}/day=1/`]) await expect(sum(path)).rejects.toThrow(`${name} table`);
});

describe("text files", () => {
  const CSV = 'code,n,x,day,note\n007,1,1.5,2024-02-29,NA\n7,NA,2,2024-03-01,"a, ""b"""\n007,3,,,\n';

  test("have the types and values of a local run", async () => {
    const csv = file("typed.csv", CSV);
    await expectAsLocal(`SELECT * FROM ${csv}`);
    await expectAsLocal(
      `SELECT approx_top_k(code), sum(code), count(n), kll_sketch_get_n_double(kll_sketch_agg_double(n)) FROM ${csv}`,
    );
    await expectAsLocal(
      `SELECT percentile_approx(t, 1), approx_top_k(t), max(r.n) FROM ${file("typed.ndjson", '{"t":"2024-01-01T00:00:00Z","r":{"n":1}}\n{}\n')}`,
    );
    await expectAsLocal(`SELECT approx_top_k(value) FROM ${file("lines.txt", "a\nb\na\n")}`);
    await expectAsLocal(
      `SELECT count(*), approx_top_k(a).count, percentile_approx(b, 0.5) FROM ${file("header.csv", "a,b\n")}`,
    );
  });

  test("take a delimiter and go without a header", async () => {
    const other = sparkEngine(CONNECTION, { delimiter: ";", header: false });
    onTestFinished(other.close);
    expect(
      (await other.run(parseQuery(`SELECT sum(_c1) FROM ${file("bare.csv", "a;1\nb;2\n")}`))).rows,
    ).toEqual([[3n]]);
  });

  test.each([
    [{ quote: "'" }, "single.csv", "a,b\n'x,''y',1\n"],
    [{ quote: "none" }, "inches.tsv", 'a\tb\n"x\t1\n2"\t2\n'],
    [{ escape: "\\" }, "escaped.csv", 'a,b\n"x\\",y",1\n'],
    [{ columnTypes: { A: "string", b: "decimal(5,2)" } }, "declared.csv", "a,b\n1,1.5\n2,\n"],
    [{ columnTypes: { a: "string", b: "int" } }, "declared.ndjson", '{"a":3.10,"b":"007"}\n{"a":3.1}\n'],
    [{}, "packed.csv.gz", gzipSync("a,b\nx,1\n")],
    [{}, "packed.csv.zst", zstdFrame("a,b\nx,1\n")],
    [{}, "packed.ndjson.zstd", zstdFrame('{"a":1}\n')],
  ])("with %j, %s is read as in a local run", async (options, name, content) => {
    const other = sparkEngine(CONNECTION, options);
    onTestFinished(other.close);
    const plan = parseQuery(`SELECT * FROM ${file(name, content)}`);
    const here = await outcome(localWith(options).run(plan));
    expect(here).toHaveProperty("rows");
    expect(await outcome(other.run(plan))).toEqual(here);
  });

  test("that spell numbers are ordered and compared as numbers", async () => {
    const sql = (from) => `SELECT min(v), max(v), count_if(v > 9.5), approx_top_k(v) FROM ${from}`;
    await expectAsLocal(sql(file("quoted.ndjson", '{"v":"9"}\n{"v":"10"}\n')));
    await expectAsLocal(sql(file("codes.csv", "v,w\n009,1\n10,1\n")));
    await expectAsLocal(
      `SELECT sum(v) FROM ${file("words.csv", "v,w\n1,1\n2,1\ntimeout,1\n")} WHERE v != 'timeout'`,
    );
  });

  test.each([
    ["integers", ["10", "9", "-9007199254740993", "-9007199254740992", "9"]],
    ["codes", ["010", "9", "10", "007"]],
    ["versions", ["3.10", "3.9", "3.1", "10.0"]],
    ["times", ["2024-01-01T09:00:00Z", "2024-01-01T10:00:00+05:00"]],
  ])("keep the meaning of %s in a sort, as a key and through a union", async (name, cells) => {
    const csv = file(`${name}.csv`, `v,n\n${[...cells, ""].map((v) => `${v},1\n`).join("")}`);
    const json = file(`${name}.ndjson`, [...cells, null].map((v) => `${JSON.stringify({ v })}\n`).join(""));
    for (const sql of [
      "SELECT v FROM t ORDER BY v DESC LIMIT 3",
      "SELECT v, count(*) FROM t GROUP BY v ORDER BY v",
      "SELECT v, approx_top_k(v) FROM t GROUP BY v ORDER BY v",
      "SELECT max(v) FROM (SELECT v FROM t GROUP BY v)",
      "SELECT v FROM t UNION ALL SELECT v FROM t ORDER BY v",
    ])
      for (const from of [csv, json]) await expectAsLocal(`WITH t AS (SELECT v FROM ${from}) ${sql}`);
  });

  test.each([
    [
      "SELECT path FROM",
      "access.log",
      '127.0.0.1 - - [03/Mar/2025:00:00:00 +0000] "GET / HTTP/1.1" 200 5\n',
      /cannot read a log by its fields/,
    ],
    [
      "SELECT percentile_approx(took, 0.5) FROM",
      "took.csv",
      "took,n\n12ms,1\n1.5s,1\n",
      /cannot read durations/,
    ],
  ])("%s %s is refused by name", async (select, name, content, words) => {
    await expect(remote(`${select} ${file(name, content)}`)).rejects.toThrow(words);
  });

  test.each([
    ["a ragged row", "ragged.csv", "a,b\n1,2\n3\n", "MALFORMED_INPUT"],
    ["a broken record", "broken.ndjson", '{"a":1}\n{"a":\n', "MALFORMED_INPUT"],
    ["a late code", "code.csv", `a\n${"1\n".repeat(10_000)}007\n`, "CAST_INVALID_INPUT"],
    ["a late fraction", "late.csv", `a\n${"1\n".repeat(10_000)}1.5\n`, "CAST_INVALID_INPUT"],
  ])("%s is an error", async (_, name, text, code) => {
    await expect(remote(`SELECT sum(a) FROM ${file(name, text)}`)).rejects.toMatchObject({ code });
  });

  test("without an extension need their format named", async () => {
    await expect(remote(`SELECT * FROM ${file("bare", CSV)}`)).rejects.toThrow(/Name their format/);
  });

  test("a missing one is named", async () => {
    await expect(remote(`SELECT * FROM '${folder}/absent.csv'`)).rejects.toMatchObject({
      code: "PATH_NOT_FOUND",
      message: expect.stringContaining("absent.csv"),
    });
  });

  test.each([
    ["x", "int", "CAST_INVALID_INPUT"],
    ["x", "decimal(5,0)", "CAST_OVERFLOW"],
  ])("a declared type cuts no value: %s as %s", async (column, type, code) => {
    const from = { kind: "path", paths: [file("typed.csv", CSV).slice(1, -1)] };
    await expect(summarize({ kind: "top-k", from, column, type }, engine)).rejects.toMatchObject({ code });
  });
});

test.each([
  ["a weight", { from: table("big"), column: "item", weight: "g" }, /weight.*GROUP BY/],
  ["data held here", { from: { kind: "input" } }, /standard input.*table or a path/],
])("%s is refused, with the alternative", async (_, request, message) => {
  await expect(summarize({ kind: "top-k", ...request }, engine)).rejects.toMatchObject({
    code: "UNSUPPORTED_FEATURE",
    message: expect.stringMatching(message),
  });
});

test.each([
  "date_trunc(s, DATE '2024-02-29')",
  "unhex(s)",
  "unbase64(s)",
  "CAST(CAST(d AS DECIMAL(5,2)) AS DOUBLE)",
  `${"CAST(CAST(".repeat(20)}d${" AS DECIMAL(5,2)) AS DOUBLE)".repeat(20)}`,
  "CAST(d AS TIMESTAMP)",
])("where Spark would give NULL, the engine fails as a local run does: %s", async (expression) => {
  const sql = `SELECT ${expression} FROM VALUES ('!', 'NaN'::DOUBLE) t(s, d)`;
  const here = await outcome(local(sql));
  expect(here).toHaveProperty("error");
  expect(await outcome(remote(sql))).toEqual(here);
});

test.each([
  "SELECT n, explode(a) AS x, n + 1 FROM t ORDER BY x DESC, -n LIMIT 2",
  "SELECT inline(array(named_struct('p', n, 'q', a), NULL)) FROM t ORDER BY p DESC",
  "SELECT count(*) FROM (SELECT explode(a) FROM t)",
])("arrays are spread as in a local run: %s", (sql) =>
  expectAsLocal(
    `WITH t AS (SELECT * FROM VALUES (1, array(5, NULL, 7)), (2, array(7)), (3, NULL) v(n, a)) ${sql}`,
  ),
);

test("the largest decimals keep their percentiles and their digits", () =>
  expectAsLocal(
    `SELECT percentile_approx(x, array(0, 1)), min(-x) FROM VALUES (${"9".repeat(38)}), (-${"9".repeat(38)}) t(x)`,
  ));

test("runs that share a session each read their own files", async () => {
  const numbers = [1n, 2n, 3n, 4n, 5n, 6n];
  const sums = numbers.map((n) => rows(`SELECT sum(n) FROM ${file(`own${n}.ndjson`, `{"n":${n}}\n`)}`));
  expect((await Promise.all(sums)).flat(2)).toEqual(numbers);
});

test("a partition without sketches does not coarsen a KLL merge", async () => {
  await sparkRows(`CREATE TEMPORARY VIEW fine AS
    SELECT CAST(NULL AS BINARY) AS s UNION ALL SELECT kll_sketch_agg_bigint(id, 2000) FROM range(1000)`);
  const ranks = Array.from({ length: 10 }, (_, i) => i);
  const sql = `SELECT kll_sketch_get_rank_bigint(kll_merge_agg_bigint(s), array(${ranks})) FROM fine`;
  expect(await rows(sql)).toEqual([[ranks.map((i) => (i + 1) / 1000)]]);
});
