// Runs grown queries in a process of its own. It writes each query to a file first, so that a crash has a culprit.
//
//   node main.js GRAMMAR_JSON LATEST_QUERY_FILE SEED ROUNDS

import { readFileSync, writeFileSync } from "node:fs";
import { BallparkError } from "@ballpark/core";
import { localEngine, parseQuery, sourceOf } from "../../src/index.js";
import { Grower, STEPS } from "./growing.js";
import { SERVICE_LIMITS } from "./limits.js";

const [grammar, latest, seed, rounds] = process.argv.slice(2);
const grower = new Grower(JSON.parse(readFileSync(grammar, "utf8")), Number(seed));
const limits = { ...SERVICE_LIMITS, maxWork: 5e6 };
const LONGEST_MESSAGE = 1000;

const rows = Array.from({ length: 40 }, (_, n) => ({
  n: n + 1,
  x: n / 8,
  s: "aé,".repeat(n),
  url: `https://example.com/${n}?a=${n}`,
  a: [n, 1],
  r: { f: BigInt(n) },
  m: new Map([["a", n]]),
  t: new Date(n * 1e10),
  b: n % 2 === 0,
}));
const engine = localEngine({ tables: new Map([["t", sourceOf([...rows, {}], "t")]]) });

const counts = { calls: [0, 0], inflated: [0, 0], sentences: [0, 0] };
const answeredNames = new Set();
let limited = 0;

async function isAnswered(kind, sql) {
  writeFileSync(latest, sql);
  counts[kind][1]++;
  try {
    await engine.run(parseQuery(sql, limits), { limits });
    counts[kind][0]++;
    return true;
  } catch (error) {
    const isClear =
      error instanceof BallparkError &&
      error.code !== "INTERNAL_ERROR" &&
      error.message.length < LONGEST_MESSAGE;
    if (!isClear) throw error;
    limited += +error.code.startsWith("LIMIT_EXCEEDED");
    return false;
  }
}

for (let round = 0; round < Number(rounds); round++) {
  for (const entry of STEPS) {
    const step = grower.call(entry);
    const readsState = /state|sketch|left/.test(entry.parameters[0] ?? "") && /_/.test(entry.name);
    const core = readsState ? grower.pick(grower.aggregates) : grower.operand();
    const expression = step.replace("@", () => core);
    const sql = readsState
      ? `SELECT ${step.replace("@", "c")} FROM (SELECT ${core} AS c FROM t)`
      : `SELECT ${expression} FROM t`;
    if (!(await isAnswered("calls", sql))) continue;
    answeredNames.add(entry.name);
    if (!readsState) grower.keep(expression);
    if (entry.kind === "scalar" && !readsState && grower.below(4) === 0)
      await isAnswered("inflated", grower.inflated(step, core));
    if (grower.below(2)) await isAnswered("sentences", grower.sentence("Statement"));
  }
}

const shares = Object.fromEntries(
  Object.entries(counts).map(([kind, [answered, asked]]) => [kind, answered / asked]),
);
const peakBytes = 1024 * process.resourceUsage().maxRSS;
console.log(JSON.stringify({ ...shares, functions: answeredNames.size / STEPS.length, limited, peakBytes }));
