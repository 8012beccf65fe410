// DuckDB makes the JSON itself, so that its time holds no conversion of rows to Python.

import { literal } from "../data/files.js";
import { peerBound } from "../exact/bounds.js";
import { pythonScript } from "../setup/peers.js";
import { type Answers, K, PERCENTAGES, type Program, type Question } from "./question.js";

/** DuckDB has no reader of logs. Split at spaces, the quoted request is the sixth cell. */
function tableOf({ file, byHour }: Question): string {
  if (file.endsWith(".log")) {
    const cells = `read_csv(${literal(file)}, delim = ' ', quote = '"', header = false)`;
    return `(SELECT split_part(#6, ' ', 2) AS path FROM ${cells})`;
  }
  // Left to itself it would read the times as zoned, and cut them to hours far more slowly.
  return byHour ? `read_csv(${literal(file)}, types = {time: 'TIMESTAMP'})` : literal(file);
}

export function rowsOf(question: Question): string {
  return `FROM ${tableOf(question)} ${question.where ? `WHERE ${question.where}` : ""}`;
}

export function keyOf({ groupBy, byHour }: Question): string | undefined {
  return byHour ? "epoch_ms(date_trunc('hour', time))" : groupBy;
}

function groupsOf(question: Question): string {
  const { command, column, percentages = PERCENTAGES, exactly } = question;
  if (command === "describe") {
    return `SELECT column_name AS key, [count] AS answer FROM (SUMMARIZE ${rowsOf(question)})`;
  }
  const quantiles = `approx_quantile(${column}, [${percentages}])`;
  const answer = {
    "top-k": `[{item: item} FOR item IN approx_top_k(${column}, ${K})]`,
    percentile: quantiles,
    kll: quantiles,
    distinct: exactly ? `[count(DISTINCT ${column})]` : `[approx_count_distinct(${column})]`,
  }[command];
  const key = keyOf(question);
  return `SELECT ${key ?? "''"} AS key, ${answer} AS answer ${rowsOf(question)} ${key ? "GROUP BY key" : ""}`;
}

export function duckDb(question: Question): Program {
  const parse = (output: string): Answers =>
    new Map(
      (JSON.parse(output) as { key: unknown; answer: never }[]).map((row) => [`${row.key}`, row.answer]),
    );
  return {
    name: "DuckDB",
    question,
    command: pythonScript("with_duckdb", `SELECT to_json(list(t)) FROM (${groupsOf(question)}) AS t`),
    answer: { bound: peerBound(question.command), parse },
  };
}
