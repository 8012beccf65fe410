import { describe, expect, test } from "vitest";
import { callScalar, literalOf } from "../src/index.js";
import { failure, rowsOf, run } from "./support.js";

// Values and types follow Spark's rules in ANSI mode.
describe("an expression's value and type", () => {
  test.each([
    ["CASE WHEN NULL THEN 1 WHEN true THEN 2L END", 2, "BIGINT"],
    ["CASE NULL WHEN NULL THEN 1 END", null, "INT"],
    ["CASE -1 WHEN -1 THEN 'a' END", "a", "STRING"],
    ["CASE (1) WHEN 1 THEN CASE WHEN false THEN 1 ELSE 2 END END", 2, "INT"],
    ["CASE NOT false WHEN !false THEN 1 END", 1, "INT"],
    ["regexp_extract('a 12', r'(\\d+)') || R\"\\\" || r'('", "12\\(", "STRING"],
    ["try_cast('2025-01-31T08:00:00.123456789Z' AS TIMESTAMP)", "2025-01-31T08:00:00.123456Z", "TIMESTAMP"],
    ["to_date('3Feb2025', 'dMMMyyyy')", "2025-02-03", "DATE"],
    ["if(true, 1, CAST('a' AS INT))", 1, "INT"],
    ["coalesce(1, 'a')", 1, "BIGINT"],
    ["nullif(1, 1.0)", null, "INT"],
    ["try_cast(array('1', 'a') AS ARRAY<INT>)", [1, null], "ARRAY<INT>"],
    ["try_cast('2025-02-30' AS DATE)", null, "DATE"],
    ["1 || 2 || 'a'", "12a", "STRING"],
    ["concat(array(1), array(2L))", [1, 2], "ARRAY<BIGINT>"],
    ["concat()", "", "STRING"],
    ["lower('ΟΔΟΣ')", "οδος", "STRING"],
    ["substring('abc', -5, 3)", "a", "STRING"],
    ["substring('a😀c' FROM 2 FOR 1)", "😀", "STRING"],
    ["substring(X'010203', 2)", "AgM=", "BINARY"],
    ["trim('\ta ')", "\ta", "STRING"],
    ["trim(LEADING '0' FROM '0070')", "70", "STRING"],
    ["split_part('aaa', 'aa', -1)", "a", "STRING"],
    ["substring_index('aaa', 'aa', 2)", "a", "STRING"],
    ["split('a1b22', '\\\\d+')", ["a", "b", ""], "ARRAY<STRING>"],
    ["split('a,b,c', ',', 2)", ["a", "b,c"], "ARRAY<STRING>"],
    ["split('a😀', '')", ["a", "😀"], "ARRAY<STRING>"],
    ["parse_url('http://a_b.example/', 'HOST')", null, "STRING"],
    ["parse_url('http://ann@[::1]:80/a?b', 'HOST')", "[::1]", "STRING"],
    ["parse_url('mailto:ann@example.com', 'PATH')", null, "STRING"],
    ["parse_url('/a?ids[]=1', 'QUERY', 'ids[]')", "1", "STRING"],
    ["round(-0.4D)", 0, "DOUBLE"],
    ["round(1.005D, 2)", 1.01, "DOUBLE"],
    ["round(9.95, 1)", "10.0", "DECIMAL(3,1)"],
    ["round(9223372036854775804L, -1)", "9223372036854775800", "BIGINT"],
    ["floor(-0.1)", "-1", "DECIMAL(1,0)"],
    ["ceil(1201, -2)", "1300", "DECIMAL(11,0)"],
    ["abs(INTERVAL -1 DAY)", "P1D", "INTERVAL DAY TO SECOND"],
    ["hour(TIMESTAMP'1969-12-31 23:59:59')", 23, "INT"],
    ["hour(TIMESTAMP'9999-12-31 23:59:59.999999')", 23, "INT"],
    ["dayofweek(DATE'1969-12-27')", 7, "INT"],
    ["to_date('10/Oct/2000:23:55:36 -0700', 'dd/MMM/yyyy:HH:mm:ss Z')", "2000-10-11", "DATE"],
    ["timestamp_seconds(1.5)", "1970-01-01T00:00:01.5Z", "TIMESTAMP"],
    ["timestamp_seconds('NaN'::DOUBLE)", null, "TIMESTAMP"],
    [
      "time_bucket(INTERVAL 7 MINUTES, TIMESTAMP_NTZ'1969-12-31 23:59:00')",
      "1969-12-31T23:53:00",
      "TIMESTAMP_NTZ",
    ],
  ])("%s", async (sql, value, type) => {
    expect(await run(`SELECT ${sql} AS x`)).toEqual({ columns: [{ name: "x", type }], rows: [{ x: value }] });
  });
});

