import { BallparkError, DEFAULT_LIMITS } from "@ballpark/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseQuery } from "../src/index.js";
import { failure, run } from "./support.js";

test("a syntax error points at its place", () => {
  expect(() => parseQuery("SELECT a,\n  FROM t")).toThrow(
    failure(
      "PARSE_SYNTAX_ERROR",
      'Line 2, column 3: Expected an expression, but found "FROM".\n    FROM t\n    ^',
    ),
  );
});

test.each([
  ["", "the text ends"],
  ["SELECT 'a", "no closing quote"],
  ["SELECT 1 /* a", "no end"],
  ["SELECT sum(*)", "Only count"],
  ["SELECT 1 LIMIT -1", "a number of rows"],
  ["SELECT 1; SELECT 2", "column 11"],
])("%j is a syntax error", (sql, words) => {
  expect(() => parseQuery(sql)).toThrow(failure("PARSE_SYNTAX_ERROR", words));
});

test.each([
  ["SELECT * FROM a JOIN b ON a.x = b.x", "A join"],
  ["SELECT * FROM a x LEFT OUTER JOIN b", "A join"],
  ["SELECT * FROM a, b", "A join"],
  ["SELECT count(*) OVER (PARTITION BY a) FROM t", "A window"],
  ["SELECT count(DISTINCT a) FROM t", "DISTINCT"],
  ["SELECT 1 UNION SELECT 2", "UNION ALL is the only one"],
  ["WITH RECURSIVE a AS (SELECT 1) SELECT * FROM a", "WITH RECURSIVE"],
  ["SELECT 1 WHERE 1 IN (SELECT 1)", "A subquery"],
  ["SELECT * FROM t LATERAL VIEW explode(a) AS b", "LATERAL VIEW"],
])("%s is refused by name", (sql, words) => {
  expect(() => parseQuery(sql)).toThrow(failure("UNSUPPORTED_FEATURE", words));
});

test("keywords that are not reserved can name columns", async () => {
  const names = [
    "date",
    "timestamp",
    "interval",
    "count",
    "group",
    "order",
    "left",
    "values",
    "x",
    "cast",
    "all",
    "first",
  ];
  const t = [Object.fromEntries(names.map((name) => [name, name]))];
  expect((await run(`SELECT ${names} FROM t GROUP BY ${names} ORDER BY ${names}`, { t })).rows).toEqual(t);
});

test.each([
  ["brackets", `SELECT ${"(".repeat(100_000)}1`],
  ["a chain of operators", `SELECT 1${" + 1".repeat(50_000)}`],
  ["NOT", `SELECT ${"NOT ".repeat(50_000)}true`],
  ["fields", `SELECT a${".a".repeat(50_000)}`],
  ["subqueries", `${"SELECT * FROM (".repeat(129)}SELECT 1${")".repeat(129)}`],
  ["type parameters", `SELECT CAST(1 AS ${"ARRAY<".repeat(100_000)}`],
])("depth through %s meets the limit", (_, sql) => {
  expect(() => parseQuery(sql)).toThrow(failure("LIMIT_EXCEEDED.NESTING", "maxNesting"));
});

test("the deepest query allowed runs, and so does a long flat one", async () => {
  expect((await run(`${"SELECT * FROM (".repeat(128)}SELECT 1 a${")".repeat(128)}`)).rows).toEqual([
    { a: 1 },
  ]);
  expect((await run(`SELECT ${"false OR ".repeat(5000)}true AS a`)).rows).toEqual([{ a: true }]);
});

test.each(["(", "CAST(", "array(", "a[", "1 IN (", "CASE (", "CASE WHEN (", "a ILIKE (", "trim(a FROM "])(
  "a failure deep inside %s is not retried",
  (opening) => {
    expect(() => parseQuery(`SELECT ${opening.repeat(100)} ?`)).toThrow(failure("PARSE_SYNTAX_ERROR"));
  },
);

