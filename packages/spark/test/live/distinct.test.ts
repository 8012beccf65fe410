// HLL sketches: exchanged with Spark in both directions, and made by the cluster engine.

import { HllState, toHex } from "@ballpark/core";
import { summarize } from "@ballpark/query";
import { beforeAll, describe, expect, test } from "vitest";
import { local, localRunner, outcome } from "../support/local.js";
import { scratchFolder } from "../support/scratch.js";
import { engine, remote, sparkRows } from "../support/spark.js";

const folder = scratchFolder();
const DATA = `parquet.\`${folder}/data\``;

/** At lgK 12 these are a list, a set and registers. */
const SIZES = [0, 5, 300, 20_000];

/** Those that `hll_sketch_agg` takes. */
const SPARKS_TYPES = {
  int: "CAST(id - 3 AS INT)",
  bigint: "id * 4611686018427 - 7",
  string: "IF(id = 0, '', concat('é😀', id))",
  binary: "IF(id = 0, X'', unhex(hex(id * 257)))",
};

const EDGES = [
  "0",
  "-0.0",
  "NaN",
  "Infinity",
  "-Infinity",
  "4.9E-324",
  "2.2250738585072014E-308",
  "2.225073858507201E-308",
  "1.7976931348623157E308",
  "9.223372036854775808E18",
  "-9.223372036854775808E18",
  "0.49999999999999994",
  "0.5",
  "1.2676506002282293E30",
];

const OTHER_TYPES = {
  boolean: "id % 2 = 0",
  tinyint: "CAST(id % 200 - 100 AS TINYINT)",
  double: `coalesce(double(get(array(${EDGES.map((edge) => `'${edge}'`)}), int(id))), (id - 150.25) * pow(3, id % 1200 - 650))`,
  float: "float((id - 100) / 8)",
  short_decimal: "CAST((id - 100) / 8 AS DECIMAL(12,4))",
  wide_decimal:
    "CAST(CAST(id - 3 AS DECIMAL(6,0)) * element_at(array(1e0BD, 0.001BD, 1234567890.12345BD, 100000000000000000BD), int(id % 4 + 1)) AS DECIMAL(38,10))",
  date: "date_from_unix_date(int(id) - 100)",
  timestamp: "timestamp_micros(id * 1000001 - 5000000)",
  timestamp_ntz: "CAST(timestamp_micros(id * 1000001) AS TIMESTAMP_NTZ)",
  months: "make_ym_interval(0, int(id) - 9)",
  micros: "make_dt_interval(0, 0, 0, (id - 9) / 8)",
  array: "slice(array(string(id), NULL, ''), 1, int(id % 4))",
  map: "map('z', id / 2, 'a', NULL)",
  struct:
    "IF(id = 2, NULL, named_struct('z', array(id), 'a', IF(id % 2 = 0, NULL, named_struct('d', id * 0.5BD))))",
};

beforeAll(() => {
  const columns = Object.entries({ ...SPARKS_TYPES, ...OTHER_TYPES }).map(
    ([name, sql]) => `${sql} AS \`${name}\``,
  );
  const rows = SIZES.map(
    (size) => `SELECT ${size} AS size, IF(id < ${size}, id, NULL) AS id FROM range(0, ${size + 1}, 1, 2)`,
  );
  return sparkRows(
    `INSERT OVERWRITE DIRECTORY '${folder}/data' USING parquet SELECT size, id, ${columns} FROM (${rows.join(" UNION ALL ")})`,
  );
});

const sketching = (column, rows = "true") =>
  `SELECT hll_sketch_agg(\`${column}\`) FILTER (WHERE ${rows}) AS s FROM ${DATA} GROUP BY size ORDER BY size`;
const firsts = (rows) => rows.map(([value]) => value);
const ours = async (sql) => firsts((await local(sql)).rows);
const sparks = async (sql) => firsts(await sparkRows(sql));
const bytesSql = (bytes) => `X'${toHex(bytes)}'`;

/** The coupons or registers alone, without their order or a running estimate. */
function content(bytes) {
  const state = HllState.fromBytes(bytes);
  state.merge(HllState.fromBytes(bytes));
  return toHex(state.toBytes());
}

