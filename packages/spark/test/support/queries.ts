// Random queries on random small tables. `isListed` marks those that meet a line of docs/spark-differences.md.

import fc from "fast-check";
import { oneOf, TOP_K_TYPES, TYPES, VALUES, valueOfType } from "./values.js";

const matching = (pattern) => TYPES.filter((type) => pattern.test(type));
export const NUMBERS = matching(/^(\w*INT|FLOAT|DOUBLE|DECIMAL.*)$/);
export const INTEGERS = matching(/^\w*INT$/);
export const MOMENTS = matching(/^(DATE|TIMESTAMP)/);
export const INTERVALS = matching(/^INTERVAL/);
export const FLAT = TYPES.filter((type) => !type.includes("<"));
export const ORDERED = TYPES.filter((type) => !type.startsWith("MAP"));

const mostly = (likely, others) =>
  fc.oneof({ arbitrary: likely, weight: 5 }, { arbitrary: others, weight: 1 });
export const pair = (left, right = left) => fc.tuple(oneOf(left), oneOf(right));
export const alike = (types) => oneOf(types).map((type) => [type, type]);
export const one = (types) => fc.tuple(oneOf(types));

/** `a` and `b` stand for columns, or else are replaced by the literals of the first row. */
export function scalar(expressions, typeLists, isListed = () => false) {
  return fc
    .tuple(expressions, typeLists, oneOf([true, true, false]))
    .chain(([expression, types, isOfColumns]) =>
      fc
        .array(fc.tuple(...types.map((type) => valueOfType(type))), {
          minLength: 1,
          maxLength: isOfColumns ? 3 : 1,
        })
        .map((rows) => ({
          sql: isOfColumns
            ? `SELECT ${expression} FROM VALUES ${rows.map((row) => `(${row})`)} AS t(${["a", "b"].slice(0, types.length)})`
            : `SELECT ${expression.replace(/\b[ab]\b(?!:)/g, (name) => `(${rows[0][name === "a" ? 0 : 1]})`)}`,
          isListed: isListed(types, expression, rows.join()),
        })),
    );
}

export const has = (types, wanted) => types.some((type) => wanted.includes(type));

const arithmetic = scalar(
  oneOf(["a + b", "a - b", "a * b", "a / b", "a % b", "a + b * 2"]),
  mostly(pair(NUMBERS), pair([...NUMBERS, "BOOLEAN", "BINARY"], [...NUMBERS, "STRING"])),
  (types) => has(types, ["STRING"]) && has(types, ["BOOLEAN", "BINARY"]),
);

const calendar = scalar(
  oneOf(["a + b", "a - b"]),
  fc.oneof(pair(MOMENTS, [...MOMENTS, ...INTERVALS, "TINYINT", "SMALLINT"]), pair(INTERVALS)),
  (types, _, values) => types[0] === "DATE" && values.includes("'0 00:00:00'"),
);

const comparisons = scalar(
  oneOf([
    "a = b",
    "a != b",
    "a < b",
    "a >= b",
    "a <=> b",
    "a IN (b, NULL)",
    "a NOT BETWEEN b AND a",
    "a IS NULL OR a > b",
  ]),
  fc.oneof(
    pair(NUMBERS),
    pair(MOMENTS),
    alike(ORDERED),
    pair([...NUMBERS, "BOOLEAN", "DATE"], ["STRING"]),
    pair(FLAT.filter((type) => type !== "STRING")),
  ),
);

const casts = pair(TYPES).chain(([from, to]) =>
  scalar(fc.constant(`CAST(a AS ${to})`), fc.constant([from]), (_, __, values) => {
    const isLossy = to.startsWith("DECIMAL")
      ? /NaN|Infinity/.test(values)
      : to === "TIMESTAMP" && /\d{16}/.test(values);
    return isLossy || (has([from, to], INTERVALS) && has([from, to], NUMBERS));
  }),
);

const companions = fc.oneof(
  scalar(fc.constant("-a"), one([...NUMBERS, ...INTERVALS]), (_, __, values) => /\d{28}/.test(values)),
  scalar(oneOf(["length(a)", "a LIKE '1%'", "CAST(a AS STRING)"]), one(FLAT)),
  scalar(oneOf(["hex(a)", "unhex(hex(a))"]), one([...INTEGERS, "STRING", "BINARY"])),
  scalar(oneOf(["base64(a)", "unbase64(base64(a))"]), one(["STRING", "BINARY"])),
  scalar(oneOf(["a LIKE b", "a NOT LIKE '_'"]), alike(["STRING"])),
  scalar(oneOf(["a AND b", "a OR NOT b", "a IS NOT TRUE"]), alike(["BOOLEAN"])),
  scalar(
    oneOf(["year", "quarter", "MONTH", "week", "day", "hour", "minute", "second"]).map(
      (unit) => `date_trunc('${unit}', a)`,
    ),
    one(MOMENTS),
  ),
  scalar(
    oneOf(["array(a, b)", "array(a, b)[1]", "map(1, a, 2, b)[2]"]),
    fc.oneof(pair(NUMBERS), pair(MOMENTS), alike(TYPES)),
  ),
  scalar(
    oneOf(["named_struct('x', a, 'y', b)", "named_struct('x', a, 'y', b).y", "map(a, b)"]),
    pair(FLAT, TYPES),
  ),
  scalar(fc.constant("a[b]"), fc.constant(["ARRAY<INT>", "TINYINT"])),
);

