import { describe, expect, test } from "vitest";
import { failure, run } from "./support.js";

// Values and types follow Spark's rules in ANSI mode.
describe("an expression's value and type", () => {
  test.each([
    ["1 + 2 * 3", 7, "INT"],
    ["-2147483648", -2147483648, "INT"],
    ["2147483648", 2147483648, "BIGINT"],
    ["-9223372036854775808L", "-9223372036854775808", "BIGINT"],
    ["9223372036854775808", "9223372036854775808", "DECIMAL(19,0)"],
    ["1Y + 1S", 2, "SMALLINT"],
    ["0.05", "0.05", "DECIMAL(2,2)"],
    ["1e3", 1000, "DOUBLE"],
    ["1.5e1BD", "15", "DECIMAL(2,0)"],
    ["0.1F", 0.1, "FLOAT"],
    ["1 -1", 0, "INT"],
    ["- - 1", 1, "INT"],
    ["7 / 2", 3.5, "DOUBLE"],
    ["-7 % 2", -1, "INT"],
    ["0.1 + 0.2", "0.3", "DECIMAL(2,1)"],
    ["1.25 * 2", "2.50", "DECIMAL(5,2)"],
    ["1.0 / 3.0", "0.333333", "DECIMAL(8,6)"],
    ["5.5 % 2", "1.5", "DECIMAL(2,1)"],
    ["- 2147483648", -2147483648, "INT"],
    ["CAST(2 AS INT) * 1.5", "3.0", "DECIMAL(13,1)"],
    ["10Y * 1.5", "15.0", "DECIMAL(6,1)"],
    ["CAST(1.0000009 AS TIMESTAMP)", "1970-01-01T00:00:01Z", "TIMESTAMP"],
    ["DATE'2024-01-31' + INTERVAL 1 DAY", "2024-02-01", "DATE"],
    ["DATE'2024-01-31' - INTERVAL 1 HOUR", "2024-01-30T23:00:00Z", "TIMESTAMP"],
    ["1 + 0.5D", 1.5, "DOUBLE"],
    ["'2' + 1", 3, "BIGINT"],
    ["1 + NULL", null, "INT"],
    ["DATE'2024-01-31' + INTERVAL 1 MONTH", "2024-02-29", "DATE"],
    ["DATE'2024-03-01' - 1", "2024-02-29", "DATE"],
    ["DATE'2024-03-01' - DATE'2024-02-01'", "P29D", "INTERVAL DAY TO SECOND"],
    ["INTERVAL '1 02:03:04.5' DAY TO SECOND", "P1DT2H3M4.5S", "INTERVAL DAY TO SECOND"],
    ["INTERVAL '-1-2' YEAR TO MONTH", "-P1Y2M", "INTERVAL YEAR TO MONTH"],
    ["INTERVAL 1 WEEK -2 HOURS", "P6DT22H", "INTERVAL DAY TO SECOND"],
    ["INTERVAL '90 minutes' + TIMESTAMP'2024-01-01 00:00:00+01:00'", "2024-01-01T00:30:00Z", "TIMESTAMP"],
    ["X'4869'", "SGk=", "BINARY"],
    [String.raw`'it\'s' " \u00e9\n"`, "it's é\n", "STRING"],
    ["'it''s'", "it's", "STRING"],
    ["NULL AND false", false, "BOOLEAN"],
    ["NULL AND true", null, "BOOLEAN"],
    ["NULL OR true", true, "BOOLEAN"],
    ["NOT NULL", null, "BOOLEAN"],
    ["NOT 1 = 2 AND true", true, "BOOLEAN"],
    ["NULL = NULL", null, "BOOLEAN"],
    ["NULL <=> NULL", true, "BOOLEAN"],
    ["NULL IS NOT TRUE", true, "BOOLEAN"],
    ["1 IN (2, NULL)", null, "BOOLEAN"],
    ["1 IN (1.0, NULL)", true, "BOOLEAN"],
    ["1 NOT IN (2, 3)", true, "BOOLEAN"],
    ["2 BETWEEN 1 AND 2 AND 3 NOT BETWEEN 1 AND 2", true, "BOOLEAN"],
    ["CAST('NaN' AS DOUBLE) > CAST('Infinity' AS DOUBLE)", true, "BOOLEAN"],
    ["DATE'2024-01-02' > '2024-01-01'", true, "BOOLEAN"],
    ["'a😀c' LIKE 'a_c'", true, "BOOLEAN"],
    ["'a.c' LIKE '%.%' AND NOT 'abc' LIKE 'a.c'", true, "BOOLEAN"],
    [String.raw`'50%' LIKE '%\%' AND NOT '50' LIKE '%\%'`, true, "BOOLEAN"],
    ["'ab' LIKE 'ab%b'", false, "BOOLEAN"],
    [`'${"a".repeat(200)}' LIKE '${"%a".repeat(40)}%b'`, false, "BOOLEAN"],
    ["CAST(-1.9 AS INT)", -1, "INT"],
    ["CAST(2.345D AS DECIMAL(3,2))", "2.35", "DECIMAL(3,2)"],
    ["' 12 '::tinyint", 12, "TINYINT"],
    ["CAST(1e10 AS STRING)", "1.0E10", "STRING"],
    ["CAST(1D AS STRING)", "1.0", "STRING"],
    ["CAST('yes' AS BOOLEAN)", true, "BOOLEAN"],
    ["CAST(TIMESTAMP'1969-12-31 23:59:59.5' AS DATE)", "1969-12-31", "DATE"],
    ["CAST(TIMESTAMP'1969-12-31 23:59:59.5' AS BIGINT)", -1, "BIGINT"],
    ["CAST(1.5 AS TIMESTAMP)", "1970-01-01T00:00:01.5Z", "TIMESTAMP"],
    ["CAST(CAST(INTERVAL 14 MONTH AS STRING) AS INTERVAL YEAR TO MONTH)", "P1Y2M", "INTERVAL YEAR TO MONTH"],
    ["CAST(array('1', NULL) AS ARRAY<INT>)", [1, null], "ARRAY<INT>"],
    ["CAST(map('a', array(1)) AS STRING)", "{a -> [1]}", "STRING"],
    ["array(1, 2L)[1]", 2, "BIGINT"],
    ["array()", [], "ARRAY<VOID>"],
    ["map('a', 1)['b']", null, "INT"],
    ["named_struct('a', 1).A", 1, "INT"],
    ["array(named_struct('a', 1), NULL).a", [1, null], "ARRAY<INT>"],
    ["date_trunc('WEEK', DATE'2025-01-05')", "2024-12-30T00:00:00Z", "TIMESTAMP"],
    ["date_trunc('quarter', '1969-08-15 10:00:00')", "1969-07-01T00:00:00Z", "TIMESTAMP"],
    ["date_trunc('hour', TIMESTAMP'1969-12-31 23:59:59')", "1969-12-31T23:00:00Z", "TIMESTAMP"],
    ["length('é😀')", 2, "INT"],
    ["length(unhex('ABC'))", 2, "INT"],
    ["hex(-1)", "FFFFFFFFFFFFFFFF", "STRING"],
    ["hex(unbase64(base64('é')))", "C3A9", "STRING"],
  ])("%s", async (sql, value, type) => {
    expect(await run(`SELECT ${sql} AS x`)).toEqual({ columns: [{ name: "x", type }], rows: [{ x: value }] });
  });
});

