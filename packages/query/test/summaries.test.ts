// Summaries by expression and by time, and their roll-ups. The conformance suite has the plain cases.

import { STRING, vectorOf } from "@ballpark/core";
import { describe, expect, test } from "vitest";
import { estimate, localEngine, mergeSketches, SKETCH_KINDS, summarize, toJsonTable } from "../src/index.js";
import { failure, range, source } from "./support.js";

const summary = (kind, data, request = {}, options = {}) =>
  summarize({ kind, from: { kind: "input", open: source(data) }, ...request }, localEngine(), options);
const table = async (...args) => toJsonTable((await summary(...args)).answer()).rows;
const saved = async (kind, data, request) => ({
  name: "saved",
  set: (await summary(kind, data, { ...request, save: true })).sketches,
});
const rolled = (inputs, request) => toJsonTable(estimate(mergeSketches(inputs, request))).rows;

const events = range(3000).map((n) => ({
  at: new Date(Date.UTC(2025, 2, 1) + n * 97_000),
  region: ["east", "west", null][n % 3],
  x: n % 11 === 0 ? null : (n * n) % 301,
}));

describe.each(SKETCH_KINDS)("a %s summary", (kind) => {
  test("is the same from live states as from their bytes", async () => {
    const small = {
      "top-k": { accuracy: 20 },
      percentile: { accuracy: 20 },
      kll: { k: 8 },
      distinct: { lgK: 4 },
    };
    const request = { column: "x", groupBy: "region", ...small[kind] };
    const [live, stored] = [
      await summary(kind, events, request),
      await summary(kind, events, { ...request, save: true }),
    ];
    expect(live.sketches).toBeUndefined();
    expect([live.rows, live.nulls]).toEqual([3000, 273]);
    expect(live.answer().error).toBeGreaterThan(0);
    expect([live.answer().rows, live.answer().error]).toEqual([stored.answer().rows, stored.answer().error]);
  });

  // These sizes keep every sketch exact.
  const exact = { column: "x", ...(kind === "kll" && { k: 4000 }) };

  test.each([
    [{ groupBy: "region" }, { groupBy: "region" }],
    [{ groupBy: "" }, {}],
    [{ every: "6h" }, { every: "6h", groupBy: "region" }],
    [
      { every: "1d", groupBy: "", where: "region = 'west'" },
      { every: "1d", where: "region = 'west'" },
    ],
    [{ groupBy: "region IS NULL AS unknown" }, { groupBy: "region IS NULL AS unknown" }],
  ])("rolled up by %j is that of the rows by %j", async (rollUp, direct) => {
    const hours = await saved(kind, events, { ...exact, every: "1h", groupBy: "region" });
    expect(rolled([hours], rollUp)).toEqual(await table(kind, events, { ...exact, ...direct }));
  });
});

describe("a name or an expression", () => {
  const keysOf = async (data, groupBy) => {
    const [{ count: _count, lower: _lower, upper: _upper, ...keys }] = await table("distinct", data, {
      column: "x",
      groupBy,
    });
    return keys;
  };

  test.each([
    [
      "owner's name,size (cm,x\nann,3,1\n",
      "owner's name, size (cm",
      { "owner's name": "ann", "size (cm": 3 },
    ],
    ['"a,b",x\nk,1\n', "`a,b`", { "a,b": "k" }],
    ["order,null,x\nk,j,1\n", "order,null", { order: "k", null: "j" }],
    [
      "p,x\n/a/b,1\n",
      "split_part(p, '/', 2) AS `first, part`,upper( p )",
      { "first, part": "a", "upper(p)": "/A/B" },
    ],
    [
      [{ req: { "user-agent": "k", n: 4 }, x: 1 }],
      ["req.user-agent", "req.n / 2 as half"],
      { "req.user-agent": "k", half: 2 },
    ],
  ])("in %j, %j", async (data, groupBy, keys) => {
    expect(await keysOf(data, groupBy)).toEqual(keys);
  });

  test.each([
    ["user-agnt", "UNRESOLVED_COLUMN", 'Did you mean "user-agent"'],
    ["lower(usr)", "UNRESOLVED_COLUMN", '"usr"'],
    ["lowr(user)", "UNRESOLVED_ROUTINE", "lower"],
    ["lower(user", "PARSE_SYNTAX_ERROR", ""],
    ["1", "UNRESOLVED_COLUMN", '"1"'],
    ["max(user)", "MISPLACED_AGGREGATE", "max"],
  ])("%s is refused", async (column, code, words) => {
    await expect(summary("top-k", "user,user-agent\na,b\n", { column })).rejects.toEqual(
      failure(code, words),
    );
  });

  test("that was saved as a key is found again by its text", async () => {
    const byVerb = await saved("distinct", "m,x\nGET,1\nget,2\nPUT,3\n", {
      column: "x",
      groupBy: "lower(m),x",
    });
    expect(rolled([byVerb], { groupBy: "LOWER( m )", where: "lower(m) != 'put'" })).toEqual([
      { "lower(m)": "get", count: 2, lower: 2, upper: 2 },
    ]);
  });
});

