// Times whole processes that answer a question about a file, and checks their answers.

import { closeSync, openSync, readSync } from "node:fs";
import { withinBound } from "../exact/bounds.js";
import { errorOf } from "../exact/judge.js";
import type { Program } from "../programs/question.js";
import type { Figure } from "../report/rows.js";
import { type Finished, inTurns, median, runProcess } from "./process.js";

export interface Cost {
  readonly time: Figure;
  readonly memory: Figure;
}

/** For each program, its median time and peak memory, and its worst error. */
export function costsOf(programs: readonly Program[], rounds: number): Cost[] {
  // A file that has left the page cache would slow only the first to read it.
  for (const file of new Set(programs.map(({ question }) => question.file))) readThrough(file);
  return inTurns(programs, rounds, ({ command }) => runProcess(command)).map((runs, i) => {
    const { name } = programs[i];
    const error = checkedError(programs[i], runs);
    return {
      time: { name, amount: median(runs.map((run) => run.seconds)), unit: "s", error },
      memory: { name, amount: median(runs.map((run) => run.peakBytes)) / 1e6, unit: "MB" },
    };
  });
}

function checkedError({ name, question, answer }: Program, runs: readonly Finished[]): number | undefined {
  if (!answer) return undefined;
  const outputs = new Set(runs.map((run) => run.output));
  const error = Math.max(...Array.from(outputs, (output) => errorOf(question, answer.parse(output))));
  return withinBound(`${name} (${JSON.stringify(question)})`, error, answer.bound);
}

function readThrough(path: string): void {
  const descriptor = openSync(path, "r");
  const buffer = new Uint8Array(1 << 20);
  while (readSync(descriptor, buffer) > 0);
  closeSync(descriptor);
}
