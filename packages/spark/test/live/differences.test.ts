import { test } from "vitest";
import { DIFFERENCES, expectResult } from "../support/manual.js";
import { sparkOutcome } from "../support/spark.js";

test.each(DIFFERENCES)("Spark's side of: $name", async ({ sql, sparks }) => {
  expectResult(await sparkOutcome(sql), sparks);
});
