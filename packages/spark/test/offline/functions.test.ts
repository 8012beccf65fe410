import { INNER_LOCAL_FUNCTIONS } from "@ballpark/query";
import { ENTRIES } from "@ballpark/query/planning";
import { expect, test } from "vitest";
import { AGGREGATES } from "../../src/sql/aggregates.js";
import { scalarRunsOnSpark } from "../../src/sql/expressions.js";
import { SKETCH_SCALARS } from "../../src/sql/sketch-scalars.js";

/** Inner functions are put only in plans for the local engine. */
const namesOf = (kind) =>
  ENTRIES.filter((entry) => entry.kind === kind && !INNER_LOCAL_FUNCTIONS.includes(entry.name)).map(
    ({ name }) => name,
  );

test("the table of aggregates has those of the registry, and no others", () => {
  expect(Object.keys(AGGREGATES).sort()).toEqual(namesOf("aggregate").sort());
});

test("every scalar function is listed as running on Spark or as local", () => {
  for (const name of namesOf("scalar")) expect(() => scalarRunsOnSpark(name)).not.toThrow();
  expect(() => scalarRunsOnSpark("constructor")).toThrow(/listed neither/);
  expect(namesOf("scalar")).toEqual(expect.arrayContaining(SKETCH_SCALARS));
});