describe("an expression's error", () => {
  test.each([
    ["2147483647 + 1", "ARITHMETIC_OVERFLOW"],
    ["-(-128Y)", "ARITHMETIC_OVERFLOW"],
    ["1 / 0", "DIVIDE_BY_ZERO"],
    ["1.5 % 0", "DIVIDE_BY_ZERO"],
    ["128Y", "INVALID_TYPED_LITERAL"],
    ["DATE'2025-02-30'", "INVALID_TYPED_LITERAL"],
    ["X'xy'", "INVALID_TYPED_LITERAL"],
    ["INTERVAL 1 MONTH 1 DAY", "INVALID_TYPED_LITERAL"],
    ["INTERVAL '1-12' YEAR TO MONTH", "INVALID_TYPED_LITERAL"],
    ["CAST('1.5' AS INT)", "CAST_INVALID_INPUT"],
    ["CAST(128 AS TINYINT)", "CAST_OVERFLOW"],
    ["CAST(100 AS DECIMAL(2,0))", "NUMERIC_VALUE_OUT_OF_RANGE"],
    ["CAST(DATE'2025-01-01' AS INT)", "DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION"],
    ["CAST(1 AS money)", "UNSUPPORTED_DATATYPE"],
    ["true + 1", "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES"],
    ["1 AND true", "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"],
    ["array(1, DATE'2025-01-01')", "DATATYPE_MISMATCH.DATA_DIFF_TYPES"],
    ["array(1)[1]", "INVALID_ARRAY_INDEX"],
    ["map(1, 'a', 1, 'b')", "INVALID_MAP_KEY"],
    ["named_struct('a')", "WRONG_NUM_ARGS"],
    ["length()", "WRONG_NUM_ARGS"],
    ["named_struct('a', 1).b", "FIELD_NOT_FOUND"],
    ["date_trunc('fortnight', DATE'2025-01-01')", "INVALID_ARGUMENT"],
    ["unhex('xyz')", "CAST_INVALID_INPUT"],
  ])("%s", async (sql, code) => {
    await expect(run(`SELECT ${sql}`)).rejects.toEqual(failure(code));
  });

  test("a value that doubles at each step meets a limit", async () => {
    const sql = `SELECT ${"hex(".repeat(60)}'a'${")".repeat(60)}`;
    const limits = { maxRecordBytes: 10_000 };
    await expect(run(sql, {}, { limits })).rejects.toEqual(failure("LIMIT_EXCEEDED.RECORD_SIZE"));
  });

  test("names the file and line of its row, also after a filter", async () => {
    const t = "a,b\n1,0\n2,1\n3,0\n";
    await expect(run("SELECT a / b FROM t WHERE a > 1", { t })).rejects.toEqual(
      failure("DIVIDE_BY_ZERO", "t.csv, line 4"),
    );
  });
});
