import { expect, test } from "vitest";
import { TopKSketch } from "../../src/index.js";
import { below, range, seeded } from "../support/data.js";

const AWKWARD = ["__proto__", "constructor", "", "0", "4294967295", "é".repeat(300)];

test.each([5, 300])(
  "at accuracy %d, a long stream of single strings ends as a list of them does",
  (accuracy) => {
    const random = seeded(accuracy);
    // Skewed, then all different, then skewed anew: strings are remembered, forgotten and remembered again.
    const items = range(0, 149_999).map((i) => {
      if (i >= 80_000 && i < 90_000) return `once-${i}`;
      if (i % 10 === 0) return AWKWARD[below(random, AWKWARD.length)];
      return `/page/${Math.floor(random() ** -2) + (i < 80_000 ? 0 : 50)}`;
    });
    const [single, listed] = [new TopKSketch({ accuracy }), new TopKSketch({ accuracy })];
    for (let start = 0; start < items.length; start += 10_000) {
      const part = items.slice(start, start + 10_000);
      for (const item of part) single.add(item);
      listed.addAll(part);
      // A list purges the counters too.
      for (const sketch of [single, listed]) sketch.addAll(range(0, 999).map((i) => `${start}/${i}`));
    }
    expect(single.toBytes()).toEqual(listed.toBytes());
  },
);

test("long lists of integers of either sign, in many sketches at once, end as single ones do", () => {
  const random = seeded(9);
  const values = BigInt64Array.from(
    range(1, 8000),
    (i) => BigInt((-1) ** i * Math.floor(random() ** -3 - 1)) << BigInt(31 * ((i % 3) >> 1)),
  );
  const expected = new TopKSketch({ accuracy: 300 });
  for (const value of values) expected.add(value);
  const sketches = range(1, 20).map(() => new TopKSketch({ accuracy: 300 }));
  for (const start of [0, 4000])
    for (const sketch of sketches) sketch.addAll(values.subarray(start, start + 4000));
  expect(expected.maxError).toBeGreaterThan(0);
  for (const sketch of sketches) expect(sketch.toBytes()).toEqual(expected.toBytes());
});
