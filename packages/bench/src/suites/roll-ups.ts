// What merging in tiers does to the two quantile sketches: the t-digest grows, and copies of one KLL share its error.

import { lognormal, streamOf } from "../data/streams.js";
import type { Row } from "../report/rows.js";
import { LIBRARY } from "../setup/peers.js";

const { KllSketch, TDigest }: typeof import("ballpark") = await import(LIBRARY);

type Digest = InstanceType<typeof TDigest<number>>;

const LENGTH = 10_240_000;
const PARTS = 512;
const TRIALS = 1000;
const TIERS = 6;
const COPIES = 7;

function digestOf(values: Float64Array): Digest {
  const digest = new TDigest();
  digest.addAll(values);
  return digest;
}

function merged(into: Digest, other: Digest): Digest {
  into.merge(other);
  return into;
}

function pairwise(parts: readonly Digest[]): Digest {
  const half = parts.length >> 1;
  return half === 0 ? parts[0] : merged(pairwise(parts.slice(0, half)), pairwise(parts.slice(half)));
}

/** Whether the share between any two of a thousand values is off by more than `massError`. */
function missesInTiers(seed: number): boolean {
  const values = streamOf(1000, (i) => (i * 389) % 1000);
  let sketch = new KllSketch({ seed });
  sketch.addAll(values);
  for (let tier = 0; tier < TIERS; tier++) {
    const union = new KllSketch({ seed });
    for (let copy = 0; copy < COPIES; copy++) union.merge(sketch);
    sketch = union;
  }
  const errors = Array.from(values, (value) => (sketch.rank(value) as number) - (value + 1) / values.length);
  return Math.max(...errors) - Math.min(...errors) > sketch.massError;
}

export function* studyRollUps(): Iterable<Row> {
  const row = (work: string, amount: number, unit: string): Row => ({
    work,
    ours: { name: "Ballpark", amount, unit },
  });
  const values = lognormal(LENGTH);
  const step = LENGTH / PARTS;
  const parts = (): Digest[] =>
    Array.from({ length: PARTS }, (_, i) => digestOf(values.subarray(i * step, (i + 1) * step)));
  for (const [how, digest] of [
    ["in one piece", digestOf(values)],
    [`in ${PARTS} parts, merged one after another`, parts().reduce(merged)],
    [`in ${PARTS} parts, merged in pairs`, pairwise(parts())],
  ] as const) {
    yield row(`Saved size of a t-digest of ten million values, ${how}`, digest.toBytes().length / 1000, "kB");
  }
  const misses = Array.from({ length: TRIALS }, (_, seed) => missesInTiers(seed)).filter(Boolean).length;
  const work = `Seeds for which some share passes \`massError\`, after ${TIERS} tiers that each merge ${COPIES} copies of one KLL sketch`;
  yield row(work, (100 * misses) / TRIALS, "%");
}
