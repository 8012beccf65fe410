// Spark wrote the fixtures. `pnpm fixtures` in this package has it write them again.

import { copyFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { testSparkFiles } from "../support/exchange-checks.js";
import { local } from "../support/local.js";
import { scratchFolder } from "../support/scratch.js";

const FIXTURES = fileURLToPath(new URL("../fixtures", import.meta.url));

testSparkFiles(FIXTURES);

describe("a top-k state that Spark built with a collation", () => {
  const file = `${FIXTURES}/states-collated/part-00000.snappy.parquet`;
  const folder = scratchFolder();
  const [collated, plain] = [`SELECT s FROM '${file}'`, "SELECT approx_top_k_accumulate('A') AS s"];
  const merging = (from) => local(`SELECT approx_top_k_estimate(approx_top_k_combine(s)).count FROM ${from}`);
  const refusal = /collation UTF8_LCASE/;

  test("gives Spark's counts", async () => {
    expect((await merging(`'${file}'`)).rows).toEqual([[[2n]]]);
  });

  test("is not merged with one in another file", async () => {
    for (const name of ["a", "b"]) copyFileSync(file, `${folder}/${name}.parquet`);
    await expect(merging(`'${folder}'`)).rejects.toThrow(refusal);
  });

  test.each([
    ["before a plain one", `${collated} UNION ALL ${plain}`],
    ["after a plain one", `${plain} UNION ALL ${collated}`],
    ["after a first merge", `SELECT approx_top_k_combine(s) AS s FROM '${file}' UNION ALL ${plain}`],
  ])("is not merged %s", async (_, query) => {
    await expect(merging(`(${query})`)).rejects.toThrow(refusal);
  });
});
