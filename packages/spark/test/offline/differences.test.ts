import { expect, test } from "vitest";
import { local, outcome } from "../support/local.js";
import { DIFFERENCES, expectResult } from "../support/manual.js";

test.each(DIFFERENCES)("Ballpark's side of: $name", async ({ sql, ours, sparks }) => {
  expect(ours).not.toEqual(sparks);
  expectResult(await outcome(local(sql)), ours);
});
