import { describe, expect, test } from "vitest";
import { withinBound } from "../src/exact/bounds.js";
import { Counts } from "../src/exact/counts.js";
import { Ranks } from "../src/exact/ranks.js";
import { cellsOf, ratioOfAtLeast } from "../src/report/rows.js";

describe("the error of a percentile", () => {
  const listed = new Ranks([1, 2, 3, 5, 5, 5, 5, 8, 9, 10]);
  const counted = new Ranks([1, 2, 3, 5, 8, 9, 10], [1, 1, 1, 4, 1, 1, 1]);

  test.each([
    ["the first rank of a tie", 0.4, [5], 0],
    ["the last rank of a tie", 0.7, [5], 0],
    ["a rank below the tie", 0.3, [5], 0.1],
    ["a rank above the tie", 0.71, [5], 0.1],
    ["an interpolated value", 0.8, [6.5], 0],
    ["a value above the data", 0.5, [99], 0.5],
    ["NaN", 0.5, [Number.NaN], Infinity],
    ["no answer", 0.5, [], Infinity],
  ])("%s", (_, percentage, answers, error) => {
    expect(listed.errorOf([percentage], answers)).toBe(error);
    expect(counted.errorOf([percentage], answers)).toBe(error);
  });
});

describe("the error of a list of top items", () => {
  const counts = new Counts([..."aaaaabbbcd"]);

  test.each([
    ["the true second", { item: "b", count: 3, lower: 3, upper: 3 }, 0],
    ["a count that is one off", { item: "b", count: 4 }, 0.1],
    ["a rarer item", { item: "c" }, 0.2],
    ["a lower bound above the count", { item: "b", count: 3, lower: 4 }, Infinity],
    ["an upper bound below the count", { item: "b", count: 3, upper: 2 }, Infinity],
    ["an item that is not in the data", { item: "z" }, Infinity],
    ["a repeated item", { item: "a" }, Infinity],
  ])("%s", (_, second, error) => {
    expect(counts.errorOf(2, [{ item: "a" }, second])).toBe(error);
  });

  test("a list that is too short", () => {
    expect(counts.errorOf(2, [{ item: "a" }])).toBe(Infinity);
  });
});

test("an error beyond its bound ends the run", () => {
  expect(withinBound("a sketch", 0.01, 0.01)).toBe(0.01);
  expect(() => withinBound("a sketch", 0.011, 0.01)).toThrow("Wrong answer from a sketch");
  expect(() => withinBound("a sketch", Number.NaN, 0.01)).toThrow("Wrong answer from a sketch");
});

test.each([
  [3, "1.5×", "≥ 1.5×, met"],
  [2.9, "1.45×", "≥ 1.5×, **missed**"],
])("2 s beside a peer's %d s", (seconds, ratio, verdict) => {
  const ours = { name: "Ballpark", amount: 2, unit: "s", error: 0 };
  const other = { name: "Peer", amount: seconds, unit: "s", error: 0.012 };
  const cells = cellsOf({ work: "Work", ours, other, target: ratioOfAtLeast(1.5) });
  expect(cells).toEqual(["Work", "2 s", `Peer: ${seconds} s`, ratio, "0 / 1.2%", verdict]);
});
