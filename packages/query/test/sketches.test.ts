import { createHash } from "node:crypto";
import { KllSketch, TopKSketch } from "@ballpark/core";
import { describe, expect, test } from "vitest";
import {
  estimate,
  inspect,
  loadSketches,
  localEngine,
  mergeSketches,
  overview,
  summarize,
  toJsonTable,
  writeSketchFile,
} from "../src/index.js";
import { bytesOf, failure, range, source } from "./support.js";

const summary = (kind, data, request = {}) =>
  summarize({ kind, from: { kind: "input", open: source(data) }, ...request }, localEngine());
const setOf = async (kind, data, request = {}) =>
  (await summary(kind, data, { ...request, save: true })).sketches;
const rows = (answer) => toJsonTable(answer).rows.map(Object.values);
const merged = (...sets) => mergeSketches(sets.map((set, i) => ({ name: `file${i}`, set })));
const reopened = async (bytes, type?) => mergeSketches(await loadSketches(bytes, "saved", type));

describe("summarize", () => {
  const t = "g,x,w\nb,1,10\na,2,0\na,3,2\nb,,1\nb,5,1\n";

  test("groups in key order, filters, weighs and counts what it skipped", async () => {
    const result = await summary("top-k", t, {
      column: "X",
      groupBy: "g",
      weight: "w",
      where: "w < 100",
      k: "1",
    });
    expect(rows(result.answer())).toEqual([
      ["a", 3, 2, 2, 2],
      ["b", 1, 10, 10, 10],
    ]);
    expect([result.rows, result.nulls, result.answer().groups.map(({ count }) => count)]).toEqual([
      5,
      1,
      [2, 11],
    ]);
  });

  test.each([
    ["x\n1\n2\n", {}, "BIGINT"],
    ["x\n1\n2.5\n", {}, "DOUBLE"],
    ["x\n1\n2\n", { type: "float" }, "FLOAT"],
    ["x\n1\n2\n", { type: "tinyint" }, "BIGINT"],
  ])("KLL of %j with %j holds %s", async (data, request, type) => {
    expect(toJsonTable((await summary("kll", data, request)).answer()).columns[1].type).toBe(type);
  });

  test("a group column does not hide a column of the answer", async () => {
    const answer = (await summary("top-k", "count,x\n7,a\n", { column: "x", groupBy: "count" })).answer();
    expect(toJsonTable(answer).rows).toEqual([{ group_count: 7, item: "a", count: 1, lower: 1, upper: 1 }]);
  });

  test.each([
    ["top-k", { k: "1.5" }, "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", "k must be an integer"],
    ["top-k", { accuracy: "0" }, "APPROX_TOP_K_NON_POSITIVE_ARG", "accuracy"],
    ["percentile", { accuracy: "4294967297" }, "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE", "4294967297"],
    ["percentile", { percentages: "0.5,99" }, "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE", "99"],
    ["percentile", { percentages: "0.5,,1" }, "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", "percentage"],
    ["percentile", { column: "g" }, "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", "STRING"],
    ["kll", { k: 7 }, "KLL_SKETCH_K_OUT_OF_RANGE", "7"],
    ["kll", { column: undefined }, "UNRESOLVED_COLUMN", '"g", "x", "w"'],
    ["kll", { weight: "x" }, "INVALID_WEIGHT", "t.csv, line 5"],
  ])("%s with %j is refused", async (kind, request, code, words) => {
    await expect(summary(kind, t, { column: "x", ...request })).rejects.toEqual(failure(code, words));
  });
});

describe("estimate", () => {
  const hundred = { x: Float64Array.from(range(101)) };

  test.each(["percentile", "kll"])("ranks and histograms of a %s sketch", async (kind) => {
    const set = await setOf(kind, hundred);
    expect(rows(estimate(set, { rank: "-1,100" }))).toEqual([
      [-1, 0],
      [100, 1],
    ]);
    expect(rows(estimate(set, { histogram: 2 }))).toEqual([
      [0, 50, 51, 51 / 101],
      [50, 100, 50, 50 / 101],
    ]);
  });

  test("integers get no more bins than they have values, and a fraction's rank is its floor's", async () => {
    const set = await setOf("kll", "x\n1\n1\n2\n3\n");
    expect(rows(estimate(set, { histogram: 50 })).map((row) => row.slice(1, 3))).toEqual([
      [1, 2],
      [2, 1],
      [3, 1],
    ]);
    expect(rows(estimate(set, { rank: "2.5,-0.5" }))).toEqual([
      [2, 0.75],
      [-1, 0],
    ]);
  });

  test.each([
    [[5, 5], [[5, 5, 2]]],
    [
      [-Infinity, 0, 4, Infinity, Number.NaN],
      [
        ["-Infinity", 2, 2],
        [2, "NaN", 3],
      ],
    ],
    [[Infinity], [["Infinity", "Infinity", 1]]],
    [
      [-Number.MAX_VALUE, Number.MAX_VALUE],
      [
        [-Number.MAX_VALUE, 0, 1],
        [0, Number.MAX_VALUE, 1],
      ],
    ],
  ])("two bins over %j hold every value", async (values, bins) => {
    const set = await setOf("percentile", { x: Float64Array.from(values) });
    expect(rows(estimate(set, { histogram: 2 })).map((row) => row.slice(0, 3))).toEqual(bins);
  });

  test("an outlier stretches only the last bin of a distribution", async () => {
    const set = await setOf("percentile", { x: Float64Array.from([...range(199), 1e9]) });
    const bins = rows(overview(set));
    // The edges run evenly from p1 to p99, which are 1 and 197.
    expect([bins.length, bins[0].slice(0, 3), bins[9].slice(0, 3)]).toEqual([
      10,
      [0, 20.6, 21],
      [177.4, 1e9, 22],
    ]);
  });

  test.each([
    ["kll", { k: 3 }],
    ["top-k", { histogram: 3 }],
    ["kll", { rank: "1", histogram: 3 }],
    ["kll", { histogram: 0 }],
    ["kll", { rank: "soon" }],
  ])("a %s sketch refuses %j", async (kind, request) => {
    const set = await setOf(kind, hundred);
    expect(() => estimate(set, request)).toThrow(failure("INVALID_ARGUMENT"));
  });
});

