// Seeded inputs for property tests. Nothing here comes from the code under test.

export type Random = () => number;

/** Uniform in [0, 1): a Weyl sequence through MurmurHash3's finalizer. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** An integer from 0 to `bound` - 1. */
export const below = (random: Random, bound: number) => Math.floor(random() * bound);

/** `first` to `last`, both included. */
export const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i);

export function shuffled<T>(values: Iterable<T>, random: Random): T[] {
  const result = Array.from(values);
  for (let i = result.length - 1; i > 0; i--) {
    const j = below(random, i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}

type Shape = (n: number, random: Random) => number[];

const each =
  (value: (i: number, n: number, random: Random) => number): Shape =>
  (n, random) =>
    Array.from({ length: n }, (_, i) => value(i, n, random));

/** Each gives n safe integers, none negative, so that every numeric type wide enough can take them. */
export const SHAPES = {
  uniform: each((_, n, random) => below(random, n / 4)),
  "heavy-tailed": each((_, __, random) => Math.min(Math.floor((1 - random()) ** -3), 2 ** 52)),
  sorted: each((i) => Math.floor(i / 3)),
  reversed: each((i, n) => Math.floor((n - i) / 3)),
  "few-valued": each((_, __, random) => Math.floor(7 * random() ** 2)),
  "all-unique": (n, random) => shuffled(range(0, n - 1), random),
  drifting: each((i, n, random) => 100 * Math.floor((20 * i) / n) + Math.floor(300 * random() ** 4)),
} satisfies Record<string, Shape>;

/** Cuts values into consecutive parts at random places. Some parts may be empty. */
export function split<T>(values: readonly T[], parts: number, random: Random): T[][] {
  const cuts = range(2, parts).map(() => below(random, values.length + 1));
  const edges = [0, ...cuts.sort((a, b) => a - b), values.length];
  return range(0, parts - 1).map((i) => values.slice(edges[i], edges[i + 1]));
}

/** Reduces parts to one along a random tree. */
export function mergeAtRandom<T>(parts: readonly T[], random: Random, merge: (a: T, b: T) => T): T {
  const pool = [...parts];
  const take = () => pool.splice(below(random, pool.length), 1)[0];
  while (pool.length > 1) pool.push(merge(take(), take()));
  return pool[0];
}
