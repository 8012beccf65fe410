import { describe, expect, test } from "vitest";
import {
  BIGINT,
  BINARY,
  DOUBLE,
  KeyIndex,
  NULL,
  parseType,
  STRING,
  toDatum,
  vectorOf,
} from "../../src/index.js";
import { below, range, seeded } from "../support/data.js";
import { dictionaryOf, SAMPLES, sample, TYPE_NAMES } from "../support/samples.js";

function idsOf(index, vector, length) {
  const ids = new Int32Array(length);
  index.assign(vector, 0, length, ids);
  return Array.from(ids);
}

/** Asks twice, since a key that is new and one that is known take different paths. */
function numbered(type, datums) {
  const index = new KeyIndex(type);
  const ids = idsOf(index, vectorOf(type, datums), datums.length);
  expect(idsOf(index, vectorOf(type, datums), datums.length)).toEqual(ids);
  return ids;
}

describe.each(TYPE_NAMES)("%s", (name) => {
  const type = parseType(name);
  const random = seeded(1);
  const entries = range(0, Math.min(SAMPLES[name][0], 300) - 1).map((i) => toDatum(type, sample(name, i)));
  const codes = range(1, 2500).map(() => (random() < 0.1 ? -1 : below(random, entries.length)));
  const firstSeen = [...new Set(codes)].filter((code) => code >= 0);
  const expected = codes.map((code) => firstSeen.indexOf(code));

  test("ids follow first appearance, flat or by dictionary, and lead back to their values", () => {
    const flat = vectorOf(
      type,
      codes.map((code) => entries[code] ?? null),
    );
    const coded = dictionaryOf(type, entries, codes);
    for (const vectors of [
      [flat, coded],
      [coded, flat],
    ]) {
      const index = new KeyIndex(type);
      for (const vector of vectors) expect(idsOf(index, vector, codes.length)).toEqual(expected);
      expect(index.size).toBe(firstSeen.length);
      expect(firstSeen.map((_, id) => index.datumAt(id))).toEqual(firstSeen.map((code) => entries[code]));
    }
  });
});

test("only the rows asked for are written, each in its own place", () => {
  const ids = new Int32Array(5).fill(9);
  new KeyIndex(STRING).assign(vectorOf(STRING, ["a", "b", null, "c", "b"]), 1, 4, ids);
  expect(Array.from(ids)).toEqual([9, 0, -1, 1, 9]);
});

test("both zeros are one key, and so are NaNs of any bits", () => {
  const vector = vectorOf(DOUBLE, [-0, 0, NaN, 1, 1, Infinity, -Infinity, 5e-324]);
  new BigInt64Array(vector.values.buffer).set([-1n, 0x7ff0_0000_0000_0001n], 3);
  const index = new KeyIndex(DOUBLE);
  for (const _ of ["new", "known"]) expect(idsOf(index, vector, 8)).toEqual([0, 0, 1, 1, 1, 2, 3, 4]);
  expect(index.datumAt(0)).toBe(0);
});

test("0 is not mistaken for a free slot", () => {
  expect(numbered(BIGINT, [5n, 0n, 1n << 32n, 0n])).toEqual([0, 1, 2, 1]);
  expect(numbered(BIGINT, [0n, 5n])).toEqual([0, 1]);
});

test("byte strings differ by any one byte, or by length alone", () => {
  const keys = range(0, 26).flatMap((length) =>
    range(-1, length - 1).map((at) => Uint8Array.from({ length }, (_, i) => (i === at ? 0x80 : 0))),
  );
  expect(numbered(BINARY, keys)).toEqual(range(0, keys.length - 1));
});

test("a key does not depend on the bytes around it", () => {
  const keys = range(0, 12).map((length) => "abcdefghijkl".slice(0, length));
  const index = new KeyIndex(STRING);
  idsOf(index, vectorOf(STRING, keys), keys.length);
  expect(idsOf(index, vectorOf(STRING, keys.toReversed()), keys.length)).toEqual(range(0, 12).reverse());
});

test("the range of a NULL row may lie outside the buffer", () => {
  const vector = {
    ...vectorOf(STRING, ["long enough to read", null, null, null]),
    starts: Int32Array.of(0, -5, 1e6, 4),
    ends: Int32Array.of(19, -4, 1e6 + 2, -70),
  };
  expect(idsOf(new KeyIndex(STRING), vector, 4)).toEqual([0, -1, -1, -1]);
});

test("keys that share a long prefix stay apart, through many doublings", () => {
  const urls = range(0, 49_999).map((i) => `https://example.com/a/long/shared/prefix/${i}`);
  expect(numbered(STRING, urls).every((id, row) => id === row)).toBe(true);
});

test("nested values keep their boundaries and their NULLs", () => {
  const lists = [[], [""], [null], ["", ""], ["ab"], ["a", "b"], ["ab", ""], ["a", "b"]];
  expect(numbered(parseType("array<string>"), lists)).toEqual([0, 1, 2, 3, 4, 5, 6, 5]);
  expect(numbered(parseType("array<double>"), [[0], [-0], [NaN], [NaN]])).toEqual([0, 0, 1, 1]);
});

test("maps are equal in any order of their entries", () => {
  const entries = Object.entries({ a: 1, b: 2 });
  const maps = [entries, entries.toReversed(), Object.entries({ a: 2, b: 1 })];
  expect(numbered(parseType("map<string, int>"), maps)).toEqual([0, 0, 1]);
});

test("indexes that share a dictionary keep their own ids", () => {
  const vector = dictionaryOf(STRING, ["a", "b", "a"], [0, 1, 2]);
  const [first, second] = [new KeyIndex(STRING), new KeyIndex(STRING)];
  idsOf(second, vectorOf(STRING, ["b"]), 1);
  for (const _ of ["new", "known"]) {
    expect(idsOf(first, vector, 3)).toEqual([0, 1, 0]);
    expect(idsOf(second, vector, 3)).toEqual([1, 0, 1]);
  }
});

test("a VOID column has no keys", () => {
  expect(numbered(NULL, [null, null])).toEqual([-1, -1]);
});
