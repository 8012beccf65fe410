import { describe, expect, test } from "vitest";
import { BallparkError, INT, parseType, TopKSketch, TopKState } from "../../src/index.js";
import { range, seeded } from "../support/data.js";
import { failure } from "../support/errors.js";
import { damaged, FUZZ_RUNS } from "../support/fuzz.js";
import { sample, TYPE_NAMES } from "../support/samples.js";
import { hex, image, pairs, sketchOf } from "./oracle.js";

describe("writing", () => {
  test("an empty state is the 8-byte image and a null count", () => {
    expect(new TopKSketch({ type: "int" }).toBytes()).toEqual(hex("01010A0E03050000 0000000000000000"));
  });

  // The last rows are Ballpark's own encodings. They are stored, so they must never change either.
  test.each([
    ["boolean", [false, true], "02"],
    ["tinyint", [-2], "02 FE"],
    ["smallint", [-2], "03 FEFF"],
    ["int", [7, -2], "09 07000000 09 FEFFFFFF"],
    ["bigint", [-2n], "FEFFFFFFFFFFFFFF"],
    ["float", [1.5, NaN], "06 0000C03F 06 0000C07F"],
    ["double", [1.5, NaN], "000000000000F83F 000000000000F87F"],
    ["date", [new Date("1970-01-03")], "09 02000000"],
    ["timestamp", [new Date(1)], "E803000000000000"],
    ["timestamp_ntz", [new Date(1)], "E803000000000000"],
    ["decimal(9,2)", ["-0.02"], "09 FEFFFFFF"],
    ["decimal(10,2)", ["2.56"], "0001000000000000"],
    ["decimal(19,0)", ["-129", "-128", "0", "128"], "02000000 FF7F 01000000 80 01000000 00 02000000 0080"],
    ["string", ["", "é"], "00000000 02000000 C3A9"],
    ["binary", [Uint8Array.of(255)], "01000000 FF"],
    ["interval year to month", ["P1Y"], "09 0C000000"],
    ["interval day to second", ["PT0.001S"], "E803000000000000"],
    ["array<int>", [[-2, null]], "0E000000 02000000 01 FEFFFFFFFFFFFFFF 00"],
    ["struct<a: string, b: float>", [{ a: "A", b: 1.5 }], "0F000000 01 01000000 41 01 000000000000F83F"],
    [
      "map<string, int>",
      [
        new Map([
          ["B", null],
          ["A", null],
        ]),
      ],
      "12000000 02000000 01 01000000 41 00 01 01000000 42 00",
    ],
  ])("%s items", (type, values, items) => {
    const bytes = image({ counts: values.map(() => 1), items });
    expect(sketchOf(values, { type }).toBytes()).toEqual(bytes);
    expect(new Map(pairs(TopKSketch.fromBytes(bytes, { type })))).toEqual(
      new Map(values.map((value) => [value, 1])),
    );
  });

  test.each([
    [1, 3],
    [6, 3],
    [7, 4],
    [100, 8],
    [10_000, 14],
    [1_000_000, 21],
  ])("accuracy %i has a table of 2^%i", (accuracy, lgMax) => {
    expect(new TopKSketch({ accuracy }).toBytes()[3]).toBe(lgMax);
  });

  test.each([1, 6, 24, 100])("at accuracy %i every image is one that Java loads unchanged", (accuracy) => {
    const sketch = new TopKSketch({ type: "bigint", accuracy });
    for (const n of range(1, 450)) {
      sketch.add(n);
      const bytes = Buffer.from(sketch.toBytes());
      const size = bytes.readUInt32LE(8);
      const longs = range(0, 2 * size + 1).map((i) => Number(bytes.readBigInt64LE(16 + 8 * i)));
      expect(bytes[4]).toBe(range(3, bytes[3]).find((lg) => size <= 0.75 * 2 ** lg));
      expect([bytes.length, longs[0], longs[1]]).toEqual([40 + 16 * size, n, sketch.maxError]);
      expect(new Set(longs.slice(2, 2 + size))).toEqual(new Set([1]));
      expect(new Set(longs.slice(2 + size)).size).toBe(size);
    }
  });
});

