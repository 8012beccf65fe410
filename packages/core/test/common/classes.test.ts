// What all four sketch classes promise alike.

import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { HllSketch, KllSketch, TDigest, TopKSketch } from "../../src/index.js";
import { range } from "../support/data.js";
import { failure } from "../support/errors.js";

function filled(sketch, values) {
  sketch.addAll(values);
  return sketch;
}

function oneByOne(sketch, values) {
  for (const value of values) sketch.add(value);
  return sketch;
}

const WRONG_TYPE = "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE";

describe.each([TopKSketch, TDigest, KllSketch, HllSketch].map((Sketch) => [Sketch.name, Sketch]))(
  "%s",
  (name, Sketch) => {
    const bytesOf = (values) => oneByOne(new Sketch(), values).toBytes();

    test("never reads an iterator ahead", () => {
      const sketch = new Sketch();
      const seen = [];
      function* values() {
        for (const value of [1, 2, 3]) {
          yield value;
          seen.push(sketch.count ?? sketch.estimate());
        }
      }
      sketch.addAll(values());
      const rest = [4, true, 5, 6].values();
      expect(() => sketch.addAll(rest)).toThrow(failure(WRONG_TYPE, "Index 1"));
      expect([seen, [...rest], sketch.toBytes()]).toEqual([[1, 2, 3], [5, 6], bytesOf([1, 2, 3, 4])]);
    });

    test("takes an array whose reads feed other sketches", () => {
      const others = [new TopKSketch(), new TDigest(), new KllSketch(), new HllSketch()];
      const values = new Proxy(range(1, 1500), {
        get(target, key) {
          for (const other of others) other.addAll([-1, -2, -3]);
          return target[key];
        },
      });
      expect(filled(new Sketch(), values).toBytes()).toEqual(bytesOf(range(1, 1500)));
    });

    test("keeps the values before one whose read throws", () => {
      const values = Object.defineProperty(range(1, 100), 50, {
        get() {
          throw new RangeError("gone");
        },
      });
      const sketch = new Sketch();
      expect(() => sketch.addAll(values)).toThrow("gone");
      expect(sketch.toBytes()).toEqual(bytesOf(range(1, 50)));
    });

    test.each(["Float64Array", "Float32Array", "Int32Array", "Uint8Array", "Array"])(
      "takes a %s of another realm",
      (kind) => {
        const values = runInNewContext(`${kind}.from({ length: 200 }, (_, i) => i)`);
        expect(filled(new Sketch(), values).toBytes()).toEqual(bytesOf(range(0, 199)));
      },
    );

    test.each([0, 3])("comes back from JSON with %d values, and goes on", (n) => {
      const sketch = filled(new Sketch(), range(1, n));
      const text = JSON.stringify({ sketch });
      for (const json of [JSON.parse(text).sketch, JSON.stringify(sketch)]) {
        expect(JSON.stringify({ sketch: Sketch.fromJSON(json) })).toBe(text);
        expect(filled(Sketch.fromJSON(json), [9]).toBytes()).toEqual(bytesOf([...range(1, n), 9]));
      }
    });

    test("refuses JSON that is not its own", () => {
      const json = filled(new Sketch(), [1]).toJSON();
      const foreign = (Sketch === TDigest ? new KllSketch() : new TDigest()).toJSON();
      expect(() => Sketch.fromJSON(foreign)).toThrow(failure("SKETCH_MISMATCH", json.kind));
      expect(() => Sketch.fromJSON(null)).toThrow(failure(WRONG_TYPE, "toJSON"));
      expect(() => Sketch.fromJSON("{")).toThrow(failure("INVALID_SKETCH_BUFFER", "parse"));
      for (const [field, value] of Object.entries({
        format: "x",
        version: 2,
        type: 5,
        form: "date",
        sketch: "?",
      })) {
        expect(() => Sketch.fromJSON({ ...json, [field]: value })).toThrow(
          failure("INVALID_SKETCH_BUFFER", field),
        );
      }
    });

    test("shows what it holds in a console", () => {
      const shown = inspect({ nested: filled(new Sketch(), range(1, 42)) });
      expect(shown).toMatch(new RegExp(`${name} {\\s+type: 'double'.*(count|estimate): 42`, "is"));
      expect(inspect(new Sketch())).toMatch(/(count|estimate): 0/);
    });
  },
);

test("strings from an array whose reads feed another sketch stay whole", () => {
  const texts = range(1, 300).map((i) => `/a/rather/long/path/${i}`);
  const other = new TopKSketch();
  const values = new Proxy(texts, {
    get(target, key) {
      other.addAll(["x", "y".repeat(20), "z"]);
      return target[key];
    },
  });
  for (const Sketch of [TopKSketch, HllSketch]) {
    expect(filled(new Sketch(), values).toBytes()).toEqual(oneByOne(new Sketch(), texts).toBytes());
  }
});

