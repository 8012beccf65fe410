// Checks that the default limits keep a request within a Worker's 128 MB. An argument picks requests by name.

import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { built } from "./built.js";
import { HEAVY_REQUESTS } from "./heavy-requests.js";

const WORKER_BYTES = 128_000_000;
const GROWTH = 2;
const MOST_STEPS = 6;

/** Every collection is a full one, so what is left after it is alive. */
const NODE_FLAGS = [
  "--max-old-space-size=128",
  "--max-semi-space-size=8",
  "--gc-global",
  "--expose-gc",
  "--no-concurrent-array-buffer-sweeping",
];

interface Measurement {
  readonly outcome: string;
  readonly peak: number;
}

function measure(worker: string, path: string, bodyFile: string): Measurement {
  const probe = fileURLToPath(new URL("memory-probe.mjs", import.meta.url));
  const args = [...NODE_FLAGS, probe, worker, path, bodyFile];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 120_000 });
  return status === 0 ? JSON.parse(stdout) : { outcome: "out of memory or time", peak: Infinity };
}

const folder = mkdtempSync(join(tmpdir(), "ballpark-memory-"));
// A copy, which a build in the meantime cannot change.
const worker = join(folder, "worker.mjs");
copyFileSync(built("edge/worker.js"), worker);
const filter = new RegExp(process.argv[2] ?? "");
for (const [name, { path, start, body }] of Object.entries(HEAVY_REQUESTS)) {
  if (!filter.test(name)) continue;
  let [passed, peak, outcome] = [0, 0, "answered"];
  for (let step = 0; step < MOST_STEPS && outcome === "answered"; step++) {
    const n = Math.round(start * GROWTH ** step);
    writeFileSync(join(folder, "body"), await body(n));
    const result = measure(worker, path, join(folder, "body"));
    [peak, outcome] = [Math.max(peak, result.peak), result.outcome];
    if (outcome === "answered") passed = n;
  }
  const fits = peak <= WORKER_BYTES && outcome !== "INTERNAL_ERROR";
  if (!fits) process.exitCode = 1;
  const megabytes = (peak / 1e6).toFixed(0).padStart(4);
  console.log(
    `${fits ? "ok  " : "FAIL"} ${megabytes} MB  ${name}: answered up to n = ${passed}, then ${outcome}`,
  );
}
rmSync(folder, { recursive: true });