describe.each(Object.keys(SPARKS_TYPES))("sketches of %s", (column) => {
  test("have Spark's coupons and registers", async () => {
    expect((await ours(sketching(column))).map(toHex)).toEqual(
      (await sparks(sketching(column))).map(content),
    );
  });

  test("merge on either side, and count a value that both saw once", async () => {
    const [here, there] = [
      await ours(sketching(column, "id % 3 != 0")),
      await sparks(sketching(column, "id % 3 != 1")),
    ];
    const pairs = here.map((bytes, i) => `(${i}, ${bytesSql(bytes)}, ${bytesSql(there[i])})`);
    const merging = (select) => `SELECT ${select} FROM VALUES ${pairs} t(i, a, b) ORDER BY i`;
    const whole = (await sparks(sketching(column))).map(content);
    for (const run of [ours, sparks]) {
      expect((await run(merging("hll_union(a, b)"))).map(content)).toEqual(whole);
      const counts = await run(merging("hll_sketch_estimate(hll_union(a, b))"));
      // Three standard errors, and the empty value that is skipped.
      for (const [i, size] of SIZES.entries())
        expect(Math.abs(Number(counts[i]) - size)).toBeLessThanOrEqual(1 + 0.05 * size);
    }
  });
});

test("a sketch that Spark made in one pass gives Spark's estimate", async () => {
  const [[bytes, count]] = await sparkRows(
    "SELECT s, hll_sketch_estimate(s) FROM (SELECT hll_sketch_agg(id) AS s FROM range(0, 100000, 1, 1))",
  );
  expect(await ours(`SELECT hll_sketch_estimate(${bytesSql(bytes)})`)).toEqual([count]);
});

describe("the cluster engine", () => {
  test.each(Object.keys({ ...SPARKS_TYPES, ...OTHER_TYPES }))(
    "saves the bytes of a local run for %s",
    async (column) => {
      const request = {
        kind: "distinct",
        from: { kind: "path", paths: [`${folder}/data`] },
        column,
        groupBy: "size",
        save: true,
      };
      const [there, here] = [await summarize(request, engine), await summarize(request, localRunner)];
      expect(here.sketches.groups).toHaveLength(SIZES.length);
      expect(there.sketches.groups.map(({ bytes }) => toHex(bytes))).toEqual(
        here.sketches.groups.map(({ bytes }) => toHex(bytes)),
      );
      expect(there.answer().rows).toEqual(here.answer().rows);
    },
  );

  const sized = (lgK, rows) => `SELECT hll_sketch_agg(id, ${lgK}) AS s FROM ${DATA} WHERE ${rows}`;
  test.each([
    `SELECT hll_sketch_agg(string, 5), approx_count_distinct(string, 0.005), approx_count_distinct(NULL) FROM ${DATA}`,
    `SELECT hll_sketch_agg(id), approx_count_distinct(id) FROM ${DATA} WHERE size < 0`,
    `SELECT hll_union_agg(s) FROM (${sketching("bigint")})`,
    `SELECT hll_union_agg(s) FROM (${sketching("bigint")}) WHERE s IS NULL`,
  ])("answers as a local run: %s", async (sql) => {
    const here = await outcome(local(sql));
    expect(here).toHaveProperty("rows");
    expect(await outcome(remote(sql))).toEqual(here);
  });

  test.each([
    ["one size", [sized(10, "size > 5"), sized(10, "size = 5")], "rows"],
    ["a single sketch", [sized(10, "size > 5"), "SELECT CAST(NULL AS BINARY)"], "rows"],
    [
      "an empty one of another size",
      [sized(4, "size = 0"), sized(12, "true"), sized(12, "size = 5")],
      "rows",
    ],
    ["a small list among registers", [sized(12, "true"), sized(8, "size = 5")], "error"],
    ["bytes that are no sketch", [sized(12, "true"), "SELECT X'0102'"], "error"],
  ])("merges stored sketches as a local run: %s", async (name, parts, expected) => {
    const path = `${folder}/${name.replaceAll(" ", "-")}`;
    await sparkRows(`INSERT OVERWRITE DIRECTORY '${path}' USING parquet ${parts.join(" UNION ALL ")}`);
    for (const allow of [false, true]) {
      const sql = `SELECT hll_union_agg(s, ${allow}) FROM parquet.\`${path}\``;
      const here = await outcome(local(sql));
      if (!allow) expect(here).toHaveProperty(expected);
      expect(await outcome(remote(sql))).toEqual(here);
    }
  });
});
