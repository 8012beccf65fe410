import { expect, test } from "vitest";
import { STRING, TopKState } from "../../src/index.js";
import { range, seeded } from "../support/data.js";
import { dictionaryOf } from "../support/samples.js";

test.each([50, 5000])("codes that may come in any order keep their bounds, at accuracy %i", (accuracy) => {
  const random = seeded(accuracy);
  const entries = range(0, 1999).map((i) => `/page/${i}`);
  const codes = range(1, 30_000).map(() => (random() < 0.1 ? -1 : Math.floor(2000 ** random()) - 1));
  const vector = { ...dictionaryOf(STRING, entries, codes), inAnyOrder: true };
  const state = new TopKState(STRING, accuracy);
  for (let row = 0; row < codes.length; row += 3000) state.addVector(vector, row, row + 3000, null);

  const counts = entries.map(() => 0);
  for (const code of codes) if (code >= 0) counts[code]++;
  expect(state.count).toBe(codes.filter((code) => code >= 0).length);
  expect(state.isExact).toBe(accuracy > entries.length);
  expect(state.maxError).toBeLessThanOrEqual((2 * state.count) / accuracy);
  const outside = entries.filter((entry, code) => {
    const { lower, upper } = state.frequencyOf(entry);
    return counts[code] < lower || counts[code] > upper;
  });
  expect(outside).toEqual([]);
});
