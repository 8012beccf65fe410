import { describe, expect, test } from "vitest";
import { Refusal } from "../src/frontend.js";
import { countFault, distinctFault, rankFault } from "../src/judge/bounds.js";
import { faultOf } from "../src/judge/judge.js";
import { targetRank } from "../src/judge/oracle.js";

describe("the oracle's rank", () => {
  test("is exact for every hundredth, where doubles are not", () => {
    const hundredths = Array.from({ length: 100 }, (_, i) => i + 1);
    expect(hundredths.map((i) => targetRank(i / 100, 100))).toEqual(hundredths);
    expect(Math.ceil(0.07 * 100)).toBe(8);
  });

  test.each([
    [0, 10, 1],
    [1e-9, 10, 1],
    [0.1000001, 10, 2],
    [0.5, 6_000_000_001, 3_000_000_001],
    [1, 10, 10],
  ])("at %d of %d is %d", (percentage, count, rank) => {
    expect(targetRank(percentage, count)).toBe(rank);
  });
});

describe("ranksWithin", () => {
  const tens = Array.from({ length: 100 }, (_, i) => 1000 - 10 * i);
  const tied = [1, 2, 5, 5, 5, 5, 5, 5, 8, 9];

  test.each([
    ["above", tens, 0.5, 3, 530, 540],
    ["below", tens, 0.5, 3, 470, 460],
    ["without slack", tens, 0.07, 0, 70, 80],
    ["at the minimum", tens, 0, 3, 10, 20],
    ["at the maximum", tens, 1, 3, 1000, 990],
    ["between two values", tens, 0.5, 3, 510, 505],
    ["at the start of a tie", tied, 0.3, 0, 5, 2],
    ["at the end of a tie", tied, 0.8, 0, 5, 8],
    ["past a tie", tied, 0.9, 0, 8, 5],
  ])("%s", (_, input, percentage, slack, inside, outside) => {
    expect(rankFault(input, [percentage], [inside], slack)).toBeUndefined();
    expect(rankFault(input, [percentage], [outside], slack)).toContain(`${outside}, at ${percentage}`);
  });

  test("lets values stay level, but not fall", () => {
    expect(rankFault(tens, [0.51, 0.5], [500, 500], 3)).toBeUndefined();
    expect(rankFault(tens, [0.51, 0.5], [500, 510], 3)).toMatch("falls");
  });

  test("wants a value for each percentage", () => {
    expect(rankFault(tens, [0.5, 0.6], [500], 3)).toMatch("1 values for 2");
    expect(rankFault(tens, [0.5], [null], 3)).toMatch("not in the input");
  });
});

describe("countsWithin", () => {
  const input = [..."aaaaaaaaaabbbbbbccccd", null];
  const row = ([item, count, lower, upper]) => ({
    item,
    count,
    ...(lower !== undefined && { lower, upper }),
  });
  const fault = (k, ...rows) => countFault(input, k, rows.map(row), 2);

  test.each([
    ["a count too high", 1, [["a", 12]], [["a", 13]], "occurs 10 times"],
    ["a count too low", 1, [["a", 8]], [["a", 7]], "occurs 10 times"],
    ["a lower bound", 1, [["a", 12, 10, 12]], [["a", 12, 11, 12]], "outside"],
    ["an upper bound", 1, [["a", 10, 8, 10]], [["a", 9, 8, 9]], "outside"],
    ["the bounds' distance", 1, [["a", 11, 9, 11]], [["a", 11, 8, 11]], "3 apart"],
    ["the bound that is reported", 1, [["a", 11, 9, 11]], [["a", 9, 9, 11]], "calls for 11"],
    ["an item left out", 1, [["b", 8]], [["b", 7]], "left out"],
  ])("%s", (_, k, inside, outside, reason) => {
    expect(fault(k, ...inside)).toBeUndefined();
    expect(fault(k, ...outside)).toMatch(reason);
  });

  const [a, b, c, d] = ["a", "b", "c", "d"].map((item, i) => [item, [10, 6, 4, 1][i]]);

  test("wants min(k, distinct) different items of the input", () => {
    expect(fault(9, a, b, c, d)).toBeUndefined();
    expect(fault(9, a, b, c)).toMatch("3 items are listed instead of 4");
    expect(fault(1, a, b)).toMatch("2 items are listed instead of 1");
    expect(fault(2, a, ["a", 9])).toMatch("listed twice");
    expect(fault(4, a, b, c, [null, 1])).toMatch("not in the input");
  });

  test("wants the lower bound of an item that does not reach the error", () => {
    expect(fault(4, a, b, c, ["d", 1, 1, 3])).toBeUndefined();
    expect(fault(4, a, b, c, ["d", 3, 1, 3])).toMatch("calls for 1");
  });

  test("wants falling counts, and rising items among equal ones", () => {
    expect(fault(3, a, b, ["c", 6])).toBeUndefined();
    expect(fault(3, a, ["c", 6], b)).toMatch("out of order");
    expect(fault(2, b, a)).toMatch("out of order");
  });
});

