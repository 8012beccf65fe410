import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { createApp } from "../src/index.js";
import { problemResponse } from "../src/problem.js";
import { ROUTES } from "../src/routes/index.js";
import { bytesOf, CSV, client, endless, JSON_BODY, LONG_QUERY, post, refusal, SALES } from "./support.js";

afterEach(() => vi.restoreAllMocks());

describe("bad requests", () => {
  test("get a problem document", async () => {
    const response = await post("/v1/top-k?column=prodcut", SALES, CSV);
    expect(response.headers.get("Content-Type")).toBe("application/problem+json");
    expect(await response.json()).toEqual({
      type: "about:blank",
      title: "Bad Request",
      status: 400,
      code: "UNRESOLVED_COLUMN",
      detail: expect.stringContaining("product"),
    });
  });

  test.each([
    ["top-k?colum=product", /^400 INVALID_ARGUMENT: There is no parameter "colum".*column/],
    ["top-k?__proto__=1", /^400 INVALID_ARGUMENT: There is no parameter "__proto__"/],
    ["top-k?percentages=0.5", /^400 INVALID_ARGUMENT: There is no parameter "percentages"/],
    ["top-k?k=1&k=1", /^400 INVALID_ARGUMENT: The parameter "k" is repeated/],
    ["top-k?column=product&where=product+LIKE+'%ea%'", /^400 INVALID_ARGUMENT: .*%25/],
    ["top-k?save=week.sketch", /^400 INVALID_ARGUMENT: .*"save" must be true or false/],
    ["top-k?skip-lines=-1", /^400 INVALID_ARGUMENT: `skip-lines` must/],
    ["top-k?input-format=xml", /^400 INVALID_ARGUMENT: `input-format` must/],
    ["top-k?column=product&accuracy=0", /^400 APPROX_TOP_K_NON_POSITIVE_ARG/],
    ["kll?column=amount&k=7", /^400 KLL_SKETCH_K_OUT_OF_RANGE/],
    ["percentile?column=amount&percentages=2", /^400 DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE/],
    ["percentile?column=product&type=int", /^422 CAST_INVALID_INPUT: The body, line 2/],
    ["median", /^404 ROUTE_NOT_FOUND/],
  ])("%s", async (path, expected) => {
    expect(await refusal(post(`/v1/${path}`, SALES, CSV))).toMatch(expected);
  });

  test.each([
    ["top-k", { "Content-Type": "application/xml" }, /^415 UNSUPPORTED_MEDIA_TYPE: .*text\/csv/],
    ["top-k", { "Content-Type": "constructor" }, /^415/],
    ["top-k", { "Content-Encoding": "br" }, /^415 UNSUPPORTED_MEDIA_TYPE: Content-Encoding/],
    ["sql", CSV, /^415/],
    ["merge", { "Content-Type": "multipart/form-data; boundary=x" }, /^422 MALFORMED_INPUT/],
    ["merge", {}, /^422 INVALID_SKETCH_FILE/],
  ])("%s with %j", async (path, headers, expected) => {
    expect(await refusal(post(`/v1/${path}`, SALES, headers))).toMatch(expected);
  });

  test.each([
    ["", /^422 MALFORMED_INPUT/],
    ['{"sql": "SELECT 1",}', /^422 MALFORMED_INPUT: The body: Line 1, column 20/],
    ["[]", /^400 INVALID_ARGUMENT: .*found an array/],
    ["{}", /^400 INVALID_ARGUMENT: .*"sql" must be a string; it is missing/],
    ['{"query": "SELECT 1"}', /^400 INVALID_ARGUMENT: There is no member "query"/],
    ['{"sql": "SELECT 1", "tables": []}', /^400 INVALID_ARGUMENT: .*"tables" must be an object/],
    ['{"sql": "SELECT 1", "tables": {"t": "a.csv"}}', /^400 INVALID_ARGUMENT: .*must be an array of rows/],
    ['{"sql": "SELEKT 1"}', /^400 PARSE_SYNTAX_ERROR/],
  ])("SQL body %s", async (body, expected) => {
    expect(await refusal(post("/v1/sql", body, JSON_BODY))).toMatch(expected);
  });

  test("a wrong method is told the right one", async () => {
    const response = await createApp().fetch(new Request("http://localhost/v1/top-k"));
    expect([response.status, response.headers.get("Allow")]).toEqual([405, "POST"]);
    expect((await post("/healthz")).headers.get("Allow")).toBe("GET, HEAD");
  });

  test("are never a 500, whatever their parameters and bytes", async () => {
    const saved = await bytesOf(post("/v1/kll?column=amount&group-by=region&save", SALES, CSV));
    const query =
      '{"sql":"SELECT approx_top_k(x, 2), max(y.z) FROM t","tables":{"t":[{"x":[1],"y":{"z":2.5}}]}}';
    const bodies = [SALES, query, saved, gzipSync(SALES), gzipSync(query)].map((body) => Buffer.from(body));
    const words = [
      "",
      "0",
      "-1",
      "0.5",
      "1e999",
      "null",
      "NaN",
      "true",
      "`",
      "amount",
      "region",
      "date",
      "parquet",
    ];
    const value = fc.oneof(
      { arbitrary: fc.constantFrom(...words), weight: 4 },
      fc.string({ unit: "grapheme" }),
    );
    const requests = fc.constantFrom(...ROUTES).chain(({ path, parameters }) =>
      fc.record({
        path: fc.constant(path),
        query: fc.dictionary(fc.constantFrom("column", ...Object.keys(parameters)), value, { maxKeys: 3 }),
        body: fc.constantFrom(...bodies),
        edits: fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 }),
      }),
    );
    let answered = 0;
    const property = fc.asyncProperty(requests, async ({ path, query, body, edits }) => {
      const bytes = new Uint8Array(body);
      for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
      const { status } = await post(`${path}?${new URLSearchParams(query)}`, bytes);
      expect(status).toBeLessThan(500);
      if (status === 200) answered++;
    });
    const numRuns = Number(process.env.FUZZ_RUNS ?? 600);
    await fc.assert(property, { seed: 4, numRuns });
    // A service that refused everything would pass the rest.
    expect(answered).toBeGreaterThan(numRuns / 25);
  });

  test("a fault goes to the log, and not to the caller", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    const fault = new TypeError("in /srv/app/secret.js");
    const response = problemResponse(fault);
    expect(response.status).toBe(500);
    expect(await response.text()).not.toContain("secret");
    expect(log).toHaveBeenCalledWith(fault);
  });
});

