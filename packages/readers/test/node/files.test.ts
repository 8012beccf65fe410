import { execFileSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { expandPaths, openFiles } from "../../src/node/index.js";
import { failure, folderOf, readAll, readSplits, settingsOf } from "../support.js";

const openFolder = (files, settings?) => openFiles([folderOf(files)], settingsOf(settings));

test("globs and folders give their data files, in order", async () => {
  const names = [
    "out/day=2/part-0.csv",
    "out/day=1/part-0.csv",
    "out/_SUCCESS",
    "out/.part-0.crc",
    "b[1].csv",
    "a.csv",
  ];
  const folder = folderOf(Object.fromEntries(names.map((name) => [name, ""])));
  const expand = async (...paths) =>
    (await expandPaths(paths.map((path) => join(folder, path)))).map((path) => relative(folder, path));
  const parts = [join("out/day=1/part-0.csv"), join("out/day=2/part-0.csv")];
  for (const pattern of ["out", "out/*", "out/**", "**/part-*.csv"])
    expect(await expand(pattern)).toEqual(parts);
  expect(await expand("b[1].csv", "a.*")).toEqual(["b[1].csv", "a.csv"]);
  expect(await failure(expand("a.csv", "*.tsv"))).toMatch(/^PATH_NOT_FOUND: .*\*\.tsv/);
  expect(await failure(expandPaths(["-", "-"]))).toMatch(/^INVALID_ARGUMENT/);
});

test("columns match by name across files of any format", async () => {
  const source = await openFolder(
    {
      "0.csv": "",
      "1.csv": "City,n,note\na,1,NA\n",
      "2.csv.gz": gzipSync("N; city \n2,5;b\n"),
      "3.ndjson": '{"note": 3, "CITY": "c"}\n',
      "4.csv": "city,n,note\n",
    },
    { expectedColumns: ["note"] },
  );
  const rows = [
    ["a", 1, null],
    ["b", 2.5, null],
    ["c", null, 3],
  ];
  const whole = { rows, bytesRead: source.byteLength };
  expect(await readAll(source)).toMatchObject({
    ...whole,
    columns: ["City STRING", "n DOUBLE", "note BIGINT"],
  });
  expect(await readSplits(source)).toMatchObject(whole);
  expect(source.notices).toEqual([expect.stringMatching(/2\.csv\.gz has no column "note"/)]);
});

test("names that one file tells apart stay apart", async () => {
  const { rows } = await readAll(openFolder({ "1.csv": "a,A\n1,2\n", "2.csv": "A\n3\n" }));
  expect(rows).toEqual([
    [1, 2],
    [null, 3],
  ]);
});

test("numbers in one file and codes in another are text", async () => {
  const source = await openFolder({ "1.csv": "zip\n10001\n", "2.csv": "zip\n02134\n" });
  expect(source.fields[0].quantityType).toEqual({ kind: "bigint" });
  expect((await readAll(source)).rows).toEqual([["10001"], ["02134"]]);
});

test("structs match field by field", async () => {
  const source = openFolder({
    "1.ndjson": '{"r": {"path": "/", "ms": 1}}',
    "2.ndjson": '{"r": {"MS": 2.5, "ok": true}}',
  });
  expect((await readAll(source)).rows).toEqual([
    [{ path: "/", ms: 1, ok: null }],
    [{ path: null, ms: 2.5, ok: true }],
  ]);
});

test("a split that starts inside quotes is found out, and errors keep their line", async () => {
  const text = `k,n\n${'"a\nb,1\nc",2\n'.repeat(50)}`;
  const settings = { tuning: { splitBytes: 50 } };
  const { rows, reruns } = await readSplits(await openFolder({ "x.csv": text }, settings));
  expect(rows).toEqual(new Array(50).fill(["a\nb,1\nc", 2]));
  expect(reruns).toBeGreaterThan(0);
  const ragged = await openFolder({ "x.csv": `${text}z\n` }, settings);
  expect(await failure(readSplits(ragged))).toMatch(/x\.csv, line 152, /);
});

test("splits of plain rows need no second run", async () => {
  const numbers = Array.from({ length: 500 }, (_, i) => [i]);
  const source = await openFolder(
    { "x.csv": `\ufeffn\r\n${numbers.join("\r\n")}` },
    { tuning: { splitBytes: 37 } },
  );
  expect(source.splits.length).toBeGreaterThan(50);
  expect(await readSplits(source)).toMatchObject({ rows: numbers, reruns: 0 });
});

test("gzip files may have several members, and must be whole", async () => {
  const joined = Buffer.concat([gzipSync("n\n1\n"), gzipSync("2\n")]);
  expect((await readAll(openFolder({ "x.gz": joined }))).rows).toEqual([[1], [2]]);
  expect(await failure(readAll(openFolder({ "x.gz": joined.subarray(0, -3) })))).toMatch(
    /^MALFORMED_INPUT: .*gzip/,
  );
});

test("a file that shrinks is an error, not a shorter table", async () => {
  const path = join(folderOf({ "x.csv": "n\n1\n2\n" }), "x.csv");
  const source = await openFiles([path], settingsOf());
  truncateSync(path, 4);
  expect(await failure(readAll(source))).toMatch(/^IO_ERROR: .*shorter/);
});

test.skipIf(process.platform === "win32")(
  "a pipe is scanned in order with files, and is not split",
  async () => {
    const folder = folderOf({ "x.csv": "n\n1\n" });
    const pipe = join(folder, "y");
    execFileSync("mkfifo", [pipe]);
    const [source] = await Promise.all([
      openFiles([folder], settingsOf()),
      writeFile(pipe, gzipSync("N\n2\n")),
    ]);
    expect(source.splits).toEqual([]);
    expect((await readAll(source)).rows).toEqual([[1], [2]]);
  },
);