describe("steps of time", () => {
  test.each(["", "at,x\n"])("an input of no rows (%j) merges with the others", async (empty) => {
    const days = [empty, "at,x\n2025-03-01T10:30:00Z,1\n"];
    const inputs = await Promise.all(days.map((day) => saved("distinct", day, { column: "x", every: "1h" })));
    expect(rolled(inputs, {})).toMatchObject([{ at: "2025-03-01T10:00:00Z", count: 1 }]);
    expect(rolled(inputs, { every: "1d" })).toMatchObject([{ at: "2025-03-01T00:00:00Z", count: 1 }]);
  });

  test("a file that was grouped by a time, without a step, rolls up too", async () => {
    const hours = await saved("top-k", events, { column: "region", groupBy: "date_trunc('hour', at) AS at" });
    expect(rolled([hours], { every: "1d" })).toEqual(
      await table("top-k", events, { column: "region", every: "1d" }),
    );
  });

  test("days are not cut into hours", async () => {
    const days = await saved("top-k", "day,x\n2025-03-01,1\n", { column: "x", groupBy: "day" });
    expect(() => rolled([days], { every: "1h" })).toThrow(failure("INVALID_ARGUMENT", "steps of 1d"));
  });

  test("a time may be nested, quoted, or missing from a row", async () => {
    const rows = [
      { meta: { ts: "1740823260000" }, x: 1 },
      { meta: {}, x: 1 },
    ];
    const lines = new TextEncoder().encode(rows.map((row) => JSON.stringify(row)).join("\n"));
    expect(await table("distinct", lines, { column: "x", every: "1h", time: "meta.ts" })).toMatchObject([
      { "meta.ts": null },
      { "meta.ts": "2025-03-01T10:00:00Z" },
    ]);
  });
});

test.each([
  [
    [{ tree: null }, { tree: "oak" }],
    "tree",
    'The column "tree" holds STRING, such as "oak", but percentile needs',
  ],
  ["n\n7\n", "n > 3 AS large", 'The column "large" holds BOOLEAN, such as "true", but'],
])("a wrong type in %j is shown by a value of %s", async (data, column, words) => {
  await expect(summary("percentile", data, { column, save: true })).rejects.toEqual(
    failure("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", words),
  );
});

test("the cure for a column of the wrong type works", async () => {
  const data = [{ ms: "12.5" }];
  await expect(summary("kll", data, { column: "ms", type: "string" })).rejects.toEqual(
    failure("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", 'type: "double"'),
  );
  expect(await table("kll", data, { column: "ms", type: "double", percentages: 1 })).toMatchObject([
    { value: 12.5 },
  ]);
});

test("a summary so far is given while the input keeps coming", async () => {
  const seen = {};
  seen.promise = new Promise((resolve) => Object.assign(seen, { resolve }));
  const batchOf = (x) => ({ length: 1, vectors: [vectorOf(STRING, [x])], locate: () => "" });
  async function* scan() {
    yield batchOf("early");
    await seen.promise;
    yield batchOf("late");
  }
  const open = async () => ({ fields: [{ name: "x", type: STRING, inferred: false }], scan });
  const onSummary = (soFar) => soFar.rows > 0 && seen.resolve(soFar.answer().rows.map(([item]) => item));
  const last = await table(
    "top-k",
    [],
    { from: { kind: "input", open } },
    { refresh: { everyMs: 1, onSummary } },
  );
  expect([await seen.promise, last.map(({ item }) => item)]).toEqual([["early"], ["early", "late"]]);
});
