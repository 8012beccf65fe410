import { expect, test } from "vitest";
import { DigestState, DOUBLE, HllState, KllState, STRING, TopKState, vectorOf } from "../../src/index.js";
import { range, seeded } from "../support/data.js";

const quantiles = (state) => [state.rankError, state.quantiles([0, 0.3, 1])];

test.each([
  ["top-k of numbers", (size) => new TopKState(DOUBLE, size), (state) => state.top(5)],
  ["top-k of strings", (size) => new TopKState(STRING, size), (state) => state.top(5)],
  ["t-digest", (size) => new DigestState(DOUBLE, size), quantiles],
  ["KLL", (size) => new KllState(DOUBLE, size), quantiles],
  ["HLL", (size) => new HllState(STRING, size / 2), (state) => state.estimate()],
])("a cleared state of %s is a new one", (_, create, answerOf) => {
  const random = seeded(3);
  const reused = create(20);
  const numbers = range(1, 40_000).map(() => Math.floor(1e5 * random() ** 3) / 4);
  const vector = vectorOf(reused.type, reused.type === STRING ? numbers.map((x) => `number ${x}`) : numbers);
  const weights = Float64Array.from(numbers, () => Math.floor(3 * random()));
  const coarser = create(10);
  coarser.addVector(vector, 0, 500, null);
  for (const [group, rows] of [30, 30, 0, 300, 300, 39_000, 3, 9000, 9000, 20].entries()) {
    const fresh = create(20);
    reused.clear();
    for (const state of [fresh, reused]) {
      state.addVector(vector, 50 * group, 50 * group + rows, group % 4 === 3 ? weights : null);
      if (group === 6) state.merge(coarser);
    }
    expect([reused.count, answerOf(reused), reused.toBytes()]).toEqual([
      fresh.count,
      answerOf(fresh),
      fresh.toBytes(),
    ]);
  }
});
