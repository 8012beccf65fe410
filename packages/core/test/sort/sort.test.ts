import { expect, test } from "vitest";
import { int64Words } from "../../src/index.js";
import { sortDoubles } from "../../src/sort/doubles.js";
import { sortKeys } from "../../src/sort/radix-sort.js";
import { below, seeded } from "../support/data.js";

const LENGTHS = [0, 1, 24, 25, 1000, 20_000];
const word = (random) => BigInt(below(random, 2 ** 32));
const firstDifference = (a, b) => a.findIndex((value, i) => !Object.is(value, b[i]));

test.each([
  ["all 64 bits", (random) => (word(random) << 32n) | word(random)],
  ["the low word alone", word],
  ["small integers of both signs", (random) => BigInt(below(random, 200) - 100)],
  ["powers of two", (random) => 1n << BigInt(below(random, 64))],
  ["the two ends", (random) => 2n ** 63n - BigInt(below(random, 2))],
  ["a constant", () => 7n],
])("sorts keys of %s as the built-in sort does", (_, draw) => {
  const random = seeded(1);
  for (const length of LENGTHS) {
    const values = BigInt64Array.from({ length: length + 1 }, () => draw(random));
    const expected = [...values.slice(0, length).sort(), values[length]];
    sortKeys(int64Words(values), length);
    expect(firstDifference(expected, values)).toBe(-1);
  }
});

test("sorts doubles of every kind, and leaves NaN out", () => {
  const random = seeded(2);
  const special = [NaN, 0, -0, Infinity, -Infinity, Number.MIN_VALUE, -Number.MAX_VALUE];
  for (const length of LENGTHS) {
    const values = Float64Array.from(
      { length },
      () => special[below(random, 70)] ?? (random() - 0.5) * 2 ** (below(random, 80) - 40),
    );
    const expected = values.filter((value) => !Number.isNaN(value)).sort();
    const sorted = new Float64Array(length);
    expect(sortDoubles(values, length, sorted)).toBe(expected.length);
    expect(firstDifference(expected, sorted)).toBe(-1);
  }
});

test("sorts more keys than its work array holds", () => {
  const random = seeded(3);
  const values = new Float64Array(2 ** 18 + 3).map(() => random() - 0.5);
  const sorted = new Float64Array(values.length);
  sortDoubles(values, values.length, sorted);
  expect(firstDifference(values.sort(), sorted)).toBe(-1);
});
