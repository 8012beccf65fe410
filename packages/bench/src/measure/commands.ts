// Times whole processes that answer a question about a file: Ballpark's command, and DuckDB.

import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import type { Counted } from "../../contenders/protocol.js";
import { fileOf, literal } from "../data/files.js";
import { BOUNDS, withinBound } from "../exact/bounds.js";
import { Counts } from "../exact/counts.js";
import { Ranks } from "../exact/ranks.js";
import type { Figure } from "../report/rows.js";
import { DIST } from "../setup/cache.js";
import { type Command, script } from "../setup/peers.js";
import { inTurns, median, runProcess, watchedNode } from "./process.js";

export interface Question {
  readonly command: "top-k" | "percentile" | "kll";
  readonly file: string;
  readonly column: string;
  readonly groupBy?: string;
  readonly where?: string;
}

/** The percentiles or the top items of each group. Without groups, the one key is empty. */
type Answers = Map<string, number[] | Counted[]>;

export interface Program {
  readonly name: string;
  readonly question: Question;
  readonly command: Command;
  readonly bound: number;
  parse(output: string): Answers;
}

export interface Cost {
  readonly time: Figure;
  readonly memory: Figure;
}

/** The command's defaults. */
const K = 5;
const PERCENTAGES = [0.5, 0.9, 0.99];

export function ballparkCommand(question: Question): Program {
  const { command, file, column, groupBy, where } = question;
  const flags = Object.entries({ column, "group-by": groupBy, where, format: "json" })
    .filter(([, value]) => value !== undefined)
    .map(([flag, value]) => `--${flag}=${value}`);
  return {
    name: "Ballpark",
    question,
    command: watchedNode(join(DIST, "cli/run.js"), command, file, ...flags),
    bound: BOUNDS[command],
    parse(output): Answers {
      const answers: Answers = new Map();
      for (const row of JSON.parse(output)) {
        const key = groupBy ? row[groupBy] : "";
        answers.set(key, [...(answers.get(key) ?? []), command === "top-k" ? row : row.value]);
      }
      return answers;
    },
  };
}

/** DuckDB makes the JSON itself, so that its time holds no conversion of rows to JavaScript. */
export function duckDb(question: Question): Program {
  const { command, column, groupBy } = question;
  const isTopK = command === "top-k";
  const answer = isTopK ? `approx_top_k(${column}, ${K})` : `approx_quantile(${column}, [${PERCENTAGES}])`;
  const groups = `SELECT ${groupBy ?? "''"} AS key, ${answer} AS answer ${rowsOf(question)}`;
  const query = `SELECT to_json(list(t)) FROM (${groups} ${groupBy ? "GROUP BY key" : ""}) AS t`;
  return {
    name: "DuckDB",
    question,
    command: watchedNode(script("duckdb"), query),
    bound: BOUNDS.peer,
    parse(output): Answers {
      const rows: { key: string; answer: number[] }[] = JSON.parse(output);
      return new Map(
        rows.map(({ key, answer }) => [key, isTopK ? answer.map((item) => ({ item })) : answer]),
      );
    },
  };
}

function rowsOf({ file, where }: Question): string {
  return `FROM ${literal(file)} ${where ? `WHERE ${where}` : ""}`;
}

/** The error of the worst group, by DuckDB's exact count of every value. */
function judgeOf(question: Question): (answers: Answers) => number {
  const { command, column, groupBy = "''" } = question;
  const path = fileOf(
    "exact.ndjson",
    `SELECT key, list(value ORDER BY value) AS values, list(n ORDER BY value) AS counts
     FROM (SELECT ${groupBy} AS key, ${column} AS value, count(*) AS n ${rowsOf(question)} GROUP BY 1, 2)
     WHERE value IS NOT NULL GROUP BY key`,
  );
  const groups = readFileSync(path, "utf8").trim().split("\n");
  const errorOf = (group: string, answers: Answers): number => {
    const { key, values, counts } = JSON.parse(group);
    const answer = answers.get(key) ?? [];
    return command === "top-k"
      ? new Counts(values, counts).errorOf(K, answer as Counted[])
      : new Ranks(values, counts).errorOf(PERCENTAGES, answer as number[]);
  };
  return (answers) =>
    answers.size === groups.length
      ? groups.reduce((worst, group) => Math.max(worst, errorOf(group, answers)), 0)
      : Infinity;
}

/** For each program, its median time and peak memory, and its worst error. */
export function costsOf(programs: readonly Program[], rounds: number): Cost[] {
  // A file that has left the page cache would slow only the first to read it.
  for (const file of new Set(programs.map(({ question }) => question.file))) readThrough(file);
  return inTurns(programs, rounds, ({ command }) => runProcess(command)).map((runs, i) => {
    const { name, question, bound, parse } = programs[i];
    const judge = judgeOf(question);
    const outputs = new Set(runs.map((run) => run.output));
    const error = Math.max(...Array.from(outputs, (output) => judge(parse(output))));
    withinBound(`${name} (${JSON.stringify(question)})`, error, bound);
    return {
      time: { name, amount: median(runs.map((run) => run.seconds)), unit: "s", error },
      memory: { name, amount: median(runs.map((run) => run.peakBytes)) / 1e6, unit: "MB" },
    };
  });
}

function readThrough(path: string): void {
  const descriptor = openSync(path, "r");
  const buffer = new Uint8Array(1 << 20);
  while (readSync(descriptor, buffer) > 0);
  closeSync(descriptor);
}
