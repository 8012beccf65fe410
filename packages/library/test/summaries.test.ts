import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import {
  approxCountDistinct,
  HllSketch,
  hllSketchAgg,
  hllSketchEstimate,
  hllUnion,
  hllUnionAgg,
} from "../src/index.js";
import { mergeSketches, readSketches, sql, table } from "../src/sql.js";

const refusal = (code, words = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });

describe("distinct counts of plain values", () => {
  test("a number and a bigint are one value, in a function as in the class", () => {
    const sketch = HllSketch.fromBytes(hllUnionAgg([hllSketchAgg([1, 2]), null, hllSketchAgg([2n, 3n])]));
    sketch.add(3);
    expect(sketch.estimate()).toBe(3);
  });

  test("NULL gives NULL, and sizes differ only if that is allowed", () => {
    const [coarse, fine] = [hllSketchAgg(["a"], 8), hllSketchAgg(["b"], { lgK: 14 })];
    expect([hllUnion(coarse, null), hllSketchEstimate(null)]).toEqual([null, null]);
    expect(() => hllUnion(coarse, fine)).toThrow(refusal("HLL_UNION_DIFFERENT_LG_K"));
    expect(HllSketch.fromBytes(hllUnionAgg([fine, coarse], true)).lgK).toBe(8);
  });

  test("a smaller relativeSD counts more values one by one", () => {
    const values = Array.from({ length: 1000 }, (_, i) => `v${i}`);
    expect(approxCountDistinct(values, { relativeSD: 0.005 })).toBe(1000);
  });

  test.each([
    [() => hllSketchAgg([true]), "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
    [() => hllSketchAgg([1], { type: "double" }), "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
    [() => hllSketchAgg([1], { lgk: 5 }), "INVALID_ARGUMENT"],
    [() => approxCountDistinct([1], 0.5), "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE"],
  ])("%s is refused", (call, code) => {
    expect(call).toThrow(refusal(code));
  });
});

describe("a DataFrame", () => {
  const visits = table([
    { ts: 1_740_823_200, user: "ann", page: "/A" },
    { ts: 1_740_823_260, user: "bob", page: "/a" },
    { ts: 1_740_826_800, user: "ann", page: "/b" },
  ]);

  test("tells the guesses behind a summary and behind sketches", async () => {
    const options = { every: "1h", time: "ts" };
    const { rows, report } = await visits.summarize("distinct", "user", options);
    expect(rows.map(({ ts, count }) => [ts.toISOString(), count])).toEqual([
      ["2025-03-01T10:00:00.000Z", 2],
      ["2025-03-01T11:00:00.000Z", 1],
    ]);
    const sketches = await visits.sketch("distinct", "user", options);
    for (const { notices } of [report, sketches.report])
      expect(notices).toEqual([expect.stringContaining("seconds")]);
    expect(mergeSketches([sketches, sketches], { groupBy: [] }).estimate()).toEqual([
      { count: 2, lower: 2, upper: 2 },
    ]);
  });

  test.each([
    [{ lgK: 10 }, "not lgK"],
    [{ where: "ts > 0" }, "no option"],
    [{ time: "ts" }, "every"],
  ])("refuses %j for top-k", async (options, words) => {
    await expect(visits.summarize("top-k", "page", options)).rejects.toEqual(
      refusal("INVALID_ARGUMENT", words),
    );
  });

  test("is described after its steps, and its description is a table like any other", async () => {
    const described = visits.where("user = 'ann'").describe();
    expect(await described.limit(1).select("column", "count").collect()).toEqual([
      { column: "ts", count: 2n },
    ]);
    const varied = await sql("SELECT `column` FROM described WHERE `distinct` > 1", { described }).collect();
    expect(varied).toEqual([{ column: "ts" }, { column: "page" }]);
    expect(await table([]).describe().collect()).toEqual([]);
  });
});

test("a sketch is read from the bytes of another realm, as under Jest", async () => {
  const bytes = runInNewContext("Uint8Array").from(hllSketchAgg(["oak", "elm"]));
  expect((await readSketches(bytes)).estimate()).toEqual([{ count: 2, lower: 2, upper: 2 }]);
});
