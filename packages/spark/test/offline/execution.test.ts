// A job across broken streams, restarts and results that come in pieces.

import { parseQuery } from "@ballpark/query";
import { status } from "@grpc/grpc-js";
import { describe, expect, onTestFinished, test } from "vitest";
import { sparkEngine } from "../../src/index.js";
import {
  answer,
  COMPLETE,
  FORTY_TWO,
  failing,
  failure,
  message,
  mockSpark,
  row,
  SERVER_SESSION,
  sending,
} from "../support/mock-server.js";
import { cuttingProxy } from "../support/proxy.js";

async function run(address, options) {
  const engine = sparkEngine(address);
  onTestFinished(engine.close);
  return (await engine.run(parseQuery("SELECT 42"), options)).rows;
}

const refusal = (code, words) => ({ code, message: expect.stringMatching(words) });
const ofClass = (errorClass) => failure("It failed.", { info: { errorClass } });

/** Each call gets the next of these. */
const inTurn =
  (...handlers) =>
  (call) =>
    handlers.shift()(call);

describe("a result in chunks", () => {
  const chunk = (index, data) => message({ 2: { 1: 1, 2: data, 3: 0, 4: index, 5: 2 } });
  const [first, second] = [chunk(0, FORTY_TWO.subarray(0, 100)), chunk(1, FORTY_TWO.subarray(100))];

  test("is asked for, and put together across a reattachment", async () => {
    const { address, calls } = await mockSpark({
      execute: sending(first),
      reattach: sending(second, COMPLETE),
    });
    expect(await run(address)).toEqual([[42]]);
    for (const option of [{ 1: { 1: 1 } }, { 2: { 1: 1, 2: 1_048_576 } }])
      expect(calls[1].request).toContain(message({ 5: option }).toString("latin1"));
  });

  test.each([
    ["a lost chunk", [second], /chunk 1 .* in place of 0/],
    ["a batch without its end", [first], /ends within a batch/],
    ["a lost batch", [row(0), row(2)], /row 2 came in place of row 1/],
    ["a repeated batch", [row(0), row(0)], /row 0 came in place of row 1/],
    ["a wrong row count", [message({ 2: { 1: 2, 2: FORTY_TWO } })], /batch of 2 rows holds 1/],
  ])("is refused with %s", async (_, replies, words) => {
    const { address } = await mockSpark({ execute: sending(...replies, COMPLETE) });
    await expect(run(address)).rejects.toMatchObject(refusal("REMOTE_ERROR", words));
  });
});

test("a proxy that cuts every stream loses no row, and the job runs once", async () => {
  const replies = [...Array.from({ length: 40 }, (_, i) => row(i)), COMPLETE];
  const resume = (call) => {
    const [, last = -1] =
      /reply-(\d+)/.exec(call.request.toString("latin1").replace(/2.the-servers.*/s, "")) ?? [];
    sending(...replies.slice(Number(last) + 1))(call);
  };
  const { address, methods } = await mockSpark({ execute: resume, reattach: resume });
  const proxy = await cuttingProxy(address, 10 * row().length);
  expect(await run(proxy.address)).toEqual(Array(40).fill([42]));
  expect(proxy.cuts).toBeGreaterThanOrEqual(3);
  expect(methods().filter((method) => method === "ExecutePlan")).toHaveLength(1);
});

describe("a failure that may pass", () => {
  const PASSING = [
    ["UNAVAILABLE", failure("Later.", { code: status.UNAVAILABLE })],
    ["a RetryInfo", failure("Slow down.", { code: status.RESOURCE_EXHAUSTED, retryNanos: 1e6 })],
    ["a cursor that was taken over", ofClass("INVALID_CURSOR.DISCONNECTED")],
  ];

  test.each(PASSING)("repeats a call: %s", async (_, error) => {
    const config = inTurn(
      (done) => done(error),
      (done) => done(null, Buffer.alloc(0)),
    );
    expect(await run((await mockSpark({ config, execute: answer })).address)).toEqual([[42]]);
  });

  test.each(PASSING)("reattaches a stream: %s", async (_, error) => {
    const { address, methods } = await mockSpark({ execute: failing(error), reattach: answer });
    expect(await run(address)).toEqual([[42]]);
    expect(methods()).toEqual(["Config", "ExecutePlan", "ReattachExecute"]);
  });

  test.each([
    ["fail", failing(PASSING[0][1]), refusal("REMOTE_UNAVAILABLE", /was lost/)],
    ["end with nothing", sending(), refusal("REMOTE_ERROR", /streams end/)],
  ])("is given up after max_retries, if streams %s", async (_, stream, expected) => {
    const { address, methods } = await mockSpark({ execute: stream, reattach: stream });
    await expect(run(`${address}/;max_retries=2`)).rejects.toMatchObject(expected);
    expect(methods().filter((method) => method === "ReattachExecute")).toHaveLength(2);
  });

  test("sends a job again only if the server never had it", async () => {
    const reattach = failing(ofClass("INVALID_HANDLE.OPERATION_NOT_FOUND"));
    const unheard = await mockSpark({ execute: inTurn(failing(PASSING[0][1]), answer), reattach });
    expect(await run(unheard.address)).toEqual([[42]]);
    const forgotten = await mockSpark({ execute: sending(row()), reattach });
    await expect(run(forgotten.address)).rejects.toMatchObject(refusal("REMOTE_UNAVAILABLE", /restart/));
  });
});

describe("the server's id of the session", () => {
  test("is sent back, and a server that has restarted refuses it", async () => {
    const { address, calls } = await mockSpark({
      execute: failing(ofClass("INVALID_HANDLE.SESSION_CHANGED")),
    });
    await expect(run(address)).rejects.toMatchObject(refusal("REMOTE_UNAVAILABLE", /restart/));
    expect(calls[1].request).toContain(message({ 8: SERVER_SESSION }).toString("latin1"));
  });

  test("is checked in the replies", async () => {
    const { address } = await mockSpark({ execute: sending(message({ 15: "another" }), row(), COMPLETE) });
    await expect(run(address)).rejects.toMatchObject(refusal("REMOTE_UNAVAILABLE", /restart/));
  });
});

test("an error's class is that of its ErrorInfo, whatever the message says", async () => {
  const error = failure("[CAST_OVERFLOW] is the text that was divided", {
    info: { errorClass: "DIVIDE_BY_ZERO" },
  });
  await expect(run((await mockSpark({ execute: failing(error) })).address)).rejects.toMatchObject({
    code: "DIVIDE_BY_ZERO",
  });
});

test("a function that an older Spark lacks is told with its version", async () => {
  const info = {
    errorClass: "UNRESOLVED_ROUTINE",
    messageParameters: '{"routineName":"`kll_merge_agg_double`"}',
  };
  const { address } = await mockSpark({ execute: failing(failure("No.", { info })) });
  await expect(run(address)).rejects.toMatchObject(
    refusal("UNRESOLVED_ROUTINE", /kll_merge_agg_double.*4\.1\.2/),
  );
});

test("progress is the sum of the stages", async () => {
  const progress = message({ 18: { 1: [{ 2: 8, 3: 8, 4: 1000 }, { 2: 2 }] } });
  const { address } = await mockSpark({ execute: sending(progress, row(), COMPLETE) });
  const seen = [];
  await run(address, { onProgress: (each) => seen.push(each) });
  expect(seen).toMatchObject([{ bytesRead: 1000, tasks: { done: 8, total: 10 } }]);
});