describe("a distinct count of 100 values, within 5%", () => {
  const input = [null, ...Array.from({ length: 300 }, (_, i) => i % 100)];

  test.each([
    [{ count: 105 }, { count: 106 }],
    [{ count: 95 }, { count: 94 }],
    [
      { count: 102, lower: 100, upper: 104 },
      { count: 102, lower: 101, upper: 104 },
    ],
    [
      { count: 100, lower: 95, upper: 105 },
      { count: 100, lower: 95, upper: 106 },
    ],
  ])("may be %j and not %j", (right, wrong) => {
    expect(distinctFault(input, [right], 0.05)).toBeUndefined();
    expect(distinctFault(input, [wrong], 0.05)).toBeTypeOf("string");
  });
});

describe("the judge", () => {
  const one = (x, type = "INT") => ({ rows: [{ x }], columns: [{ name: "x", type }] });
  const none = { rows: [] };
  const refusal = new Refusal("CODE", "k is 7.", 2);

  test.each([
    ["a double", { rows: [[0.3]] }, one(0.3), one(0.1 + 0.2)],
    ["a number from its text", { rows: [[1]] }, one(1), one("1")],
    ["a zero's sign", { rows: [[0]] }, one(0), one(-0)],
    ["an empty array from NULL", { rows: [[[]]] }, one([]), one(null)],
    ["no rows from NULL", { rows: [] }, none, { rows: null }],
    ["values", { values: [1] }, one(1), { rows: [{ x: 1 }, { x: 1 }] }],
    ["a column's name", { rows: [[1]], columns: ["x: INT"] }, { rows: [{ x: 1 }] }, { rows: [{ y: 1 }] }],
    ["a column's type", { rows: [[1]], columns: ["x: INT"] }, one(1), one(1, "BIGINT")],
    ["an array from an object", { rows: [[[]]] }, one([]), one({})],
    ["an object from a larger one", { rows: [[{ a: 1 }]] }, one({ a: 1 }), one({ a: 1, b: 1 })],
    ["a notice", { rows: [], notices: ["ms"] }, { rows: [], notices: ["In ms."] }, { rows: [], notices: [] }],
    ["silence", { rows: [], notices: [] }, { rows: [], notices: [] }, { rows: [], notices: ["In ms."] }],
    ["a ceiling", { atMost: [5] }, one(5), one(6)],
    ["a ceiling from NULL", { atMost: [5] }, one(0), one(null)],
    ["an answer from an error", { rows: [] }, none, refusal],
    ["an error from an answer", { error: "CODE" }, refusal, none],
    ["an error's code", { error: "CODE" }, refusal, new Refusal("CODE.MORE", "")],
    ["an error's message", { error: "CODE", mentions: ["7"] }, refusal, new Refusal("CODE", "k is 8.")],
    ["an exit status", { error: "CODE", exit: 2 }, refusal, new Refusal("CODE", "", 1)],
  ])("tells %s", (_, expected, right, wrong) => {
    expect(faultOf(expected, right)).toBeUndefined();
    expect(faultOf(expected, wrong)).toBeTypeOf("string");
  });
});
