// The loops over vectors against plain JavaScript, on flat columns, on dictionaries, and with and without the kernel.

import { BIGINT, DOUBLE, STRING, vectorOf } from "@ballpark/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { localEngine, parseQuery } from "../src/index.js";
import { failure, range } from "./support.js";

function asDictionary(type, values, unused) {
  const entries = [...new Set([...unused, ...values.filter((value) => value !== null)])];
  const { valid } = vectorOf(type, values);
  const codes = Int32Array.from(values, (value) => Math.max(entries.indexOf(value), 0));
  return {
    layout: "dictionary",
    type,
    valid,
    codes,
    dictionary: vectorOf(type, entries),
    size: entries.length,
  };
}

async function answers(sql, vector, length, options = {}) {
  const source = async () => ({
    fields: [{ name: "x", type: vector.type, inferred: false }],
    async *scan(requests) {
      yield { length, vectors: requests.map(() => vector), locate: (row) => `row ${row}` };
    },
  });
  const { rows } = await localEngine({ tables: new Map([["t", source]]) }).run(parseQuery(sql), options);
  return rows.map(([value]) => value);
}

/** The kernel takes only batches of some size. */
function checkOn(type, value, unused) {
  return (expression, expected) => {
    const columns = fc.oneof(
      ...[3, 70].map((length) => fc.array(fc.option(value), { minLength: length, maxLength: length })),
    );
    const property = fc.asyncProperty(columns, async (values) => {
      for (const vector of [vectorOf(type, values), asDictionary(type, values, unused)]) {
        const found = await answers(`SELECT ${expression} FROM t`, vector, values.length);
        expect(found).toEqual(
          values.map((x) => (x === null && expected.length < 2 ? null : expected(x, null))),
        );
      }
    });
    return fc.assert(property, { seed: 5, numRuns: 5 });
  };
}

const LONG = "a needle of more than 16 bytes";
const text = fc
  .array(
    fc.constantFrom("bot", "bo", "B", "t", "?", "é", "😀", " ", "0123456789abcd", LONG, LONG.slice(0, 20)),
    { maxLength: 6 },
  )
  .map((parts) => parts.join(""));

// An expectation with two parameters is given NULLs too.
describe("on text", () => {
  test.each([
    ["x LIKE '%bot%'", (x) => x.includes("bot")],
    ["x LIKE '%bo_%?'", (x) => /bo..*\?$/u.test(x)],
    ["x ILIKE '%bt%'", (x) => /bt/i.test(x)],
    [`contains(x, '${LONG}')`, (x) => x.includes(LONG)],
    ["split_part(x, '?', 1)", (x) => x.split("?")[0]],
    ["split_part(x, 'bo', -2)", (x) => x.split("bo").at(-2) ?? ""],
    ["replace(x, 'é', '--')", (x) => x.replaceAll("é", "--")],
    ["upper(substring(trim(x), 2, 3))", (x) => [...x.trim()].slice(1, 4).join("").toUpperCase()],
    ["length(x || x)", (x) => 2 * [...x].length],
    ["nullif(lower(x), 'b')", (x) => (x === "B" ? null : x.toLowerCase())],
    ["x IN ('', 'bot', 'é', 'B')", (x) => ["", "bot", "é", "B"].includes(x)],
    ["coalesce(nullif(x, ''), 'none')", (x, _) => x || "none"],
    [
      "CASE WHEN x < 'b' THEN 'low' WHEN x LIKE 'b%' THEN x END",
      (x) => (x < "b" ? "low" : x[0] === "b" ? x : null),
    ],
    ["if(x RLIKE '^b', 'b', 'other')", (x, _) => (x?.[0] === "b" ? "b" : "other")],
  ])("%s", checkOn(STRING, text, ["unused"]));
});

const numeral = fc.constantFrom(
  "0",
  "-0",
  "12",
  "-7",
  "1.5",
  "1.",
  ".5",
  "-",
  "",
  "1.2.3",
  "0.1",
  "123456789012345678",
  "1e3",
);

