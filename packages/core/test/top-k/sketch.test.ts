import { describe, expect, test } from "vitest";
import { MicrosecondDate, TopKSketch } from "../../src/index.js";
import { range } from "../support/data.js";
import { failure } from "../support/errors.js";
import { pairs, reloaded, sketchOf } from "./oracle.js";

const WRONG_TYPE = "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE";
const items = (sketch) => sketch.top(Infinity).map((row) => row.item);
const counts = (sketch) => sketch.top(Infinity).map((row) => row.count);

describe("listing", () => {
  test("rows hold the item, its count and its bounds, and NULL is never one", () => {
    const sketch = sketchOf(["a", "b", null, "a", undefined, null, null]);
    expect(sketch.top(1)).toEqual([{ item: "a", count: 2, lower: 2, upper: 2 }]);
    expect([sketch.count, sketch.maxError, sketch.accuracy, sketch.type]).toEqual([3, 0, 10_000, "STRING"]);
    for (const absent of ["z", null])
      expect(sketch.frequencyOf(absent)).toEqual({ count: 0, lower: 0, upper: 0 });
  });

  test.each([
    [undefined, 5],
    [0, 0],
    [-1, 0],
    [3n, 3],
    [2n ** 63n - 1n, 8],
    [Infinity, 8],
  ])("k = %s gives %i rows", (k, rows) => {
    expect(sketchOf(range(1, 8)).top(k)).toHaveLength(rows);
  });

  test("ties go by code point", () => {
    expect(items(sketchOf(["😀", "\uFFFD", "a", "B", ""]))).toEqual(["", "B", "a", "\uFFFD", "😀"]);
  });

  test("100 of 200 items are 100 different rows", () => {
    const sketch = new TopKSketch({ accuracy: 200 });
    for (const item of range(1, 200)) sketch.add(item, item);
    expect(pairs(sketch, 100)).toEqual(
      range(101, 200)
        .map((item) => [item, item])
        .reverse(),
    );
  });

  test.each([25, 26, 1000])("%i unique items at accuracy 24 each count 1, also saved and merged", (n) => {
    const sketch = new TopKSketch({ accuracy: 24 });
    sketch.merge(reloaded(sketchOf(range(1, n), { accuracy: 24 })));
    expect(sketch.count).toBe(n);
    expect(sketch.top(12).map((row) => row.count)).toEqual(Array(12).fill(1));
    expect(
      range(1, n)
        .map((item) => sketch.frequencyOf(item))
        .filter(({ lower, upper }) => lower > 1 || upper < 1),
    ).toEqual([]);
  });

  test("queries change nothing, and rows are the caller's to change", () => {
    const sketch = sketchOf([Uint8Array.of(1), new Uint8Array(20)]);
    const before = sketch.toBytes();
    for (const { item } of sketch.top()) item.fill(7);
    sketch.frequencyOf(Uint8Array.of(9));
    expect(sketch.toBytes()).toEqual(before);
    const empty = new TopKSketch();
    expect([empty.frequencyOf("a").upper, empty.top(), empty.type]).toEqual([0, [], "VOID"]);
  });
});

