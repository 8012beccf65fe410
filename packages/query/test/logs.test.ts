// What a log's reader needs of the run: splits that follow a header, and remarks that add up over them.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { localEngine, parseQuery, toJsonTable } from "../src/index.js";
import { filesSource } from "../src/node/index.js";

const folder = mkdtempSync(join(tmpdir(), "ballpark-logs-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function query(sql: string, texts: string[], options = {}) {
  const paths = texts.map((text, i) => {
    writeFileSync(join(folder, `access.log.${i}`), text);
    return join(folder, `access.log.${i}`);
  });
  const source = filesSource(paths, { threads: 1, tuning: { splitBytes: 3000 }, ...options });
  const result = await localEngine({ tables: new Map([["t", source]]) }).run(parseQuery(sql), {});
  return { rows: toJsonTable(result).rows.map(Object.values), notices: result.report.notices };
}

const FIRST = `#Fields: cs-uri-stem cs-method\n${"/a GET\n".repeat(2000)}`;
const SWAPPED = `#Fields: cs-method cs-uri-stem\n${"PUT /b\n".repeat(3000)}`;
const ENTRY = '192.0.2.1 - - [01/Mar/2025:10:00:00 +0000] "GET /a?b HTTP/1.1" 200 5\n';
const COUNT = "SELECT path, method, count(*) FROM t GROUP BY ALL ORDER BY 1";

test("a split is read under the header that an earlier one brought", async () => {
  expect((await query(COUNT, [FIRST + SWAPPED + FIRST, FIRST])).rows).toEqual([
    ["/a", "GET", 6000],
    ["/b", "PUT", 3000],
  ]);
});

test("logs of different formats are one table under the well-known names", async () => {
  expect((await query(COUNT, [SWAPPED, ENTRY, "path=/a method=GET\n"])).rows).toEqual([
    ["/a", "GET", 2],
    ["/b", "PUT", 3000],
  ]);
});

test("lines that do not fit are counted over all splits, and the first has its true number", async () => {
  const { notices } = await query(COUNT, [`${ENTRY.repeat(500)}oops\n`.repeat(3)]);
  expect(notices).toEqual([expect.stringMatching(/3 lines .*access.log.0, line 501: oops/)]);
  await expect(query(COUNT, [ENTRY.repeat(1000) + "oops\n".repeat(100)])).rejects.toThrow("100 of the 1,100");
});

test("a standard field that only a far header brings is taken on trust", async () => {
  const text = `${FIRST.repeat(6)}#Fields: time-taken cs-uri-stem\n15 /c\n`;
  const options = { limits: { maxRecordBytes: 1000 } };
  writeFileSync(join(folder, "iis.log"), text);
  const tables = new Map([["t", filesSource([join(folder, "iis.log")], { threads: 1 })]]);
  const result = await localEngine({ tables }).run(parseQuery("SELECT max(`time-taken`) m FROM t"), options);
  expect(toJsonTable(result).rows.map(Object.values)).toEqual([[15]]);
  expect(result.report.notices).toEqual([
    expect.stringContaining('No #Fields line near the start has "time-taken"'),
  ]);
});
