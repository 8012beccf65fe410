import { describe, expect, test } from "vitest";
import { asking, KLL, KLL_COLUMNS, merging, PERCENTAGES, SIZES, TOP_K_COLUMNS } from "./exchange.js";
import { local, records } from "./local.js";

/** Spark lists NULL, and leaves out the items that do not stand above the error. */
export function expectSameAnswers(ours, sparks) {
  expect(ours.map(({ size }) => size)).toEqual(sparks.map(({ size }) => size));
  for (const [row, theirs] of sparks.entries()) {
    for (const column of KLL_COLUMNS)
      expect(ours[row][column], `${theirs.size} ${column}`).toEqual(theirs[column]);
    for (const column of TOP_K_COLUMNS) {
      const listed = theirs[column].filter(([item]) => item !== null);
      const label = `${theirs.size} ${column}`;
      expect(listed.length > 0, label).toBe(theirs.size !== "empty");
      expect(ours[row][column], label).toEqual(expect.arrayContaining(listed));
      if (theirs.size !== "estimating") expect(ours[row][column], label).toHaveLength(listed.length);
    }
  }
}

/** For the answers from two sketches of the estimating group, merged. The truth is in how its data is made. */
export function expectTwiceTheData(answers) {
  const n = SIZES.estimating;
  for (const [type, { offset }] of Object.entries(KLL)) {
    const [count, quantiles] = answers[`kll_${type}`];
    expect(count).toBe(BigInt(2 * n));
    // Twice the 99% bound at k = 40, as Spark's coin is not seeded.
    for (const [i, p] of PERCENTAGES.entries())
      expect(Math.abs(Number(quantiles[i] - offset) / n - p)).toBeLessThan(0.13);
  }
  for (const column of TOP_K_COLUMNS.filter((name) => name !== "top_boolean")) {
    const counts = answers[column].map(([, count]) => Number(count));
    const [truth, worstError] = [(2 * n) / 6, (3.5 * 2 * n) / 32];
    for (const count of counts.slice(0, 3)) {
      expect(count, column).toBeGreaterThanOrEqual(truth);
      expect(count, column).toBeLessThanOrEqual(truth + worstError);
    }
    expect(counts.length, column).toBeGreaterThanOrEqual(3);
  }
}

/** Tests of the files that `writeSparkFiles` leaves in a folder. */
export function testSparkFiles(folder) {
  const answers = async (condition) =>
    records(await local(`SELECT * FROM '${folder}/answers' WHERE ${condition} ORDER BY size`));

  describe.each(["parquet", "json"])("states in Spark's %s", (format) => {
    const states = `'${folder}/states-${format}'`;

    test("give Spark's answers", async () => {
      const ours = records(await local(asking(states)));
      expect(ours).toHaveLength(Object.keys(SIZES).length);
      expectSameAnswers(ours, await answers("size != 'merged'"));
    });

    test("merge as in Spark while they are exact", async () => {
      const merged = merging(`${states} WHERE size != 'estimating'`, "'merged'");
      expectSameAnswers(records(await local(asking(`(${merged})`))), await answers("size = 'merged'"));
    });

    test("merge within their bounds once they estimate", async () => {
      const half = merging(`${states} WHERE size = 'estimating'`);
      const merged = merging(`(${half} UNION ALL ${half})`);
      expectTwiceTheData(records(await local(asking(`(${merged})`)))[0]);
    });
  });
}
