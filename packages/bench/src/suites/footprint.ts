// What it costs to start the command, and to ship one sketch to a browser.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { costsOf } from "../measure/costs.js";
import { inTurns, median, runProcess, watchedNode } from "../measure/process.js";
import { ballparkCommand } from "../programs/ballpark.js";
import { type Figure, type Row, under } from "../report/rows.js";
import { inCache, ROOT } from "../setup/cache.js";

export function* footprint(rounds = 21): Iterable<Row> {
  const file = join(ROOT, "docs/examples/days/2025-03-03.csv");
  const program = ballparkCommand({ command: "top-k", file, column: "path" });
  const [{ time }] = costsOf([program], 1);
  const empty = inCache("empty.cjs");
  writeFileSync(empty, "");
  const [ours, other] = inTurns([program.command, watchedNode(empty)], rounds, runProcess).map(
    (runs): Figure => ({
      name: "bare `node`",
      amount: 1000 * median(runs.map((run) => run.seconds)),
      unit: "ms",
    }),
  );
  yield {
    work: "`top-k`, a tiny file",
    ours: { ...ours, name: time.name, error: time.error },
    other,
    target: { text: "within 150 ms", isMet: (command, node) => command - node <= 150 },
  };

  const { outputFiles } = buildSync({
    stdin: { contents: 'export { KllSketch } from "ballpark";', resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  yield {
    work: "`import { KllSketch }`, minified and gzipped",
    ours: { name: "Ballpark", amount: gzipSync(outputFiles[0].contents).length / 1000, unit: "kB" },
    target: under(15, "kB"),
  };
}
