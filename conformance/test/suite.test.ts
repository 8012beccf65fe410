import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { generate } from "../src/cases/generators.js";
import { split } from "../src/cases/inputs.js";
import { loadSuite } from "../src/cases/suite.js";

describe("loading", () => {
  const home = mkdtempSync(join(tmpdir(), "ballpark-suite-"));
  mkdirSync(join(home, "cases"));
  mkdirSync(join(home, "requirements"));
  afterAll(() => rmSync(home, { recursive: true }));

  const good = { name: "one", covers: ["sql.select"], sql: "SELECT 1", expect: { rows: [[1]] } };
  function load(cases, requirements = { select: "It selects." }) {
    writeFileSync(join(home, "requirements", "sql.yaml"), JSON.stringify({ sql: requirements }));
    writeFileSync(join(home, "cases", "basics.yaml"), JSON.stringify(cases));
    return loadSuite(home);
  }

  test("names a case by its file", () => {
    expect(load([good])).toEqual({ requirements: ["sql.select"], cases: [{ id: "basics/one", ...good }] });
  });

  test("fails on a requirement without a case", () => {
    expect(() => load([good], { select: "It selects.", limit: "It stops." })).toThrow(
      "sql.limit has no case",
    );
  });

  test.each([
    ["no requirement", { covers: [] }, "malformed"],
    ["an unknown requirement", { covers: ["sql.selcet"] }, "sql.selcet, which is no requirement"],
    ["a name that is taken", { name: "one" }, "Two cases are called basics/one"],
    ["an unknown key", { tabels: {} }, "tabels"],
    ["no expectation", { expect: {} }, "malformed"],
    ["two expectations", { expect: { rows: [], error: "CODE" } }, "malformed"],
    ["an internal error as its expectation", { expect: { error: "INTERNAL_ERROR" } }, "malformed"],
    ["a bound, but no input for the oracle", { expect: { ranksWithin: 1 } }, "malformed"],
    ["a ragged table", { tables: { t: { columns: ["a"], rows: [[1, 2]] } } }, "ragged"],
  ])("fails on a case with %s", (_, change, reason) => {
    expect(() => load([good, { ...good, name: "two", ...change }])).toThrow(reason);
  });
});

describe("generators", () => {
  const sorted = (values) => values.toSorted((a, b) => a - b);

  test("give the values that they name", () => {
    expect(generate({ name: "range", from: 2, to: -1 })).toEqual([2, 1, 0, -1]);
    expect(sorted(generate({ name: "range", from: 1, to: 5, seed: 1 }))).toEqual([1, 2, 3, 4, 5]);
    expect(sorted(generate({ name: "staircase", distinct: 3, seed: 1 }))).toEqual([1, 2, 2, 3, 3, 3]);
    expect(generate({ name: "funnel", count: 4 })).toEqual([-4, 3, -2, 1]);
    const skewed = sorted(generate({ name: "zipf", count: 1000, distinct: 9, seed: 1 }));
    // The median of 10^u is the root of 10.
    expect([skewed[0], skewed[500], skewed[999]]).toEqual([1, 3, 9]);
    const spread = sorted(generate({ name: "magnitudes", count: 1000, decades: 20, seed: 1 }));
    expect([-spread[0], spread[999]].map((end) => Math.ceil(Math.log10(end)))).toEqual([10, 10]);
  });

  test("depend on their seed alone", () => {
    const shuffle = (seed) => generate({ name: "range", from: 1, to: 50, seed });
    expect(shuffle(1)).toEqual(shuffle(1));
    expect(shuffle(1)).not.toEqual(shuffle(2));
  });
});

test("parts hold every value once", () => {
  const call = { function: "kll", input: { type: "int", values: [1, 2, 3] } };
  const cut = (parts) => split(call, parts).map(({ input }) => input.values);
  expect(cut(2)).toEqual([[1, 2], [3]]);
  expect(cut([0, 3])).toEqual([[], [1, 2, 3]]);
  expect(() => cut([1, 1])).toThrow("2 values of 3");
});
