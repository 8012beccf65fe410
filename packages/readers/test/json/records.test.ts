import { DEFAULT_LIMITS, parseType } from "@ballpark/core";
import { describe, expect, it } from "vitest";
import { failure, open, readAll, utf8 } from "../support.js";

const read = (text, settings?, requests?) => readAll(open(text, settings, "in.json"), requests);
const ask = (path, type, more = {}) => ({
  path: path.split("."),
  type: parseType(type),
  mayWiden: false,
  ...more,
});
const values = async (text, request, settings?) => (await read(text, settings, [request])).rows.flat();

/** Lines of 100 bytes: more than the sample, so that the scan alone sees the last line. */
const LEAD = 700;
const late = (usual, last) => `${`${usual.padStart(100)}\n`.repeat(LEAD)}${last}\n`;

describe("layouts", () => {
  it.each([
    ["lines", '{"a":1,"b":"x"}\n{"b":"y","a":2}\n'],
    ["CRLF and blank lines", '\r\n {"a": 1, "b": "x"} \r\n\r\n{"a": 2, "b": "y"}'],
    ["files joined end to end", '\ufeff{"a":1,"b":"x"}\ufeff{"a":2,"b":"y"}'],
    ["an array on a line", '[{"a":1,"b":"x"},{"a":2,"b":"y"}]'],
    ["an indented array", '[\n  {\n    "a" : 1,\n\t"b": "x"\n  } ,\n  {"a":2,"b":"y"}\n]\n'],
    ["arrays one after another", '[{"a":1,"b":"x"}]\n[]\n[{"a":2,"b":"y"}]'],
    ["indented objects", '{\n "a": 1,\n "b": "x"\n}\n{\n "a": 2,\n "b": "y"\n}\n'],
    ["objects over two lines", '{"a":1,"b":"x"}\n{"a":2,\n"b":"y"}'],
    ["escaped keys", '{"\\u0061":1,"b":"x"}\n{"a":2,"\\u0062":"y"}'],
  ])("reads %s", async (_, text) => {
    expect(await read(text)).toMatchObject({
      columns: ["a BIGINT", "b STRING"],
      rows: [
        [1, "x"],
        [2, "y"],
      ],
    });
  });

  it.each([
    ["[1, null, 2.5]", "value DOUBLE", [1, null, 2.5]],
    ['"a"\n"b"', "value STRING", ["a", "b"]],
    ["[1,2]\n[3]\n", "value ARRAY<BIGINT>", [[1, 2], [3]]],
  ])("gives records that are not objects one column: %j", async (text, column, expected) => {
    expect(await read(text)).toMatchObject({ columns: [column], rows: expected.map((value) => [value]) });
  });

  it("reads a document of several lines that is longer than the sample", async () => {
    const text = `{"2024":1,"items":[${'"abc",\n'.repeat(10_000)}"z"],"7":2}`;
    expect((await read(text)).columns).toEqual(["2024 BIGINT", "items ARRAY<STRING>", "7 BIGINT"]);
  });

  it("reads an empty array", async () => {
    expect(await read(" [ ] ")).toMatchObject({ columns: [], rows: [] });
  });
});

