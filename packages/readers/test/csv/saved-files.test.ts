import { gzipSync } from "node:zlib";
import { worded } from "@ballpark/core";
import { describe, expect, test } from "vitest";
import { failure, inChunks, open, readAll, utf8 } from "../support.js";

const CLEAN = "city,amount,day\nZürich,1234.5,2024-01-31\nNA,-0.25,2024-02-01\nCafé “€”,7,2024-12-05\n";
const TABLE = {
  columns: ["city STRING", "amount DOUBLE", "day DATE"],
  rows: [
    ["Zürich", 1234.5, "2024-01-31"],
    ["NA", -0.25, "2024-02-01"],
    ["Café “€”", 7, "2024-12-05"],
  ],
};

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const semicolons = CLEAN.replaceAll(",", ";");
const dates = (spelling: string) => CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, spelling);
const western = Buffer.from(CLEAN.replace("“€”", "\x93\x80\x94"), "latin1");

const SAVED = {
  clean: CLEAN,
  "no last line break": CLEAN.trimEnd(),
  "a byte-order mark": `\ufeff${CLEAN}`,
  "UTF-16": utf16(`\ufeff${CLEAN}`),
  "UTF-16 big-endian": utf16(`\ufeff${CLEAN}`).swap16(),
  "UTF-16 without a mark": utf16(CLEAN),
  "Windows-1252": western,
  CRLF: CLEAN.replaceAll("\n", "\r\n"),
  CR: CLEAN.replaceAll("\n", "\r"),
  "doubled line breaks": CLEAN.replaceAll("\n", "\r\r\n"),
  "every cell quoted": CLEAN.replace(/[^,\n]+/g, '"$&"'),
  semicolons,
  tabs: CLEAN.replaceAll(",", "\t"),
  pipes: CLEAN.replaceAll(",", "|"),
  "a space after each comma": CLEAN.replaceAll(",", ", "),
  "a space after each comma but before a quote": CLEAN.replaceAll(",", ", ").replace(" 1234.5", '"1,234.5"'),
  "a sep= line": `sep=~\n${CLEAN.replaceAll(",", "~")}`,
  "a title": `Sales, by city\n${semicolons}`,
  "a title and a gap": `Sales\nExported,2024-12-31\n\n${CLEAN}`,
  "a title from a spreadsheet": `Sales,,\n,,\n${CLEAN}`,
  comments: `# made up, not real, at all\n${CLEAN}`,
  "empty rows": `\n${CLEAN.replaceAll("\n", '\n,,\n\n  \n"","",""\n')}`,
  "a delimiter after each line": CLEAN.replaceAll("\n", ",\n"),
  "a row of groups above the header": `what,,\n${CLEAN}`,
  "spaces around names": CLEAN.replace("city,amount", " city,amount "),
  "decimal commas": semicolons.replaceAll(".", ","),
  "decimal commas and thousands": semicolons.replaceAll(".", ",").replace("1234", "1.234"),
  thousands: CLEAN.replace("1234.5", '"1,234.50"'),
  "thousands set apart by spaces": CLEAN.replace("1234", "1\u00a0234"),
  exponents: CLEAN.replace("1234.5", "1.2345E+03"),
  "day first": dates("$3.$2.$1"),
  "month first": dates("$2/$3/$1"),
  "month names": CLEAN.replace("2024-01-31", "31-Jan-2024").replace("2024-02-01", '"February 1, 2024"'),
  gzip: gzipSync(CLEAN),
  "gzip of UTF-16": gzipSync(utf16(`\ufeff${CLEAN}`)),
};

describe.each(Object.entries(SAVED))("a file with %s", (_, saved) => {
  const bytes = typeof saved === "string" ? utf8(saved) : saved;
  test("reads as the clean one, whole and byte by byte", async () => {
    expect(await readAll(open(bytes))).toMatchObject(TABLE);
    const tuning = { windowBytes: 7, wasm: false };
    expect(await readAll(open(inChunks(bytes, 1), { tuning }, "no extension"))).toMatchObject(TABLE);
  });
});

test.each([
  ["numbers on the first line are data", "a,1\nb,2\n", {}, ["_c0 STRING", "_c1 BIGINT"], 2],
  ["a value that comes again is data", "a\nb\na\n", {}, ["_c0 STRING"], 3],
  ["text over text is a header", "k,v\na,b\n", {}, ["k STRING", "v STRING"], 1],
  [
    "a column by position means no header",
    "k,v\na,b\n",
    { expectedColumns: ["_c1"] },
    ["_c0 STRING", "_c1 STRING"],
    2,
  ],
  [
    "an expected name is a header",
    "2023,2024\n1,2\n",
    { expectedColumns: ["2024"] },
    ["2023 BIGINT", "2024 BIGINT"],
    1,
  ],
  [
    "an expected name ends a title",
    "Staff\nName;Team\na;b\n",
    { expectedColumns: ["team"] },
    ["Name STRING", "Team STRING"],
    1,
  ],
  ["--header", "1,2\n3,4\n", { header: true }, ["1 BIGINT", "2 BIGINT"], 1],
  ["--no-header", "n\n1\n", { header: false }, ["_c0 STRING"], 2],
  ["--skip-lines", 'x,"y\na,b\n1,2\n', { skipLines: 1 }, ["a BIGINT", "b BIGINT"], 1],
  ["--skip-lines past the end", "a,b\n", { skipLines: 3 }, [], 0],
  ["--delimiter", "a b\n1 2\n", { delimiter: " " }, ["a BIGINT", "b BIGINT"], 1],
  [
    "missing and repeated names",
    ",a,a,__proto__\n0,1,2,3\n",
    {},
    ["_c0 BIGINT", "a1 BIGINT", "a2 BIGINT", "__proto__ BIGINT"],
    1,
  ],
  ["a delimiter after each row of data", "a,b\n1,2,\n3,4,\n", {}, ["a BIGINT", "b BIGINT"], 2],
  ["a delimiter after the header", "a,b,\n1,2\n", {}, ["a BIGINT", "b BIGINT"], 1],
  ["one column with decimal commas", "price\n1,5\n2,25\n3\n", {}, ["price DOUBLE"], 3],
  ["one column that holds pipes", "tags\na|b\nc|d\n", {}, ["tags STRING"], 2],
  ["a header alone", "a,b\n", {}, ["a VOID", "b VOID"], 0],
  ["nothing", "", {}, [], 0],
  ["blank lines", "\r\n \n", {}, [], 0],
])("layout: %s", async (_, text, settings, columns, rowCount) => {
  const table = await readAll(open(text, settings));
  expect([table.columns, table.rows.length]).toEqual([columns, rowCount]);
});

