import { expect, test } from "vitest";
import { BIGINT, ByteWriter, DOUBLE, FLOAT, fromHex, KllState, toHex } from "../../src/index.js";
import { range, seeded } from "../support/data.js";
import { failure } from "../support/errors.js";
import { damaged, FUZZ_RUNS } from "../support/fuzz.js";

const INVALID = "KLL_INVALID_INPUT_SKETCH_BUFFER";

function of(type, values, k = 200) {
  const state = new KllState(type, k);
  for (const value of values) state.add(value, 1);
  return state;
}

/** A full image of doubles, field by field. At k = 8 two levels have 16 slots: here 2, 5 and then 3, 4, 6. */
function image(changes = {}) {
  const { preamble, k, m, n, minK, height, starts, items } = {
    ...{ preamble: [5, 1, 15, 0], k: 8, m: 8, n: 8, minK: 8, height: 2, starts: [11, 13] },
    items: [1, 9, 5, 2, 3, 4, 6],
    ...changes,
  };
  const writer = new ByteWriter();
  writer.bytes(Uint8Array.from(preamble));
  for (const field of [k, m]) writer.uint16(field);
  writer.count(n);
  for (const field of [minK, height]) writer.uint16(field);
  for (const start of starts) writer.uint32(start);
  for (const item of items) writer.float64(item);
  return writer.finish();
}

test.each([
  [DOUBLE, [], "02010F01C8000800"],
  [BIGINT, [-2n], "02020F04C8000800 FEFFFFFFFFFFFFFF"],
  [FLOAT, [1], "02020F04C8000800 0000803F"],
  [FLOAT, [1, -2], "05010F00C8000800 0200000000000000 C8000100 C6000000 000000C0 0000803F 000000C0 0000803F"],
])("writes and reads DataSketches' layout (%#)", (type, values, spaced) => {
  const hex = spaced.replaceAll(" ", "");
  expect(toHex(of(type, values).toBytes())).toBe(hex);
  expect(toHex(KllState.fromBytes(fromHex(hex), type).toBytes())).toBe(hex);
});

test("gives the first and last rank to extremes that the levels lack, as Java does", () => {
  const state = KllState.fromBytes(image(), DOUBLE);
  expect(state.quantiles(range(0, 8).map((rank) => rank / 8))).toEqual([1, 1, 3, 3, 4, 4, 5, 6, 9]);
  expect(state.ranks([0, 1, 2, 3, 6, 8, 9]).map((rank) => rank * 8)).toEqual([0, 1, 1, 3, 7, 7, 8]);
});

test.each([
  ["one item in the full form", { n: 1, height: 1, starts: [7], items: [4, 4, 4] }, 4],
  ["a sorted level 0", { preamble: [5, 1, 15, 2], items: [1, 9, 2, 5, 3, 4, 6] }, 4],
  ["an empty level under an overfull one", { n: 20, starts: [6, 6], items: [1, 10, ...range(1, 10)] }, 5],
  ["zeros in either order", { items: [0, 9, 5, 2, 0, -0, 6] }, 0],
])("accepts %s", (_, changes, median) => {
  expect(Math.abs(KllState.fromBytes(image(changes), DOUBLE).quantiles([0.5])[0])).toBe(median);
});

test.each([
  [{ preamble: [5, 1, 10, 0] }, "family"],
  [{ preamble: [5, 3, 15, 0] }, "no known form"],
  [{ preamble: [5, 1, 15, 1] }, "no known form"],
  [{ preamble: [2, 2, 15, 0] }, "no known form"],
  [{ m: 4 }, "m is 4"],
  [{ k: 7 }, "k is 7"],
  [{ minK: 7 }, "minK"],
  [{ minK: 9 }, "minK"],
  [{ height: 0 }, "0 levels"],
  [{ height: 62 }, "62 levels"],
  [{ starts: [13, 11] }, "starts"],
  [{ starts: [11, 17] }, "starts"],
  [{ n: 9 }, "add up to 8"],
  [{ n: 0, starts: [16, 16], items: [1, 9] }, "n is 0"],
  [{ n: 2 ** 53 }, "2^53"],
  [{ items: [1, 9, 5, 2, 3, 4] }, "need 56 bytes and have 48"],
  [{ items: [1, 9, 5, 2, 3, 4, 6, 7] }, "have 64"],
  [{ items: [1, 9, NaN, 2, 3, 4, 6] }, "NaN"],
  [{ items: [1, NaN, 5, 2, 3, 4, 6] }, "NaN"],
  [{ items: [3, 9, 5, 2, 3, 4, 6] }, "outside"],
  [{ items: [1, 5, 5, 2, 3, 4, 6] }, "outside"],
  [{ items: [1, 9, 5, 2, 4, 3, 6] }, "level 1 is not sorted"],
  [{ preamble: [5, 1, 15, 2] }, "level 0 is not sorted"],
])("refuses %j", (changes, words) => {
  expect(() => KllState.fromBytes(image(changes), DOUBLE)).toThrow(failure(INVALID, words));
});

test("refuses every truncation, and items of another width", () => {
  for (const length of range(0, image().length - 1)) {
    expect(() => KllState.fromBytes(image().subarray(0, length), DOUBLE)).toThrow(failure(INVALID));
  }
  expect(() => KllState.fromBytes(image(), FLOAT)).toThrow(failure(INVALID, "another type"));
});

test("damaged bytes are refused, or give a sketch that works", { timeout: 600_000 }, () => {
  const random = seeded(1);
  const samples = [BIGINT, FLOAT, DOUBLE].flatMap((type) =>
    [0, 1, 5, 300].map((n) => [type, of(type, range(1, n), 8).toBytes()]),
  );
  for (let run = 0; run < FUZZ_RUNS; run++) {
    const [type, bytes] = samples[run % samples.length];
    let state: KllState;
    try {
      state = KllState.fromBytes(damaged(bytes, random), type);
    } catch (error) {
      if (error.code === INVALID) continue;
      throw error;
    }
    state.merge(KllState.fromBytes(bytes, type));
    const [least, median, most] = KllState.fromBytes(state.toBytes(), type).quantiles([0, 0.5, 1]);
    expect(least <= median && median <= most).toBe(true);
  }
});
