// Random queries with the SQL that prepares a value. `isListed` is as in queries.ts.

import fc from "fast-check";
import {
  alike,
  FLAT,
  has,
  INTEGERS,
  INTERVALS,
  MOMENTS,
  NUMBERS,
  ORDERED,
  one,
  pair,
  scalar,
} from "./queries.js";
import { oneOf, TYPES } from "./values.js";

const quoted = (text) => `'${text.replace(/['\\]/g, "\\$&")}'`;
const joined = (pieces, maxLength) =>
  fc.array(oneOf(pieces), { maxLength, size: "max" }).map((parts) => quoted(parts.join("")));
const spelled = (list) => oneOf(list.split(" ").map(quoted));

/** Each expression on several rows of the named columns, so that one query to Spark tries many values. */
function onRows(expressions, columns, rowCount = 12) {
  const rows = fc.array(fc.tuple(...Object.values(columns)), { minLength: rowCount, maxLength: rowCount });
  return fc.tuple(expressions, rows).map(([expression, list]) => ({
    sql: `SELECT ${expression} FROM VALUES ${list.map((row) => `(${row})`)} AS t(${Object.keys(columns)})`,
  }));
}

const conditionals = fc.oneof(
  scalar(
    oneOf(["coalesce(a, b)", "if(a IS NULL, b, a)", "CASE WHEN a IS NULL THEN b WHEN b IS NULL THEN a END"]),
    fc.oneof(pair(NUMBERS), pair(MOMENTS), alike(TYPES), pair([...NUMBERS, "BOOLEAN", "DATE"], ["STRING"])),
  ),
  scalar(
    oneOf(["nullif(a, b)", "CASE a WHEN b THEN 1 WHEN a THEN 2.5 ELSE 0 END"]),
    fc.oneof(pair(NUMBERS), alike(ORDERED)),
  ),
  scalar(
    oneOf([
      "CASE WHEN b = 0 THEN 0 ELSE a % b END",
      "if(b != 0, a / b, NULL)",
      "coalesce(a, 1 % b)",
      "if(true, a, 1 / 0)",
    ]),
    pair(INTEGERS),
  ),
);

const tries = pair(TYPES).chain(([from, to]) =>
  scalar(fc.constant(`try_cast(a AS ${to})`), fc.constant([from]), (_, __, values) => {
    const isSaturated = to === "TIMESTAMP" && /\d{16}|\de\d\d/.test(values);
    return isSaturated || (has([from, to], INTERVALS) && has([from, to], NUMBERS));
  }),
);

const TEXT = joined([..."aab,, A", "é", "😀", "ß", "İ", "Σ", "\t", "%"], 7);
const PART = joined([..."aa, A", "é", "😀"], 2);
const COUNT = oneOf([-9, -3, -2, -1, 1, 2, 3, 9]);

const texts = fc.oneof(
  onRows(
    oneOf([
      "lower(s), upper(s), length(s), s || p, concat(s, n, p)",
      "trim(s), ltrim(s), rtrim(s), trim(p, s), trim(LEADING p FROM s), trim(TRAILING FROM s)",
      "substring(s, n), substring(s, n, m), substr(s, 0, m), substring(s FROM n FOR 2), substring(s::BINARY, n, m)",
      "substring_index(s, p, n), substring_index(s, ',', n), substring_index(s, 'aa', m), substring_index(s, p, 0)",
      "split_part(s, p, n), split_part(s, ',', m), split_part(s, 'aa', -1)",
      "replace(s, p), replace(s, p, s), replace(s, ',', '😀')",
      "contains(s, p), startswith(s, p), endswith(s, p), contains(s, 'a,')",
      "s ILIKE '%a_%', s NOT ILIKE p || '%', s LIKE '%' || p || '_', s LIKE '%a%,%', s LIKE '%\\\\%'",
      "split(s, ','), split(s, '[ ,]+', n), split(s, ''), split(s, '', m)",
    ]),
    { s: TEXT, p: PART, n: COUNT, m: COUNT },
  ),
  scalar(
    oneOf([
      "lower(a)",
      "a || 'x'",
      "substring(a, 2, 3)",
      "contains(a, '1')",
      "split_part(a, '.', 1)",
      "trim(a)",
    ]),
    one(FLAT),
  ),
  scalar(
    oneOf(["concat(a, b)", "a || b || a"]),
    fc.oneof(pair(["STRING", "BINARY", "INT"]), alike(["ARRAY<INT>"])),
  ),
  scalar(fc.constant("split_part('a.b', '.', a)"), one(["TINYINT", "INT"])),
);

const PATTERN = spelled(
  String.raw`(a+)(b?) ^(\w+) (\S*)$ (?i)(A|é)+ ([^,]*),(.*?)\b (a|ab)(c|bcd)? (\p{L}{2,}) (?<=,)(.) (\d)(?!\d) (a*)* (?m)^(.) (?s)(.+)\z (a)|(b) ([\w-]++)\h (a (*) [b-a] a{2,1}`,
);

