// Distinct counts, descriptions, time, roll-ups, logs and the read options, each by its parameters.

import { describe, expect, test } from "vitest";
import { zstdFrame } from "../scripts/zstd-frame.js";
import { bytesOf, CSV, post, refusal, rowsOf, SALES } from "./support.js";

const LOG = [
  '192.0.2.1 - - [03/Mar/2025:09:10:00 +0000] "GET /a?x=1 HTTP/1.1" 200 10',
  '192.0.2.2 - - [03/Mar/2025:09:50:00 +0000] "GET /a HTTP/1.1" 500 20',
  '192.0.2.1 - - [03/Mar/2025:10:10:00 +0000] "POST /b HTTP/1.1" 200 30',
  "",
].join("\n");

const at = (path, parameters) => `/v1/${path}?${new URLSearchParams(parameters)}`;

test.each([
  ["distinct", { column: "product", "lg-k": 14 }, SALES, [{ count: 3, lower: 3, upper: 3 }]],
  ["top-k", { column: "path", k: 1 }, LOG, [{ item: "/a", count: 2 }]],
  ["top-k", { column: "who", "log-format": "$who|$what" }, "ann|1\n", [{ item: "ann" }]],
  [
    "top-k",
    { column: "upper(product)", "group-by": "amount > 9 AS big", k: 1 },
    SALES,
    [{ big: false, item: "TEA" }, { big: true }],
  ],
  [
    "percentile",
    { column: "bytes", every: "1h", percentages: "p100" },
    LOG,
    [{ time: "2025-03-03T09:00:00Z", value: 20 }, { value: 30 }],
  ],
  ["top-k", { column: "a", quote: "'" }, "a,b\n'x,y',1\n", [{ item: "x,y" }]],
  [
    "top-k",
    { column: "b", delimiter: "whitespace", ragged: "", header: "" },
    "a  b\n1 x\n2\n",
    [{ item: "x", count: 1 }],
  ],
  ["top-k", { column: "a", records: "data" }, '{"other":[{"a":"y"}],"data":[{"a":"x"}]}', [{ item: "x" }]],
  [
    "top-k",
    [
      ["column", "a || b"],
      ["column-type", "a=string"],
      ["column-type", "b=string"],
    ],
    "a,b\n1.0,2\n",
    [{ item: "1.02" }],
  ],
  ["sql", { "column-type": "x=int" }, '{"sql":"SELECT x FROM t","tables":{"t":[{"x":"007"}]}}', [{ x: 7 }]],
])("%s with %j", async (path, parameters, body, rows) => {
  expect(await rowsOf(post(at(path, parameters), body))).toMatchObject(rows);
});

test("describe gives a row for each column", async () => {
  expect(await rowsOf(post(at("describe", { where: "region = 'south'" }), SALES, CSV))).toMatchObject([
    { column: "region", type: "STRING", count: 3, nulls: 0, distinct: 1, top: [{ item: "south", count: 3 }] },
    { column: "product", distinct: 3, p50: null },
    { column: "amount", type: "BIGINT", min: "10", p50: "20", max: "30" },
  ]);
});

test.each([{}, { "Content-Encoding": "zstd" }, { "Content-Type": "application/zstd" }])(
  "Zstandard with %j",
  async (headers) => {
    expect(await rowsOf(post("/v1/distinct?column=ip", zstdFrame(LOG), headers))).toMatchObject([
      { count: 2 },
    ]);
  },
);

test("sketches by hour and method roll up, in an estimate and in a merge", async () => {
  const file = await bytesOf(
    post(at("distinct", { column: "ip", every: "1h", "group-by": "method", save: "" }), LOG),
  );
  expect(await rowsOf(post("/v1/estimate?every=1d&group-by=", file))).toEqual([
    { time: "2025-03-03T00:00:00Z", count: 2, lower: 2, upper: 2 },
  ]);
  const posts = await bytesOf(post(at("merge", { "group-by": "", where: "method = 'POST'" }), file));
  expect(await rowsOf(post("/v1/estimate", zstdFrame(posts)))).toEqual([{ count: 1, lower: 1, upper: 1 }]);
});

describe("a cure that a message advises is a parameter, and works", () => {
  const many = (line) => line.repeat(40_000);
  test.each([
    ["a ragged row", "top-k?column=a", "a,b\n1,2\n3,4\n5\n"],
    ["a late word", "percentile?column=a", `a,b\n${many("1,2\n")}x,2\n`],
    ["an ambiguous date", "kll?column=n&every=1d", "d,n\n01/02/2024 10:00,1\n"],
    ["an ambiguous decimal mark", "percentile?column=a", "a;b\n1,500;x\n"],
    [
      "two columns of times, one of whose names needs escapes",
      "top-k?column=n&every=1h",
      "sent & paid,shipped,n\n2024-01-01 10:00:00,2024-01-01 11:00:00,1\n",
    ],
    ["a broken record", "top-k?column=a", '{"a":1}\n{"a":\n{"a":2}\n'],
    [
      "late bytes that are not UTF-8",
      "top-k?column=a",
      Buffer.concat([Buffer.from(`a,b\n${many("x,é\n")}`), Buffer.of(0xe9, 0x2c, 0x31)]),
    ],
  ])("%s", async (_, path, body) => {
    const message = await refusal(post(`/v1/${path}`, body));
    expect(message).toMatch(/^4/);
    expect(message).not.toMatch(/ --[a-z]/);
    const cures = Array.from(message.matchAll(/ ([a-z-]+=\S+?)[,.]?(?= |$)/g), ([, cure]) => cure);
    expect(cures.length, message).toBeGreaterThan(0);
    for (const cure of cures)
      expect(await refusal(post(`/v1/${path}&${cure}`, body)), message).toMatch(/^200/);
  });

  test("and one that only the command has is left out", async () => {
    expect(await refusal(post("/v1/top-k", "a", { "Content-Length": 1e9 }))).not.toMatch(
      /limit=|--limit|raise/i,
    );
  });
});