describe("reading", () => {
  const load = (bytes, type = "int", accuracy = undefined) => TopKSketch.fromBytes(bytes, { type, accuracy });
  const sevens = image({ counts: [2], items: "09 07000000", nulls: 1 });
  const patched = (at, byte) => sevens.with(at, byte);

  test("Spark's null count is never listed, but is summed and written back", () => {
    const sketch = load(sevens);
    sketch.merge(load(sevens));
    expect([sketch.count, pairs(sketch)]).toEqual([4, [[7, 4]]]);
    expect(sketch.toBytes()).toEqual(image({ counts: [4], items: "09 07000000", nulls: 2 }));
  });

  test("a bare image needs no null count, but a state does", () => {
    const bare = sevens.subarray(0, -8);
    expect(pairs(load(bare))).toEqual([[7, 2]]);
    expect(() => TopKState.fromBytes(bare, INT, 10_000)).toThrow(
      failure("INVALID_SKETCH_BUFFER", "null count"),
    );
  });

  test("the accuracy follows from the table size unless it is given", () => {
    const accuracies = [14, 6, 21].map((lgMax) => load(patched(3, lgMax)).accuracy);
    expect([...accuracies, load(sevens, "int", 9000).accuracy]).toEqual([10_000, 48, 1_000_000, 9000]);
  });

  test("a view into a larger buffer is read, and not kept", () => {
    const buffer = Uint8Array.of(9, ...sketchOf(["long enough for the arena"]).toBytes(), 9);
    const sketch = load(buffer.subarray(1, -1), "string");
    buffer.fill(0);
    expect(pairs(sketch)).toEqual([["long enough for the arena", 1]]);
  });

  test.each(["01", "04", "05"])("flags %s mean empty", (flags) => {
    expect(load(hex(`01010A0603${flags}0000`)).count).toBe(0);
  });

  test("the count is the upper bound once a counter reaches the offset, and else the lower", () => {
    const sketch = load(image({ counts: [2, 3], items: "09 01000000 09 02000000", offset: 3, weight: 40 }));
    expect(sketch.top()).toEqual([
      { item: 2, count: 6, lower: 3, upper: 6 },
      { item: 1, count: 2, lower: 2, upper: 5 },
    ]);
    expect(sketch.frequencyOf(9)).toEqual({ count: 0, lower: 0, upper: 3 });
  });

  test("Spark's combine may leave more items than maxItemsTracked", () => {
    const items = range(10, 29)
      .map((item) => `02${item}`)
      .join("");
    const sketch = load(image({ lgMax: 21, lgCur: 5, counts: range(1, 20), items }), "tinyint", 5);
    expect([sketch.top(99).length, sketch.maxError, sketch.accuracy]).toEqual([20, 0, 5]);
  });

  test("Spark's two zeros become one item that bears the error of both", () => {
    const items = "0000000000000080 000000000000F03F 0000000000000000";
    const sketch = load(image({ counts: [5, 1, 4], items, offset: 2, weight: 30 }), "double");
    expect(sketch.top(1)).toEqual([{ item: 0, count: 13, lower: 9, upper: 13 }]);
  });

  test.each([
    ["family", patched(2, 15)],
    ["version", patched(1, 2)],
    ["disagrees", patched(5, 5)],
    ["slots", patched(4, 15)],
    ["end before", patched(9, 1)],
    ["do not fit", patched(11, 255)],
    ["negative", patched(23, 128)],
    ["counter is 0", patched(32, 0)],
    ["pass the total", patched(32, 3)],
    ["tagged", patched(40, 12)],
    ["follow the end", Uint8Array.of(...sevens, 0)],
    ["twice", image({ counts: [1, 1], items: "09 07000000 09 07000000" })],
    ["valid STRING", image({ counts: [1], items: "01000000 FF" }), "string"],
    ["outside DECIMAL", image({ counts: [1], items: "09 64000000" }), "decimal(2,0)"],
    ["valid DECIMAL", image({ counts: [1], items: "02000000 0001" }), "decimal(20,0)"],
    ["valid ARRAY", image({ counts: [1], items: "04000000 FFFFFF7F" }), "array<int>"],
    ["VOID", sevens, "void"],
    ["Uint8Array", "AQEK"],
  ])("damage is named: %s", (words, bytes, type = "int") => {
    expect(() => load(bytes, type)).toThrow(failure("INVALID_SKETCH_BUFFER", words));
  });

  test("the type must be given", () => {
    expect(() => TopKSketch.fromBytes(sevens)).toThrow(failure("INVALID_ARGUMENT", "type"));
  });
});

describe.each(TYPE_NAMES)("damaged %s states", (name) => {
  const type = parseType(name);
  const read = (bytes) => TopKState.fromBytes(bytes, type, 6);
  const original = sketchOf(
    range(0, 20).map((i) => sample(name, i % 11)),
    { type: name, accuracy: 6 },
  ).toBytes();

  test("are refused when cut short anywhere", () => {
    for (const length of original.keys()) {
      expect(() => read(original.subarray(0, length))).toThrow(BallparkError);
    }
  });

  test("are refused, or else are states that work", { timeout: 5000 + FUZZ_RUNS }, () => {
    const random = seeded(10);
    for (let run = 0; run < FUZZ_RUNS / 10; run++) {
      const bytes = damaged(original, random);
      let state: TopKState;
      try {
        state = read(bytes);
      } catch (error) {
        expect(error).toEqual(failure("INVALID_SKETCH_BUFFER"));
        continue;
      }
      const rows = state.top(99);
      expect(rows.filter((row) => row.lower < 1 || row.upper > state.count)).toEqual([]);
      expect(read(state.toBytes()).top(99)).toEqual(rows);
      const merged = read(original);
      merged.merge(state);
      expect(read(merged.toBytes()).count).toBe(21 + state.count);
    }
  });
});
