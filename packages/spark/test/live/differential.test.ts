// Each query runs in Ballpark, in Spark as it is, and on the cluster engine.

import { readFileSync } from "node:fs";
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

async function compare(queries, withSpark) {
  let answered = 0;
  for (const { sql, isListed } of queries) {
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
  expect(answered, "queries that gave rows").toBeGreaterThan(queries.length / 4);
}

test.each(Object.entries(SCALAR_QUERIES))("all three agree on %s", (_, queries) =>
  compare(sample(queries, 60), true),
);

test.each(Object.entries(PREPARING_QUERIES))("all three agree on %s", (_, queries) =>
  compare(sample(queries, 40), true),
);

test.each(Object.entries(AGGREGATE_QUERIES))("all three agree on %s", (_, queries) =>
  compare(sample(queries, 25), true),
);

test.each(Object.entries(AWKWARD_QUERIES))("the engine agrees on %s", (_, queries) =>
  compare(sample(queries, 25), false),
);

async function edgeCase(line) {
  const [select, ...rows] = line.replace(/^~ /, "").split(" ;; ");
  if (rows.length === 0) return { sql: select };
  const columns = (await local(`SELECT ${rows[0]}`)).fields.map((_, i) => "abc"[i]);
  const sql = `SELECT ${select} FROM VALUES ${rows.map((row) => `(${row})`)} AS t(${columns})`;
  return { sql, isListed: line.startsWith("~") };
}

test("all three agree on the edge cases", async () => {
  const lines = readFileSync(new URL("edges.txt", import.meta.url), "utf8").match(/^[^#\n].*/gm);
  await compare(await Promise.all(lines.map(edgeCase)), true);
});
