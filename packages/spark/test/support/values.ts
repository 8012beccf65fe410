// SQL for values of every type, with more than their share of edges.

import fc from "fast-check";

const cast = (type, ...texts) => texts.map((text) => `CAST('${text}' AS ${type})`);

export const VALUES = {
  BOOLEAN: ["true", "false"],
  TINYINT: ["0Y", "1Y", "-3Y", "127Y", "-128Y"],
  SMALLINT: ["0S", "7S", "-300S", "32767S"],
  INT: ["0", "1", "-1", "42", "-7", "2147483647", "-2147483648"],
  BIGINT: ["0L", "5L", "-86400L", "9007199254740993L", "9223372036854775807L", "-9223372036854775808L"],
  FLOAT: cast("FLOAT", "0", "0.1", "-2.5", "16777216", "3.4e38", "NaN", "-Infinity"),
  DOUBLE: cast("DOUBLE", "0", "-0.0", "0.1", "-2.5", "1e7", "0.00001", "1e300", "NaN", "Infinity"),
  "DECIMAL(5,2)": cast("DECIMAL(5,2)", "0", "1.5", "-0.05", "999.99"),
  "DECIMAL(18,4)": cast("DECIMAL(18,4)", "2.5", "-1234567.8912", "0.0001"),
  "DECIMAL(38,10)": cast("DECIMAL(38,10)", "-1", "0.0000000001", "1234567890123456789012345678.0123456789"),
  STRING: ["''", "'a'", "'A'", "'12'", "' 7 '", "'1.5'", "'true'", "'2024-02-29'", "'é😀'", "'a%'", "'4142'"],
  BINARY: ["X''", "X'41'", "X'C3A9'", "X'3132'"],
  DATE: cast("DATE", "1970-01-01", "2024-02-29", "1969-12-31", "0001-01-01", "9999-12-31"),
  TIMESTAMP: cast("TIMESTAMP", "1970-01-01", "2024-01-31 23:59:59.999999", "1969-12-31 23:59:59.5"),
  TIMESTAMP_NTZ: cast("TIMESTAMP_NTZ", "2024-03-31 02:30:00", "1900-01-01 00:00:00.000001"),
  "INTERVAL YEAR TO MONTH": ["0-0", "1-1", "-0-11"].map((text) => `INTERVAL '${text}' YEAR TO MONTH`),
  "INTERVAL DAY TO SECOND": ["0 00:00:00", "1 02:03:04.5", "-0 00:00:00.000001"].map(
    (text) => `INTERVAL '${text}' DAY TO SECOND`,
  ),
  "ARRAY<INT>": ["array(1, 2)", "array(1, NULL)", "array(0)"],
  "STRUCT<a: INT, b: STRING>": [
    "named_struct('a', 1, 'b', 'x')",
    "named_struct('a', 2, 'b', CAST(NULL AS STRING))",
  ],
  "MAP<STRING, INT>": ["map('a', 1)", "map('a', 2, 'b', NULL)"],
};

export const TYPES = Object.keys(VALUES);

/** The item types of Spark's top-k: all before BINARY, and those of time. */
export const TOP_K_TYPES = TYPES.filter((type) => !/^(BINARY|INTERVAL|ARRAY|STRUCT|MAP)/.test(type));

/** Set SEED and SCALE for other or longer runs. */
const { SEED = "1", SCALE = "1" } = process.env;

export const sample = (arbitrary, count) =>
  fc.sample(arbitrary, { seed: Number(SEED), numRuns: Math.ceil(count * Number(SCALE)) });

export const oneOf = (choices) => fc.noBias(fc.constantFrom(...choices));

/** A value of the type, or now and then its NULL. */
export const valueOfType = (type, values = VALUES[type]) =>
  oneOf([...values, ...values, `CAST(NULL AS ${type})`]);
