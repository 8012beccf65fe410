// What every sketch's contender does, in any language. Its last five arguments are the method, the input's
// path, the seconds of warm-up, the number of timed passes and the first seed. It prints one `Pass` a line,
// as JSON. A pass covers making the sketch, adding every value, and the query.

import { readFileSync } from "node:fs";

export interface Counted {
  readonly item: string | number;
  readonly count?: number;
  readonly lower?: number;
  readonly upper?: number;
}

export interface Pass {
  readonly seconds: number;
  /** The values at `PERCENTAGES`, the `TOP` items, or the one number of distinct values. */
  readonly answer: number[] | Counted[];
}

export const PERCENTAGES: readonly number[] = Array.from({ length: 999 }, (_, i) => (i + 1) / 1000);
export const TOP = 10;
/** A live sketch is asked for its p99 after each of this many values, the last of its input. */
export const LIVE_QUESTIONS = 10_000;

/** Loads the input, which is not timed, and gives the work that is. */
export type Method = (path: string) => (seed: number) => Pass["answer"];

export function readNumbers(path: string): Float64Array {
  return new Float64Array(new Uint8Array(readFileSync(path)).buffer);
}

export function readStrings(path: string): string[] {
  return readFileSync(path, "utf8").split("\n");
}

/** Each text is one flat string, however often it comes. A `Map` is fastest on these. */
export function readSharedStrings(path: string): string[] {
  const strings = readStrings(path);
  const distinct: string[] = JSON.parse(JSON.stringify([...new Set(strings)]));
  const copies = new Map(distinct.map((text) => [text, text]));
  return strings.map((text) => copies.get(text) as string);
}

export function compete(methods: Record<string, Method>): void {
  const [method, path, warmUpSeconds, passes, firstSeed] = process.argv.slice(-5);
  const work = methods[method](path);
  const warm = performance.now() + 1000 * Number(warmUpSeconds);
  while (performance.now() < warm) work(0);
  for (let pass = 0; pass < Number(passes); pass++) {
    const start = performance.now();
    const answer = work(Number(firstSeed) + pass);
    console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, answer } satisfies Pass));
  }
}
