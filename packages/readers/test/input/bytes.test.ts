import { gzipSync } from "node:zlib";
import { DEFAULT_LIMITS } from "@ballpark/core";
import { expect, test } from "vitest";
import { checkReadOptions, nameKey } from "../../src/index.js";
import { failure, inChunks, open, readAll, utf8 } from "../support.js";

const limits = (overrides) => ({ limits: { ...DEFAULT_LIMITS, ...overrides } });
const MANY_ROWS = `k,n\n${"abc,1\n".repeat(20_000)}`;

test.each([
  ["a,b\n1,2\n", "-", {}, ["a BIGINT", "b BIGINT"]],
  ["a,b\n1,2\n", "-", { preferLines: true }, ["value STRING"]],
  ["a,b\n1,2\n", "app.log", { expectedColumns: ["Value"] }, ["value STRING"]],
  ["a,value\n1,2\n", "-", { expectedColumns: ["value"] }, ["a BIGINT", "value BIGINT"]],
  ["a,b\n1,2\n", "x.CSV.gz", { preferLines: true }, ["a BIGINT", "b BIGINT"]],
  ["a,b\n1,2\n", "x.csv", { format: "lines" }, ["value STRING"]],
  ["a,b\tc\nx,y\t1\n", "x.tsv", {}, ["a,b STRING", "c BIGINT"]],
  ["a;b\nx;1\n", "x.tsv", {}, ["a STRING", "b BIGINT"]],
  ["a;b\nx;1\n", "x.tsv", { format: "tsv" }, ["a;b STRING"]],
  ["3\n1.5\n", "-", { preferLines: true }, ["value DOUBLE"]],
  [' {"a": 1}\n', "-", {}, ["a BIGINT"]],
  ['[{"a": 1}]', "-", {}, ["a BIGINT"]],
  ["[id],b\n1,2\n", "-", {}, ["[id] BIGINT", "b BIGINT"]],
])("%j named %s with %j has the columns %j", async (text, name, settings, columns) => {
  expect((await readAll(open(text, settings, name))).columns).toEqual(columns);
});

test("a web stream is read once, and cancelled when it is closed early", async () => {
  let cancelled = false;
  const endless = new ReadableStream({
    pull: (controller) => controller.enqueue(utf8("1,2\n".repeat(1000))),
    cancel: () => {
      cancelled = true;
    },
  });
  await (await open(endless)).close();
  expect(cancelled).toBe(true);

  const source = await open(new Blob(["a\n1\n"]).stream());
  expect((await readAll(source)).rows).toEqual([[1]]);
  expect(await failure(readAll(source))).toMatch(/^INVALID_ARGUMENT: .*only once/);
});

test("a stream is read no further ahead than a window", async () => {
  let sent = 0;
  async function* endless() {
    for (const chunk = utf8("1,2\n".repeat(1000)); ; sent += chunk.length) yield chunk;
  }
  let rows = 0;
  for await (const batch of (await open(endless())).scan([], { bytesRead: 0, rowsSkipped: 0 })) {
    rows += batch.length;
    expect(sent - 4 * rows).toBeLessThan(1_100_000);
    if (rows > 700_000) break;
  }
});

test("a stream that fails is an error, not a shorter table", async () => {
  async function* broken() {
    yield utf8(MANY_ROWS);
    throw new Error("connection reset");
  }
  expect(await failure(readAll(open(broken())))).toMatch(/^IO_ERROR: in\.csv.*connection reset/);
});

test("gzip members are joined, wherever one ends", async () => {
  // Stored members, of which the first ends at, before and after the edge of a block.
  for (let length = 65_505; length < 65_520; length++) {
    const first = `k\n${"x".repeat(length - 3)}\n`;
    const bytes = Buffer.concat([gzipSync(first, { level: 0 }), gzipSync("y\n"), new Uint8Array(9000)]);
    expect((await readAll(open(inChunks(bytes, 1000)))).rows).toEqual([["x".repeat(length - 3)], ["y"]]);
  }
});

