import { join } from "node:path";
import type { Counted } from "../../contenders/protocol.js";
import { BOUNDS } from "../exact/bounds.js";
import { watchedNode } from "../measure/process.js";
import { DIST } from "../setup/cache.js";
import { type Answers, type Program, piped, type Question } from "./question.js";

type Row = Record<string, string | number>;

const ANSWER_OF_ROW: Record<Question["command"], (row: Row) => unknown> = {
  "top-k": (row) => row,
  percentile: ({ value }) => value,
  kll: ({ value }) => value,
  distinct: ({ count }) => count,
  describe: ({ count }) => count,
};

function keyOf({ command, byHour, groupBy }: Question, row: Row): string {
  const { column, time } = row;
  if (command === "describe") return String(column);
  if (byHour) return String(Date.parse(String(time)));
  return groupBy ? String(row[groupBy]) : "";
}

export function ballparkCommand(question: Question): Program {
  const { command, file, column, groupBy, byHour, where, percentages, isPiped } = question;
  const every = byHour ? "1h" : undefined;
  const flags = Object.entries({ column, "group-by": groupBy, every, where, percentages, format: "json" })
    .filter(([, value]) => value !== undefined)
    .map(([flag, value]) => `--${flag}=${value}`);
  const ballpark = watchedNode(join(DIST, "cli/run.js"), command, isPiped ? "-" : file, ...flags);
  const parse = (output: string): Answers => {
    const answers = new Map<string, unknown[]>();
    for (const row of JSON.parse(output) as Row[]) {
      const key = keyOf(question, row);
      answers.set(key, [...(answers.get(key) ?? []), ANSWER_OF_ROW[command](row)]);
    }
    return answers as Map<string, number[] | Counted[]>;
  };
  return {
    name: "Ballpark",
    question,
    command: isPiped ? piped(file, ballpark) : ballpark,
    answer: { bound: BOUNDS[command], parse },
  };
}
