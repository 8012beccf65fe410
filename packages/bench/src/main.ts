import { parseArgs } from "node:util";
import { PARTS, type Part } from "./parts.js";
import { writeSetting } from "./report/page.js";

const LISTING = Object.entries(PARTS).map(
  ([name, { suites }]) => `    ${name.padEnd(10)}${Object.keys(suites).join(", ")}`,
);
const USAGE = `Usage: npm run bench -- [PART | SUITE]... [--rounds N] [--write]

  --rounds N  How many processes to time for each contender.
  --write     Rewrite the manual's tables and pictures of each part that was run whole.

  The parts and their suites. Default: all.
${LISTING.join("\n")}`;

const COLUMN_WIDTHS = [47, 9, 33, 8, 8];

function print(cells: readonly string[]): void {
  const padded = cells.map((cell, i) => cell.replace(/[`*]/g, "").padEnd(COLUMN_WIDTHS[i] ?? 0));
  console.log(padded.join(" ").trimEnd());
}

function measure(part: Part, suites: readonly string[], rounds?: number): unknown[] {
  print(part.header);
  const results: unknown[] = [];
  for (const suite of suites) {
    for (const result of part.suites[suite](rounds)) {
      print(part.cellsOf(result));
      results.push(result);
    }
  }
  console.log();
  return results;
}

function main(): void {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: "string" }, write: { type: "boolean" }, help: { type: "boolean" } },
  });
  if (values.help) {
    console.log(USAGE);
    return;
  }
  const names = Object.entries(PARTS).flatMap(([name, { suites }]) => [name, ...Object.keys(suites)]);
  if (!positionals.every((name) => names.includes(name)) || !/^[1-9]\d*$/.test(values.rounds ?? "1")) {
    throw new Error(USAGE);
  }

  const isAsked = (name: string): boolean => positionals.length === 0 || positionals.includes(name);
  let missed = 0;
  for (const [name, part] of Object.entries(PARTS)) {
    const all = Object.keys(part.suites);
    const suites = isAsked(name) ? all : all.filter(isAsked);
    if (suites.length === 0) continue;
    const results = measure(part, suites, values.rounds ? Number(values.rounds) : undefined);
    missed += results.filter(part.isMissed).length;
    if (values.write && suites.length === all.length) part.write(results);
  }
  if (values.write) writeSetting();
  console.log(`Every answer is within its bound. Rows that miss a target: ${missed}.`);
}

try {
  main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