describe("items", () => {
  test.each(["float", "double"])("%s zeros are one item, NaNs one, and infinities ordinary", (type) => {
    expect(pairs(sketchOf([0, 0, -0, -0, 9, 9, 9], { type }))).toEqual([
      [0, 4],
      [9, 3],
    ]);
    const sketch = reloaded(sketchOf([NaN, Infinity, 1, -Infinity, -NaN, Infinity], { type }));
    expect(pairs(sketch)).toEqual([
      [Infinity, 2],
      [NaN, 2],
      [-Infinity, 1],
      [1, 1],
    ]);
  });

  test("the ends of BIGINT keep every digit", () => {
    const ends = [-9223372036854775808n, 9223372036854775296n, 9223372036854775807n];
    for (const input of [ends, BigInt64Array.from(ends)])
      expect(items(reloaded(sketchOf(input)))).toEqual(ends);
  });

  test("names that objects inherit are items and fields like any other", () => {
    const names = ["__proto__", "constructor", "__proto__", "toString", "constructor", "__proto__"];
    expect(pairs(sketchOf(names))).toEqual([
      ["__proto__", 3],
      ["constructor", 2],
      ["toString", 1],
    ]);
    const [record] = items(reloaded(sketchOf([JSON.parse('{"__proto__": 1}')])));
    expect(Object.entries(record)).toEqual([["__proto__", 1]]);
  });

  test("counts pass 32 bits, and are refused past 2^53 - 1", () => {
    const sketch = new TopKSketch();
    for (const item of [1, 2, 3, 3]) sketch.add(item, 2_000_000_000);
    expect(pairs(reloaded(sketch), 2)).toEqual([
      [3, 4e9],
      [1, 2e9],
    ]);
    sketch.add(4, BigInt(Number.MAX_SAFE_INTEGER - 8e9 - 2));
    expect(() => sketch.addAll([5, 5, 5])).toThrow(failure("ARITHMETIC_OVERFLOW", "Index 2"));
    expect(() => sketch.merge(sketch)).toThrow(failure("ARITHMETIC_OVERFLOW"));
    expect([sketch.count, sketch.frequencyOf(5).count]).toEqual([Number.MAX_SAFE_INTEGER, 2]);
  });

  test.each([
    ["a number as BIGINT", "bigint", 7],
    ["a bigint as INT", "int", 7n],
    ["a number as DECIMAL", "decimal(5,2)", 1.5],
    ["text as DATE", "date", "2025-01-31"],
    ["a Date", undefined, new Date(5)],
    ["a boolean", undefined, false],
    ["a nested value", undefined, { at: [new Date(0)], by: new Map([[1n, "a"]]) }],
  ])("%s comes back as it went in", (_, type, item) => {
    const sketch = new TopKSketch();
    sketch.merge(sketchOf([item, item], { type }));
    expect(pairs(sketch)).toEqual([[item, 2]]);
  });

  test("microseconds are kept", () => {
    const sketch = sketchOf([new Date(1), new MicrosecondDate(1001n), new MicrosecondDate(1000n)]);
    expect(counts(sketch)).toEqual([2, 1]);
    expect(items(sketch)[1].epochMicroseconds).toBe(1001n);
  });

  test.each([Int8Array, Uint8Array, Int32Array, Uint32Array, Float32Array, Float64Array])(
    "%o is a list of numbers",
    (Class) => {
      const view = Class.from(range(0, 3000), (i) => (i === 0 ? 9 : i % 2)).subarray(1);
      for (const type of [undefined, "tinyint", "int", "bigint", "float"]) {
        expect(pairs(sketchOf(view, { type }))).toEqual([
          [0, 1500],
          [1, 1500],
        ]);
      }
    },
  );

  test("strings of any length and script are the same item by either road", () => {
    const texts = [0, 7, 8, 47, 48, 400, 40_000].flatMap((length) =>
      ["x", "é", "😀"].map((letter) => letter.repeat(length) + letter),
    );
    const sketch = sketchOf([...texts, ...texts.toReversed()]);
    for (const text of texts) sketch.add(text);
    expect(pairs(sketch)).toEqual(texts.toSorted().map((text) => [text, 3]));
  });

  test("an iterator may reuse one object", () => {
    const buffer = new Uint8Array(1);
    function* refill() {
      for (const byte of [1, 2, 2]) yield buffer.fill(byte);
    }
    expect(counts(sketchOf(refill()))).toEqual([2, 1]);
  });
});

describe("an inferred type", () => {
  test("widens as items reveal more, whatever the order of fields", () => {
    const sketch = sketchOf([{ a: null }, { a: [], b: 1 }, { b: 1, a: [] }, { a: ["x"] }]);
    expect(sketch.type).toBe("STRUCT<a: ARRAY<STRING>, b: DOUBLE>");
    expect(pairs(sketch, 1)).toEqual([[{ a: [], b: 1 }, 2]]);
  });

  test("widens in a merge", () => {
    const [sketch, other] = [sketchOf([[]]), sketchOf([[], ["a"]])];
    sketch.merge(other);
    expect(pairs(sketch)).toEqual([
      [[], 2],
      [["a"], 1],
    ]);
    expect(() => sketch.merge(sketchOf([[1]]))).toThrow(failure("APPROX_TOP_K_SKETCH_TYPE_NOT_MATCH"));
  });

  test("joins numbers and bigints only where no digit is lost", () => {
    expect(pairs(sketchOf([1n, 1, 1.5]))).toEqual([
      [1n, 2],
      [1.5, 1],
    ]);
    const sketch = sketchOf([2n ** 60n + 1n, 2]);
    expect(() => sketch.add(1.5)).toThrow(failure(WRONG_TYPE));
    expect(items(sketch)).toEqual([2n, 2n ** 60n + 1n]);
  });
});

