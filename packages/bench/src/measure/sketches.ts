// Times sketches on values in memory. contenders/protocol.ts has the other side.

import { writeFileSync } from "node:fs";
import { type Counted, type Pass, PERCENTAGES, TOP } from "../../contenders/protocol.js";
import { BOUNDS, withinBound } from "../exact/bounds.js";
import { Counts } from "../exact/counts.js";
import { Ranks } from "../exact/ranks.js";
import type { Figure } from "../report/rows.js";
import { inCache } from "../setup/cache.js";
import { type Command, LIBRARY, script } from "../setup/peers.js";
import { inTurns, median, runProcess } from "./process.js";

export interface Input {
  readonly path: string;
  readonly length: number;
  errorOf(answer: Pass["answer"]): number;
}

export interface Entrant {
  readonly name: string;
  readonly command: Command;
  readonly input: Input;
  readonly bound: number;
  /** Timed passes in each process. */
  readonly passes?: number;
  readonly warmUpSeconds?: number;
}

function stored(name: string, values: Float64Array | string[]): Omit<Input, "errorOf"> {
  const path = inCache(`values-${name}`);
  writeFileSync(path, Array.isArray(values) ? values.join("\n") : values);
  return { path, length: values.length };
}

export function quantileInput(name: string, values: Float64Array): Input {
  const ranks = new Ranks(values.toSorted());
  return { ...stored(name, values), errorOf: (answer) => ranks.errorOf(PERCENTAGES, answer as number[]) };
}

export function topKInput(name: string, items: Float64Array | string[]): Input {
  const counts = new Counts(items);
  return { ...stored(name, items), errorOf: (answer) => counts.errorOf(TOP, answer as Counted[]) };
}

/** The error is a share of the true count. */
export function distinctInput(name: string, values: Float64Array | string[], count: number): Input {
  return { ...stored(name, values), errorOf: ([estimate]) => Math.abs((estimate as number) / count - 1) };
}

const METHOD_BOUNDS = {
  "kll-doubles": BOUNDS.kll,
  "kll-floats": BOUNDS.kll,
  "kll-longs": BOUNDS.kll,
  "kll-live": BOUNDS.kll,
  "kll-one-by-one": BOUNDS.kll,
  tdigest: BOUNDS.percentile,
  "tdigest-array": BOUNDS.percentile,
  "tdigest-typed-array": BOUNDS.percentile,
  "tdigest-live": BOUNDS.percentile,
  "top-k-integers": BOUNDS["top-k"],
  "top-k-strings": BOUNDS["top-k"],
  "top-k-paths": BOUNDS["top-k"],
  "top-k-one-by-one": BOUNDS["top-k"],
  "hll-longs": BOUNDS.distinct,
  "hll-strings": BOUNDS.distinct,
};
export type Method = keyof typeof METHOD_BOUNDS;

export function ballpark(method: Method, input: Input): Entrant {
  const command: Command = [process.execPath, script("ballpark"), LIBRARY, method];
  return { name: "Ballpark", command, input, bound: METHOD_BOUNDS[method] };
}

export function peer(name: string, program: Command, method: string, input: Input): Entrant {
  return { name, command: [...program, method], input, bound: BOUNDS.peer };
}

/** For each entrant, the median time a value, and the mean of its passes' errors. */
export function race(entrants: readonly Entrant[], rounds: number): Figure[] {
  return inTurns(entrants, rounds, runPasses).map((results, i) => {
    const { name, input, bound, command } = entrants[i];
    const passes = results.flat();
    const who = `${name} (${command.at(-1)} of ${input.path})`;
    const errors = passes.map(({ answer }) => withinBound(who, input.errorOf(answer), bound));
    return {
      name,
      amount: (1e9 * median(passes.map((pass) => pass.seconds))) / input.length,
      unit: "ns",
      error: errors.reduce((sum, error) => sum + error) / errors.length,
    };
  });
}

function runPasses({ command, input, passes = 3, warmUpSeconds = 1 }: Entrant, round: number): Pass[] {
  const settings = [warmUpSeconds, passes, round * passes].map(String);
  const { output } = runProcess([...command, input.path, ...settings]);
  return output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
