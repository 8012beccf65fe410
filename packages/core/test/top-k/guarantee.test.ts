import { describe, expect, test } from "vitest";
import { INT, parseType, TopKSketch, TopKState, toDatum, vectorOf } from "../../src/index.js";
import { below, mergeAtRandom, range, SHAPES, seeded, shuffled, split } from "../support/data.js";
import { dictionaryOf, SAMPLES, sample, TYPE_NAMES } from "../support/samples.js";
import { exactCounts, expectGuarantee, pairs, reloaded, sketchOf } from "./oracle.js";

/** Cuts the items at random, and merges the parts along a random tree, saving and loading some. */
function scattered(items, options, random) {
  const parts = split(items, 1 + below(random, 12), random).map((part) => sketchOf(part, options));
  return mergeAtRandom(parts, random, (a, b) => {
    a.merge(random() < 0.5 ? reloaded(b) : b);
    return random() < 0.5 ? reloaded(a) : a;
  });
}

describe.each(Object.entries(SHAPES))("%s data", (_, shape) => {
  test.each([1, 6, 7, 24, 100, 1000])(
    "keeps its bounds at accuracy %i under any split and merge",
    (accuracy) => {
      for (const seed of range(1, 3)) {
        const random = seeded(seed * accuracy);
        const items = shape(4000, random);
        expectGuarantee(scattered(items, { accuracy }, random), exactCounts(items));
      }
    },
  );

  test("keeps its bounds with weights of every size", () => {
    const random = seeded(2);
    const sketch = new TopKSketch({ accuracy: 48 });
    const truth = new Map();
    for (const item of shape(3000, random)) {
      const weight = Math.floor(2 ** (40 * random() ** 3)) - below(random, 2);
      sketch.add(item, weight);
      if (weight > 0) truth.set(item, (truth.get(item) ?? 0) + weight);
    }
    expectGuarantee(reloaded(sketch), truth);
  });

  test("keeps the bounds of the least accuracy merged in", () => {
    const random = seeded(3);
    const items = shape(6000, random);
    const whole = new TopKSketch({ accuracy: 100 });
    for (const [i, part] of split(items, 3, random).entries()) {
      whole.merge(sketchOf(part, { accuracy: [2000, 20, 100][i] }));
    }
    expectGuarantee(whole, exactCounts(items), undefined, 20);
  });
});

describe.each(TYPE_NAMES)("%s items", (name) => {
  const [distinct] = SAMPLES[name];
  const itemOf = (key) => sample(name, key);

  test("are exact up to the accuracy, and listed by count and then in ascending order", () => {
    const keys = range(0, Math.min(distinct, 200) - 1);
    const countOf = (key) => 1 + (key % 3);
    const stream = shuffled(
      keys.flatMap((key) => Array(countOf(key)).fill(key)),
      seeded(4),
    );
    const sketch = scattered(stream.map(itemOf), { type: name, accuracy: 200 }, seeded(5));
    const ranked = keys.toSorted((a, b) => countOf(b) - countOf(a));
    expect(pairs(reloaded(sketch))).toEqual(ranked.map((key) => [itemOf(key), countOf(key)]));
  });

  test.each(["heavy-tailed", "all-unique"])("keep their bounds on %s data", (shape) => {
    const random = seeded(6);
    const keys = SHAPES[shape](1000, random).map((key) => key % distinct);
    expectGuarantee(
      scattered(keys.map(itemOf), { type: name, accuracy: 24 }, random),
      exactCounts(keys),
      itemOf,
    );
  });

  test.each([12, 400])("give the same bytes by any road, at accuracy %i", (accuracy) => {
    const random = seeded(7);
    const type = parseType(name);
    const entries = range(0, Math.min(distinct, 150) - 1).map((key) => toDatum(type, itemOf(key)));
    const keys = range(1, 2200).map(() => (random() < 0.1 ? -1 : Math.floor(entries.length * random() ** 3)));
    const items = keys.map((key) => (key < 0 ? null : itemOf(key)));
    const vectors = [
      vectorOf(
        type,
        keys.map((key) => entries[key] ?? null),
      ),
      dictionaryOf(type, entries, keys),
    ];

    for (const weights of [null, Float64Array.from(keys, () => below(random, 4))]) {
      const single = new TopKSketch({ type: name, accuracy });
      for (const [row, item] of items.entries()) single.add(item, weights?.[row]);
      const expected = single.toBytes().join();
      for (const vector of vectors) {
        for (const parts of [1, 40]) {
          const state = new TopKState(type, accuracy);
          let row = 0;
          for (const { length } of split(keys, parts, random)) {
            state.addVector(vector, row, row + length, weights);
            row += length;
          }
          expect(state.toBytes().join()).toBe(expected);
        }
      }
      if (weights !== null) continue;
      expect(sketchOf(items, { type: name, accuracy }).toBytes().join()).toBe(expected);
      expect(sketchOf(items.values(), { type: name, accuracy }).toBytes().join()).toBe(expected);
    }
  });
});

test("the bounds hold after 10,000 rounds of load, merge and save", () => {
  const random = seeded(8);
  const options = { type: "double", accuracy: 48 };
  const truth = new Map();
  let bytes = new TopKSketch(options).toBytes();
  for (let round = 0; round < 10_000; round++) {
    const items = SHAPES["heavy-tailed"](20, random);
    exactCounts(items, truth);
    const sketch = TopKSketch.fromBytes(bytes, options);
    sketch.merge(sketchOf(items, options));
    bytes = sketch.toBytes();
  }
  expectGuarantee(TopKSketch.fromBytes(bytes, options), truth);
});

test("the bounds hold for parts that have each just had their first purge", () => {
  const whole = new TopKSketch({ accuracy: 24 });
  for (const part of range(0, 199)) whole.merge(sketchOf(range(25 * part, 25 * part + 24), { accuracy: 24 }));
  expectGuarantee(whole, exactCounts(range(0, 4999)));
});

test("memory stops growing at the cap, and a few rows cost little", () => {
  const sizeAfter = (n) => {
    const state = new TopKState(INT, 10_000);
    state.addVector(vectorOf(INT, shuffled(range(1, n), seeded(9))), 0, n, null);
    return state.byteSize;
  };
  expect(sizeAfter(30)).toBeLessThan(1500);
  expect(sizeAfter(100_000)).toBeLessThan(500_000);
  expect(sizeAfter(1_000_000)).toBe(sizeAfter(100_000));
});

test("long items give their memory back at each purge", () => {
  const state = new TopKState(parseType("string"), 24);
  for (const i of range(1, 5000)) state.add(`${"x".repeat(100)}${i}`, 1);
  expect(state.byteSize).toBeLessThan(2 * 24 * 108 + 1500);
});
