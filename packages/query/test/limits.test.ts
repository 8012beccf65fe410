// Small queries that once took, or could take, all of a service's memory or time.

import { expect, test } from "vitest";
import { SERVICE_LIMITS } from "./fuzz/limits.js";
import { failure, range, run } from "./support.js";

const nested = (times: number, core: string, wrap: (inner: string) => string) =>
  range(times).reduce(wrap, core);
const listed = (times: number, item: string, mark = ", ") => Array(times).fill(item).join(mark);
const grown = (times: number, core: string) => nested(times, core, (inner) => `hex(${inner})`);

const one = [{ x: true, s: "a".repeat(50_000) }];
const many = range(3000).map((n) => ({ n, s: `row ${n}` }));
const attempt = (sql: string, maxWork = 2e7) =>
  run(sql, { one, many }, { limits: { ...SERVICE_LIMITS, maxWork } });

const definitions = range(60).map((i) => `a${i + 1} AS (SELECT * FROM a${i} UNION ALL SELECT * FROM a${i})`);

test.each([
  [
    "stars in subqueries",
    nested(4, "SELECT 1", (inner) => `SELECT ${listed(100, "*")} FROM (${inner})`),
    "COLUMNS",
  ],
  ["WITH that doubles", `WITH a0 AS (SELECT 1), ${definitions} SELECT * FROM a60`, "PLAN_SIZE"],
  [
    "an alias used many times",
    `SELECT array(${listed(900, "x")}) a FROM one ORDER BY ${listed(900, "a")}`,
    "PLAN_SIZE",
  ],
  [
    "a long name repeated",
    `SELECT ${listed(900, "*")} FROM (SELECT 1 AS ${"n".repeat(90_000)})`,
    "PLAN_SIZE",
  ],
  ["a name of many dots", `SELECT \`${listed(90_000, "x", ".")}\` FROM one`, "WORK"],
  [
    "a type that doubles",
    nested(40, "SELECT 1 s", (inner) => `SELECT named_struct('a', s, 'b', s) s FROM (${inner})`),
    "PLAN_SIZE",
  ],
  [
    "a type that deepens",
    nested(9, "SELECT 1 s", (inner) => `SELECT ${nested(99, "s", (s) => `array(${s})`)} s FROM (${inner})`),
    "NESTING",
  ],
  ["a constant that doubles", `SELECT ${grown(40, "'a'")}`, "RECORD_SIZE"],
  ["a value that doubles in every row", `SELECT ${grown(40, "s")} FROM many`, "STATE_SIZE"],
  [
    "many large constants",
    `SELECT ${listed(200, `replace('${"a".repeat(1000)}', 'a', '${"b".repeat(1000)}')`)}`,
    "STATE_SIZE",
  ],
  ["a large constant in every row", `SELECT max(if(n < 1, s, ${grown(19, "'a'")})) FROM many`, "STATE_SIZE"],
  ["a large constant aggregated", `SELECT max(${grown(19, "'a'")}) FROM many`, "WORK"],
  ["replace", "SELECT replace(s, 'a', s) FROM one", "RECORD_SIZE"],
  ["regexp_replace", "SELECT regexp_replace(s, '', s) FROM one", "RECORD_SIZE"],
  ["a repeat of repeats", "SELECT s RLIKE '(((ab){99}){99}){99}' FROM one", "PLAN_SIZE"],
  ["a pattern's depth", `SELECT s RLIKE '${"(".repeat(5000)}' FROM one`, "NESTING"],
  ["looks that each read the text", "SELECT s RLIKE '(?=(?:(?=.*).)*)ab' FROM one", "WORK"],
  ["LIKE that starts again and again", `SELECT s LIKE '%${"a_".repeat(9000)}' || 'b' FROM one`, "WORK"],
  ["a search that starts again and again", `SELECT contains(s, '${"a".repeat(20_000)}b') FROM one`, "WORK"],
  [
    "explode of explode",
    `SELECT count(*) FROM (${nested(9, "SELECT 1", (inner) => `SELECT explode(array(${range(99)})) FROM (${inner})`)})`,
    "WORK",
  ],
])("%s meets a limit", async (_, sql, limit) => {
  const error = await attempt(sql, limit === "WORK" ? 2e7 : 1e9).catch((caught) => caught);
  expect(error).toEqual(failure(`LIMIT_EXCEEDED.${limit}`));
  expect(error.message.length).toBeLessThan(400);
});

test.each([
  ["BETWEEN", (x) => `(${x} BETWEEN false AND true)`],
  ["IN", (x) => `(${x} IN (x, NOT x, true))`],
  ["nullif", (x) => `nullif(${x}, false)`],
  ["CASE", (x) => `CASE (${x}) WHEN false THEN false WHEN true THEN true END`],
])("%s computes its operand once", async (_, wrap) => {
  expect((await attempt(`SELECT 1 AS n FROM one WHERE ${nested(40, "x", wrap)}`)).rows).toEqual([{ n: 1 }]);
});

test.each([
  ["LIKE with a pattern of 40,000 characters", `SELECT s LIKE '${"_".repeat(40_000)}%' AS a FROM one`, true],
  ["IN of 3,000 constants", `SELECT count_if(n IN (${range(3000).map((n) => 2 * n)})) AS a FROM many`, 1500],
  [
    "100 conditions on text",
    `SELECT count(*) AS a FROM many WHERE ${listed(100, "upper(s) = 'ROW 7'", " OR ")}`,
    1,
  ],
])("%s is answered", async (_, sql, a) => {
  expect((await attempt(sql)).rows).toEqual([{ a }]);
});
