import { expect, test } from "vitest";
import { DATE, DigestState, TDigest, TIMESTAMP } from "../../src/index.js";
import { oracle, QUANTILE_SHAPES } from "../quantiles/oracle.js";
import { below, mergeAtRandom, range, seeded, shuffled, split } from "../support/data.js";
import { failure } from "../support/errors.js";
import { FUZZ_RUNS } from "../support/fuzz.js";

function of(values, options = {}) {
  const digest = new TDigest(options);
  digest.addAll(values);
  return digest;
}

function merged(a, b) {
  a.merge(b);
  return a;
}

test("counts NaN and sorts it last, in any order and after a merge", () => {
  const values = [NaN, ...range(1, 99), NaN];
  const parts = split(shuffled(values, seeded(1)), 4, seeded(2)).map((part) => of(part));
  for (const digest of [of(values), TDigest.fromBytes(parts.reduce(merged).toBytes())]) {
    expect(digest.quantiles([0.1, 0.9, 1])).toEqual([11, 91, NaN]);
    expect([digest.rank(Infinity), digest.rank(NaN)]).toEqual([99 / 101, 1]);
  }
  expect(of([NaN]).quantiles([0, 1])).toEqual([NaN, NaN]);
});

test("never falls, and stays within 500 ranks of 50,000 at accuracy 100", () => {
  const answers = of(range(1, 50_000), { accuracy: 100 }).quantiles(range(0, 2000).map((i) => i / 2000));
  expect(answers).toEqual(answers.toSorted((a, b) => a - b));
  expect(Math.max(...answers.map((answer, i) => Math.abs(answer - 25 * i)))).toBeLessThanOrEqual(500);
});

test("keeps its accuracy through a merge of five parts", () => {
  const parts = range(0, 4).map((i) => of(range(20 * i + 1, 20 * i + 20), { accuracy: 10 }));
  expect(oracle(range(1, 100))(parts.reduce(merged))).toBeLessThanOrEqual(10);
});

test.each(QUANTILE_SHAPES)("keeps its bound on %s data at small and large accuracies", (_, shape) => {
  const random = seeded(3);
  for (const [accuracy, n, parts] of [
    [1, 50, 9],
    [2, 9000, 3],
    [7, 333, 100],
    [1000, 1000, 3],
    [1000, 40_000, 2],
  ]) {
    const values = shape(n, random);
    const digest = mergeAtRandom(
      split(values, parts, random).map((part) => of(part, { accuracy })),
      random,
      merged,
    );
    expect(oracle(values)(TDigest.fromBytes(digest.toBytes()))).toBeLessThanOrEqual(
      n > accuracy ? n / accuracy : 0,
    );
  }
});

test("is sharper in the tails than its bound", () => {
  const digest = of(shuffled(range(1, 100_000), seeded(4)), { accuracy: 100 });
  expect(Math.abs(digest.quantile(0.999) - 99_900)).toBeLessThan(100);
});

test("reports the accuracy of the coarsest values merged in", () => {
  const values = range(1, 20_000);
  const fine = () => of(values, { accuracy: 1000 });
  const coarse = () => of(values, { accuracy: 10 });
  for (const digest of [merged(fine(), coarse()), merged(coarse(), fine())]) {
    expect([digest.accuracy, digest.rankError]).toEqual([10, 0.1]);
    expect(oracle([...values, ...values])(TDigest.fromBytes(digest.toBytes()))).toBeLessThanOrEqual(4000);
  }
  expect(merged(fine(), of([], { accuracy: 10 })).accuracy).toBe(1000);
});

test.each([
  ["tinyint", [-128, 0, 127]],
  ["smallint", [-32_768, 1, 32_767]],
  ["int", [-(2 ** 31), 1, 2 ** 31 - 1]],
  ["bigint", [-(2n ** 63n), 2n ** 53n, 2n ** 63n - 1n]],
  ["float", [-Infinity, 0.5, NaN]],
  ["decimal(5,2)", ["-999.99", "0.10", "999.99"]],
  ["decimal(38,2)", [`-${"9".repeat(36)}.99`, `123456789${"0".repeat(20)}.00`, `${"9".repeat(36)}.99`]],
  ["date", ["1969-12-31", "2000-02-29", "2025-01-31"].map((text) => new Date(text))],
  ["timestamp", [-1, 0, 1_738_310_400_123].map((time) => new Date(time))],
  ["timestamp_ntz", [-1, 0, 1].map((time) => new Date(time))],
  ["interval year to month", ["P1M", "P1Y", "P16Y8M"]],
  ["interval day to second", ["PT0.000001S", "PT1S", "PT2H"]],
])("gives back values of %s, also from its bytes", (type, values) => {
  const digest = of(values.toReversed(), { type });
  for (const each of [digest, TDigest.fromBytes(digest.toBytes())]) {
    expect(each.quantiles([0, 0.5, 1])).toEqual(values);
    expect(each.rank(values[1])).toBe(2 / 3);
  }
});

