import { arrayType, BIGINT, DOUBLE, STRING } from "@ballpark/core";
import { describe, expect, it } from "vitest";
import { csvPieces } from "../src/output/csv.js";
import { displayString } from "../src/output/escape.js";
import { jsonPieces, ndjsonPieces } from "../src/output/json.js";
import { textOf as text } from "../src/output/write.js";

const strings = (...values) => ({
  fields: [{ name: "s", type: STRING }],
  eachRow: () => values.map((value) => [value]),
});
const HOSTILE = "a\u001b[2J\u009b\u007f\u202e\u2066\u2028\r\n\0b";

describe("JSON", () => {
  it("keeps the columns' order, and every digit of a BIGINT", () => {
    const fields = [
      { name: "x", type: BIGINT },
      { name: "2024", type: DOUBLE },
      { name: "__proto__", type: arrayType(STRING) },
    ];
    const rows = [[2n ** 53n + 1n, NaN, ["a", null]]];
    expect(text(ndjsonPieces({ fields, eachRow: () => rows }))).toBe(
      '{"x":"9007199254740993","2024":"NaN","__proto__":["a",null]}\n',
    );
  });

  it.each([[[]], [["a"]], [["a", null, HOSTILE]]])("is one array of printable text: %j", (values) => {
    const json = text(jsonPieces(strings(...values)));
    expect(JSON.parse(json)).toEqual(values.map((s) => ({ s })));
    expect(json).toMatch(/^[ -~\n]+$/);
  });

  it("keeps every character of a long result, in which values repeat, grow and shrink", () => {
    const words = ["a", "é", "Ā", "日本", "😀", "x".repeat(70_000), "", "é".repeat(999)];
    const rows = Array.from({ length: 20_000 }, (_, i) => [words[i < 16 ? i >> 1 : (i >> 1) % 5], i / 8 - 9]);
    const fields = [
      { name: "名", type: STRING },
      { name: "n", type: DOUBLE },
    ];
    expect(text(ndjsonPieces({ fields, eachRow: () => rows }))).toBe(
      rows.map(([名, n]) => `${JSON.stringify({ 名, n })}\n`).join(""),
    );
  });
});

describe("CSV", () => {
  const cell = (value, options = {}) => text(csvPieces(strings(value), options)).slice("s\n".length, -1);

  it.each([
    [null, ""],
    ["", '""'],
    ["plain", "plain"],
    ['a,"b"', '"a,""b"""'],
    ["a\nb", '"a\nb"'],
    [" a", '" a"'],
    ["=1+1", "'=1+1"],
    ["+1", "'+1"],
    ["-2+3", "'-2+3"],
    ["@SUM(A1)", "'@SUM(A1)"],
    ["  =1", "'  =1"],
    ["＝1", "'＝1"],
    ["\tx", '"\'\tx"'],
    ["a;=1", '"a;=1"'],
    ["-2.5", "-2.5"],
  ])("writes %j as %j", (value, expected) => {
    expect(cell(value)).toBe(expected);
  });

  it("neutralises a column's name, but no number", () => {
    const table = { fields: [{ name: "=x", type: DOUBLE }], eachRow: () => [[-1e-7]] };
    expect(text(csvPieces(table, {}))).toBe("'=x\n-1e-7\n");
  });

  it("escapes controls on a terminal only, and changes nothing when raw", () => {
    expect(cell("a\u001b")).toBe("a\u001b");
    expect(cell("a\u001b", { isTerminal: true })).toBe("a\\u001b");
    expect(cell("=a\u001b", { isTerminal: true, raw: true })).toBe("=a\u001b");
  });
});

describe("a string in a table", () => {
  it.each(["a b", "C:\\new", "東京", "null"])("stands bare: %s", (value) => {
    expect(displayString(value)).toBe(value);
  });

  it.each(["", "NULL", " a", "a ", '"a"', "a\nb", "a\u200b", HOSTILE])(
    "is quoted, and reads back: %j",
    (value) => {
      expect(displayString(value)).toMatch(/^"[ -~]*"$/);
      expect(JSON.parse(displayString(value))).toBe(value);
    },
  );
});
