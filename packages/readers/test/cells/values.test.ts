import { BIGINT, DOUBLE, parseType, STRING } from "@ballpark/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FUZZ_RUNS, failure, open, readAll } from "../support.js";

const column = (cells: unknown[], settings = {}) =>
  open(`v\tk\n${cells.map((cell) => `${cell}\tx\n`).join("")}`, { header: true, ...settings }, "in.tsv");

async function values(source, request = {}) {
  const { type } = (await source).fields[0];
  const { rows } = await readAll(source, [
    { path: ["v"], type, mayWiden: type.kind === "bigint", ...request },
  ]);
  return rows.flat();
}

test.each([
  [
    ["9", "10", " 100 ", "+5", "-0"],
    [9, 10, 100, 5, 0],
  ],
  [
    ["1", "NULL", "NA", "n/a", "", "\\N", "#N/A"],
    [1, null, null, null, null, null, null],
  ],
  [
    ["NA", "US", "", "NULL"],
    ["NA", "US", null, "NULL"],
  ],
  [
    ["007", "7"],
    ["007", "7"],
  ],
  [
    ["9223372036854775807", "-9223372036854775808"],
    ["9223372036854775807", "-9223372036854775808"],
  ],
  [
    ["9223372036854775809", "1"],
    ["9223372036854775809", "1"],
  ],
  [
    ["9007199254740993", "0.5"],
    ["9007199254740993", "0.5"],
  ],
  [
    ["1.5", "NaN", "-inf", "1e3", ".5"],
    [1.5, "NaN", "-Infinity", 1000, 0.5],
  ],
  [
    ["1,234,567", "1,234"],
    [1234567, 1234],
  ],
  [
    ["1,234", "0,5"],
    [1.234, 0.5],
  ],
  [
    ["10.100.200.250", "1.2.10"],
    ["10.100.200.250", "1.2.10"],
  ],
  [
    ["TRUE", "false", "NA"],
    [true, false, null],
  ],
  [
    ["13/02/2024", "01/02/2024", "NA"],
    ["2024-02-13", "2024-02-01", null],
  ],
  [
    ["2024-02-30", "2024-02-29"],
    ["2024-02-30", "2024-02-29"],
  ],
  [
    [
      "2024-01-31T08:00:00+01:30",
      "2024-01-31 08:00:00.000001",
      "2024-01-31",
      "1/31/2024 12:05 AM",
      "31/Jan/2024:08:00:00 -0700",
    ],
    [
      "2024-01-31T06:30:00Z",
      "2024-01-31T08:00:00.000001Z",
      "2024-01-31T00:00:00Z",
      "2024-01-31T00:05:00Z",
      "2024-01-31T15:00:00Z",
    ],
  ],
])("%j is read as %j", async (cells, expected) => {
  expect(await values(column(cells))).toEqual(expected);
});

test("options settle what is ambiguous", async () => {
  expect(await values(column(["1,234"], { decimal: "," }))).toEqual([1.234]);
  expect(await values(column(["1,234"], { decimal: "." }))).toEqual([1234]);
  expect(await values(column(["01/02/2024"], { dateOrder: "dmy" }))).toEqual(["2024-02-01"]);
  expect(await values(column(["01/02/2024"], { dateOrder: "mdy" }))).toEqual(["2024-01-02"]);
});

test("an ambiguous cell is never skipped", async () => {
  expect(await failure(values(column(["01/02/2024"], { skipInvalid: true })))).toMatch(/^AMBIGUOUS_INPUT/);
});

test("text takes the type that a function needs", async () => {
  const source = await column(["007", "12"]);
  expect(source.fields[0]).toMatchObject({ type: STRING, quantityType: BIGINT });
  expect(await values(source, { type: BIGINT })).toEqual([7, 12]);
});

test.each([
  ["decimal(5,2)", "1.5", "1.50"],
  ["tinyint", "-128", -128],
  ["timestamp_ntz", "2024-01-31 08:00:00", "2024-01-31T08:00:00"],
  ["interval day to second", "PT1S", "PT1S"],
  ["binary", "AQI=", "AQI="],
  ["array<int>", "[1, 2]", [1, 2]],
])("a column may be declared %s", async (name, cell, expected) => {
  expect(
    await values(column([cell, ""]), { type: parseType(name), declared: true, mayWiden: false }),
  ).toEqual([expected, null]);
});

test.each([
  ["tinyint", "128", /^CAST_OVERFLOW/],
  ["int", "1.5", /^CAST_INVALID_INPUT/],
  ["decimal(5,2)", "1.555", /^CAST_INVALID_INPUT/],
])("%s refuses %s", async (name, cell, code) => {
  expect(
    await failure(values(column([cell]), { type: parseType(name), declared: true, mayWiden: false })),
  ).toMatch(code);
});

const PAST_THE_SAMPLE = Array.from({ length: 20_000 }, (_, i) => i);

test.each([true, false])("integers widen at a late fraction (WebAssembly: %s)", async (wasm) => {
  const source = await column([...PAST_THE_SAMPLE, 1.5, 2], { tuning: { wasm } });
  expect(source.fields[0].type).toEqual(BIGINT);
  expect(await values(source)).toEqual([...PAST_THE_SAMPLE, 1.5, 2]);
});

