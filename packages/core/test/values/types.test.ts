import { expect, test } from "vitest";
import { inferType, parseType, sameType, typeName, unifyInferred } from "../../src/index.js";
import { failure } from "../support/errors.js";

test.each([
  ["Long", "BIGINT"],
  [" timestamp_ltz ", "TIMESTAMP"],
  ["decimal", "DECIMAL(10,0)"],
  ["numeric( 38 , 38 )", "DECIMAL(38,38)"],
  ["interval month", "INTERVAL YEAR TO MONTH"],
  ["interval hour to minute", "INTERVAL DAY TO SECOND"],
  ["map<string,array<void>>", "MAP<STRING, ARRAY<VOID>>"],
  ["struct<>", "STRUCT<>"],
  ["struct<a int not null, `b ``c```:date, 1:real>", "STRUCT<a: INT, `b ``c```: DATE, `1`: FLOAT>"],
])("%s is %s", (text, name) => {
  expect(typeName(parseType(text))).toBe(name);
  expect(parseType(name)).toEqual(parseType(text));
});

test("a malformed, unknown or bottomless type is refused", () => {
  const texts = [
    "",
    "constructor",
    "int x",
    "array<int",
    "map<int>",
    "list<int>",
    "interval",
    "array<".repeat(50_000),
  ];
  for (const text of [...texts, "decimal(39)", "decimal(0)", "decimal(2,3)"]) {
    expect(() => parseType(text)).toThrow(failure("UNSUPPORTED_DATATYPE"));
  }
});

test("types are the same only in every parameter", () => {
  const same = (a, b) => sameType(parseType(a), parseType(b));
  expect(same("array<dec(5,2)>", "array<decimal(5,2)>")).toBe(true);
  expect([same("dec(5,2)", "dec(5,1)"), same("struct<a:int>", "struct<b:int>")]).toEqual([false, false]);
});

test.each([
  [undefined, "VOID"],
  [1, "DOUBLE"],
  [1n, "BIGINT"],
  [new Date(0), "TIMESTAMP"],
  [Buffer.alloc(1), "BINARY"],
  [Int32Array.of(1), "ARRAY<DOUBLE>"],
  [[[], null, [true]], "ARRAY<ARRAY<BOOLEAN>>"],
  [new Map([["a", null]]), "MAP<STRING, VOID>"],
  [[{ a: null }, { b: "", a: 1n }], "ARRAY<STRUCT<a: BIGINT, b: STRING>>"],
])("%o is inferred as %s", (value, name) => {
  expect(typeName(inferType(value))).toBe(name);
});

test("numbers may be inferred as INT, and widen from there", () => {
  const infer = (value) => inferType(value, "int-or-double");
  expect([1, -0, 2 ** 31, 0.5].map((value) => infer(value).kind)).toEqual([
    "int",
    "double",
    "double",
    "double",
  ]);
  expect([1n, 0.5].map((value) => unifyInferred(infer(1), infer(value)).kind)).toEqual(["bigint", "double"]);
});

test("values that would all look alike, or share no type, are refused", () => {
  class Sealed {
    #amount = 1;
    get amount() {
      return this.#amount;
    }
  }
  for (const value of [new Set([1]), /a/, Symbol("a"), () => 1, new ArrayBuffer(1), new Sealed(), [1, "1"]]) {
    expect(() => inferType(value)).toThrow(failure("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"));
  }
  for (const empty of [{}, Object.create(null)]) expect(typeName(inferType(empty))).toBe("STRUCT<>");
});

test("a value that holds itself passes the nesting limit", () => {
  const loop = [];
  loop.push(loop);
  expect(() => inferType(loop)).toThrow(failure("LIMIT_EXCEEDED.NESTING"));
});
