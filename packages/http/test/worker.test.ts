// What the Worker does beyond the app: it shares its memory, drains bodies, and needs no clock.

import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, expect, test, vi } from "vitest";
import { createWorkerApp } from "../src/app.js";
import { SharedMemory } from "../src/sharing/memory.js";
import { endless, LONG_QUERY, refusal, requestOf, rowsOf } from "./support.js";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function worker(limits = {}) {
  const app = createWorkerApp({ limits });
  return (path, body, signal?) => app.fetch(requestOf(`http://localhost/v1/${path}`, body, {}, signal));
}

/** A body that starts with `text` and stays open. */
function open(text) {
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  void writer.write(Buffer.from(text));
  return { body: readable, end: () => writer.close() };
}

test("requests that do not fit together wait, and all are answered", async () => {
  const post = worker({ maxStateBytes: 4_000_000 });
  const query = `{"sql":"SELECT count(*) AS n FROM t","tables":{"t":[{"a":"${"x".repeat(200_000)}"}]}}`;
  const held = [open(query), open(query)];
  const answers = held.map(({ body }) => rowsOf(post("sql", body)));
  await sleep(50);
  const third = rowsOf(post("sql", query));
  expect(await Promise.race([third, sleep(300, "waits")])).toBe("waits");
  for (const { end } of held) end();
  expect(await Promise.all([...answers, third])).toEqual(Array(3).fill([{ n: 1 }]));
});

test("all but the largest tenant stay within the shared bytes, and the largest never waits", async () => {
  vi.useFakeTimers();
  const memory = new SharedMemory(10);
  const [large, small, late] = [memory.join(), memory.join(), memory.join()];
  await large.request(50);
  await small.request(10);
  const refused = expect(late.request(1)).rejects.toMatchObject({ code: "SERVICE_BUSY" });
  expect(memory.waiting).toBe(1);
  await large.request(500);
  await vi.advanceTimersByTimeAsync(30_000);
  await refused;
  small.leave();
  await late.request(10);
});

test("the memory of a request that the runtime dropped comes free", async () => {
  vi.useFakeTimers();
  const memory = new SharedMemory(10);
  await memory.join().request(50);
  vi.clearAllTimers();
  vi.advanceTimersByTime(61_000);
  const granted = memory.join().request(50);
  expect(memory.waiting).toBe(0);
  await granted;
});

test.each(["top-k?colum=a", "top-k?column=b", "nothing"])(
  "a body is read to its end after %s is refused",
  async (path) => {
    const pieces = ["a,c\n", ...Array(50).fill("1,2\n".repeat(25_000))]
      .map((text) => Buffer.from(text))
      .values();
    expect((await worker()(path, ReadableStream.from(pieces))).status).toBeGreaterThanOrEqual(400);
    expect(pieces.next().done).toBe(true);
  },
);

test("a body without end is not", async () => {
  const { body, progress } = endless(new Uint8Array(1_000_000));
  expect(await refusal(worker()("top-k?colum=a", body))).toMatch(/^400/);
  expect(progress.sent).toBeLessThan(110);
});

test("with a clock that stands still, a run gives way and has a budget", async () => {
  vi.spyOn(Date, "now").mockReturnValue(0);
  vi.spyOn(performance, "now").mockReturnValue(0);
  const unlimited = { maxWork: Infinity, maxPlanSize: Infinity };
  expect(await refusal(worker(unlimited)("sql", LONG_QUERY, AbortSignal.timeout(50)))).toMatch(
    /^400 CANCELLED/,
  );
  expect(await refusal(worker({ ...unlimited, maxWork: 1e7 })("sql", LONG_QUERY))).toMatch(
    /^422 LIMIT_EXCEEDED.WORK: .*maxWork/,
  );
});