describe("merge", () => {
  test("an empty sketch changes nothing, on either side", () => {
    const [empty, full] = [reloaded(new TopKSketch()), sketchOf(["a", "a", "b"])];
    full.merge(empty);
    empty.merge(full);
    for (const sketch of [empty, full])
      expect(pairs(sketch)).toEqual([
        ["a", 2],
        ["b", 1],
      ]);
  });

  test("with itself doubles everything, and with another leaves that as it was", () => {
    const sketch = sketchOf([...range(1, 50), ...Array(40).fill(7)], { accuracy: 6 });
    const [rows, bytes] = [sketch.top(6), sketch.toBytes()];
    sketchOf(range(60, 99), { accuracy: 6 }).merge(sketch);
    expect(sketch.toBytes()).toEqual(bytes);
    sketch.merge(sketch);
    expect(sketch.top(6)).toEqual(
      rows.map(({ item, count, lower, upper }) => ({
        item,
        count: 2 * count,
        lower: 2 * lower,
        upper: 2 * upper,
      })),
    );
  });

  test("of another type or kind is refused, and changes nothing", () => {
    const sketch = sketchOf(["1.5"], { type: "decimal(5,2)" });
    const before = sketch.toState();
    expect(() => sketch.merge(sketchOf(["1.5"], { type: "decimal(6,2)" }))).toThrow(
      failure("APPROX_TOP_K_SKETCH_TYPE_NOT_MATCH", "DECIMAL(6,2) cannot merge into one of DECIMAL(5,2)"),
    );
    expect(() => sketch.merge(before)).toThrow(failure("SKETCH_MISMATCH"));
    expect(sketch.toState()).toEqual(before);
  });
});

describe("bad input", () => {
  test.each([
    [{ accuracy: 4294967297 }, "APPROX_TOP_K_MAX_ITEMS_TRACKED_EXCEEDS_LIMIT", "accuracy"],
    [{ accuracy: 1_000_001 }, "APPROX_TOP_K_MAX_ITEMS_TRACKED_EXCEEDS_LIMIT", "accuracy"],
    [{ accuracy: 0 }, "APPROX_TOP_K_NON_POSITIVE_ARG", "accuracy"],
    [{ accuracy: null }, "APPROX_TOP_K_NULL_ARG", "accuracy"],
    [{ accuracy: 1.2 }, WRONG_TYPE, "accuracy"],
    [{ accuracy: "10" }, WRONG_TYPE, "accuracy"],
    [{ type: "text" }, "UNSUPPORTED_DATATYPE", "text"],
    [{ k: 10 }, "INVALID_ARGUMENT", '"k"'],
    [100, WRONG_TYPE, "options"],
  ])("options %j", (options, code, words) => {
    expect(() => new TopKSketch(options)).toThrow(failure(code, words));
  });

  test.each([1.5, NaN, null, "3"])("k = %s", (k) => {
    expect(() => new TopKSketch().top(k)).toThrow(failure(WRONG_TYPE, "k must"));
  });

  test.each([-1, 0.5, NaN, null, 2 ** 53])("weight %s", (weight) => {
    expect(() => new TopKSketch().add("a", weight)).toThrow(failure("INVALID_WEIGHT"));
  });

  test.each(["abc", 5, null, {}])("addAll(%j)", (input) => {
    expect(() => sketchOf(input)).toThrow(failure(WRONG_TYPE, "items"));
  });

  test.each([
    [undefined, 1, "1", WRONG_TYPE],
    [undefined, "a", 1, WRONG_TYPE],
    [undefined, "a", "\ud83d", "INVALID_ENCODING"],
    [undefined, "a string that is joined", "\ud83d", "INVALID_ENCODING"],
    [undefined, 1n, 2n ** 63n, "CAST_OVERFLOW"],
    [undefined, new Date(0), new Date(NaN), WRONG_TYPE],
    [undefined, [1], new Set([1]), WRONG_TYPE],
    ["tinyint", 1, 128, "CAST_OVERFLOW"],
    ["int", 1, 1.5, WRONG_TYPE],
    ["bigint", 1, 2 ** 53, "CAST_OVERFLOW"],
    ["float", 1, 1e39, WRONG_TYPE],
  ])("type %s: after %o, %o is refused by index, and what came before stays", (type, good, bad, code) => {
    const input = [...Array(1500).fill(good), bad, "\ude00"];
    for (const source of [input, input.values()]) {
      const sketch = new TopKSketch({ type });
      expect(() => sketch.addAll(source)).toThrow(failure(code, "1500"));
      expect([sketch.count, pairs(sketch)]).toEqual([1500, [[good, 1500]]]);
    }
  });

  test("an iterator's own error passes through, and its items stay", () => {
    function* broken() {
      yield* [1, 1];
      throw new RangeError("lost");
    }
    const sketch = new TopKSketch();
    expect(() => sketch.addAll(broken())).toThrow(RangeError);
    expect(pairs(sketch)).toEqual([[1, 2]]);
  });
});
