import { expect, test } from "vitest";
import { BIGINT, KllSketch, KllState } from "../../src/index.js";
import { oracle } from "../quantiles/oracle.js";
import { range, seeded, shuffled } from "../support/data.js";
import { failure } from "../support/errors.js";

function of(values, options = {}) {
  const sketch = new KllSketch(options);
  sketch.addAll(values);
  return sketch;
}

test("skips NaN, and has no rank for it", () => {
  const sketch = of(Float64Array.of(NaN, ...range(1, 99), NaN));
  expect([sketch.count, sketch.quantiles([0.1, 0.9, 1])]).toEqual([99, [10, 90, 99]]);
  expect(() => sketch.rank(NaN)).toThrow(failure("INVALID_ARGUMENT", "NaN"));
});

test("keeps every digit of a BIGINT", () => {
  const ends = [-(2n ** 63n), 9223372036854775296n, 2n ** 63n - 1n];
  for (const values of [ends, BigInt64Array.from(ends).reverse()]) {
    const sketch = KllSketch.fromBytes(of(values, { type: "bigint" }).toBytes(), { type: "bigint" });
    expect(sketch.quantiles([0, 0.5, 1])).toEqual(ends);
    expect(sketch.rank(2n ** 63n - 2n)).toBe(2 / 3);
  }
});

test("gives back the JavaScript type that went in, and refuses what its type cannot hold", () => {
  expect(of(Int32Array.of(3, -1, 2), { type: "bigint" }).quantiles([0, 1])).toEqual([-1, 3]);
  expect(of([0.1], { type: "float" }).max).toBe(Math.fround(0.1));
  for (const value of [2n ** 63n, 2 ** 53])
    expect(() => of([1, value], { type: "bigint" })).toThrow(failure("CAST_OVERFLOW"));
  expect(() => of([1.5], { type: "bigint" })).toThrow(/BIGINT/);
  expect(() => of([1e39], { type: "float" })).toThrow(/FLOAT/);
  expect(() => of([1]).merge(of([1], { type: "float" }))).toThrow(failure("SKETCH_MISMATCH", "FLOAT"));
});

test.each([
  [{ k: 7 }, "KLL_SKETCH_K_OUT_OF_RANGE"],
  [{ k: 65_536 }, "KLL_SKETCH_K_OUT_OF_RANGE"],
  [{ k: 8.5 }, "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  [{ k: null }, "DATATYPE_MISMATCH.UNEXPECTED_NULL"],
  [{ seed: 0.5 }, "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
  [{ type: "int" }, "INVALID_ARGUMENT"],
])("refuses %o", (options, code) => {
  expect(() => new KllSketch(options)).toThrow(failure(code, `${Object.keys(options)[0]} must`));
});

test("needs the type to read bytes", () => {
  expect(() => KllSketch.fromBytes(of([1]).toBytes())).toThrow(failure("INVALID_ARGUMENT", "type must"));
});

test("is exact up to k values, then reports the error of DataSketches", () => {
  expect(oracle(range(1, 200))(of(range(1, 200)))).toBe(0);
  const sketch = of(range(1, 201));
  expect([sketch.rankError, sketch.massError].map((error) => error.toFixed(4))).toEqual(["0.0133", "0.0165"]);
});

test("takes on the error of a smaller k only if that k has compacted values", () => {
  const sketch = of(range(1, 1000));
  sketch.merge(of(range(1, 8), { k: 8 }));
  expect(sketch.rankError).toBeCloseTo(0.0133, 4);
  sketch.merge(of(range(1, 9), { k: 8 }));
  const loaded = KllSketch.fromBytes(sketch.toBytes(), { type: "double" });
  expect([loaded.k, loaded.rankError]).toEqual([200, 2.296 / 8 ** 0.9723]);
});

test("repeats itself, unless the seed differs", () => {
  const results = range(1, 30).map(() => {
    const sketch = of([1]);
    sketch.merge(of(range(0, 199)));
    return `${sketch.count} ${sketch.toBytes()}`;
  });
  expect([...new Set(results)]).toEqual([expect.stringMatching(/^201 /)]);
  expect(of(range(1, 9999), { seed: 1 }).toBytes()).not.toEqual(of(range(1, 9999), { seed: 2 }).toBytes());
});

test.each([8, 50, 3000, 65_535])(
  "keeps its bound at k = %d, also on data whose period is the sampler's",
  (k) => {
    const periodic = range(0, 199_999).map((i) => i % 64);
    for (const values of [periodic, shuffled(range(1, 200_000), seeded(k))]) {
      const sketch = KllSketch.fromBytes(of(values, { k }).toBytes(), { type: "double" });
      expect(oracle(values)(sketch)).toBeLessThanOrEqual(sketch.rankError * values.length);
    }
  },
);

/** Rounds of three rows, of which the one of weight 2 lies between the two of weight 1. */
function addMixed(sketch, rounds, random) {
  for (let round = 0; round < rounds; round++) {
    sketch.add(20 + random(), 2);
    sketch.add(10 + random());
    sketch.add(30 + random());
  }
}

// At k = 16 the sampler soon takes groups of more values than come between two full buffers of weighted rows.
test.each([
  ["kept whole", (sketch) => sketch],
  ["saved in mid-group", (sketch) => KllSketch.fromBytes(sketch.toBytes(), { type: "double" })],
  [
    "merged in mid-group",
    (sketch) => {
      const union = new KllSketch({ k: 16 });
      union.merge(sketch);
      return union;
    },
  ],
])("is not biased by a periodic mix of weights, %s", (_, interrupt) => {
  const errors = range(1, 8).map((seed) => {
    const random = seeded(seed);
    let sketch = new KllSketch({ k: 16, seed });
    for (const rounds of [300_001, 777]) {
      addMixed(sketch, rounds, random);
      sketch = interrupt(sketch);
    }
    expect(sketch.count).toBe(4 * 300_778);
    expect(Math.abs(sketch.rank(15) - 0.25)).toBeLessThan(sketch.rankError);
    return sketch.rank(15) - 0.25;
  });
  expect(Math.abs(errors.reduce((sum, error) => sum + error) / errors.length)).toBeLessThan(0.04);
});

test("describes itself", () => {
  const state = new KllState(BIGINT, 200);
  state.add(-5n, 3);
  expect(state.describe()).toMatch(
    /^\n### KllLongsSketch Summary:\n.* K +: 200\n.* N +: 3\n.*Min item +: -5\n/s,
  );
});
