import { gzipSync } from "node:zlib";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { bytesOf, CSV, JSON_BODY, post, refusal, rowsOf, SALES } from "./support.js";

const exact = (item, count) => ({ item, count, lower: count, upper: count });
const typed = (type) => ({ "Content-Type": type });
const sql = (text, tables?) => post("/v1/sql", JSON.stringify({ sql: text, tables }), JSON_BODY);

describe("summaries", () => {
  test("an answer is columns and rows", async () => {
    const response = await post("/v1/top-k?column=product&k=2", SALES, CSV);
    expect(response.headers.get("Content-Type")).toBe("application/json");
    expect(response.headers.get("Ballpark-Rows-Read")).toBe("6");
    expect(await response.json()).toEqual({
      columns: [
        { name: "item", type: "STRING" },
        ...["count", "lower", "upper"].map((name) => ({ name, type: "BIGINT" })),
      ],
      rows: [exact("tea", 3), exact("jam", 2)],
    });
  });

  test.each([
    ["top-k?column=product&k=1&weight=amount", SALES, [exact("rye", 30)]],
    ["top-k?column=product&k=1&where=amount+%3E+25", SALES, [exact("rye", 1)]],
    ["top-k?column=amount&k=1&type=string", SALES, [exact("1", 1)]],
    ["top-k?column=product&k=0", SALES, []],
    ["kll?column=amount&percentages=0,1&k=8", SALES, [{ value: 1 }, { value: 30 }]],
    [
      "percentile?column=amount&percentages=0.5&group-by=region&accuracy=100",
      SALES,
      [
        { region: "north", value: 2 },
        { region: "south", value: 20 },
      ],
    ],
    ["top-k?column=b&delimiter=:", "a:b\n1:x\n", [exact("x", 1)]],
    ["top-k?header=false", "a\na\n", [exact("a", 2)]],
    ["top-k?header", "1\n2\n", [exact(2, 1)]],
    ["top-k?skip-lines=2&header=true", "x\ny\nname\nz\n", [exact("z", 1)]],
    ["top-k?column=x&decimal=,", "x;y\n1,500;a\n", [exact(1.5, 1)]],
    ["top-k?column=d&date-order=dmy&type=date", "d\n01/02/2024\n", [exact("2024-02-01", 1)]],
    ["top-k?column=x&encoding=iso-8859-2", Buffer.from("x\n\xb3\n", "latin1"), [exact("ł", 1)]],
    ["top-k?input-format=lines", "a,b\n", [exact("a,b", 1)]],
  ])("%s", async (path, body, rows) => {
    expect(await rowsOf(post(`/v1/${path}`, body, CSV))).toMatchObject(rows);
  });

  test.each([
    ["text/tab-separated-values", "x\ty\né\t1\n"],
    ["application/x-ndjson", '{"x":"é"}\n'],
    ["Application/JSON; charset=UTF-8", '[{"x":"é"}]'],
    ['text/csv; charset="utf-16le"', Buffer.from("x\né\n", "utf16le")],
    ["application/vnd.apache.parquet", parquetWriteBuffer({ columnData: [{ name: "x", data: ["é"] }] })],
    ["application/octet-stream", '{"x":"é"}\n'],
    ["application/gzip", gzipSync("x,y\né,1\n")],
  ])("a body of type %s", async (type, body) => {
    expect(await rowsOf(post("/v1/top-k?column=x", body, typed(type)))).toEqual([exact("é", 1)]);
  });

  test("plain text without a column is one item a line, and no body is no rows", async () => {
    expect(await rowsOf(post("/v1/top-k", "a,b\na,b\n"))).toEqual([exact("a,b", 2)]);
    expect(await rowsOf(post("/v1/top-k"))).toEqual([]);
  });

  test("skipped rows reach the caller, also beside a sketch file", async () => {
    const path = "/v1/top-k?column=product&skip-invalid";
    expect(await (await post(path, `${SALES}a,b,c,d\n`, CSV)).json()).toMatchObject({ rowsSkipped: 1 });
    const { headers } = await post(`${path}&save`, `${SALES}a,b,c,d\n`, CSV);
    expect(headers.get("Ballpark-Rows-Skipped")).toBe("1");
  });

  test("so do notices", async () => {
    const response = await post("/v1/top-k?column=x", Buffer.from("x\ncaf\xe9\n", "latin1"), CSV);
    const { notices } = await response.json();
    expect(notices).toEqual([expect.stringMatching(/windows-1252/i)]);
    expect(JSON.parse(response.headers.get("Ballpark-Notices"))).toEqual(notices);
  });

  test("a file that curl -d has joined into one line is remarked on", async () => {
    const form = typed("application/x-www-form-urlencoded");
    expect((await (await post("/v1/top-k", "aab", form)).json()).notices[0]).toContain("--data-binary");
    expect(await (await post("/v1/top-k", "a\na\nb\n", form)).json()).not.toHaveProperty("notices");
  });

  test("a long answer is whole", async () => {
    const items = Array.from({ length: 5000 }, (_, i) => `é${String(i).padStart(4, "0")}`);
    expect(await rowsOf(post("/v1/top-k?k=5000", items.join("\n")))).toEqual(
      items.map((item) => exact(item, 1)),
    );
  });
});

