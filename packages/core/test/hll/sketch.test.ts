import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  HllSketch,
  HllState,
  INT,
  lgKForRelativeSd,
  parseType,
  STRING,
  toDatum,
  vectorOf,
} from "../../src/index.js";
import { below, mergeAtRandom, range, seeded, shuffled, split } from "../support/data.js";
import { failure } from "../support/errors.js";
import { dictionaryOf, SAMPLES, sample, TYPE_NAMES } from "../support/samples.js";

function sketchOf(values, options = {}) {
  const sketch = new HllSketch(options);
  sketch.addAll(values);
  return sketch;
}

function merged(a, b) {
  const union = HllSketch.fromBytes(a.toBytes());
  union.merge(b);
  return union;
}

const bytesOf = (type, ...values) => sketchOf(values, { type }).toBytes();

test.each([0, 1, 7, 8, 100, 384])("counts %i values one by one", (n) => {
  const sketch = sketchOf([...range(1, n), null, undefined, ...range(1, n)]);
  expect([sketch.estimate(), sketch.bounds(), sketch.relativeError]).toEqual([n, { lower: n, upper: n }, 0]);
  expect(sketch.isEmpty).toBe(n === 0);
});

test.each([5, 8, 24, 25, 300, 5000])(
  "the bytes of %i values depend on no order, repeat, split or merge",
  (n) => {
    const random = seeded(n);
    const expected = sketchOf(range(1, n), { lgK: 8 }).toBytes();
    for (let trial = 0; trial < 10; trial++) {
      const parts = split(shuffled([...range(1, n), ...range(2, n)], random), 6, random)
        .filter((part) => part.length > 0)
        .map((part, i) => sketchOf(part, { lgK: i === 0 ? 8 : 8 + below(random, 6) }));
      expect(mergeAtRandom(parts, random, merged).toBytes()).toEqual(expected);
    }
  },
);

test.each([4, 7, 10])("at lgK %i the estimate is unbiased and the bounds hold, at every size", (lgK) => {
  const sets = 600;
  const sizes = [0.6, 1, 2.5, 5, 20].map((perRegister) => Math.ceil(perRegister * 2 ** lgK));
  const sums = sizes.map(() => 0);
  let misses = 0;
  const values = new Int32Array(sizes.at(-1));
  for (let set = 0; set < sets; set++) {
    for (let i = 0; i < values.length; i++) values[i] = set * values.length + i;
    const sketch = new HllSketch({ lgK, type: "int" });
    sizes.forEach((n, i) => {
      sketch.addAll(values.subarray(sizes[i - 1] ?? 0, n));
      const { lower, upper } = sketch.bounds();
      sums[i] += sketch.estimate() / n - 1;
      misses += Number(n < lower || n > upper);
    });
  }
  const standardError = 1.1 / Math.sqrt(2 ** lgK * sets);
  for (const sum of sums) expect(Math.abs(sum / sets)).toBeLessThan(3.5 * standardError);
  expect(misses / (sets * sizes.length)).toBeLessThan(0.012);
});

test("many coupons are corrected for the values that share one", () => {
  const n = 190_000;
  const sketch = sketchOf(Int32Array.from(range(1, n)), { lgK: 21 });
  const coupons = new DataView(sketch.toBytes().buffer).getUint32(8, true);
  const { lower, upper } = sketch.bounds();
  expect([coupons < lower, lower <= n, n <= upper, upper - lower < 60]).toEqual([true, true, true, true]);
});

/** For each type, a sketch of its first seven samples, as the first release with distinct counts stored it. */
const STORED = JSON.parse(
  readFileSync(new URL("../fixtures/hll-of-each-type.json", import.meta.url), "utf8"),
);

describe.each(TYPE_NAMES)("%s", (name) => {
  const type = parseType(name);
  const distinct = Math.min(SAMPLES[name][0], 300);
  const values = range(0, 2500).map((i) => (i % 7 === 3 ? null : sample(name, (i >> 1) % distinct)));
  const datums = values.map((value) => toDatum(type, value));
  const oneByOne = new HllSketch({ type: name });
  for (const value of values) oneByOne.add(value);

  test("counts each value once", () => {
    expect(oneByOne.estimate()).toBe(distinct);
  });

  test("hashes as it did, so a stored sketch does not count its values again", () => {
    const stored = HllSketch.fromJSON(STORED[name]);
    stored.addAll(range(0, 6).map((i) => sample(name, i)));
    expect(stored.estimate()).toBe(Math.min(distinct, 7));
  });

  test("has the same coupons in a list, a vector however it is cut, and a dictionary", () => {
    expect(sketchOf(values, { type: name }).toBytes()).toEqual(oneByOne.toBytes());
    const entries = datums.filter((datum) => datum !== null);
    let code = 0;
    const codes = datums.map((datum) => (datum === null ? -1 : code++));
    for (const vector of [vectorOf(type, datums), dictionaryOf(type, entries, codes)]) {
      for (const step of [3, 100, datums.length]) {
        const state = new HllState(type, 12);
        for (let row = 0; row < datums.length; row += step) {
          state.addVector(vector, row, Math.min(row + step, datums.length), null);
        }
        expect([state.toBytes(), state.count]).toEqual([oneByOne.toBytes(), entries.length]);
      }
    }
  });
});

