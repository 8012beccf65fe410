// What KllSketch and TDigest promise alike.

import { describe, expect, test } from "vitest";
import { KllSketch, TDigest } from "../../src/index.js";
import { below, mergeAtRandom, range, seeded, shuffled, split } from "../support/data.js";
import { failure } from "../support/errors.js";
import { oracle, QUANTILE_SHAPES } from "./oracle.js";

const KINDS = [
  {
    name: "KllSketch",
    create: () => new KllSketch(),
    load: (bytes) => KllSketch.fromBytes(bytes, { type: "double" }),
    bound: 0.0133,
    mostBytes: 5400,
  },
  {
    name: "TDigest",
    create: () => new TDigest({ accuracy: 50 }),
    load: TDigest.fromBytes,
    bound: 1 / 50,
    mostBytes: 4000,
  },
];

describe.each(KINDS)("$name", { timeout: 60_000 }, ({ create, load, bound, mostBytes }) => {
  const of = (values) => {
    const sketch = create();
    sketch.addAll(values);
    return sketch;
  };
  const saved = (sketch) => load(sketch.toBytes());
  const merged = (a, b) => {
    a.merge(b);
    return a;
  };

  test.each([
    ["few values", [0.19, 0.42, 0.88], [0.1, 0.5, 0.9, 0.99], [0.19, 0.42, 0.88, 0.88]],
    ["a repeated minimum", [...Array(8).fill(1), 2, 3, 4, 5], [0.66, 0.67, 0.75], [1, 2, 2]],
    ["the first ranks", range(1, 10), [0, 0.1, 0.11], [1, 1, 2]],
    ["p·n that rounds up", range(0, 99), [0.07, 0.14, 0.28, 0.55, 0.56], [6, 13, 27, 54, 55]],
    ["infinities", [Infinity, 1, 2, 3, -Infinity], [0, 0.5, 0.8, 1], [-Infinity, 2, 3, Infinity]],
    ["only an infinity", [Infinity], [0, 1], [Infinity, Infinity]],
    ["negative zero", [-0, -0], [0.5], [-0]],
    ["NULLs", [null, 2, undefined, 1], [0.5, 1], [1, 2]],
  ])("is exact on %s, also saved and merged", (_, values, percentages, expected) => {
    for (const sketch of [of(values), saved(of(values)), merged(create(), saved(of(values)))]) {
      expect(sketch.quantiles(percentages)).toEqual(expected);
      expect(sketch.rankError).toBe(0);
    }
  });

  test("ranks inclusively, with both zeros as one value", () => {
    const sketch = of([20, 5, 10, 25, 14, 27, 13]);
    expect([4, 22, 23, 27].map((value) => sketch.rank(value))).toEqual([0, 5 / 7, 5 / 7, 1]);
    expect([0, -0].map((zero) => of([0, -0, -1, 1]).rank(zero))).toEqual([0.75, 0.75]);
  });

  test("gives a CDF and a histogram", () => {
    const sketch = of(range(1, 10));
    expect(sketch.cdf([2, 3, 9.5])).toEqual([0.2, 0.3, 0.9, 1]);
    expect(sketch.histogram([2, 3, 9.5])).toEqual([0.2, 0.1, 0.6, 0.1]);
    expect(() => sketch.cdf([3, 3])).toThrow(failure("INVALID_ARGUMENT", "3 after 3"));
  });

  test("answers null while empty", () => {
    const empty = saved(create());
    const answers = [
      empty.min,
      empty.max,
      empty.quantile(0.5),
      empty.rank(1),
      empty.cdf([1]),
      empty.histogram([1]),
    ];
    expect(answers).toEqual(Array(6).fill(null));
    expect(merged(of([1, 2]), empty).toBytes()).toEqual(of([1, 2]).toBytes());
  });

  test("counts past 32 bits, and refuses to pass 2^53 - 1", () => {
    const sketch = create();
    for (const value of [1, 2, 3]) sketch.add(value, 2_000_000_000);
    sketch.add(99, 0);
    expect([saved(sketch).count, saved(sketch).quantiles([0.25, 0.5, 0.9, 1])]).toEqual([6e9, [1, 2, 3, 3]]);
    sketch.add(4, Number.MAX_SAFE_INTEGER - 6e9 - 2);
    expect(() => sketch.addAll(Float64Array.of(5, 6, 7))).toThrow(failure("ARITHMETIC_OVERFLOW", "Index 2"));
    const bytes = sketch.toBytes();
    expect(() => sketch.merge(of([8]))).toThrow(failure("ARITHMETIC_OVERFLOW"));
    expect(sketch.toBytes()).toEqual(bytes);
    expect([load(bytes).count, load(bytes).max]).toEqual([Number.MAX_SAFE_INTEGER, 6]);
  });

  test("merges in either order and with itself, leaving its argument alone", () => {
    const [low, high] = [of([-5, -4, -3]), of([-2, -1])];
    for (const sketch of [merged(saved(low), high), merged(saved(high), low)]) {
      expect([sketch.count, sketch.quantiles([0, 0.5, 1])]).toEqual([5, [-5, -3, -1]]);
    }
    expect([low.count, high.count]).toEqual([3, 2]);
    const values = range(1, 9000);
    const sketch = of(values);
    expect(oracle([...values, ...values])(merged(sketch, sketch))).toBeLessThanOrEqual(bound * 18_000);
  });

  test("names a bad argument, and keeps the values before a bad one", () => {
    const sketch = create();
    const wrongType = "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE";
    expect(() => sketch.addAll([1, 2, null, true, 5])).toThrow(failure(wrongType, "Index 3"));
    expect(() => sketch.addAll(new Set([3, {}]))).toThrow(failure(wrongType, "Index 1"));
    expect(() => sketch.addAll("123")).toThrow(failure(wrongType, "values"));
    for (const weight of [-1, 0.5, NaN, "1", null])
      expect(() => sketch.add(1, weight)).toThrow(failure("INVALID_WEIGHT"));
    for (const p of [NaN, -0.1, 1.1, null, "0.5"]) expect(() => sketch.quantile(p)).toThrow(/percentage/);
    expect(() => sketch.rank(null)).toThrow(failure(wrongType));
    expect(() => sketch.merge({})).toThrow(failure("SKETCH_MISMATCH"));
    expect(() => new sketch.constructor({ acuracy: 1 })).toThrow(failure("INVALID_ARGUMENT", "acuracy"));
    expect(sketch.toBytes()).toEqual(of([1, 2, 3]).toBytes());
  });

  test("has the same bytes however values arrive, and whatever was asked on the way", () => {
    const random = seeded(1);
    const values = range(1, 200_000).map(() => Math.fround(random() - 0.5));
    const oneByOne = create();
    values.forEach((value, i) => {
      oneByOne.add(value);
      if (i % 9973 === 0) oneByOne.quantile(saved(oneByOne).rankError);
    });
    for (const list of [values, Float64Array.from(values), Float32Array.from(values), values.values()]) {
      expect(of(list).toBytes()).toEqual(oneByOne.toBytes());
    }
  });

  test("merges alike whether or not its parts were saved", () => {
    const parts = [90_001, 7, 5000, 3].map((n) => shuffled(range(1, n), seeded(n)));
    expect(parts.map(of).reduce(merged).toBytes()).toEqual(parts.map(of).map(saved).reduce(merged).toBytes());
  });

  test.each(QUANTILE_SHAPES)("keeps its bound on %s data under any split and merge order", (name, shape) => {
    const random = seeded(name.length);
    const values = shape(100_000, random);
    const worstError = oracle(values);
    for (const parts of [1, 5, 200]) {
      const sketch = mergeAtRandom(split(values, parts, random).map(of), random, (a, b) =>
        merged(random() < 0.5 ? saved(a) : a, b),
      );
      expect(sketch.count).toBe(values.length);
      expect(sketch.rankError).toBeLessThanOrEqual(bound);
      expect(worstError(saved(sketch))).toBeLessThanOrEqual(sketch.rankError * values.length);
    }
  });

  test.each([3, 1000, 2 ** 30])("keeps its bound with weights up to %d", (most) => {
    const random = seeded(most);
    const values = range(1, 8000).map(random);
    const weights = values.map(() => 1 + below(random, most * random() ** 8));
    const sketch = create();
    for (const [i, value] of values.entries()) sketch.add(value, weights[i]);
    expect(oracle(values, weights)(saved(sketch))).toBeLessThanOrEqual(bound * sketch.count);
  });

  test.each(QUANTILE_SHAPES.filter(([name]) => /closing/.test(name)))(
    "keeps its bound on %s data through 10,000 rounds of load, merge and save",
    (_, shape) => {
      const values = shape(100_000, seeded(2));
      let bytes = create().toBytes();
      for (let at = 0; at < values.length; at += 10)
        bytes = merged(load(bytes), of(values.slice(at, at + 10))).toBytes();
      expect(oracle(values)(load(bytes))).toBeLessThanOrEqual(bound * values.length);
    },
  );

  test("does not grow with ten times the values", () => {
    const sketch = create();
    const values = Float64Array.from(shuffled(range(0, 99_999), seeded(3)));
    for (let round = 0; round < 10; round++) {
      sketch.addAll(values.map((value) => value + round / 10));
      expect(sketch.toBytes().length).toBeLessThan(mostBytes);
    }
  });
});
