import { expect, test } from "vitest";
import { ByteWriter, DigestState, DOUBLE, decimalType, INT, NULL } from "../../src/index.js";
import { range, seeded } from "../support/data.js";
import { failure } from "../support/errors.js";
import { damaged, FUZZ_RUNS } from "../support/fuzz.js";

const INVALID = "INVALID_SKETCH_BUFFER";

function of(type, values, accuracy) {
  const state = new DigestState(type, accuracy);
  for (const value of values) state.add(value, 1);
  return state;
}

/** An image of INT, field by field. A centroid is its value, then the bytes of its weight and doubt. */
function image(changes = {}) {
  const {
    magic,
    version,
    type,
    accuracy,
    count,
    centroids,
    size = centroids.length,
    tail,
  } = {
    ...{ magic: "BPTD", version: 1, type: [3, 0, 0], accuracy: 5, count: 10, tail: [0] },
    centroids: [
      [1, 1, 4],
      [5, 5, 2],
      [9, 4, 0],
    ],
    ...changes,
  };
  const writer = new ByteWriter();
  writer.bytes(Uint8Array.of(...new TextEncoder().encode(magic), version, ...type));
  writer.uint32(accuracy);
  writer.count(count);
  writer.uint32(size);
  for (const [value, ...varints] of centroids) {
    writer.float64(value);
    writer.bytes(Uint8Array.from(varints));
  }
  writer.bytes(Uint8Array.from(tail));
  return writer.finish();
}

test("writes the documented layout", () => {
  const state = of(DOUBLE, [NaN, 2.5], 5);
  state.add(-1, 300);
  const centroids = [
    [-1, 0xac, 0x02, 0],
    [2.5, 1, 0],
  ];
  expect(state.toBytes()).toEqual(image({ type: [6, 0, 0], count: 302, centroids, tail: [1] }));
});

test("reads it, and ranks in the middle of each doubt", () => {
  const state = DigestState.fromBytes(image());
  expect([state.type, state.accuracy, state.isExact, state.retained]).toEqual([INT, 5, false, 3]);
  expect(state.ranks([0, 1, 5, 9])).toEqual([0, 0.3, 0.7, 1]);
  expect(state.toBytes()).toEqual(image());
});

const single = (...centroid) => ({ count: 1, centroids: [centroid] });

test.each([
  [{ magic: "BPTX" }, "BPTD"],
  [{ version: 2 }, "version is 2"],
  [{ type: [13, 0, 0] }, "unknown"],
  [{ type: [3, 1, 0] }, "unknown"],
  [{ type: [7, 39, 0] }, "unknown"],
  [{ type: [7, 2, 3] }, "unknown"],
  [{ type: [0, 0, 0] }, "VOID"],
  [{ accuracy: 0 }, "accuracy is 0"],
  [{ accuracy: 2 ** 31 }, "accuracy is"],
  [{ accuracy: 6 }, "less certain"],
  [{ count: 11 }, "add up to 10"],
  [{ size: 2 ** 32 - 1 }, "end inside"],
  [{ tail: [0, 0] }, "follow the end"],
  [{ count: 11, tail: [1] }, "not of their type"],
  [single(0.5, 1, 0), "not of their type"],
  [single(2 ** 31, 1, 0), "not of their type"],
  [{ ...single(0.1, 1, 0), type: [5, 0, 0] }, "FLOAT"],
  [single(NaN, 1, 0), "values do not ascend"],
  [single(1, 0, 0), "ranks do not ascend"],
  [single(1, 10, 1), "less certain"],
  [single(1, 0x81, 0, 0), "padded"],
  [single(1, ...Array(9).fill(0xff)), "too long"],
  [
    {
      centroids: [
        [1, 5, 0],
        [1, 5, 0],
      ],
    },
    "values do not ascend",
  ],
  [
    {
      centroids: [
        [1, 6, 4],
        [2, 4, 0],
      ],
    },
    "ranks do not ascend",
  ],
])("refuses %j", (changes, words) => {
  expect(() => DigestState.fromBytes(image(changes))).toThrow(failure(INVALID, words));
});

test("damaged bytes are refused, or give a digest that works", { timeout: 600_000 }, () => {
  const random = seeded(1);
  const types = [INT, DOUBLE, decimalType(20, 2)];
  const samples = [
    of(NULL, [], 1),
    ...types.flatMap((type) => [1, 5, 300].map((n) => of(type, range(1, n), 3))),
  ];
  const images = samples.map((state) => state.toBytes());
  for (let run = 0; run < FUZZ_RUNS; run++) {
    let state: DigestState;
    try {
      state = DigestState.fromBytes(damaged(images[run % images.length], random));
    } catch (error) {
      if (error.code === INVALID) continue;
      throw error;
    }
    state.merge(state);
    const [least, median, most] = DigestState.fromBytes(state.toBytes()).quantiles([0, 0.5, 1]);
    expect(least > median || median > most).toBe(false);
  }
});