test("takes its type from the first value, or from a merge", () => {
  expect([[1], [1n], [new Date(0)], [null]].map((values) => of(values).type)).toEqual([
    "DOUBLE",
    "BIGINT",
    "TIMESTAMP",
    "VOID",
  ]);
  expect(merged(of([]), of([2], { type: "bigint" })).max).toBe(2);
  expect(() => of(["1"])).toThrow(failure("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", "`type`"));
  expect(() => merged(of([1]), of([1n]))).toThrow(failure("SKETCH_MISMATCH", "BIGINT"));
});

test.each([
  [{ accuracy: 0 }, "VALUE_OUT_OF_RANGE"],
  [{ accuracy: 4_294_967_297 }, "VALUE_OUT_OF_RANGE"],
  [{ accuracy: 1.2 }, "UNEXPECTED_INPUT_TYPE"],
  [{ accuracy: null }, "UNEXPECTED_NULL"],
  [{ type: "string" }, "UNEXPECTED_INPUT_TYPE"],
])("refuses %o", (options, code) => {
  expect(() => new TDigest(options)).toThrow(
    failure(`DATATYPE_MISMATCH.${code}`, `${Object.keys(options)[0]} must`),
  );
});

test("keeps its bound under random adds, weights, merges and accuracies", () => {
  const random = seeded(5);
  for (let run = 0; run < FUZZ_RUNS / 100; run++) {
    const [values, weights] = [[], []];
    const parts = range(0, below(random, 12)).map(() => {
      const digest = new TDigest({ accuracy: 1 + below(random, 60) });
      const [, shape] = QUANTILE_SHAPES[below(random, QUANTILE_SHAPES.length)];
      const heaviest = random() < 0.7 ? 1 : 1000;
      for (const value of shape(1 + below(random, 9000 * random() ** 6), random)) {
        const weight = 1 + below(random, heaviest * random() ** 9);
        digest.add(value, weight);
        values.push(value);
        weights.push(weight);
      }
      return digest;
    });
    const digest = TDigest.fromBytes(mergeAtRandom(parts, random, merged).toBytes());
    expect(oracle(values, weights)(digest)).toBeLessThanOrEqual(digest.rankError * digest.count + 1e-9);
  }
}, 600_000);

test.each([3, 100, 2000])("at accuracy %d, answers after each add are those of its bytes", (accuracy) => {
  const random = seeded(accuracy);
  const digest = of(Float64Array.from({ length: 30_000 }, random), { accuracy });
  const percentages = [0, 0.001, 0.3, 0.5, 0.99, 1];
  for (let step = 0; step < 700; step++) {
    const value = [random(), 2 * random() - 0.5, 0.25, NaN][below(random, step < 600 ? 3 : 4)];
    digest.add(value, 1 + below(random, 2));
    const answers = (sketch) => [sketch.quantiles(percentages), sketch.rank(value), sketch.rankError];
    const live = answers(digest);
    if (step % 7 === 0) expect(answers(TDigest.fromBytes(digest.toBytes()))).toEqual(live);
  }
});

test("does not grow when it is loaded, given one value and saved, again and again", () => {
  let bytes = new TDigest({ accuracy: 20 }).toBytes();
  for (const value of shuffled(range(1, 3000), seeded(1))) {
    const digest = TDigest.fromBytes(bytes);
    digest.add(value);
    bytes = digest.toBytes();
  }
  expect(bytes.length).toBeLessThan(2000);
});

test.each([
  ["three decimals", (random) => Math.round(-200 * Math.log(1 - random())) / 1000],
  ["prices of either sign", (random) => (below(random, 9000) - 4500) / 100],
  ["both zeros", (random) => [0, -0, 0.5, -0.5][below(random, 4)]],
])("is exact on %s, which repeat", (_, draw) => {
  const random = seeded(5);
  const values = range(1, 60_000).map(() => draw(random));
  const weights = values.map(() => 1 + below(random, 3));
  const weighted = new TDigest();
  for (const [i, value] of values.entries()) weighted.add(value, weights[i]);
  expect([oracle(values)(of(values)), oracle(values, weights)(weighted)]).toEqual([0, 0]);
});

test("dates widen to their midnights, both merged and waiting", () => {
  const dates = new DigestState(DATE, 10_000);
  for (const day of range(-10, 4989)) dates.add(day, 1);
  const times = dates.widened(TIMESTAMP);
  times.add(-(10n ** 15n), 1);
  expect(times.quantiles([0, 0.5, 1])).toEqual([
    -(10n ** 15n),
    2489n * 86_400_000_000n,
    4989n * 86_400_000_000n,
  ]);
});
