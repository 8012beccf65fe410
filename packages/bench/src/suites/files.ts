// The command beside DuckDB, as whole processes.

import { flights, orders, urls } from "../data/files.js";
import { ballparkCommand, type Cost, costsOf, duckDb, type Question } from "../measure/commands.js";
import { type Row, ratioOfAtLeast, type Target, under } from "../report/rows.js";

const ROUNDS = 5;
const OF_FLIGHTS = [
  { command: "top-k", column: "origin" },
  { command: "percentile", column: "delay" },
] as const;

function duel(question: Question, rounds: number): Cost[] {
  return costsOf([ballparkCommand(question), duckDb(question)], rounds);
}

function timeRow(work: string, [ours, other]: readonly Cost[], target?: Target): Row {
  return { work, ours: ours.time, other: other.time, target };
}

function memoryRow(work: string, [ours, other]: readonly Cost[], target?: Target): Row {
  return { work: `${work}: memory`, ours: ours.memory, other: other.memory, target };
}

export function* csv(rounds = ROUNDS): Iterable<Row> {
  for (const asked of OF_FLIGHTS) {
    const question = { ...asked, file: flights(10, "csv") };
    const tenth = { ...ballparkCommand({ ...asked, file: flights(1, "csv") }), name: "100 MB" };
    const [ours, duck, small] = costsOf([ballparkCommand(question), duckDb(question), tenth], rounds);
    const work = `\`${asked.command}\`, 1 GB of CSV`;
    yield timeRow(work, [ours, duck], ratioOfAtLeast(1.5));
    yield timeRow(work, [ours, small], ratioOfAtLeast(0.1));
    yield memoryRow(work, [ours, duck], ratioOfAtLeast(1));
    yield memoryRow(work, [ours, small], ratioOfAtLeast(0.8));
  }
}

export function* queries(rounds = 3): Iterable<Row> {
  const file = flights(10, "csv");
  const questions: Record<string, Question> = {
    "`top-k --group-by origin`": { command: "top-k", file, column: "destination", groupBy: "origin" },
    "`percentile --group-by origin`": { command: "percentile", file, column: "delay", groupBy: "origin" },
    '`top-k --where "delay > 15"`': { command: "top-k", file, column: "origin", where: "delay > 15" },
    "`top-k`, a million distinct URLs": { command: "top-k", file: urls(), column: "url" },
  };
  for (const [work, question] of Object.entries(questions)) yield timeRow(work, duel(question, rounds));
}

function* format(name: string, ratio: number, rounds: number): Iterable<Row> {
  const file = flights(10, name.toLowerCase());
  for (const asked of OF_FLIGHTS) {
    yield timeRow(`\`${asked.command}\`, ${name}`, duel({ ...asked, file }, rounds), ratioOfAtLeast(ratio));
  }
}

export function ndjson(rounds = 3): Iterable<Row> {
  return format("NDJSON", 1, rounds);
}

export function parquet(rounds = ROUNDS): Iterable<Row> {
  return format("Parquet", 0.5, rounds);
}

export function* groups(rounds = 3): Iterable<Row> {
  for (const command of ["top-k", "percentile", "kll"] as const) {
    const column = command === "top-k" ? "product" : "price";
    const costs = duel({ command, file: orders(), column, groupBy: "customer" }, rounds);
    const work = `\`${command}\`, 100,000 groups`;
    yield timeRow(work, costs);
    yield memoryRow(work, costs, under(512, "MB"));
  }
}
