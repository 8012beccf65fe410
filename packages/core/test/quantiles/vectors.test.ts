import { describe, expect, test } from "vitest";
import { BIGINT, DigestState, DOUBLE, FLOAT, INT, KllState, vectorOf } from "../../src/index.js";
import { below, range, seeded } from "../support/data.js";

const ROWS = 10_000;

describe.each([
  ["KllState", (type) => new KllState(type === INT ? BIGINT : type, 16)],
  ["DigestState", (type) => new DigestState(type, 16)],
])("%s", (_, create) => {
  const draws = {
    int: (random) => below(random, 2000) - 1000,
    bigint: (random) => BigInt(below(random, 2 ** 40) - 2 ** 39),
    float: (random) => Math.fround(random() - 0.5),
    double: (random) => (random() < 1e-3 ? [NaN, 0, -0][below(random, 3)] : random()),
  };

  test.each([INT, BIGINT, FLOAT, DOUBLE])(
    "takes $kind vectors as it takes values, however they are cut",
    (type) => {
      const random = seeded(7);
      const entries = range(1, 5000).map(() => draws[type.kind](random));
      for (const variant of range(0, 7)) {
        const [hasNulls, hasWeights, isDictionary] = [1, 2, 4].map((bit) => variant & bit);
        const codes = Int32Array.from({ length: ROWS }, () => below(random, entries.length));
        const datums = Array.from(codes, (code) => (hasNulls && random() < 0.2 ? null : entries[code]));
        const weights = hasWeights ? Float64Array.from(codes, () => below(random, 4)) : null;
        const flat = vectorOf(type, datums);
        const dictionary = {
          layout: "dictionary",
          type,
          valid: flat.valid,
          codes,
          dictionary: vectorOf(type, entries),
          size: entries.length,
        };

        const [expected, state] = [create(type), create(type)];
        for (const [row, datum] of datums.entries()) expected.add(datum, weights?.[row] ?? 1);
        for (let row = 0, end = 0; row < ROWS; row = end) {
          end = Math.min(row + below(random, 6000 * random() ** 4), ROWS);
          state.addVector(isDictionary ? dictionary : flat, row, end, weights);
        }
        expect(state.toBytes()).toEqual(expected.toBytes());
      }
    },
  );

  test.each([0, 5, 7777])("widened after %d integers is what doubles would have given", (integers) => {
    const random = seeded(integers);
    const values = range(1, ROWS).map((row) => below(random, 1e9) - 5e8 + (row > integers ? 0.5 : 0));
    const [narrow, expected] = [create(BIGINT), create(DOUBLE)];
    narrow.addVector(vectorOf(BIGINT, values.slice(0, integers).map(BigInt)), 0, integers, null);
    const state = narrow.widened();
    state.addVector(vectorOf(DOUBLE, values), integers, ROWS, null);
    expected.addVector(vectorOf(DOUBLE, values), 0, ROWS, null);
    expect(state.toBytes()).toEqual(expected.toBytes());
    expect(narrow.count).toBe(integers);
  });
});
