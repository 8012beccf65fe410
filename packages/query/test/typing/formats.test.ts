// The rule behind column typing: the same rows give the same answers in every format, and in any order.

import fc from "fast-check";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { answer, filesOf, streamOf } from "./support.js";

const RUNS = {
  seed: 20_260_301,
  endOnFailure: true,
  numRuns: Math.ceil(Number(process.env.FUZZ_RUNS ?? 80) / 20),
};

const NOON = Date.UTC(2025, 2, 1, 12);
const WORDS = ["a", "b, c", 'say "hi"', "tab\there", "two\nlines", "é", "Z"];

/** For each column: its values, their Parquet type, and how SQL writes one. */
const COLUMNS = {
  n: {
    values: fc.oneof(fc.integer({ min: -20, max: 120 }), fc.constant(12_345_678_901)),
    parquet: "INT64",
    sql: String,
  },
  f: {
    values: fc.integer({ min: -400, max: 9000 }).map((n) => (2 * n + 1) / 8),
    parquet: "DOUBLE",
    sql: String,
  },
  at: {
    values: fc.integer({ min: -50, max: 50 }).map((n) => new Date(NOON + n * 1_234_567)),
    parquet: "TIMESTAMP",
    sql: (date: Date) => `'${date.toISOString().replace("T", " ").replace("Z", "")}'`,
  },
  s: { values: fc.constantFrom(...WORDS), parquet: "STRING", sql: (word: string) => `'${word}'` },
};
const NAMES = Object.keys(COLUMNS);

const row = fc.record(
  Object.fromEntries(NAMES.map((name) => [name, fc.option(COLUMNS[name].values, { freq: 4 })])),
);
const name = fc.constantFrom(...NAMES);

const comparison = name.chain((x) => {
  const value = COLUMNS[x].values.map(COLUMNS[x].sql);
  return fc.oneof(
    fc.tuple(fc.constantFrom("=", "!=", "<", "<=", ">", ">="), value).map(([op, a]) => `${x} ${op} ${a}`),
    fc.tuple(value, value).map(([a, b]) => `${x} BETWEEN ${a} AND ${b}`),
    fc.tuple(value, value).map(([a, b]) => `${x} IN (${a}, ${b})`),
    fc.constantFrom(`${x} IS NOT NULL`, "n < f"),
  );
});
const condition = fc.oneof(
  comparison,
  fc.tuple(comparison, fc.constantFrom("AND", "OR", "AND NOT"), comparison).map((parts) => parts.join(" ")),
);
const aggregate = fc.oneof(
  fc
    .tuple(fc.constantFrom("min", "max", "count", "approx_count_distinct"), name)
    .map(([f, x]) => `${f}(${x})`),
  fc.constantFrom(
    "sum(n)",
    "sum(f)",
    "percentile_approx(n, 0)",
    "percentile_approx(at, 1)",
    "max(coalesce(f, 0))",
    "min(date_trunc('hour', at))",
  ),
);

/** JSON's strings stay strings where they are shown, so these show a key through what is computed from it. */
const query = fc
  .tuple(fc.nat(3), aggregate, name, condition, fc.constantFrom("ASC", "DESC"))
  .map(
    ([shape, measure, x, where, direction]) =>
      [
        `SELECT count(*), ${measure} FROM t WHERE ${where}`,
        `SELECT min(${x}), ${measure} FROM t WHERE ${where} GROUP BY ${x} ORDER BY ${x} ${direction}`,
        `SELECT id FROM t WHERE ${where} ORDER BY ${x} ${direction}, id LIMIT 9`,
        `SELECT max(k), count(*) FROM (SELECT ${x} AS k FROM t WHERE ${where} GROUP BY ${x})`,
      ][shape],
  );

const textOf = (value) => (value instanceof Date ? value.toISOString() : String(value ?? ""));

function delimited(rows, delimiter: string) {
  const cell = (text: string) => (/[",\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const lines = [Object.keys(rows[0]), ...rows.map((one) => Object.values(one).map(textOf))];
  return lines.map((cells) => `${cells.map(cell).join(delimiter)}\n`).join("");
}

const ndjson = (rows, quotes: boolean) =>
  rows
    .map(
      (one) =>
        `${JSON.stringify(one, (key, value) => (quotes && key !== "id" && typeof value === "number" ? String(value) : value))}\n`,
    )
    .join("");

function parquet(rows) {
  const columnData = ["id", ...NAMES].map((column) => {
    const type = COLUMNS[column]?.parquet ?? "INT64";
    const data = rows.map((one) =>
      type === "INT64" && one[column] !== null ? BigInt(one[column]) : one[column],
    );
    return { name: column, data, type };
  });
  return new Uint8Array(parquetWriteBuffer({ columnData }));
}

/** They fill the sample of a text, in which every other column is then empty. */
const FILLERS = Array.from({ length: 70 }, (_, i) => ({
  id: 1000 + i,
  ...Object.fromEntries(NAMES.map((x) => [x, null])),
}));
const padded = (rows) => rows.map((one) => ({ ...one, pad: one.id >= 1000 ? "-".repeat(1000) : null }));

test("random rows give the same answers in every format and order", { timeout: 0 }, async () => {
  let answered = 0;
  const rows = fc
    .array(row, { minLength: 8, maxLength: 40 })
    .map((all) => all.map((one, id) => ({ id, ...one })));
  const property = fc.asyncProperty(
    rows,
    fc.array(query, { minLength: 5, maxLength: 5 }),
    async (some, queries) => {
      const orders = [
        [...some.toReversed(), ...FILLERS],
        [...FILLERS, ...some],
      ].map(padded);
      const texts = orders.flatMap((order) => [
        delimited(order, ","),
        delimited(order, "\t"),
        ndjson(order, false),
        ndjson(order, true),
      ]);
      const half = some.length >> 1;
      const sources = [
        ...texts.map((text) => streamOf(text)),
        filesOf([texts[4]]),
        filesOf([delimited([...FILLERS, ...some.slice(0, half)], ","), ndjson(some.slice(half), true)]),
      ];
      for (const sql of queries) {
        const expected = (await answer(sql, streamOf(parquet([...some, ...FILLERS])))).rows;
        for (const [i, source] of sources.entries()) {
          expect((await answer(sql, source)).rows, `${sql}, from source ${i}`).toEqual(expected);
        }
        if (expected.length > 1 || expected[0]?.[0]) answered++;
      }
    },
  );
  await fc.assert(property, RUNS);
  expect(answered).toBeGreaterThan(2 * RUNS.numRuns);
});
