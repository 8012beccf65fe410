import { expect } from "vitest";
import { TopKSketch } from "../../src/index.js";

export function sketchOf(items, options = {}) {
  const sketch = new TopKSketch(options);
  sketch.addAll(items);
  return sketch;
}

export const reloaded = (sketch) => TopKSketch.fromState(sketch.toState());

export const pairs = (sketch, k = Infinity) => sketch.top(k).map(({ item, count }) => [item, count]);

export function exactCounts(items, counts = new Map()) {
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** All that `TopKSketch` promises. `truth` counts by key, and `itemOf` gives a key's item. */
export function expectGuarantee(sketch, truth, itemOf = (key) => key, leastAccuracy = sketch.accuracy) {
  const total = [...truth.values()].reduce((sum, count) => sum + count, 0);
  const { maxError } = sketch;
  expect(sketch.count).toBe(total);
  expect(maxError).toBeLessThanOrEqual(truth.size <= leastAccuracy ? 0 : (3 * total) / leastAccuracy);

  const wrong = [...truth].filter(([key, exact]) => {
    const { count, lower, upper } = sketch.frequencyOf(itemOf(key));
    const estimate = lower >= maxError ? upper : lower;
    return lower > exact || exact > upper || upper - lower !== maxError || count !== estimate;
  });
  expect(wrong).toEqual([]);

  const rows = sketch.top(Infinity);
  const held = [...truth.keys()].filter((key) => sketch.frequencyOf(itemOf(key)).lower > 0);
  expect(rows.length).toBe(held.length);
  expect(rows.length).toBeGreaterThanOrEqual(Math.min(leastAccuracy >> 1, truth.size));
  expect(rows.length).toBeLessThanOrEqual(Math.max(2 * sketch.accuracy, 6));
  expect(rows.every((row, i) => i === 0 || rows[i - 1].count >= row.count)).toBe(true);
  const k = Math.ceil(rows.length / 3);
  expect(sketch.top(k)).toEqual(rows.slice(0, k));
}

export const hex = (text) => Uint8Array.from(Buffer.from(text.replaceAll(" ", ""), "hex"));

/** Builds an image from the format's description, with the items as hex. */
export function image({ lgMax = 14, lgCur = 3, counts, items, offset = 0, weight = -1, nulls = 0 }) {
  const head = Buffer.alloc(32 + 8 * counts.length);
  head.set([4, 1, 10, lgMax, lgCur]);
  head.writeUInt32LE(counts.length, 8);
  const total = weight >= 0 ? weight : counts.reduce((sum, count) => sum + count, 0);
  for (const [i, value] of [total, offset, ...counts].entries())
    head.writeBigInt64LE(BigInt(value), 16 + 8 * i);
  const tail = Buffer.alloc(8);
  tail.writeBigInt64BE(BigInt(nulls));
  return Uint8Array.from(Buffer.concat([head, hex(items), tail]));
}
