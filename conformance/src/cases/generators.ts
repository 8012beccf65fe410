// Inputs too large to write out. Each depends on its parameters alone, so a failure can be repeated.

import { z } from "zod";

const count = z.int().positive();
const seed = z.int().nonnegative();

export const generatorSchema = z.discriminatedUnion("name", [
  /** The integers from `from` to `to`, both included, rising or falling. A seed shuffles them. */
  z.strictObject({ name: z.literal("range"), from: z.int(), to: z.int(), seed: seed.optional() }),
  /** Each i from 1 to `distinct`, i times, shuffled. */
  z.strictObject({ name: z.literal("staircase"), distinct: count, seed }),
  /** Integers from 1 to `distinct`, where i is about i times rarer than 1. */
  z.strictObject({ name: z.literal("zipf"), count, distinct: count, seed }),
  /** Doubles of either sign, spread evenly over `decades` powers of ten. */
  z.strictObject({ name: z.literal("magnitudes"), count, decades: count.max(600), seed }),
  /** -n, n - 1, -(n - 2) and so on: a stream that closes in on zero from both sides. */
  z.strictObject({ name: z.literal("funnel"), count }),
]);

export type Generator = z.infer<typeof generatorSchema>;

export function generate(generator: Generator): number[] {
  switch (generator.name) {
    case "range": {
      const { from, to, seed } = generator;
      const values = times(Math.abs(to - from) + 1, (i) => (from < to ? from + i : from - i));
      return seed === undefined ? values : shuffled(values, seed);
    }
    case "staircase":
      return shuffled(times(generator.distinct, (i) => times(i + 1, () => i + 1)).flat(), generator.seed);
    case "zipf": {
      const random = randomOf(generator.seed);
      return times(generator.count, () => Math.floor((generator.distinct + 1) ** random()));
    }
    case "magnitudes": {
      const random = randomOf(generator.seed);
      const sign = (): number => (random() < 0.5 ? -1 : 1);
      return times(generator.count, () => sign() * 10 ** ((random() - 0.5) * generator.decades));
    }
    case "funnel":
      return times(generator.count, (i) => (generator.count - i) * (i % 2 === 0 ? -1 : 1));
  }
}

function times<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}

function shuffled(values: number[], seed: number): number[] {
  const random = randomOf(seed);
  for (let i = values.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [values[i], values[j]] = [values[j], values[i]];
  }
  return values;
}

/** Uniform in [0, 1): a Weyl sequence through MurmurHash3's finalizer. Owned here, so that cases never shift. */
function randomOf(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