describe("sketch files", () => {
  const save = (path) => bytesOf(post(`/v1/${path}&save`, SALES, CSV));

  test("merge when joined end to end, gzipped or not", async () => {
    const file = await save("top-k?column=product");
    const joined = Buffer.concat([file, file]);
    const merged = await bytesOf(post("/v1/merge", joined, typed("application/x-ndjson")));
    expect(await rowsOf(post("/v1/estimate?k=1", merged))).toEqual([exact("tea", 6)]);
    const zipped = Buffer.concat([gzipSync(file), gzipSync(joined)]);
    expect(await rowsOf(post("/v1/estimate?k=1", zipped, { "Content-Encoding": "gzip" }))).toEqual([
      exact("tea", 9),
    ]);
  });

  test("merge as the parts of a form, which errors name", async () => {
    const file = await save("percentile?column=amount");
    const form = new FormData();
    form.append("sketch", new Blob([file]), "monday.sketch");
    form.append("sketch", new TextDecoder().decode(file));
    expect(await rowsOf(post("/v1/inspect", form))).toMatchObject([
      { kind: "percentile", count: 12, max: 30 },
    ]);
    form.append("sketch", new Blob([file.subarray(0, -9)]), "tuesday.sketch");
    expect(await refusal(post("/v1/inspect", form))).toMatch(
      /^422 INVALID_SKETCH_FILE: Part "tuesday.sketch"/,
    );
  });

  test("answer ranks and histograms", async () => {
    const file = await save("kll?column=amount");
    expect(await rowsOf(post("/v1/estimate?rank=3", file))).toEqual([{ value: 3, rank: 0.5 }]);
    expect(await rowsOf(post("/v1/estimate?histogram=1", file))).toMatchObject([{ count: 6, share: 1 }]);
  });

  test("a bare image needs its type", async () => {
    const [{ image }] = await rowsOf(
      sql("SELECT kll_sketch_agg_bigint(x) AS image FROM VALUES (4), (7) t(x)"),
    );
    const bytes = Buffer.from(image, "base64");
    expect(await rowsOf(post("/v1/estimate?type=bigint&percentages=1", bytes))).toEqual([
      { percentage: 1, value: 7 },
    ]);
    expect(await refusal(post("/v1/estimate", bytes))).toMatch(/^400 INVALID_ARGUMENT/);
  });
});

describe("SQL", () => {
  test("keeps every digit of 64-bit integers", async () => {
    const tables = '{"t":[{"x":9007199254740993},{"x":-9223372036854775807}]}';
    const body = gzipSync(`{"sql":"SELECT min(x) AS least, max(x) AS most FROM t","tables":${tables}}`);
    expect(await rowsOf(post("/v1/sql", body, { ...JSON_BODY, "Content-Encoding": "gzip" }))).toEqual([
      { least: "-9223372036854775807", most: "9007199254740993" },
    ]);
  });

  test("takes any name for a table", async () => {
    const body = '{"sql":"SELECT x FROM __proto__","tables":{"__proto__":[{"x":1}]}}';
    expect(await rowsOf(post("/v1/sql", body, JSON_BODY))).toEqual([{ x: 1 }]);
    expect(await refusal(sql("SELECT * FROM constructor"))).toMatch(/^400 TABLE_OR_VIEW_NOT_FOUND/);
  });

  test.each(["'package.json'", "json.`package.json`", "'http://localhost/data.csv'"])(
    "cannot read %s",
    async (from) => {
      expect(await refusal(sql(`SELECT * FROM ${from}`))).toMatch(
        /^400 UNSUPPORTED_FEATURE: SQL cannot name a file/,
      );
    },
  );
});
