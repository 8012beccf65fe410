import { BIGINT, DEFAULT_LIMITS, worded } from "@ballpark/core";
import { describe, expect, it } from "vitest";
import { failure, open, readAll } from "../support.js";

async function read(text, settings = {}) {
  const source = await open(text, { expectedColumns: ["n"], ...settings }, "in.json");
  const { rows, notices } = await readAll(source, [{ path: ["n"], type: BIGINT, mayWiden: false }]);
  return { values: rows.flat(), notices: notices.map((notice) => worded(notice)).join("\n") };
}

describe("records inside a document", () => {
  it.each([
    ['{"Records":[{"n":1},{"n":2}]}', "Records"],
    [
      '{\n "a": [1, {"b": 2}],\n "data" : {\n  "items" : [\n   {"n": 1},\n   {"n": 2}\n  ],\n  "z": 12345\n }\n}\n',
      "data.items",
    ],
    ['{"r":[{"n":1}]}{"r":[]}\n{"r":null}\n\ufeff{"q":5}{"R":[{"n":2}],"next":"x"}', "r"],
    ['{"pages":[{"rows":[{"n":1}]},7,{"rows":[{"n":2}]}]}', "pages.rows"],
    ['{"a.b":[{"n":1,"c":[{"n":9}]},{"n":2}]}', "a.b"],
  ])("finds them in %j, wherever windows end", async (text, records) => {
    expect(await read(text)).toEqual({
      values: [1, 2],
      notices: `in.json: The rows are the records in "${records}". Say so with records: "${records}".`,
    });
    for (let windowBytes = 1; windowBytes < 30; windowBytes++) {
      const tuning = { windowBytes, wasm: windowBytes % 2 === 0 };
      expect(await read(text, { records, tuning })).toEqual({ values: [1, 2], notices: "" });
    }
  });

  it("streams a document that is longer than a record may be", async () => {
    const numbers = Array.from({ length: 20_000 }, (_, n) => n);
    const text = JSON.stringify({ note: "a, b", list: numbers.map((n) => ({ n })) });
    expect((await read(text, { limits: { ...DEFAULT_LIMITS, maxRecordBytes: 100_000 } })).values).toEqual(
      numbers,
    );
  });

  it("leaves a document that has the column as it is", async () => {
    expect(await read('{"n":5,"r":[{"n":1}]}')).toEqual({ values: [5], notices: "" });
    expect((await read('{"r":[{"n":1}]}', { expectedColumns: ["r", "n"] })).values).toEqual([null]);
  });

  it("gives no row for a file without records", async () => {
    expect((await read('{"Records":[]}')).values).toEqual([]);
  });

  it("points to them if no column is named, and takes them for a description", async () => {
    const text = '{"r":[{"n":1},{"n":2}]}';
    expect((await read(text, { expectedColumns: [] })).notices).toMatch(/one row.*records: "r"/);
    expect((await read(text, { expectedColumns: [], describesAll: true })).values).toEqual([1, 2]);
  });

  it("asks which of two arrays is meant", async () => {
    const text = '{"a":[{"n":1}],"b":[{"n":2}]}';
    expect(await failure(read(text))).toMatch(/^AMBIGUOUS_INPUT: .*records: "a".*records: "b"/);
    expect(await failure(read(text, { records: "c" }))).toMatch(/no array at "c".*records: "b"/);
    expect((await read(text, { records: "b" })).values).toEqual([2]);
  });

  it.each([
    ['{"r":[{"n":1}]', /expected the rest of the document; found the end of the input/],
    ['{"r":[{"n":1}],\n"x":\ntru}', /line 3, column 4: .*the rest of true/],
    ['{"r":[{"n":1}] "x":1}', /column 16: .*a comma or }/],
    ['{"r":[{"n":1}],}', /a key in double quotes/],
    ['{"r":{"n":1}}', /expected an array of records/],
  ])("refuses %j", async (text, message) => {
    expect(await failure(read(text, { records: "r" }))).toMatch(message);
  });

  it.each(['{"n":{"0":1,"1":2}}', '{"0":{"n":1},"1":{"n":2}}', '{"columns":["n"],"index":[0],"data":[[1]]}'])(
    "says that %s may be a table of pandas",
    async (text) => {
      expect(worded((await open(text, {}, "in.json")).notices[0])).toMatch('orient="records"');
    },
  );

  it("says that an array for each column is one row", async () => {
    const { notices } = await open('{"a":["x","y"],"n":[1,2]}', {}, "in.json");
    expect(worded(notices[0])).toMatch("an array for each column");
  });
});

it.each(['[\n  {"n": 1},\n  {"n": 2}\n]', '{\n  "n": 1\n}\n{\n  "n": 2\n}'])(
  "passes over the lines above %j",
  async (document) => {
    const { rows, notices } = await readAll(open(`\n> shop@1.0.0 export\n${document}`, {}, "in.json"));
    expect(rows).toEqual([[1], [2]]);
    expect(worded(notices[0])).toMatch("Passed over 2 lines");
  },
);

describe("lines above the records", () => {
  const text = '\r\n> shop@1.0.0 start\r\n[watch] ready\r\n\ufeff{"n":1}\r\n{"n":2}\r\n';

  it("passes over them with a notice, which its cure settles", async () => {
    expect(await read(text)).toEqual({
      values: [1, 2],
      notices: expect.stringMatching(/3 lines.*"> shop@1.0.0 start".*skipLines: 3/),
    });
    expect(await read(text, { skipLines: 3 })).toEqual({ values: [1, 2], notices: "" });
  });

  it("knows the format by them, and counts them in an error", async () => {
    expect(await failure(readAll(open(`${text}{"n":3}\nbye`, {}, "in.log")))).toMatch(
      /line 7, column 1: Not valid JSON/,
    );
  });
});

it("drops a byte-order mark at the start of any line", async () => {
  expect((await read('[\n\ufeff{"n":1},\n\ufeff{\n\ufeff"n":2}\n\ufeff]')).values).toEqual([1, 2]);
});
