import { expect, test } from "vitest";
import { KllSketch, TopKSketch } from "../../src/index.js";
import { range, seeded, shuffled } from "../support/data.js";

test("byte strings that differ in any one place stay apart, and tie in ascending order", () => {
  const items = range(0, 26).flatMap((length) => [
    new Uint8Array(length),
    ...range(1, length).flatMap((place) =>
      [1, 0x80].map((byte) => new Uint8Array(length).fill(byte, place - 1, place)),
    ),
  ]);
  const sketch = new TopKSketch();
  sketch.addAll(shuffled(items, seeded(1)));
  sketch.merge(TopKSketch.fromState(sketch.toState()));
  const rows = sketch.top(Infinity).map(({ item, count }) => `${item}: ${count}`);
  expect(rows).toEqual(items.sort(Buffer.compare).map((item) => `${item}: 2`));
});

test("a resizable array is read at its present length", () => {
  const buffer = new ArrayBuffer(24, { maxByteLength: 48 });
  const values = new BigInt64Array(buffer).fill(1n);
  const [items, ranks] = [new TopKSketch(), new KllSketch({ type: "bigint" })];
  for (const sketch of [items, ranks]) sketch.addAll(values);
  buffer.resize(48);
  values.fill(2n);
  for (const sketch of [items, ranks]) sketch.addAll(values);
  expect([items.frequencyOf(2n).count, ranks.rank(1n)]).toEqual([6, 1 / 3]);
});
