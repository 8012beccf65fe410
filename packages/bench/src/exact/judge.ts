// The error of a whole process's answers, by DuckDB's exact counts.

import { readFileSync } from "node:fs";
import type { Counted } from "../../contenders/protocol.js";
import { fileOf } from "../data/files.js";
import { keyOf, rowsOf } from "../programs/duckdb.js";
import { type Answers, K, PERCENTAGES, type Question } from "../programs/question.js";
import { Counts } from "./counts.js";
import { Ranks } from "./ranks.js";

/** The truth about a group: each of its values with its count, or one count alone. */
interface Truth {
  readonly key: string | number;
  readonly values: number[];
  readonly counts: number[];
}

interface Judge {
  /** A query with a `Truth` in each row. */
  truths(question: Question): string;
  errorOf(truth: Truth, answer: number[] | Counted[], question: Question): number;
}

function everyValue(question: Question): string {
  return `SELECT key, list(value ORDER BY value) AS values, list(n ORDER BY value) AS counts
    FROM (SELECT ${keyOf(question) ?? "''"} AS key, ${question.column} AS value, count(*) AS n
      ${rowsOf(question)} GROUP BY 1, 2)
    WHERE value IS NOT NULL GROUP BY key`;
}

const BY_RANK: Judge = {
  truths: everyValue,
  errorOf: ({ values, counts }, answer, { percentages = PERCENTAGES }) =>
    new Ranks(values, counts).errorOf(percentages, answer as number[]),
};

function relativeError({ counts: [exact] }: Truth, [count]: number[] | Counted[]): number {
  return typeof count === "number" ? Math.abs(count / exact - 1) : Infinity;
}

const JUDGES: Record<Question["command"], Judge> = {
  "top-k": {
    truths: everyValue,
    errorOf: ({ values, counts }, answer) => new Counts(values, counts).errorOf(K, answer as Counted[]),
  },
  percentile: BY_RANK,
  kll: BY_RANK,
  distinct: {
    truths: (question) =>
      `SELECT '' AS key, [count(DISTINCT ${question.column})] AS counts ${rowsOf(question)}`,
    errorOf: relativeError,
  },
  describe: {
    truths: (question) =>
      `SELECT name AS key, [value] AS counts FROM (UNPIVOT (SELECT count(COLUMNS(*)) ${rowsOf(question)}) ON *)`,
    errorOf: relativeError,
  },
};

/** The error of the worst group. It is infinite if a group is missing or invented. */
export function errorOf(question: Question, answers: Answers): number {
  const judge = JUDGES[question.command];
  const lines = readFileSync(fileOf("exact.ndjson", judge.truths(question)), "utf8")
    .trim()
    .split("\n");
  if (answers.size !== lines.length) return Infinity;
  return lines.reduce((worst, line) => {
    const truth: Truth = JSON.parse(line);
    return Math.max(worst, judge.errorOf(truth, answers.get(String(truth.key)) ?? [], question));
  }, 0);
}
