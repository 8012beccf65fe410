// Small, legal requests that ask for far more than their size suggests. Each must be answered or refused.

import { gzipSync } from "node:zlib";

export interface HostileRequest {
  readonly path: string;
  body(): string | Uint8Array;
}

const times = <Item>(n: number, item: (i: number) => Item): Item[] =>
  Array.from({ length: n }, (_, i) => item(i));
const list = (n: number, item: (i: number) => string): string => times(n, item).join(",");

function nested(depth: number, innermost: string, wrap: (inner: string) => string): string {
  return depth === 0 ? innermost : wrap(nested(depth - 1, innermost, wrap));
}

function sql(text: string, rows: () => object[] = () => [{ x: true, s: "a" }]): HostileRequest {
  return { path: "/v1/sql", body: () => JSON.stringify({ sql: text, tables: { t: rows() } }) };
}

const numbers = (): object[] => times(100_000, (a) => ({ a }));
const longText = (): object[] => [{ s: "a".repeat(1_000_000) }];
const lines = (n: number, line: (i: number) => string) => (): string => times(n, line).join("\n");

/** Each of these once stopped the service. They cost little now, so every runtime's checks have them. */
export const KNOWN_HOSTILE: Readonly<Record<string, HostileRequest>> = {
  "stars of stars": sql(
    nested(4, "SELECT * FROM t", (inner) => `SELECT ${list(100, () => "*")} FROM (${inner})`),
  ),
  "BETWEEN in BETWEEN": sql(
    `SELECT x FROM t WHERE ${nested(40, "x", (x) => `(${x} BETWEEN false AND true)`)}`,
  ),
  "hex of hex": sql(`SELECT ${nested(40, "'a'", (x) => `hex(${x})`)}`),
  "a key for each row": sql("SELECT * FROM t LIMIT 1", () => times(10_000, (i) => ({ [`c${i}`]: 1 }))),
  "a long LIKE pattern": sql(`SELECT s LIKE '${"%a".repeat(20_000)}' AS found FROM t`),
};

export const HOSTILE_REQUESTS: Readonly<Record<string, HostileRequest>> = {
  ...KNOWN_HOSTILE,
  "WITH that doubles": sql(
    `WITH t0 AS (SELECT * FROM t), ${list(40, (i) => `t${i + 1} AS (SELECT * FROM t${i} UNION ALL SELECT * FROM t${i})`)} SELECT count(*) FROM t40`,
  ),
  "text that doubles": sql(nested(40, "SELECT s FROM t", (inner) => `SELECT s || s AS s FROM (${inner})`)),
  "arrays that double": sql(
    nested(40, "SELECT s FROM t", (inner) => `SELECT array(s, s) AS s FROM (${inner})`),
  ),
  "structs that double": sql(
    nested(40, "SELECT s FROM t", (inner) => `SELECT named_struct('a', s, 'b', s) AS s FROM (${inner})`),
  ),
  "rows that multiply": sql(
    `SELECT count(*) FROM (${nested(12, "SELECT s FROM t", (inner) => `SELECT explode(array(${list(30, () => "s")})) AS s FROM (${inner})`)})`,
  ),
  "replace that squares": sql("SELECT replace(s, 'a', s) FROM t", longText),
  "a regular expression that replaces everywhere": sql("SELECT regexp_replace(s, '', s) FROM t", longText),
  "a regular expression that backtracks": sql(
    "SELECT s RLIKE '^(a+)+b$', s RLIKE '(a{1,1000}){1,1000}b' FROM t",
    longText,
  ),
  "a regular expression of many states": sql("SELECT s RLIKE '(a?){900}a{900}b' FROM t", longText),
  "LIKE that almost matches": sql(`SELECT s LIKE '%${"a_".repeat(20_000)}b%' FROM t`, longText),
  "a split into letters": sql(`SELECT ${list(200, (i) => `split(s || ${i}, '')`)} FROM t`, longText),
  "one table thousands of times": sql(times(5000, () => "SELECT max(a) FROM t").join(" UNION ALL "), numbers),
  "thousands of conditions": sql(
    `SELECT count_if(${times(5000, (i) => `a % 9973 = ${i}`).join(" OR ")}) FROM t`,
    numbers,
  ),
  "large sketches for many groups": sql(
    "SELECT a, hll_sketch_agg(a, 21), kll_sketch_agg_bigint(a, 65535) FROM t GROUP BY a",
    numbers,
  ),
  "a large sketch opened for each row": sql(
    `SELECT max(hll_sketch_estimate(hll_union(s, s, a >= 0))) FROM (SELECT s, explode(array(${list(5000, String)})) AS a FROM (SELECT hll_sketch_agg(a, 19) AS s FROM t))`,
    numbers,
  ),
  "many percentages for many groups": {
    path: `/v1/percentile?column=_c0&group-by=_c0&header=false&input-format=csv&percentages=${list(3000, () => "0")}`,
    body: lines(20_000, String),
  },
  "a key for each record": { path: "/v1/describe", body: lines(100_000, (i) => `{"c${i}":1}`) },
  "a wide table": {
    path: "/v1/describe",
    body: lines(3, (row) => list(50_000, (i) => `${row ? "" : "c"}${i}`)),
  },
  "empty lines that inflate": { path: "/v1/distinct", body: () => gzipSync("\n".repeat(99_000_000)) },
  "a log format of many fields": {
    path: `/v1/top-k?column=a0&log-format=${times(1500, (i) => `$a${i}`).join("+")}`,
    body: lines(200, () => "x ".repeat(1499).repeat(3)),
  },
};
