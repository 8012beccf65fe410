import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import peggy from "peggy";
import { afterAll, expect, test } from "vitest";

const { FUZZ_RUNS = "3000", SEED = "1" } = process.env;
/** A round calls each function of the registry once. */
const ROUNDS = Math.ceil(Number(FUZZ_RUNS) / 200);
const HEAP_MEGABYTES = 96;
/** With Node itself, and the typed arrays that the heap's cap does not cover. */
const PROCESS_BYTES = 300e6;
/** Far more than a run needs: it only tells a hang. */
const MILLISECONDS_PER_ROUND = 6000;

const folder = mkdtempSync(join(tmpdir(), "ballpark-fuzz-"));
afterAll(() => rmSync(folder, { recursive: true }));

test("grown queries are answered or refused, within a cap on memory and time", { timeout: 0 }, async () => {
  const [program, grammar, latest] = ["main.mjs", "grammar.json", "latest.sql"].map((name) =>
    join(folder, name),
  );
  const entryPoints = [join(import.meta.dirname, "fuzz/main.ts")];
  await build({ entryPoints, outfile: program, bundle: true, format: "esm", platform: "node" });
  const rules = peggy.parser.parse(
    readFileSync(join(import.meta.dirname, "../src/sql/grammar.peggy"), "utf8"),
    {
      reservedWords: [],
    },
  );
  writeFileSync(grammar, JSON.stringify(rules));

  const args = [`--max-old-space-size=${HEAP_MEGABYTES}`, program, grammar, latest, SEED, String(ROUNDS)];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    timeout: ROUNDS * MILLISECONDS_PER_ROUND,
  });
  expect(status, `${stderr.slice(-1500)}\nOn: ${readFileSync(latest, "utf8").slice(0, 1500)}`).toBe(0);

  // An engine that refused everything would pass so far.
  const outcome = JSON.parse(stdout);
  expect(outcome.calls).toBeGreaterThan(0.2);
  expect(outcome.functions).toBeGreaterThan(0.6);
  expect(outcome.inflated).toBeGreaterThan(0.3);
  expect(outcome.sentences).toBeGreaterThan(0.05);
  expect(outcome.limited).toBeGreaterThan(ROUNDS / 2);
  expect(outcome.peakBytes).toBeLessThan(PROCESS_BYTES);
});
