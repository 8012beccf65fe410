// Every later release must open these files. Never regenerate them: add a folder for a new version.
//
// Each sketches the rows n = 0 to 2,999 by g, which is NULL for the first two, "few" for the next three and
// "many" for the rest. The top-k file counts a word that is "odd" for odd n, and else "w" and n. The hourly file
// counts the n below 240 by the hour of a time that is n minutes into 1970.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { estimate, inspect, loadSketches, mergeSketches, toJsonTable } from "../src/index.js";

async function open(kind: string, copies = 1) {
  const [loaded] = await loadSketches(
    readFileSync(new URL(`fixtures/v1/${kind}.sketch`, import.meta.url)),
    kind,
  );
  return mergeSketches(Array(copies).fill(loaded));
}

test.each(["top-k", "percentile", "kll"])(
  "a version 1 %s file has all its groups, and merges",
  async (kind) => {
    expect(toJsonTable(inspect(await open(kind, 2))).rows).toMatchObject([
      { g: null, kind, count: 4 },
      { g: "few", kind, count: 6 },
      { g: "many", kind, count: 5990 },
    ]);
  },
);

test("a version 1 top-k file gives its items", async () => {
  const [, few, many] = toJsonTable(estimate(await open("top-k"), { k: 1 })).rows;
  expect(few).toEqual({ g: "few", item: "odd", count: 1, lower: 1, upper: 1 });
  expect(many.item).toBe("odd");
  expect(many.lower).toBeLessThanOrEqual(1498);
  expect(many.upper).toBeGreaterThanOrEqual(1498);
  expect(many.upper - many.lower).toBeLessThanOrEqual((3 * 2995) / 20);
});

test.each([
  ["percentile", 1 / 20],
  ["kll", 2.296 / 50 ** 0.9723],
])("a version 1 %s file gives its percentiles", async (kind, error) => {
  const values = toJsonTable(estimate(await open(kind), { percentages: [0, 0.5, 1] })).rows.map(
    ({ value }) => value,
  );
  expect(values).toEqual([0, 0, 1, 2, 3, 4, 5, expect.any(Number), 2999]);
  expect(Math.abs(values[7] - 1502)).toBeLessThanOrEqual(2995 * error);
});

test("a version 1 distinct file gives its counts, which merging with itself leaves as they are", async () => {
  const [none, few, many] = toJsonTable(estimate(await open("distinct", 2))).rows;
  expect([none, few]).toEqual([
    { g: null, count: 2, lower: 2, upper: 2 },
    { g: "few", count: 3, lower: 3, upper: 3 },
  ]);
  expect(many.lower).toBeLessThanOrEqual(2995);
  expect(many.upper).toBeGreaterThanOrEqual(2995);
  expect(many.upper - many.lower).toBeLessThan(0.4 * 2995);
});

test("a version 1 file by the hour keeps its step", async () => {
  const hours = [{ name: "hourly", set: await open("hourly") }];
  const first = mergeSketches(hours, { every: "2h", where: "time < '1970-01-01 03:00:00'" });
  expect(toJsonTable(estimate(first)).rows).toMatchObject([
    { time: "1970-01-01T00:00:00Z", count: 120 },
    { time: "1970-01-01T02:00:00Z", count: 60 },
  ]);
  expect(() => mergeSketches(hours, { every: "30m" })).toThrow("steps of 1h");
});
