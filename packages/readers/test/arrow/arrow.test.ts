import { concatBytes, DEFAULT_LIMITS, datumAt } from "@ballpark/core";
import { float64, tableFromArrays, tableToIPC } from "@uwdata/flechette";
import { describe, expect, it } from "vitest";
import { arrow } from "../../src/arrow/index.js";
import {
  FUZZ_RUNS,
  fixture,
  LONG_TEXT,
  openFixture,
  readColumn,
  readDamaged,
  SERIES,
  TYPES,
  tableOf,
} from "../fixtures/tables.js";
import { failure, inChunks, open, readAll, requestsOf } from "../support.js";

const ARROW_TYPES = {
  view: ["STRING", "short", LONG_TEXT],
  duration: ["INTERVAL DAY TO SECOND", "PT1.5S", "-PT0.001S"],
  calendar: ["INTERVAL DAY TO SECOND", "P2DT0.000003S", "PT0S"],
  decimal256: ["DECIMAL(20,1)", "-1.5", "2.5"],
  largeList: ["ARRAY<TINYINT>", [1], [2, 3]],
  listView: ["ARRAY<TINYINT>", [1], [2, 3]],
  runs: ["STRING", "a", "b"],
  nullInDictionary: ["STRING", "a", "a"],
  pair: ["ARRAY<TINYINT>", [1, 2], [3, null]],
};

describe("types", () => {
  it("keeps every logical type", async () => {
    expect(await readAll(openFixture("types.arrow"))).toMatchObject(tableOf({ ...TYPES, ...ARROW_TYPES }));
  });

  it("gives NULL for a field of a NULL struct, whatever lies under it", async () => {
    expect(await readColumn("types.arrow", "request.client.port")).toEqual([80, null, null]);
    expect(await readColumn("types.arrow", "request.path")).toEqual(["/", null, null]);
  });

  it.each([
    ["union", /^UNSUPPORTED_DATATYPE: awkward.arrow, record batch 1, column "union": .*UNION/],
    ["far", /^CAST_OVERFLOW: .*292,000 years/],
    ["latin1", /^INVALID_ENCODING: .*column "latin1"/],
  ])("refuses the column %s, and reads its neighbour", async (column, message) => {
    expect(await failure(readColumn("awkward.arrow", column))).toMatch(message);
    expect(await readColumn("awkward.arrow", "plain")).toEqual([7]);
  });
});

describe("messages", () => {
  it.each(["series-lz4.arrow", "series-zstd.arrows"])("reads %s, known by its content", async (name) => {
    expect((await readAll(open(inChunks(fixture(name), 1000), {}, "standard input"))).rows).toEqual(SERIES);
  });

  it("knows a stream from before Arrow 0.15 by its content", async () => {
    expect((await readAll(open(fixture("legacy.arrows"), {}, "standard input"))).rows).toHaveLength(5);
  });

  it.each([
    ["dictionaries.arrows", ["b", "a", "c", null, "z"]],
    ["legacy.arrows", ["b", "a", "c", null, "z"]],
    ["dictionaries.arrow", ["b", "a", "c", null]],
  ])("follows the dictionaries of %s as they grow and are replaced", async (name, words) => {
    expect(await readColumn(name, "word")).toEqual(words);
  });

  it.each(["file", "stream"])("cuts a large %s into pieces that can be read alone", async (format) => {
    const length = 2_200_000;
    const word = new Array(length).fill("early").fill("late", length - 1);
    const columns = { n: Float64Array.from({ length }, (_, i) => i), word };
    const table = tableFromArrays(columns, { types: { n: float64() }, maxBatchRows: 500_000 });
    const bytes = tableToIPC(table, { format });
    const file = { byteLength: bytes.length, slice: async (start, end) => bytes.subarray(start, end) };
    const context = { name: "x", settings: { limits: DEFAULT_LIMITS }, tally: {} };
    const layout = structuredClone(await arrow.describe(file, context));
    expect(layout.pieces).toHaveLength(2);
    const ends = [];
    for await (const batch of arrow.scan(file, layout.pieces[1], requestsOf(layout), context)) {
      const row = batch.length - 1;
      ends.push([batch.locate(row), ...batch.vectors.map((vector) => datumAt(vector, row))]);
    }
    expect(ends.at(-1)).toEqual(["x, record batch 5, row 200000", length - 1, "late"]);
  });
});

describe("damage", () => {
  it("refuses a file that is cut anywhere", async () => {
    const bytes = fixture("dictionaries.arrow");
    for (let length = 1; length < bytes.length; length += 7) {
      const result = await failure(readAll(open(bytes.subarray(0, length), {}, "cut.arrow")));
      expect(result).toMatch(/^MALFORMED_INPUT: cut.arrow/);
    }
  });

  it("refuses a stream that is cut inside a message, or has another after it", async () => {
    const bytes = fixture("series-zstd.arrows");
    const read = (input) => failure(readAll(open(input, {}, "x.arrows")));
    expect(await read(bytes.subarray(0, bytes.length - 20))).toMatch(/^MALFORMED_INPUT: .*cut short/);
    expect(await read(concatBytes([bytes, bytes]))).toMatch(/^MALFORMED_INPUT: .*follow the end/);
  });

  it.each(["types.arrow", "series-lz4.arrow", "series-zstd.arrows", "dictionaries.arrows"])(
    "gives rows or a BallparkError for changed bytes of %s",
    { timeout: 0 },
    async (name) => {
      for await (const { seed, outcome } of readDamaged(name, FUZZ_RUNS / 8)) {
        expect(outcome, `seed ${seed}`).toBeInstanceOf(Array);
      }
    },
  );
});
