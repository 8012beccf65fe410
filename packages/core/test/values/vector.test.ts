import { expect, test } from "vitest";
import {
  BINARY,
  datumAt,
  flatten,
  gather,
  int64ToNumber,
  int64Words,
  parseType,
  setInt64,
  toDatum,
  vectorOf,
} from "../../src/index.js";
import { range } from "../support/data.js";
import { dictionaryOf, sample, TYPE_NAMES } from "../support/samples.js";

const read = (vector, length) => range(0, length - 1).map((row) => datumAt(vector, row));

test.each(TYPE_NAMES)("%s vectors hold, gather and flatten their values and NULLs", (name) => {
  const type = parseType(name);
  const [a, b] = [0, 1].map((i) => toDatum(type, sample(name, i)));
  for (const vector of [vectorOf(type, [b, null, a, b]), dictionaryOf(type, [a, b], [1, -1, 0, 1])]) {
    expect(read(vector, 4)).toEqual([b, null, a, b]);
    expect(read(gather(vector, Int32Array.of(2, 2, 1, 0)), 4)).toEqual([a, a, null, b]);
    const flat = flatten(vector, 3);
    expect([flat.layout === "dictionary", ...read(flat, 3)]).toEqual([false, b, null, a]);
  }
});

test("a BINARY datum outlives its vector's buffer", () => {
  const vector = { ...vectorOf(BINARY, [Uint8Array.of(1)]), bytes: Buffer.of(1) };
  const datum = datumAt(vector, 0);
  vector.bytes.fill(0);
  expect(datum).toEqual(Uint8Array.of(1));
});

test("64-bit words agree with BigInt, in a view too", () => {
  const numbers = [0, -1, 2 ** 31, -(2 ** 32) - 1, 2 ** 53 - 1, -(2 ** 63)];
  const values = new BigInt64Array(numbers.length + 1).subarray(1);
  const words = int64Words(values);
  for (const [row, number] of numbers.entries()) setInt64(words, row, number);
  expect(Array.from(values)).toEqual(numbers.map(BigInt));
  expect(numbers.map((_, row) => int64ToNumber(words, row))).toEqual(numbers);
});
