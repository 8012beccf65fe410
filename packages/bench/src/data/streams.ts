// Made-up values for the sketches. The same length always gives the same values.

import { countBelow } from "../exact/ranks.js";

/** Uniform on (0, 1): a Weyl sequence through MurmurHash3's finalizer. */
function seededRandom(): () => number {
  let state = 2025;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
}

export function streamOf(length: number, valueAt: (index: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = valueAt(i);
  return values;
}

export function lognormal(length: number): Float64Array {
  const random = seededRandom();
  return streamOf(length, () =>
    Math.exp(Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random())),
  );
}

/** Ranks from 1 to `ranks`, each drawn in proportion to rank^-1.1. */
export function zipf(length: number, ranks = 1_000_000): Float64Array {
  let total = 0;
  const cumulative = streamOf(ranks, (i) => {
    total += (i + 1) ** -1.1;
    return total;
  });
  const random = seededRandom();
  return streamOf(length, () => 1 + countBelow(cumulative, random() * total));
}

const FOLDERS = ["/products", "/api/v2/orders", "/static/images", "/blog/2025", "/api/v2/users"];

/** The paths of a web site's requests: 21,000 of them, of about 20 bytes. */
export function requestPaths(length: number): string[] {
  return Array.from(
    zipf(length, 21_000),
    (rank) => `${FOLDERS[rank % FOLDERS.length]}/${(rank * 389) % 1000}-${rank}`,
  );
}

/** Distinct integers in a scattered order. */
export function unique(length: number): Float64Array {
  return streamOf(length, (i) => Math.imul(i, 0x9e3779b1));
}

/** A stream, and the rearrangements of it that tend to trouble a sketch. */
export function shapesOf(random: Float64Array): Record<string, Float64Array> {
  const sorted = random.toSorted();
  return {
    random,
    sorted,
    reversed: sorted.toReversed(),
    constant: streamOf(random.length, () => 7),
    "all-unique": unique(random.length),
  };
}
