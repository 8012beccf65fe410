import { File } from "node:buffer";
import { gzipSync } from "node:zlib";
import { DEFAULT_LIMITS } from "@ballpark/core";
import { expect, test } from "vitest";
import { openBlobs } from "../../src/index.js";
import { fixture, SERIES } from "../fixtures/tables.js";
import { failure, readAll, settingsOf } from "../support.js";

test("files of any format are one table, which can be scanned again, with progress up to their size", async () => {
  const long = `id\n${"7\n".repeat(200_000)}`;
  const files = [
    new File([long], "a.csv"),
    new File([gzipSync('{"ID": 8}')], "b.ndjson.gz"),
    new Blob([gzipSync("id\n9\n")]),
  ];
  const source = await openBlobs(files, "The table", settingsOf());
  for (let scans = 0; scans < 2; scans++) {
    const { rows, bytesRead } = await readAll(source);
    expect([rows.length, rows.slice(-3).flat()]).toEqual([200_002, [7, 8, 9]]);
    expect([bytesRead, source.byteLength]).toEqual(
      new Array(2).fill(long.length + files[1].size + files[2].size),
    );
  }
});

test("Parquet is read by slices, and never held whole", async () => {
  const file = new File([fixture("series-checksums.parquet")], "x.parquet");
  const limits = { ...DEFAULT_LIMITS, maxHeldBytes: file.size / 2 };
  expect((await readAll(openBlobs([file], "The table", { limits }))).rows).toEqual(SERIES);
});

test("a file that can no longer be read is an error with its name", async () => {
  const file = new File(["n\n1\n"], "gone.csv");
  const source = await openBlobs([file], "The table", settingsOf());
  file.slice = () => ({ arrayBuffer: () => Promise.reject(new Error("changed")) });
  expect(await failure(readAll(source))).toMatch(/^IO_ERROR: gone\.csv/);
});