describe("values", () => {
  it.each([
    [["9223372036854775807", "-9007199254740993"], "BIGINT", ["9223372036854775807", "-9007199254740993"]],
    [["18446744073709551615", "1"], "STRING", ["18446744073709551615", "1"]],
    [["1", "2.5e1", "null"], "DOUBLE", [1, 25, null]],
    [["1.5", '"NaN"', "-Infinity", "NaN"], "DOUBLE", [1.5, "NaN", "-Infinity", "NaN"]],
    [["true", "false"], "BOOLEAN", [true, false]],
    [['"007"', '""', '"null"', "null"], "STRING", ["007", "", "null", null]],
    [['"12"', '"2025-01-31"'], "STRING", ["12", "2025-01-31"]],
    [['"\\u00e9\\ud83d\\ude00\\n\\/"', '"é"'], "STRING", ["é😀\n/", "é"]],
    [["1.50", '"x"', "true", '{ "k" : [1, 2] }'], "STRING", ["1.50", "x", "true", '{"k":[1,2]}']],
    [
      ['{"x":1}', '{"y":["a"]}'],
      "STRUCT<x: BIGINT, y: ARRAY<STRING>>",
      [
        { x: 1, y: null },
        { x: null, y: ["a"] },
      ],
    ],
    [["[9007199254740993]", "[]"], "ARRAY<BIGINT>", [["9007199254740993"], []]],
  ])("types %j as %s", async (texts, type, expected) => {
    const { columns, rows } = await read(texts.map((text) => `{"a":${text}}`).join("\n"));
    expect([columns, rows.flat()]).toEqual([[`a ${type}`], expected]);
  });

  it.each([
    ['"12"', "bigint", 12],
    ['"2025-01-31"', "date", "2025-01-31"],
    ['"2025-01-31T09:00:00.000+01:00"', "timestamp", "2025-01-31T08:00:00Z"],
  ])("offers the quantity in the string %s", async (text, kind, expected) => {
    expect((await open(`{"a":${text}}`, {}, "in.json")).fields[0].quantityType).toEqual({ kind });
    expect(await values(`{"a":${text}}`, ask("a", kind))).toEqual([expected]);
  });

  it("keeps every digit of a decimal, at any depth", async () => {
    const digits = "12345678901234567890.123456789";
    expect(await values(`{"a":${digits}}`, ask("a", "decimal(38,9)"))).toEqual([digits]);
    expect(await values(`{"a":{"k":${digits}}}`, ask("a", "map<string,decimal(38,9)>"))).toEqual([
      { k: digits },
    ]);
  });

  it("reads a number with its point where strings have a decimal comma", async () => {
    const text = '{"a":"1.234,5"}\n{"a":1.234}';
    expect(await values(text, ask("a", "double"), { decimal: "," })).toEqual([1234.5, 1.234]);
    const list = '{"a":["1.234",1.234]}';
    expect(await values(list, ask("a", "array<double>"), { decimal: "," })).toEqual([[1234, 1.234]]);
  });

  it("reads a state as Spark writes it, without its NULL fields", async () => {
    const text = '{"s":{"sketch":"AQI=","maxItemsTracked":10,"itemDataTypeDDL":"item INT"}}\n{}';
    const type = "struct<sketch:binary,maxItemsTracked:int,itemDataType:int,itemDataTypeDDL:string>";
    expect(await values(text, ask("s", type))).toEqual([
      { sketch: "AQI=", maxItemsTracked: 10, itemDataType: null, itemDataTypeDDL: "item INT" },
      null,
    ]);
    expect(await values(text, ask("s.sketch", "binary"))).toEqual(["AQI=", null]);
  });

  it("reads a field, its parent and the field again, and takes the last of equal keys", async () => {
    const text = '{"r":{"p":"\\u0031"}}\n{"r":null}\n{"r":{"p":"2"},"r":{}}\n{"p":"3","r":{"q":{"p":"4"}}}';
    const { rows } = await read(text, {}, [ask("r.p", "string"), ask("r", "string"), ask("r.p", "int")]);
    expect(rows).toEqual([
      ["1", '{"p":"1"}', 1],
      [null, null, null],
      [null, "{}", null],
      [null, '{"q":{"p":"4"}}', null],
    ]);
  });

  it("keeps its place among more keys than it remembers", async () => {
    const numbers = Array.from({ length: 9000 }, (_, i) => i);
    const text = late('{"n":-1}', numbers.map((i) => `{"k${i}":0,"n":${i}}`).join("\n"));
    expect((await values(text, ask("n", "bigint"))).slice(LEAD)).toEqual(numbers);
  });
});