test("gzip that is cut or altered is refused", async () => {
  const whole = gzipSync(MANY_ROWS);
  const altered = Uint8Array.from(whole, (byte, at) => (at === whole.length - 6 ? byte ^ 1 : byte));
  const cuts = [2, 100, whole.length - 1].map((length) => whole.subarray(0, length));
  for (const bytes of [altered, ...cuts, Buffer.concat([whole, whole.subarray(0, 50)])]) {
    expect(await failure(readAll(open(bytes)))).toMatch(/^MALFORMED_INPUT: in\.csv: The gzip data/);
  }
});

test("an input that inflates without end stops at the limit", async () => {
  async function* bomb() {
    for (const member = gzipSync("1,2\n".repeat(100_000)); ; ) yield member;
  }
  const run = readAll(open(bomb(), limits({ maxStreamedBytes: 1_000_000 })), []);
  expect(await failure(run)).toMatch(/^LIMIT_EXCEEDED\.BODY_SIZE: .*maxStreamedBytes/);
});

test("a format that must be held has its own limit", async () => {
  const run = open(inChunks(new Uint8Array(2000).fill(1), 100), limits({ maxHeldBytes: 1000 }), "x.parquet");
  expect(await failure(run)).toMatch(/^LIMIT_EXCEEDED\.BODY_SIZE: .*maxHeldBytes/);
});

test("a record may be longer than the window, up to the limit", async () => {
  const long = "x".repeat(600_000);
  const text = `${MANY_ROWS}"${long}",2\n`;
  expect((await readAll(open(text))).rows.at(-1)).toEqual([long, 2]);
  expect(await failure(readAll(open(text, limits({ maxRecordBytes: 500_000 }))))).toMatch(
    /^LIMIT_EXCEEDED\.RECORD_SIZE: in\.csv, line 20002: .*maxRecordBytes/,
  );
  const oneLine = open(long.repeat(3), limits({ maxRecordBytes: 1000 }));
  expect(await failure(oneLine)).toMatch(/^LIMIT_EXCEEDED\.RECORD_SIZE/);
});

test.each([true, false])(
  "late bytes that are not UTF-8 never become an item (WebAssembly: %s)",
  async (wasm) => {
    const bytes = Buffer.from(`${MANY_ROWS}caf\xe9,2\n`, "latin1");
    expect(await failure(readAll(open(bytes, { tuning: { wasm } })))).toMatch(
      /^INVALID_ENCODING: in\.csv, line 20002, column "k": .*encoding/,
    );
    expect((await readAll(open(bytes, { encoding: "latin1" }))).rows.at(-1)).toEqual(["café", 2]);
  },
);

test("a code page that is not Western must be named", async () => {
  const bytes = Buffer.from("k\n\xcc\xee\xf1\xea\xe2\xe0\n", "latin1");
  expect(await failure(open(bytes))).toMatch(/^AMBIGUOUS_INPUT: in\.csv, line 2: .*encoding/);
  expect((await readAll(open(bytes, { encoding: "windows-1251" }))).rows).toEqual([["Москва"]]);
});

test.each([
  ["fffe6100000a00d8", /^INVALID_ENCODING: .*utf-16le/],
  ["fffe000061000000", /^INVALID_ENCODING: .*UTF-32/],
  ["504b030414000600", /^MALFORMED_INPUT: .*Excel/],
  ["89504e470d0a1a0a0000000d", /^MALFORMED_INPUT: .*not text/],
])("the bytes %s are refused by name", async (hex, message) => {
  expect(await failure(readAll(open(Buffer.from(hex, "hex"))))).toMatch(message);
});

test.each([
  [{ format: "xml" }],
  [{ delimiter: "::" }],
  [{ delimiter: '"' }],
  [{ header: "yes" }],
  [{ skipLines: -1 }],
  [{ encoding: "klingon" }],
  [{ decimal: ";" }],
  [{ dateOrder: "ydm" }],
  [{ skipInvalid: 1 }],
  [{ quote: "" }],
  [{ quote: ";", delimiter: ";" }],
  [{ columnTypes: ["INT"] }],
])("the options %j are refused", (options) => {
  expect(() => checkReadOptions(options)).toThrow(`\`${Object.keys(options)[0]}\` must be`);
});

test("names match in any case and spacing, and in no other way", () => {
  expect(nameKey(" Order\u00a0 DATE ")).toBe(nameKey("order date"));
  expect(nameKey("order_date")).not.toBe(nameKey("order date"));
});
