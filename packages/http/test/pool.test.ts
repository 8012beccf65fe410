import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { LONG_QUERY, refusal, rowsOf, start, THREAD_ENTRY } from "./support.js";

const UNLIMITED = { maxWork: Infinity, maxPlanSize: Infinity };
const post = (url, body, signal?) => fetch(url, { method: "POST", body, signal });
const expectAnswer = async (url) =>
  expect(await rowsOf(post(`${url}/v1/top-k?k=1`, "a\nb\nb\n"))).toMatchObject([{ item: "b", count: 2 }]);

/** A request whose body has begun with `text`, and has not ended. */
async function upload(url, text) {
  const outgoing = request(`${url}/v1/top-k`, { method: "POST", headers: { Expect: "100-continue" } });
  const answer = once(outgoing, "response").then(([response]) => json(response));
  answer.catch(() => {});
  await once(outgoing, "continue");
  await new Promise((resolve) => outgoing.write(text, resolve));
  return { outgoing, answer };
}

/** Enough for the request to be given a thread. */
const LINES = "item\n".repeat(20_000);

test("a request that passes the deadline is ended alone, and one that waits for its body is not", async () => {
  const { url } = await start({ pool: { deadline: 1 }, limits: UNLIMITED });
  const slow = await upload(url, LINES);
  let isRunning = true;
  const long = refusal(post(`${url}/v1/sql`, LONG_QUERY)).finally(() => {
    isRunning = false;
  });
  await sleep(300);
  expect([(await fetch(`${url}/healthz`)).status, isRunning]).toEqual([200, true]);
  expect(await long).toMatch(/^422 LIMIT_EXCEEDED.TIME: .*deadline \(1 s\)/);
  slow.outgoing.end("item\n");
  expect(await slow.answer).toMatchObject({ rows: [{ item: "item", count: 20_001 }] });
  await expectAnswer(url);
});

/** The real thread, with a fault: it fills its heap when a request has `k=13`. */
const LEAKY_THREAD = `
  import { parentPort } from "node:worker_threads";
  import ${JSON.stringify(THREAD_ENTRY)};
  parentPort.on("message", ({ head }) => {
    for (let list = null; String(head.query.k) === "13"; ) list = { list };
  });`;

test("a request that passes the memory cap is ended alone", async () => {
  const { url } = await start({
    threadEntry: new URL(`data:text/javascript,${encodeURIComponent(LEAKY_THREAD)}`),
    pool: { threads: 1, threadMemory: 32 },
    limits: { maxStateBytes: 4 * 2 ** 20 },
  });
  expect(await refusal(post(`${url}/v1/top-k?k=13`, "a\n"))).toMatch(
    /^422 LIMIT_EXCEEDED.MEMORY: .*thread-memory \(32 MiB\)/,
  );
  await expectAnswer(url);
});

test("the smallest heap that is allowed has room for any JSON that is parsed", async () => {
  const limits = { maxStateBytes: 4 * 2 ** 20 };
  await expect(start({ pool: { threadMemory: 31 }, limits })).rejects.toThrow("makes 32 MiB");
  const { url } = await start({ pool: { threadMemory: 32 }, limits });
  const count = (rows) =>
    post(
      `${url}/v1/sql`,
      `{"sql":"SELECT count(*) AS n FROM t","tables":{"t":[{}${",{}".repeat(rows - 1)}]}}`,
    );
  expect(await refusal(count(2_000_000))).toMatch(/^422 LIMIT_EXCEEDED.STATE_SIZE/);
  expect(await rowsOf(count(10_000))).toEqual([{ n: 10_000 }]);
});

test("past the queue the answer is 503, and those in it are served", async () => {
  const { url } = await start({ pool: { threads: 1, queue: 2 } });
  const running = await upload(url, LINES);
  await sleep(100);
  const answers = Array.from({ length: 3 }, () => post(`${url}/v1/top-k`, "a\n"));
  const refused = await Promise.race(answers);
  expect([refused.status, refused.headers.get("Retry-After")]).toEqual([503, "1"]);
  expect((await refused.json()).code).toBe("SERVICE_BUSY");
  running.outgoing.end();
  expect((await Promise.all(answers)).map(({ status }) => status).sort()).toEqual([200, 200, 503]);
});

test("connections that send next to nothing hold no thread", async () => {
  const { url } = await start({ pool: { threads: 1, queue: 1 } });
  const idle = await Promise.all(Array.from({ length: 5 }, () => upload(url, "a\n")));
  await expectAnswer(url);
  for (const { outgoing } of idle) outgoing.end();
  const codes = await Promise.all(idle.map(async ({ answer }) => (await answer).code));
  expect(codes).not.toContain("REQUEST_TIMEOUT");
});

test("a client that stalls gives up the last thread to one that waits", async () => {
  const { url } = await start({ pool: { threads: 1 } });
  const stalled = await upload(url, LINES);
  await sleep(100);
  await expectAnswer(url);
  expect(await stalled.answer).toMatchObject({ status: 408, code: "REQUEST_TIMEOUT" });
});

test("a client that goes away frees its thread", async () => {
  const { url } = await start({ pool: { threads: 1, deadline: Infinity }, limits: UNLIMITED });
  await expect(post(`${url}/v1/sql`, LONG_QUERY, AbortSignal.timeout(500))).rejects.toThrow();
  await expectAnswer(url);
});

test.each([{ threads: 0 }, { deadline: "soon" }, { threadMemory: 1.5 }])("%j is refused", async (pool) => {
  await expect(start({ pool })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
});
