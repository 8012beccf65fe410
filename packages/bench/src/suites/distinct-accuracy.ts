// The bias of distinct counts, and how often their bounds hold, over many sets of each size.

import type { CountErrors } from "../report/count-plot.js";
import { percent } from "../report/rows.js";
import { LIBRARY } from "../setup/peers.js";

const { HllSketch }: typeof import("ballpark") = await import(LIBRARY);

type Sketch = InstanceType<typeof HllSketch<bigint>>;

/** Sizes, and how many sets of each are counted whole, and as many again in parts. Large sets cost the time. */
const STUDY: readonly [size: number, sets: number][] = [
  [1, 2000],
  [10, 2000],
  [100, 2000],
  [400, 2000],
  [1000, 2000],
  [10_000, 2000],
  [100_000, 1000],
  [1_000_000, 300],
  [10_000_000, 50],
  [100_000_000, 15],
];
const PARTS = 10;

const block = BigInt64Array.from({ length: 16_384 }, (_, i) => BigInt(i));
const words = new Int32Array(block.buffer);
let blocksMade = 0;

/** Adds so many integers that no sketch has seen: runs of consecutive ones, as ids are. */
function addNew(sketch: Sketch, count: number): void {
  for (let left = count; left > 0; left -= block.length) {
    const length = Math.min(left, block.length);
    blocksMade++;
    for (let i = 0; i < length; i++) words[2 * i + 1] = blocksMade;
    sketch.addAll(block.subarray(0, length));
  }
}

function sketchOf(size: number, isMerged: boolean): Sketch {
  const sketch = new HllSketch<bigint>();
  if (!isMerged) addNew(sketch, size);
  for (let left = size; isMerged && left > 0; left -= Math.ceil(size / PARTS)) {
    const part = new HllSketch<bigint>();
    addNew(part, Math.min(left, Math.ceil(size / PARTS)));
    sketch.merge(HllSketch.fromBytes(part.toBytes()));
  }
  return sketch;
}

export function* studyCounts(): Iterable<CountErrors> {
  for (const [size, sets] of STUDY) {
    for (const isMerged of [false, true]) {
      const sketches = Array.from({ length: sets }, () => sketchOf(size, isMerged));
      const errors = sketches.map((sketch) => sketch.estimate() / size - 1).sort((a, b) => a - b);
      const held = sketches
        .map((sketch) => sketch.bounds())
        .filter(({ lower, upper }) => lower <= size && size <= upper);
      // A study may fall short of 99% by chance, but hardly by four standard deviations.
      if (sets - held.length > 0.01 * sets + 4 * Math.sqrt(0.01 * sets)) {
        throw new Error(
          `The bounds of a distinct count held for only ${held.length} of ${sets} sets of ${size}.`,
        );
      }
      const outside = Math.floor(0.005 * sets);
      yield {
        size,
        isMerged,
        sets,
        bias: errors.reduce((sum, error) => sum + error) / sets,
        spread: [errors[outside], errors[sets - 1 - outside]],
        coverage: held.length / sets,
        promised: sketches[0].relativeError,
      };
    }
  }
}

export const COUNTS_HEADER = [
  "Distinct values",
  "Sets",
  "Mean error, whole",
  "Merged",
  "Within bounds, whole",
  "Merged",
];

export function countsTable(counts: readonly CountErrors[]): string[][] {
  return STUDY.map(([size, sets]) => {
    const both = counts.filter((errors) => errors.size === size);
    return [
      size.toLocaleString("en-US"),
      sets.toLocaleString("en-US"),
      ...both.map(({ bias }) => percent(bias)),
      ...both.map(({ coverage }) => `${(100 * coverage).toFixed(1)}%`),
    ];
  });
}