const patterns = onRows(
  fc
    .tuple(
      PATTERN,
      oneOf([
        "s RLIKE P, regexp_extract(s, P), regexp_extract(s, P, 0), split(s, P)",
        "regexp_replace(s, P, '<$1>'), regexp_replace(s, P, '\\\\$', 3)",
        "regexp_extract(s, P, 2)",
        "regexp_replace(s, P, '$2')",
      ]),
    )
    .map(([pattern, expression]) =>
      expression.replaceAll("P,", () => `${pattern},`).replaceAll("P)", () => `${pattern})`),
    ),
  { s: joined([..."aaabbcd,, A12-", "é", "\n"], 9) },
);

const URL_PARTS = "HOST PATH QUERY REF PROTOCOL AUTHORITY FILE USERINFO host".split(" ");
const URL = fc
  .tuple(
    oneOf(["http://", "https://", "https://ann:pw@", "//", "", "mailto:"]),
    oneOf([
      "example.com",
      "example.com:8080",
      "10.0.0.1",
      "10.0.0.256",
      "[::1]:80",
      "a_b.example",
      "é.example",
      "",
    ]),
    oneOf(["", "/", "/a/b.html", "/a%20b", "/a b", "/é", "/%zz"]),
    oneOf(["", "?", "?q=1", "?faq=2&q=&q=3", "?q", "?x=[1]&q=a=b", "?q=|"]),
    oneOf(["", "", "#top", "#"]),
  )
  .map((parts) => quoted(parts.join("")));

const urls = fc.oneof(
  onRows(
    fc.constant(`${URL_PARTS.map((part) => `try_parse_url(u, '${part}')`)}, try_parse_url(u, 'QUERY', 'q')`),
    { u: URL },
  ),
  onRows(
    fc.constant("parse_url(u, p), parse_url(u, p, 'q')"),
    { u: URL, p: spelled(URL_PARTS.join(" ")) },
    1,
  ),
);

const isBeyondBigint = (values) => /NaN|Infinity|\de\d\d/.test(values);

const numbers = fc.oneof(
  scalar(oneOf(["abs(a)"]), one([...NUMBERS, ...INTERVALS, "STRING"]), (_, __, values) =>
    /\d{28}/.test(values),
  ),
  scalar(
    oneOf(["round(a)", "round(a, 1)", "round(a, 3)", "round(a, -1)", "round(a, -3)", "round(a, NULL)"]),
    one([...NUMBERS, "STRING"]),
  ),
  scalar(
    oneOf(["floor(a)", "ceil(a)", "floor(a, 1)", "ceil(a, 2)", "ceil(a, -1)"]),
    one(NUMBERS),
    (_, __, values) => isBeyondBigint(values),
  ),
  onRows(fc.constant("round(x, 2), round(x), round(x, -1), round(x::FLOAT, 2), floor(x), ceil(x, 1)"), {
    x: fc.integer({ min: -40_000, max: 40_000 }).map((n) => `${(5 * n) / 1000}D`),
  }),
);

const DATE_TEXTS = {
  "dd/MM/yyyy": "31/01/2024 29/02/2024 30/02/2024 1/2/2024 01/02/24",
  "d/M/yy": "1/2/24 01/12/99 1/13/24",
  yyyyMMdd: "20240229 20230229 2024021",
  "dd/MMM/yyyy:HH:mm:ssZ": "10/Oct/2000:23:55:36-0700 10/oct/2000:00:05:00+0530 10/Oct/2000:25:00:00+0000",
  "yyyy-MM-dd'T'HH:mm:ss.SSSXXX": "2024-12-31T23:59:59.5Z 2024-12-31T23:59:59.123-01:00",
  "MMMM-yyyy": "March-2024 Mar-2024",
};

const times = fc.oneof(
  scalar(oneOf(["hour(a)", "dayofweek(a)", "to_date(a)"]), one([...MOMENTS, "STRING"])),
  scalar(
    oneOf(["time_bucket(INTERVAL 5 MINUTES, a)", "time_bucket(INTERVAL 7 DAYS, a)"]),
    one(["TIMESTAMP", "TIMESTAMP_NTZ"]),
  ),
  scalar(oneOf(["timestamp_millis(a)", "timestamp_micros(a)"]), one(INTEGERS)),
  scalar(fc.constant("timestamp_seconds(a)"), one(NUMBERS), (_, __, values) => /\de\d\d/.test(values)),
  ...Object.entries(DATE_TEXTS).map(([format, list]) =>
    onRows(fc.constant(`to_date(s, ${quoted(format)})`), { s: spelled(list) }, 1),
  ),
);

const generators = fc.oneof(
  scalar(oneOf(["explode(a)", "1 AS n, explode(a)"]), one(["ARRAY<INT>", "MAP<STRING, INT>"])),
  scalar(fc.constant("explode(array(a, b)) AS x"), alike(TYPES)),
);

export const PREPARING_QUERIES = {
  conditionals,
  try_cast: tries,
  texts,
  patterns,
  urls,
  numbers,
  times,
  generators,
};