describe("on text that may spell a number", () => {
  test.each([
    ["try_cast(x AS BIGINT)", (x) => (/^-?\d+$/.test(x) ? BigInt(x) : null)],
    ["try_cast(x AS DOUBLE)", (x) => (x === "" || Number.isNaN(Number(x)) ? null : Number(x))],
    ["if(x RLIKE '^[0-9]+$', CAST(x AS BIGINT), NULL)", (x) => (/^\d+$/.test(x) ? BigInt(x) : null)],
  ])("%s", checkOn(STRING, numeral, ["unused"]));
});

const integer = fc.oneof(
  fc.bigInt(-9n, 9n),
  fc.bigInt(-(2n ** 61n), 2n ** 61n),
  fc.bigInt(-4n, 4n).map((near) => 2n ** 53n + near),
  fc.bigInt(-(2n ** 52n), 2n ** 52n),
);
const floorTo = (x, step) => x - (((x % step) + step) % step);
const MANY = range(300).map((i) => BigInt(3 * i - 6));

describe("on integers, also past 2^53", () => {
  test.each([
    ["x * 3 - 1", (x) => x * 3n - 1n],
    ["abs(x) % 1000", (x) => (x < 0n ? -x : x) % 1000n],
    ["round(x, -1)", (x) => (x < 0n ? -floorTo(5n - x, 10n) : floorTo(x + 5n, 10n))],
    ["date_trunc('hour', timestamp_micros(x))", (x) => floorTo(x, 3_600_000_000n)],
    ["hour(timestamp_micros(x))", (x) => Number((x - floorTo(x, 86_400_000_000n)) / 3_600_000_000n)],
    [`x IN (${MANY}, 9007199254740993)`, (x) => MANY.includes(x) || x === 2n ** 53n + 1n],
    ["x NOT IN (1, -x, NULL)", (x) => (x === 1n || x === 0n ? false : null)],
    ["x = 0 OR 100 % x > 1", (x) => x === 0n || 100n % x > 1n],
    ["x <=> 2", (x, _) => x === 2n],
    ["CASE x % 2 WHEN 0 THEN x WHEN 1 THEN -x END", (x) => [x, -x][x % 2n] ?? null],
  ])("%s", checkOn(BIGINT, integer, [0n, 2n ** 63n - 1n]));
});

const thousandths = fc.integer({ min: -5000, max: 5000 }).map((n) => (5 * n) / 1000);

describe("on doubles", () => {
  test.each([
    ["round(x, 2)", (x) => 0 + (Math.sign(x) * Math.floor((Math.round(Math.abs(x) * 1000) + 5) / 10)) / 100],
    ["floor(x * 2)", (x) => BigInt(Math.floor(x * 2))],
    ["x IN (-0D, 0.005D, 'NaN')", (x) => x === 0 || x === 0.005],
  ])("%s", checkOn(DOUBLE, thousandths, [Number.NaN]));
});

test("an error names the row that has the entry, and not one that was left out", async () => {
  const vector = asDictionary(STRING, ["1", "a", "2", "b"], []);
  await expect(answers("SELECT CAST(x AS INT) FROM t WHERE x != 'a'", vector, 4)).rejects.toEqual(
    failure("CAST_INVALID_INPUT", 'row 3: "b"'),
  );
});

test("a function works once for each entry of a dictionary, and only on the rows that were kept", async () => {
  const values = range(1000).map((i) => `${"word ".repeat(40)}${i % 4}`);
  async function workOf(where, vector) {
    let work = 0;
    const onSpend = (spent) => {
      work = spent.work;
    };
    await answers(`SELECT 1 FROM t WHERE ${where} AND x RLIKE '(w\\\\w+ )*5'`, vector, values.length, {
      onSpend,
    });
    return work;
  }
  const all = await workOf("true", vectorOf(STRING, values));
  expect(await workOf("true", asDictionary(STRING, values, []))).toBeLessThan(all / 10);
  expect(await workOf("endswith(x, '1')", vectorOf(STRING, values))).toBeLessThan(all / 3);
});