test.each([
  ["SELECT if(false, 1, 1 / 0)", "DIVIDE_BY_ZERO", "nullif"],
  ["SELECT CASE WHEN 1 THEN 2 END", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", "BOOLEAN"],
  ["SELECT coalesce(1, DATE'2025-01-01')", "DATATYPE_MISMATCH.DATA_DIFF_TYPES", "INT and DATE"],
  ["SELECT CASE WHEN true THEN 1", "PARSE_SYNTAX_ERROR", "END"],
  ["SELECT abs(-2147483648)", "ARITHMETIC_OVERFLOW", "INT"],
  ["SELECT round(127Y, -1)", "ARITHMETIC_OVERFLOW", "TINYINT"],
  ["SELECT floor(1e300)", "ARITHMETIC_OVERFLOW", "BIGINT"],
  ["SELECT timestamp_seconds(1700000000000000)", "ARITHMETIC_OVERFLOW", "unit"],
  ["SELECT to_date('30/02/2024', 'dd/MM/yyyy')", "CANNOT_PARSE_TIMESTAMP", "30/02/2024"],
  ["SELECT to_date('2024111', 'yyyyMd')", "UNSUPPORTED_FEATURE", "where it ends"],
  ["SELECT coalesce(x, 'none') FROM VALUES 1, NULL t(x)", "CAST_INVALID_INPUT", "the others to STRING"],
  ["SELECT to_date('1', 'Q')", "UNSUPPORTED_FEATURE", '"Q"'],
  ["SELECT lower('a') FILTER (WHERE true)", "INVALID_ARGUMENT", "lower"],
  ["SELECT count(*) FILTER (WHERE 1)", "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN", "FILTER"],
  ["SELECT max(explode(array(1)))", "UNSUPPORTED_FEATURE", "subquery"],
  ["SELECT explode('a,b')", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", "split"],
  ["WITH a AS (SELECT 1), A AS (SELECT 2) SELECT 3", "PARSE_SYNTAX_ERROR", "twice"],
  [
    "SELECT * FROM (WITH a AS (SELECT 1) SELECT * FROM a) UNION ALL SELECT * FROM a",
    "TABLE_OR_VIEW_NOT_FOUND",
    '"a"',
  ],
])("%s is an error", async (sql, code, words) => {
  await expect(run(sql)).rejects.toEqual(failure(code, words));
});

test.each([
  ["median(x)", 2],
  ["percentile(x, array(0, 1))", [1, 7]],
  ["mode(x + 1)", 3],
  ["count(DISTINCT x)", 3],
])("the estimate that is advised for %s gives the answer", async (exact, answer) => {
  const t = "x\n1\n2\n2\n7\n";
  const { message } = await run(`SELECT ${exact} FROM t`, { t }).catch((error) => error);
  const [, advised] = /write (.*)\.\n/.exec(message);
  expect(await rowsOf(`SELECT ${advised} FROM t`, { t })).toEqual([[answer]]);
});

const WORDS =
  "case when then else end with recursive filter ilike rlike regexp try_cast if both leading for lateral view explode median".split(
    " ",
  );

test.each(WORDS)("%s can name a column, an alias and a table", async (word) => {
  const tables = { [word]: [{ [word]: 1, x: 2 }] };
  const items = `${word}, ${word} ${word}, x ${word}, ${word} - 1, ${word} x, ${word}.${word}, length(${word}), max(${word}) ${word}`;
  const clauses = `WHERE ${word} IN (1) AND ${word} IS NOT NULL GROUP BY x, ${word} ORDER BY max(${word}) DESC`;
  expect(await rowsOf(`SELECT ${items} FROM ${word} ${word} ${clauses}`, tables)).toEqual([
    [1, 1, 2, 0, 1, 1, 1, 1],
  ]);
  const sorted = `WHERE ${word} NOT IN (2) AND ${word} != 2 AND ${word} NOT LIKE '2' ORDER BY ${word} NULLS LAST`;
  expect(await rowsOf(`SELECT x FROM ${word} ${sorted}`, tables)).toEqual([[2]]);
  const choice = `CASE WHEN x > ${word} THEN ${word} + 1 END`;
  expect(await rowsOf(`SELECT ${choice} FROM ${word}`, tables)).toEqual([[2]]);
  expect(await rowsOf(`SELECT x FROM VALUES (1) ${word}(x)`)).toEqual([[1]]);
});

test("nanoseconds are cut to microseconds, towards the past, by a function that SQL text cannot name", async () => {
  const micros = (nanos: bigint) => callScalar("timestamp of nanos", [literalOf(nanos)]).value;
  expect([1_700_000_000_123_456_789n, -1n, 2n ** 63n - 1n].map(micros)).toEqual([
    1_700_000_000_123_456n,
    -1n,
    9_223_372_036_854_775n,
  ]);
  await expect(run("SELECT `timestamp of nanos`(1)")).rejects.toEqual(failure("UNRESOLVED_ROUTINE"));
});

test("a column without an alias is named as it was written", async () => {
  const { columns } = await run(
    "SELECT count(*) FILTER (WHERE true), CASE 1 WHEN 2 THEN 3 END, try_cast(1 AS INT), explode(array(1))",
  );
  expect(columns.map(({ name }) => name)).toEqual([
    "count(1) FILTER (WHERE true)",
    "CASE 1 WHEN 2 THEN 3 END",
    "TRY_CAST(1 AS INT)",
    "col",
  ]);
});
