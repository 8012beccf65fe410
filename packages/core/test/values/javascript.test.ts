import { expect, test } from "vitest";
import { compareDatums, fromDatum, parseType, toDatum, toJson, toText } from "../../src/index.js";
import { formOf, inForm } from "../../src/sketches/common/value-form.js";
import { failure } from "../support/errors.js";
import { sample, TYPE_NAMES } from "../support/samples.js";

const WRONG_TYPE = "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE";

test.each(TYPE_NAMES)("%s values come back whole, directly and through JSON", (name) => {
  const type = parseType(name);
  for (const value of [null, ...[0, 1, 10, 4999].map((i) => sample(name, i))]) {
    const datum = toDatum(type, value);
    expect(fromDatum(type, datum)).toEqual(value);
    expect(toDatum(type, JSON.parse(JSON.stringify(toJson(type, datum))))).toEqual(datum);
  }
});

test.each([
  ["bigint", 2n ** 53n - 1n, 9007199254740991],
  ["bigint", -(2n ** 53n), "-9007199254740992"],
  ["float", 0.1, 0.1],
  ["double", -Infinity, "-Infinity"],
  ["decimal(5,2)", 1.5, "1.50"],
  ["timestamp", new Date(1500), "1970-01-01T00:00:01.5Z"],
  ["map<array<int>, date>", new Map([[[1, 2], new Date(0)]]), { "[1,2]": "1970-01-01" }],
  ["struct<a: int, b: int>", { b: 1, c: undefined }, { a: null, b: 1 }],
  [
    "struct<__proto__: int, toString: int>",
    JSON.parse('{"__proto__":1}'),
    JSON.parse('{"__proto__":1,"toString":null}'),
  ],
])("%s %o has its JSON, and is read from it", (name, value, json) => {
  const type = parseType(name);
  expect(JSON.stringify(toJson(type, toDatum(type, value)))).toBe(JSON.stringify(json));
  expect(toDatum(type, json)).toEqual(toDatum(type, value));
});

test("text is JSON without the outer quotes", () => {
  expect([toText(parseType("string"), 'a"'), toText(parseType("array<string>"), ["a"])]).toEqual([
    'a"',
    '["a"]',
  ]);
});

test.each([
  ["int", 2 ** 31, "CAST_OVERFLOW"],
  ["int", 1.5, WRONG_TYPE],
  ["int", true, WRONG_TYPE],
  ["bigint", 2 ** 53, "CAST_OVERFLOW"],
  ["double", 2n ** 53n + 1n, WRONG_TYPE],
  ["float", 1e39, WRONG_TYPE],
  ["decimal(5,2)", 0.001, WRONG_TYPE],
  ["string", 1, WRONG_TYPE],
  ["string", "\udc00", "INVALID_ENCODING"],
  ["date", new Date(1), WRONG_TYPE],
  ["timestamp", 0, WRONG_TYPE],
  ["timestamp", new Date(NaN), WRONG_TYPE],
  ["array<int>", "12", WRONG_TYPE],
  ["struct<a: int>", { b: 1 }, WRONG_TYPE],
  ["map<int, int>", { 1: 1, "01": 2 }, "INVALID_MAP_KEY"],
  ["map<int, int>", new Map([[null, 1]]), "INVALID_MAP_KEY"],
])("%s refuses %o", (name, value, code) => {
  expect(() => toDatum(parseType(name), value)).toThrow(failure(code));
});

test.each([
  ["double", [null, -Infinity, -1, 0, Infinity, NaN]],
  ["boolean", [false, true]],
  ["bigint", [2n ** 62n, 2n ** 62n + 1n]],
  ["string", ["", "Z", "a", "ab", "\uFFFD", "😀", "😁"]],
  ["binary", [Uint8Array.of(), Uint8Array.of(2, 0), Uint8Array.of(128)]],
  ["array<int>", [[], [null], [1], [1, 0], [2]]],
  [
    "struct<a: int, b: string>",
    [
      [1, "b"],
      [2, null],
      [2, "a"],
    ],
  ],
])("%s has Spark's order", (name, ascending) => {
  const signs = ascending.map((a) => ascending.map((b) => Math.sign(compareDatums(parseType(name), a, b))));
  expect(signs).toEqual(ascending.map((_, i) => ascending.map((_, j) => Math.sign(i - j))));
});

test("the zeros are equal, and so are maps in any order", () => {
  const entries = Object.entries({ a: 1, b: 2 });
  expect(compareDatums(parseType("double"), -0, 0)).toBe(0);
  expect(compareDatums(parseType("map<string, int>"), entries, entries.toReversed())).toBe(0);
});

test.each([
  ["bigint", 0, 5n, 5],
  ["bigint", 0, 2n ** 53n + 1n, 2n ** 53n + 1n],
  ["decimal(20,1)", 0, 15n, 1.5],
  ["decimal(20,1)", 0, 10n ** 19n + 1n, "1000000000000000000.1"],
  ["int", 0n, 5, 5n],
  ["date", "", 0, "1970-01-01"],
])("%s takes the form of %o unless %o would lose digits", (name, example, datum, value) => {
  expect(inForm(formOf(example), parseType(name), datum)).toBe(value);
});
