// Puts the hostile requests to the built service on loopback, on Node and in workerd. It fails on a fault or a
// request without an answer, and on Node if /healthz is slow under full load. An argument picks requests by name.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { Miniflare } from "miniflare";
import { built } from "./built.js";
import { HOSTILE_REQUESTS, type HostileRequest } from "./hostile-requests.js";

const PATIENCE_MILLISECONDS = 90_000;
const HEALTH_MILLISECONDS = 100;
const LOAD_CLIENTS = 16;
const LOAD_MILLISECONDS = 5000;

const filter = new RegExp(process.argv[2] ?? "");

function report(isGood: boolean, line: string): void {
  console.log(isGood ? "ok  " : "FAIL", line);
  if (!isGood) process.exitCode = 1;
}

function post(url: string, body: ReturnType<HostileRequest["body"]>, signal: AbortSignal): Promise<Response> {
  return fetch(url, { method: "POST", body: body as BodyInit, signal });
}

async function putEach(runtime: string, url: string): Promise<void> {
  for (const [name, { path, body }] of Object.entries(HOSTILE_REQUESTS)) {
    if (!filter.test(`${runtime} ${name}`)) continue;
    const [content, start] = [body(), performance.now()];
    const response = await post(url + path, content, AbortSignal.timeout(PATIENCE_MILLISECONDS));
    const { code = "answered" } = await response.json();
    // A Worker has neither a deadline nor a cap of its own, so the counted limits must come first.
    const isGood = response.status < 500 && !/^LIMIT_EXCEEDED\.(TIME|MEMORY)/.test(code);
    report(isGood, `${runtime} ${(performance.now() - start).toFixed(0).padStart(6)} ms  ${name}: ${code}`);
  }
}

async function checkHealthUnderLoad(url: string): Promise<void> {
  const { path, body } = HOSTILE_REQUESTS["one table thousands of times"];
  const [content, signal] = [body(), AbortSignal.timeout(LOAD_MILLISECONDS)];
  async function client(): Promise<void> {
    while (!signal.aborted) await post(url + path, content, signal).catch(() => undefined);
  }
  await fetch(`${url}/healthz`);
  const clients = Array.from({ length: LOAD_CLIENTS }, client);
  const waits: number[] = [];
  for (await sleep(100); !signal.aborted; await sleep(20)) {
    const start = performance.now();
    await (await fetch(`${url}/healthz`)).json();
    waits.push(performance.now() - start);
  }
  await Promise.all(clients);
  const slowest = Math.max(...waits);
  report(
    slowest < HEALTH_MILLISECONDS,
    `node: the slowest of ${waits.length} health checks under load took ${slowest.toFixed(0)} ms`,
  );
}

const server = spawn(process.execPath, [built("cli/run.js"), "serve", "--quiet", "--port", "0"], {
  stdio: ["ignore", "inherit", "pipe"],
});
try {
  const log = createInterface(server.stderr);
  const [greeting] = await once(log, "line");
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(greeting) ?? assert.fail(greeting);
  log.on("line", (line) => report(false, `node logged: ${line.slice(0, 200)}`));
  await putEach("node", url);
  if (filter.test("node health")) await checkHealthUnderLoad(url);
} finally {
  server.kill("SIGKILL");
}

const script = readFileSync(built("edge/worker.js"), "utf8");
const workerd = new Miniflare({
  modules: true,
  script,
  compatibilityDate: "2026-04-01",
  host: "127.0.0.1",
  cf: false,
});
try {
  await putEach("workerd", (await workerd.ready).origin);
} finally {
  await workerd.dispose();
}
