import { DEFAULT_LIMITS, parseType } from "@ballpark/core";
import { describe, expect, it } from "vitest";
import { seeded } from "../fixtures/tables.js";
import { FUZZ_RUNS, failure, open, readAll, rowsOf } from "../support.js";

const read = (lines, settings?, requests?) => readAll(open(lines.join("\n"), settings, "in.json"), requests);
const ask = (path, type = "bigint") => [{ path, type: parseType(type), mayWiden: false }];
const FILLER = `{"x":"${"x".repeat(70_000)}"}`;

describe("one field under two spellings", () => {
  it.each([
    [['{"ab":1}', '{"AB ":2}'], "ab BIGINT", [1, 2]],
    [['{"a.b":1}', '{"A":{"B":2}}'], "A STRUCT<B: BIGINT>", [{ B: 1 }, { B: 2 }]],
    [
      ['{"a":{"c":3},"a.b":1}', '{"a":{"b":2}}'],
      "a STRUCT<c: BIGINT, b: BIGINT>",
      [
        { b: 1, c: 3 },
        { b: 2, c: null },
      ],
    ],
    [
      ['{"a":[{"b.c":1},{"B":{"c":2}}]}'],
      "a ARRAY<STRUCT<B: STRUCT<c: BIGINT>>>",
      [[{ B: { c: 1 } }, { B: { c: 2 } }]],
    ],
    [['{"id":null,"ID":1}', '{"id":2,"ID":null}'], "id BIGINT", [1, 2]],
  ])("is one column in %j", async (lines, column, values) => {
    const { columns, rows } = await read(lines);
    expect([columns, rows.flat()]).toEqual([[column], values]);
  });

  it("is two if a record has both, with different values", async () => {
    expect((await read(['{"e":1,"E":2,"a.b":3,"a":{"b":4}}', '{"E":5,"a.b":6}'])).rows).toEqual([
      [1, 2, 3, { b: 4 }],
      [null, 5, 6, null],
    ]);
  });

  it.each([true, false])("is found after the sample (kernel: %s)", async (wasm) => {
    const late = [
      '{"a":{"b":2}}',
      '{"A.B":3}',
      '{"a.b":4,"a":{"c":0}}',
      '{"a":{"B":0,"b":5}}',
      '{"a":{"b":6,"B":0}}',
    ];
    const lines = ['{"a":{"b":1}}', FILLER, ...late, ...late];
    const { rows } = await read(lines, { tuning: { wasm } }, ask(["a", "b"]));
    expect(rows.flat()).toEqual([1, null, 2, 3, 4, 5, 6, 2, 3, 4, 5, 6]);
    const dotted = await read(['{"a.b":1}', FILLER, '{"a":{"b":2}}'], { tuning: { wasm } }, ask(["a.b"]));
    expect(dotted.rows.flat()).toEqual([1, null, 2]);
  });
});

it("gives NULL for a field of a value that is no object", async () => {
  const lines = ['{"e":{"c":1}}', '{"e":"boom"}', '{"e":[{"c":2}]}', '{"e":7}'];
  expect((await read(lines, {}, ask(["e", "c"]))).rows.flat()).toEqual([1, null, null, null]);
  expect((await read(lines)).rows.flat()).toEqual(['{"c":1}', "boom", '[{"c":2}]', "7"]);
});

it.each(['{"r":{"q":1}}', '{"r":5}'])(
  "reads %s, which is not the sample's struct, as text when told to",
  async (last) => {
    const lines = ['{"r":{"p":1}}', FILLER, last];
    expect(await failure(read(lines))).toMatch('columnTypes: { r: "STRING" }');
    expect((await read(lines, {}, ask(["r"], "string"))).rows.at(-1)).toEqual([last.slice(5, -1)]);
  },
);

describe("records that each bring their own key", () => {
  const lines = Array.from({ length: 10_000 }, (_, i) => `{"k${i}":${i}}`);

  it("come in batches of bounded size", async () => {
    const source = await open(lines.join("\n"), {}, "in.json");
    const requests = source.fields.flatMap(({ name }) => ask([name]));
    for await (const batch of source.scan(requests, { bytesRead: 0, rowsSkipped: 0 })) {
      expect(batch.length * requests.length).toBeLessThan(1_500_000);
      expect(rowsOf({ ...batch, length: 2 }).map((row) => row.slice(0, 3))).toEqual([
        [0, null, null],
        [null, 1, null],
      ]);
      break;
    }
  });

  it("are held to the limits on columns and memory", async () => {
    const limited = (limits) => ({ limits: { ...DEFAULT_LIMITS, ...limits }, skipInvalid: true });
    const nested = [`{"list":[${lines.slice(0, 1500)}]}`];
    expect(await failure(read(nested, limited({ maxColumns: 1000 })))).toMatch("maxColumns");
    expect(await failure(read(nested, limited({ maxStateBytes: 10_000_000 })))).toMatch("maxStateBytes");
  });
});

it("reads records of recurring shapes as JSON.parse does", async () => {
  const values = [
    "1",
    "-2.5e3",
    "null",
    "true",
    '"x"',
    '"é\\n\\ud83d\\ude00"',
    `"${"long ".repeat(15)}"`,
    "[1,{}]",
    '{"v":"w"}',
  ];
  const keys = ["a", "b", `${"k".repeat(40)}`, "é"];
  for (let seed = 0; seed < FUZZ_RUNS / 8; seed++) {
    const below = seeded(seed);
    const member = (key) => `"${key}":${seed % 2 ? " " : ""}${values[below(values.length)]}`;
    const members = () => keys.filter(() => below(8) > 0).map(member);
    const records = Array.from({ length: 600 }, () => `{"r":{${members()}},${member("s")}}`);
    const requests = [["r", "a"], ["r", keys[2]], ["s"], ["s", "v"]].flatMap((path) => ask(path, "string"));
    const text = (value) =>
      value === undefined || value === null
        ? null
        : value === -2500
          ? "-2.5e3"
          : typeof value === "string"
            ? value
            : JSON.stringify(value);
    const expected = records
      .map((record) => JSON.parse(record))
      .map(({ r, s }) => [r.a, r[keys[2]], s, s?.v].map(text));
    expect((await read(records, {}, requests)).rows).toEqual(expected);
  }
});