describe("merge", () => {
  const grouped = { column: "x", groupBy: "g" };

  test.each(["top-k", "percentile", "kll"])(
    "%s groups meet by key, and a day without rows is no obstacle",
    async (kind) => {
      const days = ["g,x\n", "g,x\nb,1\n,2\n", "G,x\nb,3\na,4\n", "g,x\nc,\n", ""];
      const week = merged(...(await Promise.all(days.map((day) => setOf(kind, day, grouped)))));
      expect(toJsonTable(inspect(week)).rows.map(({ g, count, type }) => [g, count, type])).toEqual([
        [null, 1, "BIGINT"],
        ["a", 1, "BIGINT"],
        ["b", 2, "BIGINT"],
        ["c", 0, "BIGINT"],
      ]);
    },
  );

  test.each([
    [
      "top-k",
      "g,x\na,1\n",
      grouped,
      "file0 holds kll sketches of BIGINT, but file1 holds top-k sketches of BIGINT",
    ],
    [
      "kll",
      "g,x\na,1.5\n",
      grouped,
      "file0 holds kll sketches of BIGINT, but file1 holds kll sketches of DOUBLE",
    ],
    ["kll", "g,x\n1,1\n", grouped, "file0 is grouped by g STRING, but file1 is grouped by g BIGINT"],
    ["kll", "x\n1\n", {}, "file1 is not grouped"],
  ])("refuses %s of %j, naming both", async (kind, data, request, words) => {
    const sets = [await setOf("kll", "g,x\na,1\n", grouped), await setOf(kind, data, request)];
    expect(() => merged(...sets)).toThrow(failure("SKETCH_MISMATCH", words));
  });
});

describe("a sketch file", async () => {
  const odd = [{ ["__proto__"]: 2n ** 63n - 1n, at: new Date(1), f: Number.NaN, x: "é" }];
  const set = await setOf("top-k", odd, { column: "x", groupBy: ["__proto__", "at", "f"] });
  const bytes = await writeSketchFile(set);
  const text = new TextDecoder().decode(bytes);

  test("keeps keys of any type", async () => {
    expect(rows(estimate(await reopened(bytes)))).toEqual([
      ["9223372036854775807", "1970-01-01T00:00:00.001Z", "NaN", "é", 1, 1, 1],
    ]);
  });

  test("detects any cut and any changed byte", async () => {
    for (const at of range(bytes.length)) {
      await expect(reopened(bytes.subarray(0, at))).rejects.toEqual(failure("INVALID_SKETCH_FILE"));
      for (const mask of [1, 0x80])
        await expect(reopened(bytes.with(at, bytes[at] ^ mask))).rejects.toEqual(
          failure("INVALID_SKETCH_FILE"),
        );
    }
  });

  test("survives a trip through Windows, and being joined to another", async () => {
    const both = await reopened(bytesOf(`\ufeff${text.replaceAll("\n", "\r\n")}${text}`));
    expect(toJsonTable(inspect(both)).rows[0].count).toBe(2);
  });

  test.each([
    ['"version":1', '"version":2', "format version 2"],
    ['"kind":"top-k"', '"kind":"hll"', "hll"],
    ['"accuracy":10000', '"accuracy":1e12', "accuracy"],
    ['"itemType":"STRING"', '"itemType":"INT"', "INT"],
    ['"f":"NaN"', '"f":[]', "DOUBLE"],
  ])("with a right checksum and %s as %s, it is still refused", async (from, to, words) => {
    const body = text.slice(0, text.indexOf('{"sha256"')).replace(from, to);
    const resealed = `${body}{"sha256":"${createHash("sha256").update(body).digest("hex")}"}\n`;
    await expect(reopened(bytesOf(resealed))).rejects.toEqual(failure("INVALID_SKETCH_FILE", words));
  });

  test("a bare image needs its type", async () => {
    const [kll, top] = [new KllSketch({ type: "bigint" }), new TopKSketch()];
    kll.addAll([3n, 1n, 2n]);
    top.addAll(["a", "a"]);
    await expect(reopened(kll.toBytes())).rejects.toEqual(failure("INVALID_ARGUMENT", "type"));
    expect(rows(estimate(await reopened(kll.toBytes(), "int"), { percentages: 0.5 }))).toEqual([[0.5, 2]]);
    expect(rows(estimate(await reopened(top.toBytes().slice(0, -8), "string")))).toEqual([["a", 2, 2, 2]]);
  });
});