describe("what the sample did not show", () => {
  it("widens integers", async () => {
    const request = ask("a", "bigint", { mayWiden: true });
    expect((await values(late('{"a":10}', '{"a":1.5}'), request)).slice(-2)).toEqual([10, 1.5]);
  });

  it("seeks a key that is expected", async () => {
    const text = late('{"a":1,"r":{"b":null}}', '{"r":{"b":2},"Late":true}');
    const { columns } = await read(text, { expectedColumns: ["late", "r.b"] }, []);
    expect(columns).toEqual(["a BIGINT", "r STRUCT<b: BIGINT>", "Late BOOLEAN"]);
  });

  it.each([
    [
      '{"a":10}',
      '{"a":"x"}',
      ask("a", "bigint"),
      /^CAST_INVALID_INPUT: .*column "a": Expected BIGINT; found "x"/,
    ],
    ['{"a":10}', '{"a":[1]}', ask("a", "bigint"), /found "\[1\]"/],
    ['{"a":10}', "[1]", ask("a", "bigint"), /^MALFORMED_INPUT: .*Expected an object/],
    ['{"a":10}', '{"a":1,}', ask("a", "bigint"), /column 8: .*expected a key in double quotes; found "}"/],
    ['{"a":10}', '{"a":1', ask("a", "bigint"), /column 7: .*found the end of the line/],
    ['{"a":10}', '{"a":1,"b":01}', ask("a", "bigint"), /column 13: .*expected a comma or }/],
    ['{"a":0.5}', '{"a":9007199254740993}', ask("a", "double"), /^CAST_OVERFLOW/],
    ['{"a":[0.5]}', '{"a":[9007199254740993]}', ask("a", "array<double>"), /^CAST_OVERFLOW/],
    ['{"a":"AA=="}', '{"a":1234}', ask("a", "binary"), /Expected BINARY/],
    ['{"a":"x"}', '{"a":"\\ud800x"}', ask("a", "string"), /^INVALID_ENCODING: .*half of a surrogate/],
    ['{"r":{"p":1}}', '{"r":{"q":1}}', ask("r", "struct<p:bigint>"), /The key "q" is not among the fields/],
  ])("after %s, refuses or skips %s", async (usual, last, request, message) => {
    const text = late(usual, `${last}\n${usual}`);
    const error = await failure(read(text, {}, [request]));
    expect(error).toMatch(message);
    expect(error).toContain(`in.json, line ${LEAD + 1}`);
    const { rows, rowsSkipped } = await read(text, { skipInvalid: true }, [request]);
    expect([rows.length, rowsSkipped]).toEqual([LEAD + 1, 1]);
  });

  it("refuses bytes that are not UTF-8", async () => {
    const bytes = utf8(late('{"a":"é"}', '{"a":"x"}'));
    bytes[bytes.length - 4] = 0xff;
    expect(await failure(read(bytes))).toMatch(/^INVALID_ENCODING: in.json, line 701, column "a"/);
  });
});

describe("errors", () => {
  it.each([
    ['[{"a":1},\r\n {"a":2}', /line 2, column 9: .*the rest of the array; found the end of the input/],
    ['[{"a":1},]', /line 1, column 10: .*expected a value/],
    ['[{"a":1} {"a":2}]', /column 10: .*a comma or \]/],
    ['[{"a":1}] é', /column 11: .*expected the end of the input; found "é"/],
    ['{\n"a":1\n}\n{\n"a":tru\n}', /line 5, column 8: .*the rest of true/],
  ])("cannot skip the fault in %j, which no line break bounds", async (text, message) => {
    expect(await failure(read(text, { skipInvalid: true }))).toMatch(message);
  });

  it("skips a broken first line", async () => {
    const result = await read('ed":1}\n2024-01-31 started\n{"a":\n{"a":1}\n{"a"', { skipInvalid: true });
    expect(result).toMatchObject({ rows: [[1]], rowsSkipped: 4 });
  });

  it("names the record of a misfit in an array", async () => {
    const error = await failure(values('[{"a":1},{"a":"x"}]', ask("a", "int")));
    expect(error).toContain('in.json, line 1, record 2, column "a"');
  });

  it.each([
    ["maxNesting", 3, '{"a":[[1]]}', '{"b":[[[1]]]}', "NESTING"],
    ["maxRecordBytes", 11, '{"a":"123"}', '{"a":"1234"}', "RECORD_SIZE"],
  ])("applies %s, even when skipping", async (name, limit, fits, passes, code) => {
    const settings = { limits: { ...DEFAULT_LIMITS, [name]: limit }, skipInvalid: true };
    expect((await read(fits, settings)).rows).toHaveLength(1);
    expect(await failure(read(`${fits}\n${passes}`, settings))).toContain(
      `LIMIT_EXCEEDED.${code}: in.json, line 2`,
    );
  });
});