export const SCALAR_QUERIES = { arithmetic, calendar, comparisons, casts, companions };

/** `query` takes a table `t(g, x)`, whose x is of one of the types and avoids `unwanted` values. */
function aggregate(types, query, unwanted = /^$/) {
  return oneOf(types).chain((type) => {
    const value = valueOfType(
      type,
      VALUES[type].filter((text) => !unwanted.test(text)),
    );
    const rows = fc.array(fc.tuple(valueOfType("BOOLEAN"), value), {
      minLength: 1,
      maxLength: 12,
      size: "max",
    });
    return fc.tuple(rows, oneOf(["0", "0.25", "0.5", "1", "array(0.75, 0, 0.5)"])).map(([list, p]) => ({
      sql: query(`VALUES ${list.map((row) => `(${row})`)} AS t(g, x)`, type, p),
    }));
  });
}

const byGroup = (aggregates, table) => `SELECT g, ${aggregates} FROM ${table} GROUP BY g ORDER BY g DESC`;
const kllOf = (type) => (INTEGERS.includes(type) ? "bigint" : type === "FLOAT" ? "float" : "double");

/** With values whose sum depends on the order of the rows left out. */
const exact = fc.oneof(
  aggregate(ORDERED, (table) => byGroup("count(x), count(*), min(x), max(x)", table), /-0\.0'/),
  aggregate([...NUMBERS, "BOOLEAN"], (table) => byGroup("sum(x), avg(x)", table), /\d{16}L|0\.1|e|0\.00001/),
  aggregate(
    ORDERED,
    (table) =>
      `SELECT x, count(g) AS n FROM ${table} GROUP BY x HAVING n < 3 ORDER BY n, x DESC NULLS FIRST LIMIT 4`,
  ),
  aggregate(
    ORDERED,
    (table) => `SELECT count_if(g), count(*) FILTER (WHERE NOT g), max(x) FILTER (WHERE g) FROM ${table}`,
    /-0\.0'/,
  ),
  aggregate(
    ORDERED,
    (table) => `WITH u AS (SELECT * FROM ${table}), v(y) AS (SELECT x FROM u WHERE g) SELECT count(y) FROM v`,
  ),
  aggregate(
    ORDERED,
    (table) =>
      `SELECT count(*), count(y) FROM (SELECT g, explode(if(g, array(x, NULL), NULL)) AS y FROM ${table})`,
  ),
  aggregate(ORDERED, (table) => `SELECT g, count(*), x IS NULL FROM ${table} GROUP BY ALL ORDER BY 1, 3`),
);

const kll = aggregate(
  [...INTEGERS, "FLOAT", "DOUBLE"],
  (table, type, p) => {
    const t = kllOf(type);
    const sketches = byGroup(`kll_sketch_agg_${t}(x, 20) AS s`, table);
    const merged = `SELECT kll_merge_agg_${t}(kll_sketch_merge_${t}(s, s), 50) AS s FROM (${sketches})`;
    return `SELECT kll_sketch_get_n_${t}(s), kll_sketch_get_quantile_${t}(s, ${p}), kll_sketch_get_rank_${t}(s, CAST(1 AS ${t})) FROM (${merged}) WHERE kll_sketch_get_n_${t}(s) > 0`;
  },
  /-0\.0'/,
);

const percentiles = (types, unwanted) =>
  aggregate(types, (table, _, p) => byGroup(`percentile_approx(x, ${p})`, table), unwanted);

const combined = (table) =>
  `SELECT approx_top_k_estimate(approx_top_k_combine(s), 20) AS top FROM (${byGroup("approx_top_k_accumulate(x, 50) AS s", table)})`;
const counted = (top) =>
  `SELECT * FROM (SELECT inline(top) FROM (${top})) WHERE item IS NOT NULL ORDER BY count, item`;

/** These avoid the listed differences. */
export const AGGREGATE_QUERIES = {
  "exact aggregates": exact,
  kll,
  percentiles: percentiles([...NUMBERS, ...MOMENTS, ...INTERVALS, "BOOLEAN"], /NaN|-0\.0'|\d{28}/),
  "top-k": fc.oneof(
    aggregate(TOP_K_TYPES, (table) => counted(`SELECT approx_top_k(x, 20) AS top FROM ${table}`), /-0\.0'/),
    aggregate(TOP_K_TYPES, (table) => counted(combined(table)), /-0\.0'/),
  ),
};

/** These seek them out, for the engine to make up for. */
export const AWKWARD_QUERIES = {
  "percentiles with NaN": percentiles(["FLOAT", "DOUBLE"], /-0\.0'/),
  "top-k with NULLs, ties and any type": fc.oneof(
    aggregate(TYPES, (table) => byGroup("approx_top_k(x, 2), approx_top_k(x, 0)", table)),
    aggregate(TYPES, (table) => `SELECT approx_top_k(named_struct('g', g, 'x', array(x)), 20) FROM ${table}`),
    aggregate(TYPES, combined),
  ),
};
