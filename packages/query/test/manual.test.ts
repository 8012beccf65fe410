// The manual's reference tables come from the registry and the lists of codes and limits.

import { DEFAULT_LIMITS, ERROR_CODES } from "@ballpark/core";
import { checkGenerated, markdownTable } from "@ballpark/release/manual";
import { expect, test } from "vitest";
import { COMPANIONS, FUNCTIONS, signatureOf } from "../src/functions/registry.js";

const FAMILIES = { "top-k": /top_k/, percentile: /percentile/, kll: /^kll/, distinct: /^hll|distinct/ };

const tableOf = (entry) =>
  Object.keys(COMPANIONS).find((table) => COMPANIONS[table].includes(entry)) ??
  Object.keys(FAMILIES).find((family) => FAMILIES[family].test(entry.name));

test.each([...new Set(FUNCTIONS.map(tableOf))])("the functions of the table %s are listed", (table) => {
  const rows = FUNCTIONS.filter(
    (entry) => tableOf(entry) === table && !/_(float|double)$/.test(entry.name),
  ).map((entry) => [`\`${signatureOf(entry).replace("_bigint(", "_<t>(")}\``, entry.kind, entry.summary]);
  expect(() =>
    checkGenerated("docs/functions.md", table, markdownTable(["Function", "Kind", "Gives"], rows)),
  ).not.toThrow();
});

test.each(["usage", "data", "limit", "environment"])("the %s errors are listed", (category) => {
  const rows = Object.entries(ERROR_CODES)
    .filter(([, [other]]) => other === category)
    .map(([code, [, cause]]) => [`\`${code}\``, cause]);
  expect(() =>
    checkGenerated("docs/errors-and-limits.md", category, markdownTable(["Code", "Cause"], rows)),
  ).not.toThrow();
});

const BOUNDS = {
  maxRecordBytes: "One CSV row, text line, JSON record or computed value",
  maxNesting: "The depth of JSON and of SQL",
  maxSqlBytes: "A SQL text",
  maxPlanSize: "The expressions and tables of a query, once each `*` and `WITH` is spelled out",
  maxColumns: "The columns of a table or a result",
  maxGroups: "The groups of one aggregation",
  maxStreamedBytes: "A streamed input, after decompression",
  maxHeldBytes: "An input that must be held whole, such as Parquet from a pipe",
  maxStateBytes: "The memory for a query's states and held rows together",
  maxWork: "The steps of work in one run",
};

test("the limits are listed", () => {
  const rows = Object.entries(DEFAULT_LIMITS).map(([name, value]) => {
    const amount = name.endsWith("Bytes") ? `${value / 2 ** 20} MiB` : value.toLocaleString("en");
    return [`\`${name}\``, value === Infinity ? "None" : amount, BOUNDS[name]];
  });
  expect(Object.keys(BOUNDS)).toEqual(Object.keys(DEFAULT_LIMITS));
  checkGenerated("docs/errors-and-limits.md", "limits", markdownTable(["Limit", "Default", "Bounds"], rows));
});
