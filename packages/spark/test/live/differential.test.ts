// Each query runs in Ballpark, in Spark as it is, and on the cluster engine.

import { expect, test } from "vitest";
import { local, outcome } from "../support/local.js";
import { DIFFERENCES, isOfClass } from "../support/manual.js";
import { PREPARING_QUERIES } from "../support/preparing.js";
import { AGGREGATE_QUERIES, AWKWARD_QUERIES, SCALAR_QUERIES } from "../support/queries.js";
import { remote, sparkOutcome } from "../support/spark.js";
import { sample } from "../support/values.js";

function isSameError(ours, sparks) {
  const isListed = (row) => row.ours.error === ours && isOfClass(sparks, row.sparks.error);
  return ours !== undefined && (isOfClass(sparks, ours) || DIFFERENCES.some(isListed));
}

async function compare(queries, count, withSpark) {
  let answered = 0;
  for (const { sql, isListed } of sample(queries, count)) {
    const asksSpark = withSpark && !isListed;
    const [ours, engines, sparks] = await Promise.all([
      outcome(local(sql)),
      outcome(remote(sql)),
      asksSpark && sparkOutcome(sql),
    ]);
    expect.soft(engines, `The engine, on ${sql}`).toEqual(ours);
    if (asksSpark && !isSameError(ours.error, sparks.error))
      expect.soft(sparks, `Spark, on ${sql}`).toEqual(ours);
    if (ours.rows) answered++;
  }
  expect(answered, "queries that gave rows").toBeGreaterThan(count / 4);
}

test.each(Object.entries(SCALAR_QUERIES))("all three agree on %s", (_, queries) =>
  compare(queries, 60, true),
);

test.each(Object.entries(PREPARING_QUERIES))("all three agree on %s", (_, queries) =>
  compare(queries, 40, true),
);

test.each(Object.entries(AGGREGATE_QUERIES))("all three agree on %s", (_, queries) =>
  compare(queries, 25, true),
);

test.each(Object.entries(AWKWARD_QUERIES))("the engine agrees on %s", (_, queries) =>
  compare(queries, 25, false),
);
