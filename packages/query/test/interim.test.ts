import { expect, test, vi } from "vitest";
import { toJsonTable } from "../src/index.js";
import { failure, range, run } from "./support.js";

/** Rows that come when they are sent, from a source that is idle in between. */
function liveTable() {
  const waiting = [];
  let wake = () => {};
  const fields = ["g", "x"].map((name) => ({ name, type: { kind: "int" }, inferred: false }));
  async function* scan(requests) {
    for (;;) {
      while (waiting.length === 0) await new Promise((resolve) => (wake = resolve));
      const rows = waiting.shift();
      if (rows === null) return;
      const vectors = requests.map(({ path: [name], type }) => {
        return { layout: "int32", type, valid: null, values: Int32Array.from(rows, (row) => row[name]) };
      });
      yield { length: rows.length, vectors, locate: () => "" };
    }
  }
  const send = (rows) => {
    waiting.push(rows);
    wake();
  };
  return { t: async () => ({ fields, scan }), send };
}

function watched(sql: string, options = {}) {
  const { t, send } = liveTable();
  const seen = [];
  const interim = { everyMs: 1, onResult: (result) => seen.push(toJsonTable(result).rows) };
  const shows = (rows) =>
    vi.waitFor(() => expect(seen.at(-1)).toEqual(rows), { interval: 2, timeout: 10_000 });
  return { final: run(sql, { t }, { interim, ...options }), send, shows };
}

test("the whole plan is answered from the rows so far, while the input is idle", async () => {
  const { final, send, shows } = watched(
    "SELECT max(n) most, count(*) groups FROM (SELECT g, count(*) n FROM t WHERE x > 0 GROUP BY g)",
  );
  await shows([{ most: null, groups: 0 }]);
  send([1, 1, 2].map((g) => ({ g, x: 1 })));
  await shows([{ most: 2, groups: 2 }]);
  send([1, 3, 4].map((g) => ({ g, x: 4 - g })));
  await shows([{ most: 3, groups: 3 }]);
  send(null);
  expect((await final).rows).toEqual([{ most: 3, groups: 3 }]);
});

test("looking changes no byte of the result, with groups that have both a state and waiting rows", async () => {
  const sql = `SELECT g, count(*) n, kll_sketch_agg_bigint(x, 8) a, approx_top_k_accumulate(x, 4) b,
    approx_percentile_accumulate(x, 5) c FROM t GROUP BY g ORDER BY g LIMIT 2`;
  const parts = [1, 300, 300].map((groups) => range(3000).map((i) => ({ g: i % groups, x: (i * i) % 997 })));
  const unwatched = liveTable();
  for (const rows of [...parts, null]) unwatched.send(rows);
  const { final, send, shows } = watched(sql);
  for (const [i, rows] of parts.entries()) {
    send(rows);
    await shows(expect.arrayContaining([expect.objectContaining({ g: 0, n: 3000 + 10 * i })]));
  }
  send(null);
  expect(await final).toEqual(await run(sql, { t: unwatched.t }));
});

test("what fails on the rows so far does not end the run", async () => {
  const { final, send, shows } = watched("SELECT 6 / count(*) q FROM t");
  await new Promise((resolve) => setTimeout(resolve, 20));
  send([{ g: 1, x: 1 }]);
  await shows([{ q: 6 }]);
  send(null);
  expect((await final).rows).toEqual([{ q: 6 }]);
});

test("stop ends an idle input, and gives the result so far", async () => {
  const controller = new AbortController();
  const { final, send, shows } = watched("SELECT sum(x) total FROM t", { stop: controller.signal });
  send([3, 4].map((x) => ({ x })));
  await shows([{ total: 7 }]);
  controller.abort();
  expect((await final).rows).toEqual([{ total: 7 }]);
});

test("the input's own error still ends a run that can be stopped", async () => {
  const stop = new AbortController().signal;
  const t = `x\n${"1\n".repeat(40_000)}1,2\n`;
  await expect(run("SELECT sum(x) FROM t", { t }, { stop })).rejects.toEqual(failure("MALFORMED_INPUT"));
});
