import { DEFAULT_LIMITS } from "@ballpark/core";
import { describe, expect, it } from "vitest";
import { parseJson } from "../../src/index.js";
import { utf8 } from "../support.js";

const parse = (text, limits = {}) => parseJson(utf8(text), { ...DEFAULT_LIMITS, ...limits });

describe("parseJson", () => {
  it("gives a bigint for an integer that a number cannot hold", () => {
    const text = '\ufeff[9007199254740991, -9007199254740992, 1e20, 0.12345678901234567, "9007199254740993"]';
    expect(parse(text)).toEqual([2 ** 53 - 1, -(2n ** 53n), 1e20, 0.12345678901234566, "9007199254740993"]);
  });

  it.each(["1", "9007199254740993"])("keeps __proto__ as a key, beside %s", (number) => {
    const value = parse(`{"__proto__": {"admin": ${number}}}`);
    expect(Object.keys(value)).toEqual(["__proto__"]);
    expect(value.admin).toBeUndefined();
  });

  it.each([
    ["", /Line 1, column 1: .*expected a value; found the end of the input/],
    ['{\r\n "a": NaN}', /Line 2, column 7: .*found "N"/],
    ["[1]\n[2]", /Line 2, column 1: .*the end of the document/],
  ])("says where %j goes wrong", (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  it("refuses bytes that are not UTF-8", () => {
    expect(() => parseJson(Uint8Array.of(0x22, 0xff, 0x22), DEFAULT_LIMITS)).toThrow(/not UTF-8/);
  });

  it("limits nesting, at the latest where the stack is safe", () => {
    expect(parse("[[]]", { maxNesting: 2 })).toEqual([[]]);
    expect(() => parse("[[[]]]", { maxNesting: 2 })).toThrow(/maxNesting \(2\)/);
    expect(() => parse('{"a":'.repeat(100_000), { maxNesting: Infinity })).toThrow(/maxNesting \(1000\)/);
  });
});