test.each([
  ["RFC 4180", 'k,v\n"a,b","say ""hi""\r\nthen"\n', [["a,b", 'say "hi"\r\nthen']]],
  ["Spark's backslashes", 'k,v\n"say \\"hi\\", go","c:\\\\"\n', [['say "hi", go', "c:\\"]]],
  ["a backslash that escapes nothing", 'k,v\n"c:\\",x\n', [["c:\\", "x"]]],
  ["inches", 'k,v\n5" disk,3"\n', [['5" disk', '3"']]],
  ["TSV without quoting", 'k\tv\n"Weird" Al\tx\n', [['"Weird" Al', "x"]]],
  ["quotes after a space", 'k, v\na, "b,c"\n', [["a", "b,c"]]],
  ["spaces that are data", "k,v\n a,b \n", [[" a", "b "]]],
])("quotes and spaces: %s", async (_, text, rows) => {
  expect((await readAll(open(text))).rows).toEqual(rows);
});

test.each([
  [western, /in\.csv is not UTF-8.*Windows-1252.*encoding/],
  [`Sales\n${CLEAN}`, /line 2 as the header.*skipLines: 1/],
  ["k,n\na,1\nTotal,1\n", /Line 3 looks like a total/],
  ["1,2\n3,4\n", /line 1 as data.*header: true/],
  ["a,b\nc,d\n", /line 1 as the header.*header: false/],
])("a guess is told (%#)", async (input, notice) => {
  expect((await open(input)).notices.map((one) => worded(one))).toEqual([expect.stringMatching(notice)]);
});

test("a clean file has nothing to tell", async () => {
  expect((await open(CLEAN)).notices).toEqual([]);
});

test.each([
  ["a,b\n1,2\n3\n", /^MALFORMED_INPUT: in\.csv, line 3, column "b": Expected 2 cells; found 1.*skipInvalid/],
  ["a,b\n1,2,3\n4,5,6\n", /^MALFORMED_INPUT: in\.csv, line 2, column 3: Expected 2 cells; found 3/],
  ['a,b\n"x\ny",1\nz,"2\n', /^MALFORMED_INPUT: in\.csv, line 4, column "b": A quote is never closed/],
  ['a,b\n"x"y,1\n', /^MALFORMED_INPUT: in\.csv, line 2, column "a": Text follows a closing quote/],
  ['"a,b\n', /^MALFORMED_INPUT: in\.csv, line 1: .*stray quote/],
  ["a,b;c\nd,e;f\n", /^AMBIGUOUS_INPUT: in\.csv: .*"," or by ";".*delimiter/],
  ["d\n01/02/2024\n", /^AMBIGUOUS_INPUT: in\.csv, line 2, column "d": .*dateOrder/],
  ['n\n"1,234"\n', /^AMBIGUOUS_INPUT: in\.csv, line 2, column "n": .*1234 or 1\.234.*decimal/],
  ["k;n\na;1.234\n", /^AMBIGUOUS_INPUT: in\.csv, line 2, column "n": .*decimal/],
])("%j is refused with its place and remedy", async (text, message) => {
  expect(await failure(readAll(open(text)))).toMatch(message);
});

test("a stray quote costs one row under skipInvalid", async () => {
  const table = await readAll(open('k,n\na,1\n"b,2\nc,3\n"d",4\ne\n', { skipInvalid: true }));
  expect(table).toMatchObject({
    rows: [
      ["a", 1],
      ["c", 3],
      ["d", 4],
    ],
    rowsSkipped: 2,
  });
});

test("a table of thousands of columns is read", async () => {
  const numbers = Array.from({ length: 3000 }, (_, column) => column);
  const table = await readAll(open(`${numbers.map((n) => `c${n}`)}\n${numbers}\n${numbers}\n`));
  expect(table.rows).toEqual([numbers, numbers]);
});

test("without quoting, an escape keeps a delimiter or a line break in its cell", async () => {
  const text = 'a,b\nx\\,y,\\N\ntwo\\\nlines,1\n\\"C:\\\\,2\n';
  for (const input of [text, inChunks(utf8(text), 1)]) {
    const { rows } = await readAll(open(input, { quote: "none", escape: "\\", tuning: { windowBytes: 7 } }));
    expect(rows).toEqual([
      ["x,y", null],
      ["two\nlines", 1],
      ['"C:\\', 2],
    ]);
  }
});

test.each(["a\tb", "a\n\nb"])("TSV may have %j in every row", async (cell) => {
  const { rows } = await readAll(open(`n\tx\tm\n${`1\t"${cell}"\t2\n`.repeat(4)}`, {}, "in.tsv"));
  expect(rows).toEqual(Array(4).fill([1, cell, 2]));
});
