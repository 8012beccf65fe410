import fc from "fast-check";
import { expect, test } from "vitest";
import { rowsOf } from "./support.js";

// In WHERE these run on the typed arrays. The expected rows come from JavaScript's own comparisons.
const COLUMNS = {
  int: [fc.integer({ min: -3, max: 3 }), String],
  bigint: [
    fc.constantFrom(
      -(2n ** 63n),
      -(2n ** 32n),
      -1n,
      0n,
      2n ** 31n,
      2n ** 32n - 1n,
      2n ** 32n,
      2n ** 63n - 1n,
    ),
    (v) => `${v}L`,
  ],
  double: [fc.constantFrom(-Infinity, -1.5, 0, 0.1, Infinity), (v) => `CAST('${v}' AS DOUBLE)`],
  string: [fc.constantFrom("", "a", "ab", "b", "é"), (v) => `'${v}'`],
} as const;

const TESTS = {
  "= A": (x, a) => x === a,
  "<> A": (x, a) => x !== a,
  "< A": (x, a) => x < a,
  ">= A": (x, a) => x >= a,
  "BETWEEN A AND B": (x, a, b) => x >= a && x <= b,
  "IN (A, B)": (x, a, b) => x === a || x === b,
  "NOT IN (A, B)": (x, a, b) => x !== a && x !== b,
};

test.each(Object.keys(COLUMNS))("a %s column compared with constants", (name) => {
  const [value, spell] = COLUMNS[name];
  const inputs = [
    fc.array(fc.option(value), { maxLength: 12 }),
    fc.constantFrom(...Object.keys(TESTS)),
    value,
    value,
  ];
  const property = fc.asyncProperty(...inputs, async (values, condition, a, b) => {
    const t = [...values, a].map((x, row) => ({ x, row }));
    const where = condition.replace(/\b[AB]\b/g, (which) => spell(which === "A" ? a : b));
    const expected = t.filter(({ x }) => x !== null && TESTS[condition](x, a, b)).map(({ row }) => [row]);
    expect(await rowsOf(`SELECT row FROM t WHERE x ${where}`, { t })).toEqual(expected);
  });
  return fc.assert(property, { seed: 3, numRuns: 150 });
});

test("NaN is above every number and equal to itself", async () => {
  const t = { x: Float64Array.of(Number.NaN, Infinity, 1) };
  expect(await rowsOf("SELECT x FROM t WHERE x > 1", { t })).toEqual([["NaN"], ["Infinity"]]);
  expect(await rowsOf("SELECT x FROM t WHERE x = 'NaN'", { t })).toEqual([["NaN"]]);
});
