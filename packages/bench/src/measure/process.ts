import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { PACKAGE } from "../setup/cache.js";
import type { Command } from "../setup/peers.js";

export interface Finished {
  readonly output: string;
  /** By the wall clock, from start to exit. */
  readonly seconds: number;
  /** Only of a command made by `watchedNode`. */
  readonly peakBytes: number;
}

/** These would slow the start of every Node process, which would pull each ratio towards 1. */
const { NODE_OPTIONS: _options, NODE_EXTRA_CA_CERTS: _certificates, ...env } = process.env;

export function watchedNode(...args: string[]): Command {
  return [process.execPath, "--require", join(PACKAGE, "contenders/usage.cjs"), ...args];
}

export function runProcess([program, ...args]: Command): Finished {
  const start = performance.now();
  const { status, error, output, stdout, stderr } = spawnSync(program, args, {
    env,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${error?.message ?? stderr}`);
  return { output: String(stdout), seconds, peakBytes: Number(String(output[3])) };
}

/** Gives each contender's results. They take turns, so that a slow spell of the machine falls on them all. */
export function inTurns<Contender, Result>(
  contenders: readonly Contender[],
  rounds: number,
  run: (contender: Contender, round: number) => Result,
): Result[][] {
  const results = contenders.map((): Result[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const turn of contenders.keys()) {
      const index = (round + turn) % contenders.length;
      results[index].push(run(contenders[index], round));
    }
  }
  return results;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