test.each([
  [
    ["oops"],
    /^CAST_INVALID_INPUT: in\.tsv, line 20002, column "v": Expected BIGINT; found "oops".*columnTypes.*skipInvalid/,
  ],
  [["007"], /^CAST_INVALID_INPUT: in\.tsv, line 20002, column "v": .*"007".*v: "STRING"/],
  [["9007199254740993", "0.5"], /^CAST_OVERFLOW: in\.tsv, line 20003, .*9007199254740993/],
  [["0.5", "9007199254740993"], /^CAST_OVERFLOW: in\.tsv, line 20003, .*9007199254740993/],
])("a late %j is an error, or one skipped row", async (late, message) => {
  const cells = [...PAST_THE_SAMPLE, ...late];
  expect(await failure(values(column(cells)))).toMatch(message);
  const { rows, rowsSkipped } = await readAll(column(cells, { skipInvalid: true }));
  expect([rows.length, rowsSkipped]).toEqual([cells.length - 1, 1]);
});

test("a column that was read with a decimal point refuses a late decimal comma", async () => {
  const cells = [...PAST_THE_SAMPLE.map(() => "1.234"), "1.234,5"];
  expect(await failure(values(column(cells)))).toMatch(/^CAST_INVALID_INPUT: in\.tsv, line 20002/);
});

test("lines that may be two cells stay apart", async () => {
  const { rows } = await readAll(open("1,5\n1,50\n", { preferLines: true }, "-"));
  expect(rows).toEqual([["1,5"], ["1,50"]]);
});

const RUNS = { seed: 7, numRuns: Math.ceil(FUZZ_RUNS / 5) };
const many = (arbitrary) => fc.array(arbitrary, { minLength: 1, maxLength: 300, size: "max" });
const declared = (type) => ({ type, declared: true, mayWiden: false });

test("integers of every length keep every digit", { timeout: 0 }, async () => {
  const integer = fc
    .tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.bigInt(0n, 63n))
    .map(([n, shift]) => n >> shift);
  const property = fc.asyncProperty(many(integer), fc.boolean(), async (integers, wasm) => {
    const read = await values(column(integers, { tuning: { wasm } }), declared(BIGINT));
    expect(read.map(BigInt)).toEqual(integers);
  });
  await fc.assert(property, RUNS);
});

test("decimals round as JavaScript's own parser does", { timeout: 0 }, async () => {
  const decimal = fc.stringMatching(/^-?[1-9]\d{0,9}\.\d{1,12}(e-?\d\d?)?$/);
  const printed = fc.double({ min: 1e-9, max: 1e9, noNaN: true }).map(String);
  const property = fc.asyncProperty(many(fc.oneof(decimal, printed)), async (texts) => {
    expect(await values(column(texts, { decimal: "." }), declared(DOUBLE))).toEqual(texts.map(Number));
  });
  await fc.assert(property, RUNS);
});

test.each(["tinyint", "int", "float", "decimal(4,2)", "decimal(18,3)", "boolean"])(
  "plain cells of %s read as those that a space keeps from the quick loop",
  { timeout: 0 },
  async (name) => {
    const cell = fc.oneof(
      fc.stringMatching(/^-?\d{0,3}(\d{7,14})?(\.\d{0,4})?$/),
      fc.constantFrom("128", "-128", "True", "false", "truE1", "NA"),
    );
    const read = (cells) =>
      values(column(cells, { decimal: ".", skipInvalid: true }), declared(parseType(name)));
    const property = fc.asyncProperty(many(cell), async (cells) => {
      expect(await read(cells)).toEqual(await read(cells.map((text) => `${text} `)));
    });
    await fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 4) });
  },
);

test("timestamps mean what they mean to Date", { timeout: 0 }, async () => {
  const date = fc.date({ min: new Date("0001-01-02"), max: new Date("9999-12-30"), noInvalidDate: true });
  const moment = fc
    .tuple(date, fc.constantFrom("Z", "+05:30", "-08:00"))
    .map(([at, zone]) => at.toISOString().replace("Z", zone));
  const property = fc.asyncProperty(many(moment), async (texts) => {
    expect((await values(column(texts))).map(Date.parse)).toEqual(texts.map(Date.parse));
  });
  await fc.assert(property, RUNS);
});

test.each([
  ["bigint", /^-?(0|\d{1,20}|[1-9]\d{7,8}|\d{0,9}[ .,:/-]\d{0,9})$/],
  ["double", /^-?(0|0\.0{0,9}\d{1,19}|\d{0,10}[.,]?\d{0,10}|\d{1,4}[.e:-]{1,2}\d{0,3}|[1-9]\.\d{15,17})$/],
  [
    "timestamp",
    /^(1900|2000|2023|2024|0000)-(0[0-3]|1[23])-(0[01]|2[89]|3[0-2])[T ][0-2][034]:[056]9:[056]0(\.\d{0,10})?(Z|z| UTC| ?[+-][01][089](:?[056]0)?)?$/,
  ],
  ["timestamp", /^(0[01]|29|3[01])\/(Jan|Feb|Apr|Dec|Dez)\/202[34]:[0-2][34]:[56]9:00( [+-]0[07][03]0)?$/],
  ["interval day to second", /^-?(\d{1,4}(\.\d{0,7})? ?(ns|us|µs|ms|s|m|min|h|d|x)){1,3}$/],
])("the quick loops read %s as the grammar does (%#)", { timeout: 0 }, async (name, pattern) => {
  const cell = fc.oneof({ arbitrary: fc.stringMatching(pattern), weight: 9 }, fc.constantFrom("", "NA", "-"));
  const read = (cells, wasm) =>
    values(column(cells, { decimal: ".", skipInvalid: true, tuning: { wasm } }), declared(parseType(name)));
  const property = fc.asyncProperty(many(cell), async (cells) => {
    // A space keeps a cell from the quick loops.
    const expected = await read(
      cells.map((text) => `${text}\u00a0`),
      false,
    );
    expect(await read(cells, true)).toEqual(expected);
    expect(await read(cells, false)).toEqual(expected);
  });
  await fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 4) });
});
