// A race: the command beside its peers, on one question about one file.

import type { Cost } from "../measure/costs.js";
import { amountOf, type Figure, rounded } from "./rows.js";

/** The least ratio of another program's time to Ballpark's. Without a name, it is the faster peer's. */
export interface RaceTarget {
  readonly ratio: number;
  readonly against?: string;
}

export interface Race {
  readonly work: string;
  readonly ours: Cost;
  readonly peers: readonly Cost[];
  /** What it costs only to read or to inflate the file. */
  readonly floor?: Cost;
  readonly targets: readonly RaceTarget[];
}

const PEERS = ["DuckDB", "Polars"];

/** The other's time over Ballpark's. */
export function ratioOf({ ours, peers, floor }: Race, against?: string): number {
  const others = against ? [...peers, floor].filter((cost) => cost?.time.name === against) : peers;
  return Math.min(...others.map((cost) => cost?.time.amount ?? Infinity)) / ours.time.amount;
}

export function missedTargets(race: Race): RaceTarget[] {
  return race.targets.filter(({ ratio, against }) => ratioOf(race, against) < ratio);
}

function figures({ ours, peers }: Race, measure: keyof Cost): (Figure | undefined)[] {
  return [ours[measure], ...PEERS.map((name) => peers.find(({ time }) => time.name === name)?.[measure])];
}

function describeTarget(race: Race, target: RaceTarget): string {
  const { ratio, against } = target;
  const verdict = missedTargets(race).includes(target) ? "**missed**" : "met";
  if (against === undefined) return `${ratio}×, ${verdict}`;
  const floor = race.floor?.time.name === against ? ` (${amountOf(race.floor.time)})` : "";
  return `${ratio}× ${against}${floor}, ${verdict}`;
}

export const TIME_HEADER: readonly string[] = ["Work", "Ballpark", ...PEERS, "Ratio", "Target"];

export function timeCells(race: Race): string[] {
  return [
    race.work,
    ...figures(race, "time").map((figure) => (figure ? amountOf(figure) : "")),
    race.peers.length > 0 ? `${rounded(ratioOf(race), 3)}×` : "",
    race.targets.map((target) => describeTarget(race, target)).join("; "),
  ];
}

export const MEMORY_HEADER: readonly string[] = ["Work", "Ballpark", ...PEERS];

export function memoryCells(race: Race): string[] {
  return [race.work, ...figures(race, "memory").map((figure) => (figure ? amountOf(figure) : ""))];
}