test.each([
  ["float", Float32Array.from(range(1, 3000), (i) => (i % 500 ? i / 7 : Infinity))],
  ["float", range(1, 3000).map((i) => (i % 500 ? i / 7 : NaN))],
  ["smallint", range(1, 3000).map((i) => (i % 9 ? i : null))],
  ["bigint", range(1, 3000).map((i) => (i % 9 ? i * 2 ** 40 : BigInt(i) << 50n))],
  ["decimal(17,2)", range(1, 3000).map((i) => (i % 9 ? (i - 50) / 100 : i % 2 ? "1.50" : 123456789012345.6))],
  ["date", range(1, 3000).map((i) => (i % 9 ? new Date((i - 50) * 86_400_000) : "2025-03-03"))],
  ["timestamp", range(1, 3000).map((i) => new Date(i * 1e9))],
])("a list of %s ends as its values one by one do", (type, values) => {
  for (const Sketch of [TopKSketch, TDigest, HllSketch]) {
    expect(filled(new Sketch({ type }), values).toBytes()).toEqual(
      oneByOne(new Sketch({ type }), values).toBytes(),
    );
  }
});

test.each([
  ["decimal(4,2)", 1.005],
  ["decimal(4,2)", 100],
  ["date", new Date(1)],
  ["float", 1e300],
  ["tinyint", 128],
])("a list of %s stops at %o", (type, bad) => {
  const good = type === "date" ? new Date(0) : 1;
  const digest = new TDigest({ type });
  expect(() => digest.addAll([good, good, bad, good])).toThrow("Index 2");
  expect(digest.count).toBe(2);
});

test("Dates, bytes and Maps of another realm are values like any other", () => {
  const [date, bytes, map] = runInNewContext("[new Date(5), Uint8Array.of(1), new Map([['a', 1]])]");
  expect(filled(new TDigest(), [date, new Date(9)]).min).toEqual(new Date(5));
  for (const [foreign, own] of [
    [date, new Date(5)],
    [bytes, Uint8Array.of(1)],
    [map, new Map([["a", 1]])],
  ]) {
    expect(filled(new TopKSketch(), [foreign, own]).top()).toEqual([
      { item: own, count: 2, lower: 2, upper: 2 },
    ]);
    expect(filled(new HllSketch(), [foreign, own]).estimate()).toBe(1);
  }
  const stored = runInNewContext("Uint8Array.from(bytes)", { bytes: filled(new TDigest(), [7]).toBytes() });
  expect(TDigest.fromBytes(stored).max).toBe(7);
});

test("a sketch does not keep the text that its items were cut from", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const heapUsed = () => {
    collect();
    return process.memoryUsage().heapUsed;
  };
  const sketchOf = (i) => {
    const lines = `/a/path/long/enough/${i}\n`.repeat(60_000).concat("x".repeat(4e6)).split("\n", 60_000);
    return oneByOne(filled(new TopKSketch(), lines.slice(0, 100)), lines);
  };
  const before = heapUsed();
  const sketches = range(1, 6).map(sketchOf);
  expect(heapUsed() - before).toBeLessThan(8e6);
  expect(sketches.map((sketch) => sketch.count)).toEqual(Array(6).fill(60_100));
});

test("JSON of version 1 opens, with its type, options and form", () => {
  const lines = readFileSync(new URL("../fixtures/sketch-json-1.ndjson", import.meta.url), "utf8").split(
    "\n",
  );
  const topK = TopKSketch.fromJSON(lines[0]);
  expect([topK.type, topK.accuracy, topK.top(1)]).toEqual([
    "BIGINT",
    50,
    [{ item: 7, count: 2, lower: 2, upper: 2 }],
  ]);
  const digest = TDigest.fromJSON(lines[1]);
  expect([digest.accuracy, digest.quantiles([0, 0.5, 1])]).toEqual([50, ["1.50", "2.25", "3.00"]]);
  const kll = KllSketch.fromJSON(lines[2]);
  expect([kll.type, kll.k, kll.toJSON().seed, kll.quantiles([0, 0.5, 1])]).toEqual([
    "bigint",
    50,
    7,
    [10, 20, 30],
  ]);
  const few = filled(HllSketch.fromJSON(lines[3]), ["", "a", "c"]);
  expect([few.type, few.lgK, few.estimate()]).toEqual(["STRING", 6, 4]);
  const many = filled(new HllSketch({ lgK: 6 }), range(1, 1000));
  expect(HllSketch.fromJSON(lines[4]).toBytes()).toEqual(many.toBytes());
});