describe("limits", () => {
  const sql = (text) => JSON.stringify({ sql: text });

  test.each([
    ["maxRecordBytes", 10, "top-k", "x".repeat(99), "413 LIMIT_EXCEEDED.RECORD_SIZE"],
    ["maxNesting", 3, "sql", sql("SELECT ((((1))))"), "422 LIMIT_EXCEEDED.NESTING"],
    ["maxNesting", 3, "sql", "[[[[[]]]]]", "422 LIMIT_EXCEEDED.NESTING"],
    ["maxSqlBytes", 7, "sql", sql("SELECT 1"), "413 LIMIT_EXCEEDED.SQL_LENGTH"],
    ["maxGroups", 1, "top-k?column=product&group-by=region", SALES, "422 LIMIT_EXCEEDED.GROUPS"],
    ["maxStreamedBytes", SALES.length - 1, "top-k", SALES, "413 LIMIT_EXCEEDED.BODY_SIZE"],
    ["maxHeldBytes", 17, "sql", sql("SELECT 1"), "413 LIMIT_EXCEEDED.BODY_SIZE"],
    ["maxStateBytes", 100, "top-k", SALES, "422 LIMIT_EXCEEDED.STATE_SIZE"],
  ])("%s of %i refuses %s by name", async (name, value, path, body, expected) => {
    const outcome = await refusal(client({ limits: { [name]: value } })(`/v1/${path}`, body));
    expect(outcome).toContain(expected);
    expect(outcome).toContain(`${name} (${value})`);
  });

  test("a body of exactly the limit passes", async () => {
    const limited = client({ limits: { maxStreamedBytes: SALES.length, maxHeldBytes: 18 } });
    expect((await limited("/v1/top-k", SALES, { "Content-Length": SALES.length })).status).toBe(200);
    expect((await limited("/v1/sql", sql("SELECT 1"), { "Content-Length": 18 })).status).toBe(200);
  });

  test.each([
    ["top-k", 100_000_001, "maxStreamedBytes"],
    ["sql", 8_388_609, "maxHeldBytes"],
    ["merge", 8_388_609, "maxHeldBytes"],
  ])("%s refuses a stated length of %i before it reads", async (path, length, name) => {
    const silent = new ReadableStream();
    expect(await refusal(post(`/v1/${path}`, silent, { "Content-Length": length }))).toMatch(
      RegExp(`^413 .*${name}`),
    );
  });

  const lines = "some item\n".repeat(10_000);
  const emptyBlocks = Buffer.from("000000ffff".repeat(20_000), "hex");
  const gzipHeader = gzipSync("").subarray(0, 10);
  describe.each([
    ["top-k", "maxStreamedBytes"],
    ["sql", "maxHeldBytes"],
    ["estimate", "maxHeldBytes"],
  ])("%s stops at %s", (path, name) => {
    test.each([
      ["a chunked body without end", lines, "", 15],
      ["gzip that inflates without end", gzipSync(lines.repeat(10)), "", 100],
      ["gzip that never gives a byte", emptyBlocks, gzipHeader, 15],
    ])("%s", async (_, piece, head, mostPieces) => {
      const { body, progress } = endless(piece, head);
      const outcome = await refusal(client({ limits: { [name]: 1_000_000 } })(`/v1/${path}`, body));
      expect(outcome).toMatch(RegExp(`^413 LIMIT_EXCEEDED.BODY_SIZE.*${name}`));
      expect(progress.sent).toBeLessThan(mostPieces);
    });
  });

  test("an answer is measured before its field names are repeated", async () => {
    const text = `SELECT approx_top_k(named_struct('${"x".repeat(500_000)}', a), 5000) AS top FROM t`;
    const t = Array.from({ length: 5000 }, (_, a) => ({ a }));
    expect(await refusal(post("/v1/sql", JSON.stringify({ sql: text, tables: { t } })))).toMatch(
      /^422 .*maxStateBytes/,
    );
  });

  test("values kept exactly count with the room to sort them", async () => {
    const exactly = (rows) =>
      post("/v1/percentile?accuracy=2147483647&save", Array.from({ length: rows }, (_, i) => i).join("\n"));
    expect((await exactly(250_000)).status).toBe(200);
    expect(await refusal(exactly(1_000_000))).toMatch(/^422 .*maxStateBytes/);
  });

  test("JSON is measured before it becomes objects", async () => {
    const body = `{"sql":"SELECT 1","tables":{"t":[{}${",{}".repeat(2_000_000)}]}}`;
    expect(await refusal(post("/v1/sql", body))).toMatch(/^422 .*maxStateBytes/);
  });
});

describe("a client that goes away", () => {
  test("stops a streamed run", async () => {
    const { body } = endless("item\n".repeat(10_000));
    const unlimited = client({ limits: { maxStreamedBytes: Infinity } });
    expect(await refusal(unlimited("/v1/top-k", body, {}, AbortSignal.timeout(20)))).toMatch(
      /^400 CANCELLED/,
    );
  });

  test("stops a long query over rows that are all in memory", async () => {
    const answer = post("/v1/sql", LONG_QUERY, {}, AbortSignal.timeout(100));
    expect(await refusal(answer)).toMatch(/^400 CANCELLED/);
  });

  test("gets no answer from the part of its body that arrived", async () => {
    const body = ReadableStream.from(
      (async function* () {
        yield Buffer.from(SALES);
        throw new Error("reset in /srv/app/server.js");
      })(),
    );
    expect(await refusal(post("/v1/top-k", body))).toBe(
      "400 CANCELLED: The connection was lost before the body ended.",
    );
  });
});
