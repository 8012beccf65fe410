import { expect, test } from "vitest";
import { rowsOf } from "./support.js";

test.each([
  ["INT", ["3", "-2147483648", "2147483647", "0"], "-2147483648", "2147483647"],
  ["BIGINT", ["1", "2147483648", "-1", "-2147483649", "4294967295"], "-2147483649", "4294967295"],
  ["BIGINT", ["9223372036854775806", "9223372036854775807"], "9223372036854775806", "9223372036854775807"],
  ["DOUBLE", ["Infinity", "NaN", "Infinity", "-1.5", "NaN"], "-1.5", "NaN"],
  ["DOUBLE", ["NaN", "-Infinity", "-Infinity"], "-Infinity", "NaN"],
  ["DECIMAL(30,1)", ["2.5", "10.5", "-0.5"], "-0.5", "10.5"],
  ["STRING", ["ab", "😀", "a", "\ufffd", "abc"], "a", "😀"],
])("min and max of %s %j", async (type, texts, least, greatest) => {
  const t = [...texts, null].map((text) => ({ text }));
  const sql = `SELECT CAST(min(x) AS STRING), CAST(max(x) AS STRING) FROM (SELECT CAST(text AS ${type}) x FROM t)`;
  expect(await rowsOf(sql, { t })).toEqual([[least, greatest]]);
});
