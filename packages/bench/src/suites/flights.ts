// More questions about the flights, whose cells are short and unquoted, beside DuckDB alone.

import { flights } from "../data/files.js";
import { costsOf } from "../measure/costs.js";
import { ballparkCommand } from "../programs/ballpark.js";
import { duckDb } from "../programs/duckdb.js";
import type { Question } from "../programs/question.js";
import { type Row, ratioOfAtLeast } from "../report/rows.js";

const TOP = { command: "top-k", column: "origin" } as const;
const PERCENTILES = { command: "percentile", column: "delay" } as const;

const QUESTIONS: readonly [work: string, extension: string, question: Omit<Question, "file">][] = [
  ["`top-k --group-by origin`, CSV", "csv", { ...TOP, column: "destination", groupBy: "origin" }],
  ["`percentile --group-by origin`, CSV", "csv", { ...PERCENTILES, groupBy: "origin" }],
  ['`top-k --where "delay > 15"`, CSV', "csv", { ...TOP, where: "delay > 15" }],
  ["`top-k`, NDJSON", "ndjson", TOP],
  ["`percentile`, NDJSON", "ndjson", PERCENTILES],
  ["`top-k`, Snappy Parquet", "parquet", TOP],
  ["`percentile`, Snappy Parquet", "parquet", PERCENTILES],
];

export function* tidyTables(rounds = 3): Iterable<Row> {
  for (const [work, extension, asked] of QUESTIONS) {
    const question = { ...asked, file: flights(10, extension) };
    const [ours, other] = costsOf([ballparkCommand(question), duckDb(question)], rounds);
    yield { work, ours: ours.time, other: other.time, target: ratioOfAtLeast(1) };
  }
}
