import { spawn } from "node:child_process";
import { text } from "node:stream/consumers";
import { parseQuery } from "@ballpark/query";
import { status } from "@grpc/grpc-js";
import { expect, onTestFinished, test } from "vitest";
import { sparkEngine } from "../../src/index.js";
import { answer, mockSpark, row } from "../support/mock-server.js";

const QUERY = "SELECT 42";

function run(address, options, sql = QUERY) {
  const engine = sparkEngine(address);
  onTestFinished(engine.close);
  return engine.run(parseQuery(sql), options);
}

const failure = (code, message) => ({ code, message: expect.stringMatching(message) });

test("a session is set up, used and released, with the headers on each call", async () => {
  const { port, calls, methods } = await mockSpark({ execute: answer });
  const engine = sparkEngine(`sc://localhost:${port}/;token=t;x-cluster=7`);
  expect((await engine.run(parseQuery(QUERY))).rows).toEqual([[42]]);
  await engine.close();
  expect(methods()).toEqual(["Config", "ExecutePlan", "ReleaseSession"]);
  for (const { headers } of calls)
    expect(headers).toMatchObject({ authorization: "Bearer t", "x-cluster": "7" });
  await expect(engine.run(parseQuery(QUERY))).rejects.toMatchObject(failure("INVALID_ARGUMENT", /closed/));
});

test("a session that was joined is not released", async () => {
  const { address, methods } = await mockSpark({ execute: answer });
  const engine = sparkEngine(`${address}/;session_id=550e8400-e29b-41d4-a716-446655440000`);
  await engine.run(parseQuery(QUERY));
  await engine.close();
  expect(methods()).toEqual(["Config", "ExecutePlan"]);
});

test("a server that is not there is named, and the token is not", async () => {
  const { address, port, server } = await mockSpark();
  server.forceShutdown();
  const message = new RegExp(`^(?!.*SECRET)No Spark Connect server answers at 127.0.0.1:${port} `);
  await expect(run(`${address}/;token=SECRET`)).rejects.toMatchObject(failure("REMOTE_UNAVAILABLE", message));
});

test("a token is not sent to a server without TLS", async () => {
  const { address, calls } = await mockSpark();
  await expect(run(`${address}/;token=t`)).rejects.toMatchObject(failure("REMOTE_UNAVAILABLE", /use_ssl/));
  expect(calls).toEqual([]);
});

test("a refused token says so", async () => {
  const { address } = await mockSpark({
    config: (done) => done({ code: status.UNAUTHENTICATED, details: "no" }),
  });
  await expect(run(address)).rejects.toMatchObject(failure("UNAUTHORIZED", /Check the token/));
});

test("a connection that is lost after some rows gives no result", async () => {
  const { address } = await mockSpark({
    execute: (call, server) => call.write(row(), () => server.forceShutdown()),
  });
  await expect(run(`${address}/;max_retries=1`)).rejects.toMatchObject(
    failure("REMOTE_UNAVAILABLE", /was lost/),
  );
});

test.each([
  [
    "[DIVIDE_BY_ZERO] Division by zero. Use `try_divide` to tolerate it. SQLSTATE: 22012\n== SQL",
    "DIVIDE_BY_ZERO",
    /^Spark: Division by zero.$/,
  ],
  ["[NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION] Too long.", "NUMERIC_VALUE_OUT_OF_RANGE", /Too long/],
  ["[INVALID_INTERVAL_FORMAT.UNMATCHED_FORMAT_STRING] No.", "CAST_INVALID_INPUT", /No/],
  ["[INTERNAL_ERROR] Oh.", "REMOTE_ERROR", /^Spark: \[INTERNAL_ERROR\] Oh/],
  ["Job aborted: '[CAST_OVERFLOW]' is odd\n\tat org.apache", "REMOTE_ERROR", /is odd$/],
])("Spark's error after some rows gives no result: %j", async (details, code, message) => {
  const { address } = await mockSpark({
    execute: (call) => call.write(row(), () => call.emit("error", { code: status.INTERNAL, details })),
  });
  await expect(run(address)).rejects.toMatchObject(failure(code, message));
});

