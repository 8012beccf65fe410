// What other writers put in their files, and values that cannot be read.

import { typeName } from "@ballpark/core";
import { describe, expect, test } from "vitest";
import { TEXT } from "../../src/columnar/text.js";
import { judgeRemarks } from "../../src/index.js";
import { fromBitPacked, readHybrid } from "../../src/parquet/hybrid.js";
import { columnsOf } from "../../src/parquet/schema.js";
import { fixture, openFixture, readColumn, seeded } from "../fixtures/tables.js";
import { failure, open, readAll, requestsOf } from "../support.js";

test("durations take their unit from Arrow's schema, and a stale schema of Spark's changes nothing", async () => {
  const result = await readAll(openFixture("durations.parquet"));
  expect(result.rows).toEqual([[20, "PT1M30S", "PT0.000001S", { laps: ["PT0.25S"] }]]);
  expect(judgeRemarks(result, 1)).toEqual([expect.stringMatching(/cut to microseconds/)]);
});

test("DuckDB's deltas wrap around, beside a variant that is not read", async () => {
  const alternating = (even, odd) =>
    Array.from({ length: 40 }, (_, i) => String(i % 2 ? odd + BigInt(i) : even - BigInt(i)));
  expect((await readColumn("duckdb.parquet", "unsigned")).map(String)).toEqual(
    alternating(2n ** 32n - 1n, 0n),
  );
  expect((await readColumn("duckdb.parquet", "long")).map(String)).toEqual(
    alternating(2n ** 63n - 1n, 1n - 2n ** 63n),
  );
  expect((await readColumn("duckdb.parquet", "clock"))[0]).toBe("08:30:00.25");
  expect(await failure(readColumn("duckdb.parquet", "anything"))).toMatch(/^UNSUPPORTED_DATATYPE: .*VARIANT/);
  expect(await readColumn("duckdb.parquet", "anything", { lenient: true })).toEqual(new Array(40).fill(null));
});

test("Polars' integers of 128 bits are decimals, if they fit", async () => {
  expect(await readColumn("polars.arrow", "plain")).toEqual([1, 2]);
  expect(await failure(readColumn("polars.arrow", "wide"))).toMatch(
    /^CAST_OVERFLOW: .*row 2, column "wide".*38 digits/,
  );
  expect((await readAll(open(fixture("polars.arrow"), { skipInvalid: true }, "x.arrow"))).rows).toEqual([
    ["-5", 1],
  ]);
});

describe.each(["untidy.parquet", "untidy.arrow"])("%s", (name) => {
  test("repeated names get their position, and of a repeated key the last value counts", async () => {
    expect([await readColumn(name, "twin0"), await readColumn(name, "twin1")]).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(await readColumn(name, "map")).toEqual([{ k: 3, j: 2 }, {}]);
  });

  test("a value that no row has fails nothing", async () => {
    expect(await readColumn(name, "unused")).toEqual(["ok", "ok"]);
  });

  test.each([
    ["used", "ok"],
    ["list", ["ok"]],
  ])("a value in %s fails its row, and the advice works", async (column, first) => {
    expect(await failure(readColumn(name, column))).toMatch(
      /^INVALID_ENCODING: .*row 2, .*skipInvalid: true/,
    );
    const source = await open(fixture(name), { skipInvalid: true }, name);
    const requests = requestsOf(source).filter(({ path }) => path[0] === column);
    expect(await readAll(source, requests)).toMatchObject({ rows: [[first]], rowsSkipped: 1 });
  });
});

test("a repeated group around one repeated field is the list's element, and an empty group is no column", () => {
  const elements = [
    { name: "root", num_children: 2 },
    { name: "nothing", repetition_type: "OPTIONAL", num_children: 0 },
    { name: "teams", repetition_type: "OPTIONAL", converted_type: "LIST", num_children: 1 },
    { name: "team", repetition_type: "REPEATED", num_children: 1 },
    { name: "ages", repetition_type: "REPEATED", type: "INT32" },
  ];
  expect(columnsOf({ elements, writerTypes: [] }).map(({ type }) => typeName(type))).toEqual([
    "ARRAY<STRUCT<ages: ARRAY<INT>>>",
  ]);
});

test("the oldest levels are packed from the highest bit down", () => {
  const levels = new Int32Array(5);
  readHybrid(fromBitPacked(Uint8Array.of(0b111_001_10, 0b0_011_101_0), 3, 5), 3, 8, levels);
  expect([...levels]).toEqual([7, 1, 4, 3, 5]);
});

test("the kernel takes for UTF-8 just what TextDecoder does", () => {
  const EDGES = [
    0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5,
  ];
  const below = seeded(1);
  const accepts = (check) => {
    try {
      return Boolean(check());
    } catch {
      return false;
    }
  };
  for (let run = 0; run < 4000; run++) {
    const lead = 13 + below(5);
    const bytes = new Uint8Array(lead + 8).fill(0x41, 0, lead).fill(0x80, lead);
    const end = lead + 1 + below(4);
    for (let at = lead; at < end; at++) bytes[at] = EDGES[at === lead ? 7 + below(9) : below(8)];
    const vector = {
      layout: "bytes",
      valid: null,
      bytes,
      starts: new Int32Array(40),
      ends: new Int32Array(40).fill(end),
    };
    const expected = accepts(() => new TextDecoder("utf-8", { fatal: true }).decode(bytes.subarray(0, end)));
    expect(
      accepts(() => TEXT.convert(vector, 40)),
      String(bytes.subarray(lead, end)),
    ).toBe(expected);
  }
});
