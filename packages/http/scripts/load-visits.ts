// What the clients of the load run do. Each visit's data depends on its number, so a mix-up of two would show.

import assert from "node:assert/strict";
import { request } from "node:http";
import { gzipSync } from "node:zlib";

type Visit = (url: string, n: number) => Promise<void>;

/** Below the default accuracy, so answers are exact. */
const ROWS = 2000;

/** `x` counts up from n + 1, and every second `item` is `hot<n>`. */
function csv(n: number): string {
  const lines = Array.from({ length: ROWS }, (_, i) => `${n + i + 1},${i % 2 ? `hot${n}` : `cold${i}`}\n`);
  return `x,item\n${lines.join("")}`;
}

function post(url: string, body: unknown): Promise<Response> {
  return fetch(url, { method: "POST", body: body as BodyInit, signal: AbortSignal.timeout(60_000) });
}

async function expectRow(answer: Promise<Response>, row: object): Promise<void> {
  const body = await (await answer).json();
  assert.deepEqual(body.rows ?? body, [row]);
}

async function expectProblem(answer: Promise<Response>, status: number, code: string): Promise<void> {
  const response = await answer;
  assert.deepEqual([response.status, (await response.json()).code], [status, code]);
}

/** Hangs up once `body` is sent: in mid-body, or if it is `whole` without waiting for the answer. */
function drop(url: string, body: string, whole: boolean): Promise<void> {
  return new Promise((resolve) => {
    const outgoing = request(url, { method: "POST", agent: false });
    outgoing.on("error", () => undefined).on("close", resolve);
    outgoing[whole ? "end" : "write"](body, () => outgoing.destroy());
  });
}

const hot = (n: number, count: number): object => ({ item: `hot${n}`, count, lower: count, upper: count });
const BOMB = gzipSync(" ".repeat(20_000_000));

export const VISITS: readonly Visit[] = [
  (url, n) => expectRow(post(`${url}/v1/top-k?column=item&k=1`, csv(n)), hot(n, ROWS / 2)),
  (url, n) =>
    expectRow(post(`${url}/v1/percentile?column=x&percentages=0.5`, gzipSync(csv(n))), {
      percentage: 0.5,
      value: n + ROWS / 2,
    }),
  (url, n) =>
    expectRow(post(`${url}/v1/kll?column=x&percentages=1`, csv(n)), { percentage: 1, value: n + ROWS }),
  async (url, n) => {
    const file = await (await post(`${url}/v1/top-k?column=item&save`, csv(n))).text();
    await expectRow(post(`${url}/v1/estimate?k=1`, file + file), hot(n, ROWS));
  },
  (url, n) => {
    const query = { sql: "SELECT sum(x) AS total FROM t", tables: { t: Array(1000).fill({ x: n }) } };
    return expectRow(post(`${url}/v1/sql`, JSON.stringify(query)), { total: 1000 * n });
  },
  (url, n) =>
    expectProblem(
      post(`${url}/v1/top-k?column=item&accuracy=0`, csv(n)),
      400,
      "APPROX_TOP_K_NON_POSITIVE_ARG",
    ),
  (url, n) => expectProblem(post(`${url}/v1/kll?column=x`, `${csv(n)}1,"open`), 422, "MALFORMED_INPUT"),
  (url) => expectProblem(post(`${url}/v1/sql`, BOMB), 413, "LIMIT_EXCEEDED.BODY_SIZE"),
  (url, n) => drop(`${url}/v1/top-k?column=item`, csv(n).repeat(12), false),
  (url, n) => drop(`${url}/v1/top-k?column=item&k=2000`, csv(n), true),
];