test("a message above the limit names the parameter", async () => {
  const { address } = await mockSpark({ execute: answer });
  await expect(run(`${address}/;grpc_max_message_size=16`)).rejects.toMatchObject(
    failure("REMOTE_ERROR", /grpc_max_message_size/),
  );
});

test("the signal interrupts the very operation that was started", async () => {
  const controller = new AbortController();
  const { address, calls, methods } = await mockSpark({ execute: () => controller.abort() });
  await expect(run(address, { signal: controller.signal })).rejects.toMatchObject({ code: "CANCELLED" });
  const ids = ({ request }) => request.match(/[\da-f]{8}-[\da-f-]{27}/g);
  expect(methods()).toEqual(["Config", "ExecutePlan", "Interrupt"]);
  expect(ids(calls[2])).toHaveLength(2);
  expect(ids(calls[2])).toEqual(ids(calls[1]));
});

test("a signal that has fired already starts nothing", async () => {
  const { address, calls } = await mockSpark();
  await expect(run(address, { signal: AbortSignal.abort() })).rejects.toMatchObject({ code: "CANCELLED" });
  expect(calls).toEqual([]);
});

test.each([
  [
    "SELECT approx_percentile_accumulate(x) FROM VALUES (1) t(x)",
    "UNSUPPORTED_FEATURE",
    /percentile state.*KLL/,
  ],
  ["SELECT kll_sketch_agg_bigint(x, 7) FROM VALUES (1) t(x)", "KLL_SKETCH_K_OUT_OF_RANGE", /7/],
  ["SELECT * FROM 'data.arrow'", "UNSUPPORTED_FEATURE", /no reader for "arrow".*Parquet/],
  ["SELECT * FROM 'data.csv.xz'", "UNSUPPORTED_FEATURE", /reader for xz/],
  ["SELECT * FROM VALUES (1) t(x) WHERE y", "UNRESOLVED_COLUMN", /"y"/],
])("no job starts for %s", async (sql, code, message) => {
  const { address, methods } = await mockSpark();
  await expect(run(address, {}, sql)).rejects.toMatchObject(failure(code, message));
  expect(methods()).toEqual(["Config"]);
});

test.each([
  [{ skipInvalid: true }, /skipInvalid/],
  [{ ragged: true }, /ragged/],
  [{ quote: "none", escape: "\\" }, /escape.* outside quotes/],
  [{ records: "data" }, /records/],
  [{ logFormat: "combined" }, /logFormat/],
  [{ delimiter: "whitespace" }, /delimiter: "whitespace"/],
])("the read option %j, which Spark lacks, is refused by name", (options, words) => {
  expect(() => sparkEngine("sc://127.0.0.1:1", options)).toThrow(words);
});

test("importing ballpark/spark leaves standard input blocking", async () => {
  const entry = new URL("../../../../dist/spark.js", import.meta.url);
  // A read that finds no data yet fails at once if the descriptor does not block.
  const program = `await import("${entry}"); const fs = await import("node:fs"); fs.writeSync(1, "ready "); fs.writeSync(1, fs.readFileSync(0));`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", program]);
  const output = text(child.stdout);
  child.stdout.once("readable", () => setTimeout(() => child.stdin.on("error", () => {}).end("late"), 200));
  expect(await output).toBe("ready late");
}, 30_000);

test("a run that has all the rows it needs interrupts the job", async () => {
  const { address, methods } = await mockSpark({ execute: (call) => call.write(row()) });
  const sql = "SELECT x FROM VALUES (42) t(x) WHERE hll_sketch_estimate(NULL) IS NULL LIMIT 1";
  expect((await run(address, {}, sql)).rows).toEqual([[42]]);
  expect(methods().at(-1)).toBe("Interrupt");
});
