import { expect, test } from "vitest";
import { builtLibraryFrontend } from "../src/adapters/library-node.js";
import { loadSuite } from "../src/cases/suite.js";
import { run } from "../src/runner.js";
import { BROKEN } from "./broken-adapters.js";

const { cases } = loadSuite();
const sound = await builtLibraryFrontend();

async function failingRoutes(id, frontend) {
  const checks = await run(
    cases.filter((one) => one.id === id),
    [frontend],
  );
  expect(checks).not.toEqual([]);
  return checks.filter(({ status }) => status === "failed").map(({ route }) => route);
}

test.each([
  ["countsNulls", "top-k/answers/nulls-are-not-counted", "direct"],
  ["countsNulls", "percentile/answers/nulls-are-skipped", "direct"],
  ["countsNulls", "kll/answers/nulls-are-skipped", "direct"],
  ["dropsLastBatch", "top-k/bounds/exact-at-a-given-accuracy", "direct"],
  ["dropsLastBatch", "percentile/bounds/falling", "direct"],
  ["dropsLastBatch", "kll/bounds/rising", "direct"],
  ["isOneRankOff", "percentile/answers/median-of-an-even-count", "direct"],
  ["isOneRankOff", "percentile/bounds/exact-at-the-default-accuracy", "direct"],
  ["isOneRankOff", "kll/bounds/exact-up-to-k", "direct"],
  ["swallowsErrors", "top-k/arguments/accuracy-zero", "direct"],
  ["swallowsErrors", "percentile/arguments/percentage-above-one", "direct"],
  ["swallowsErrors", "kll/arguments/k-too-small", "direct"],
  ["ignoresMerges", "top-k/answers/most-frequent-first", "saved"],
  ["ignoresMerges", "percentile/answers/merge-low-into-high", "saved"],
  ["isUnrepeatable", "kll/bounds/a-merge-that-compacts", "saved again"],
])("the adapter %s is caught by %s", { timeout: 60_000 }, async (fault, id, route) => {
  expect(await failingRoutes(id, sound)).toEqual([]);
  expect(await failingRoutes(id, BROKEN[fault](sound))).toEqual([route]);
});
