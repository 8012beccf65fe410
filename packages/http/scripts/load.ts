// A bounded load run against the built `ballpark serve` on loopback. It fails on a wrong answer or status,
// on anything in the server's log, on memory that grows, and on an unclean stop.

import assert from "node:assert/strict";
import { fork } from "node:child_process";
import { once } from "node:events";
import { PassThrough } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { built } from "./built.js";
import { VISITS } from "./load-visits.js";

const ROUNDS = 8;
const VISITS_PER_ROUND = 300;
const CLIENTS = 8;
/** The first rounds compile code and fill pools. */
const WARM_ROUNDS = 2;
const ALLOWED_GROWTH_BYTES = 4_000_000;

const server = fork(
  built("cli/run.js"),
  ["serve", "--quiet", "--port", "0", "--limit", "maxHeldBytes=1000000"],
  {
    execArgv: [
      "--expose-gc",
      "--no-concurrent-array-buffer-sweeping",
      "--import",
      new URL("load-probe.mjs", import.meta.url).href,
    ],
    silent: true,
  },
);
const output = new PassThrough({ encoding: "utf8" });
for (const stream of [server.stdout, server.stderr]) stream?.pipe(output, { end: false });

/** Gives the slowest visit's milliseconds. */
async function round(url: string, first: number): Promise<number> {
  let [next, slowest] = [first, 0];
  async function client(): Promise<void> {
    while (next < first + VISITS_PER_ROUND) {
      const n = next++;
      const start = Date.now();
      await VISITS[n % VISITS.length](url, n);
      slowest = Math.max(slowest, Date.now() - start);
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return slowest;
}

async function memory(): Promise<{ live: number; rss: number }> {
  // Lets the server finish with the connections that were dropped last.
  await setTimeout(700);
  server.send("measure");
  return (await once(server, "message"))[0];
}

try {
  const [greeting] = await once(output, "data", { signal: AbortSignal.timeout(30_000) });
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(greeting) ?? assert.fail(greeting);
  let log = "";
  output.on("data", (text) => {
    log += text;
  });
  const sizes: number[] = [];
  for (let i = 0; i < ROUNDS; i++) {
    const slowest = await round(url, i * VISITS_PER_ROUND);
    const { live, rss } = await memory();
    sizes.push(live);
    const [alive, resident] = [live, rss].map((bytes) => (bytes / 1e6).toFixed(1));
    console.log(
      `${(i + 1) * VISITS_PER_ROUND} visits: ${alive} MB alive, ${resident} MB resident, slowest ${slowest} ms`,
    );
  }
  assert.equal(log, "", "The server logged something.");
  assert.ok(sizes[ROUNDS - 1] - sizes[WARM_ROUNDS] < ALLOWED_GROWTH_BYTES, "Memory grew.");
  server.kill("SIGTERM");
  assert.deepEqual(await once(server, "exit"), [0, null]);
  console.log("No wrong answer, no 500, flat memory and a clean stop.");
} finally {
  server.kill("SIGKILL");
}