test("a value keeps its coupon in any type that holds it", () => {
  for (const type of ["tinyint", "int", "float", "double", "decimal(5,2)", "decimal(38,20)"]) {
    expect(bytesOf(type, 5, -100, 0)).toEqual(bytesOf("bigint", 5, -100, 0));
  }
  expect(bytesOf("decimal(30,4)", "19.99", "0.5")).toEqual(bytesOf("double", 19.99, 0.5));
  expect(bytesOf("decimal(18,2)", "1234567890123456.7")).toEqual(
    bytesOf("decimal(30,9)", "1234567890123456.7"),
  );
  expect(bytesOf("date", "2025-03-03")).toEqual(bytesOf("timestamp", "2025-03-03T00:00:00Z"));
  expect(bytesOf("binary", Uint8Array.of(0xc3, 0xa9))).toEqual(bytesOf("string", "é"));
  expect(bytesOf("struct<b: array<int>>", { b: [1] })).toEqual(
    bytesOf("struct<a: string, b: array<double>>", { b: [1] }),
  );
});

test.each([
  [[0, -0, 0n], 1],
  [[NaN, new Float64Array(BigInt64Array.of(-1n).buffer)[0]], 1],
  [[1, Number.MIN_VALUE, 0.5, 4602678819172646912n, Infinity, -Infinity, 2 ** 63, -(2 ** 63)], 8],
  [[2n ** 53n, 2n ** 53n + 1n, 2 ** 53], 2],
  [[{ a: 1, b: 2 }, { b: 2, a: 1 }, { a: 2, b: 1 }, { a: 1 }, { b: 1 }], 4],
  [[[], [null], [""], ["", ""], ["a", "b"], ["ab"]], 6],
])("%o has %i distinct values", (values, count) => {
  expect(sketchOf(values).estimate()).toBe(count);
});

test("the empty string counts only on request, and NULL or a weight of 0 never", () => {
  const values = range(0, 99).map((i) => ["a", "", null][i % 3]);
  expect([sketchOf(values).estimate(), sketchOf(values, { countEmpty: true }).estimate()]).toEqual([1, 2]);
  const state = new HllState(STRING, 12, true);
  const weights = Float64Array.from(values, (value) => (value === "" ? 0 : 3));
  state.addVector(vectorOf(STRING, values), 0, values.length, weights);
  state.add("b", 0);
  expect([state.estimate().count, state.count]).toEqual([1, 102]);
});

test("a few values cost bytes, and many no more than their registers", () => {
  const state = new HllState(INT, 12);
  for (const value of [1, 2, 3]) state.add(value, 1);
  expect([state.byteSize < 256, state.toBytes().length]).toEqual([true, 40]);
  state.addVector(vectorOf(INT, range(1, 50_000)), 0, 50_000, null);
  expect([state.byteSize < 5000, state.toBytes().length]).toEqual([true, 40 + 4096]);
});

test("names a bad argument, and changes nothing", () => {
  for (const lgK of [3, 22, null])
    expect(() => new HllSketch({ lgK })).toThrow(failure("HLL_INVALID_LG_K", "4 to 21"));
  expect(() => new HllSketch({ k: 12 })).toThrow(failure("INVALID_ARGUMENT", "lgK"));
  const sketch = sketchOf(["a"]);
  expect(() => sketch.addAll(["b", 5, "c"])).toThrow(
    failure("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", "Index 1"),
  );
  expect(() => sketch.add("\ud800")).toThrow(failure("INVALID_ENCODING"));
  expect(() => sketch.add("d", -1)).toThrow(failure("INVALID_WEIGHT"));
  expect(() => sketch.merge(sketchOf([5]))).toThrow(failure("SKETCH_MISMATCH", "DOUBLE"));
  expect(sketch.toBytes()).toEqual(sketchOf(["a", "b"]).toBytes());
});

test("a relative standard deviation asks for Spark's number of registers, from 2^12 to 2^21", () => {
  expect([0.39, 0.05, 0.01, 0.00077].map(lgKForRelativeSd)).toEqual([12, 12, 14, 21]);
  for (const sd of [0.4, 0.00076, 0, -1, NaN]) {
    expect(() => lgKForRelativeSd(sd)).toThrow(failure("DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE", "relativeSD"));
  }
});

test("a long list, most of whose coupons are passed over, ends as single values do", () => {
  for (const values of [range(1, 30_000), range(1, 30_000).map((i) => (i === 29_000 ? "" : `v${i}`))]) {
    const single = new HllSketch({ lgK: 5, countEmpty: true });
    for (const value of values) single.add(value);
    expect(sketchOf(values, { lgK: 5, countEmpty: true }).toBytes()).toEqual(single.toBytes());
  }
});