test("a text's length is counted in bytes", () => {
  expect(() => parseQuery(`SELECT '${"é".repeat(600_000)}'`)).toThrow(failure("LIMIT_EXCEEDED.SQL_LENGTH"));
});

test("a plan too large for the budget is refused before it is built", () => {
  const limits = { ...DEFAULT_LIMITS, maxStateBytes: 1e6 };
  expect(() => parseQuery(`VALUES ${Array(5000).fill(1)}`, limits)).toThrow(
    failure("LIMIT_EXCEEDED.STATE_SIZE", "plan"),
  );
});

const numRuns = Number(process.env.FUZZ_RUNS ?? 1500);

const LEAVES =
  `n x s a r d * NULL true 0 -1 2 1.5 1e308 9223372036854775807 0.5F '' 'a' '1' X'00' DATE'2024-02-29'
  TIMESTAMP'9999-12-31' r.f a[0]`.split(/\s+/);
const FUNCTIONS =
  `approx_top_k approx_top_k_accumulate approx_top_k_combine approx_top_k_estimate percentile_approx
  approx_percentile_accumulate approx_percentile_combine approx_percentile_estimate kll_sketch_agg_bigint
  kll_sketch_agg_double kll_merge_agg_double kll_sketch_get_rank_double kll_sketch_get_quantile_bigint count sum avg min
  max array named_struct map inline date_trunc length base64 unbase64 hex unhex`.split(/\s+/);
const TYPES = [
  "int",
  "double",
  "string",
  "decimal(38,30)",
  "date",
  "timestamp",
  "binary",
  "array<string>",
  "boolean",
];
const OPERATORS = ["+", "-", "*", "/", "%", "=", "<", "<=>", "AND", "OR", "LIKE"];

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...LEAVES, "INTERVAL 2147483647 MONTH", "INTERVAL 1 DAY"),
    fc
      .tuple(tie("expression"), fc.constantFrom(...OPERATORS), tie("expression"))
      .map((parts) => `(${parts.join(" ")})`),
    fc
      .tuple(fc.constantFrom(...FUNCTIONS), fc.array(tie("expression"), { minLength: 1, maxLength: 2 }))
      .map(([name, args]) => `${name}(${args})`),
    fc
      .tuple(tie("expression"), fc.constantFrom(...TYPES))
      .map(([operand, type]) => `CAST(${operand} AS ${type})`),
  ),
}));

const query = fc
  .tuple(
    expression,
    fc.constantFrom("", "WHERE", "GROUP BY", "HAVING", "ORDER BY", "UNION ALL SELECT"),
    expression,
  )
  .map(([item, clause, tail]) => `SELECT ${item} FROM t ${clause && `${clause} ${tail}`}`);

const t = [{ n: 1, x: 0.5, s: "a", a: [1], r: { f: 2n }, d: new Date(0) }, {}];

/** The share of the queries that are answered. The others must be refused with a BallparkError. */
async function answeredShare(queries: fc.Arbitrary<string>, seed: number) {
  let answered = 0;
  for (const sql of fc.sample(queries, { seed, numRuns })) {
    const outcome = await run(sql, { t }).catch((error) => error);
    if (outcome instanceof Error) expect(outcome, sql).toBeInstanceOf(BallparkError);
    else answered += Math.sign(outcome.columns.length);
  }
  return answered / numRuns;
}

test("any query gives an answer or a BallparkError", { timeout: 0 }, async () => {
  expect(await answeredShare(query, 1)).toBeGreaterThan(0.06);
});

test("so does any query with a piece cut out or put in", { timeout: 0 }, async () => {
  const damaged = fc
    .tuple(query, fc.nat(80), fc.nat(4), fc.string({ unit: "grapheme-ascii", maxLength: 3 }))
    .map(([sql, at, cut, noise]) => sql.slice(0, at) + noise + sql.slice(at + cut));
  expect(await answeredShare(damaged, 2)).toBeGreaterThan(0.015);
});
