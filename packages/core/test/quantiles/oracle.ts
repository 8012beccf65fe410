import { type Random, SHAPES } from "../support/data.js";

const each = (value: (i: number, n: number, random: Random) => number) => (n: number, random: Random) =>
  Array.from({ length: n }, (_, i) => value(i, n, random));

/** The common shapes, and those that break a t-digest which keeps no rank bounds. */
export const QUANTILE_SHAPES = Object.entries({
  ...SHAPES,
  "600 decades": each((_, __, random) => (random() < 0.5 ? -1 : 1) * 10 ** (600 * random() - 300)),
  "closing in from both sides": each((i, n) => (i % 2 === 0 ? i - n : n - i)),
  "suddenly narrow": each((i, n, random) => (i < n / 2 ? random() : 0.5 + random() / 1e9)),
});

interface Answers {
  quantiles(percentages: number[]): number[] | null;
  rank(value: number): number | null;
}

const STEPS = 500;

/** Measures sketches against the sorted values themselves: the worst error of a quantile or a rank, in ranks. */
export function oracle(values: ArrayLike<number>, weights?: number[]) {
  const order = weights?.map((_, i) => i).sort((a, b) => values[a] - values[b]);
  const sorted = order ? Float64Array.from(order, (i) => values[i]) : Float64Array.from(values).sort();
  const before = new Float64Array(sorted.length + 1);
  for (let i = 0; i < sorted.length; i++)
    before[i + 1] = before[i] + (order && weights ? weights[order[i]] : 1);
  const total = before[sorted.length];
  const weightWhile = (holds: (value: number) => boolean) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(sorted[middle])) low = middle + 1;
      else high = middle;
    }
    return before[low];
  };

  return (sketch: Answers) => {
    const answers = sketch.quantiles(Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS)) ?? [];
    if (answers[0] !== sorted[0] || answers[STEPS] !== sorted.at(-1)) throw new Error("Wrong extremes");
    return answers.reduce((worst, answer, step) => {
      const first = weightWhile((value) => value < answer) + 1;
      const last = weightWhile((value) => value <= answer);
      if (last < first) throw new Error(`${answer} is not a value of the input`);
      if (answer < answers[step - 1]) throw new Error(`The quantile falls at step ${step}`);
      const target = Math.max(1, Math.ceil((step * total) / STEPS));
      const probe = sorted[Math.floor((step / STEPS) * (sorted.length - 1))];
      const rankError =
        Math.round(Number(sketch.rank(probe)) * total) - weightWhile((value) => value <= probe);
      return Math.max(worst, first - target, target - last, Math.abs(rankError));
    }, 0);
  };
}
