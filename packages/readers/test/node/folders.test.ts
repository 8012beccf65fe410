import { cpSync, linkSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { openFiles } from "../../src/node/index.js";
import { failure, folderOf, readAll, readSplits, settingsOf } from "../support.js";

const read = (...paths) => readAll(openFiles(paths, settingsOf()));

describe.skipIf(process.platform === "win32")("links", () => {
  test("a file is read once, by its real path, however many links reach it", async () => {
    const folder = folderOf({ "day=3/a.csv": "n\n1\n", "other.csv": "n\n2\n" });
    symlinkSync("day=3", join(folder, "current"));
    symlinkSync("..", join(folder, "day=3/up"));
    linkSync(join(folder, "other.csv"), join(folder, "twin.csv"));
    const rows = [
      [1, 3],
      [2, null],
    ];
    expect((await read(folder)).rows).toEqual(rows);
    expect((await read(join(folder, "current"), join(folder, "day=3"))).rows).toHaveLength(2);
  });

  test("a file that is named twice is read twice", async () => {
    const path = join(folderOf({ "a.csv": "n\n1\n" }), "a.csv");
    expect((await read(path, path)).rows).toEqual([[1], [1]]);
  });
});

describe("key=value folders", () => {
  test.each([
    [["01", "-7"], "INT", [-7, 1]],
    [["1", "5000000000"], "BIGINT", [1, 5e9]],
    [["1", "2.5"], "DOUBLE", [1, 2.5]],
    [["2025-01-31", "__HIVE_DEFAULT_PARTITION__"], "DATE", ["2025-01-31", null]],
    [
      ["2025-01-31", "2025-02-01 08%3A00%3A00"],
      "TIMESTAMP",
      ["2025-01-31T00:00:00Z", "2025-02-01T08:00:00Z"],
    ],
    [["3.1", "3.10"], "STRING", ["3.1", "3.10"]],
    [["100%", "S%C3%A3o%2FPaulo", "a+b%E9"], "STRING", ["100%", "São/Paulo", "a+bé"]],
    [["2025-02-30", "true"], "STRING", ["2025-02-30", "true"]],
  ])("%j are %s", async (names, type, values) => {
    const source = await openFiles(
      [folderOf(Object.fromEntries(names.map((name) => [`k=${name}/x.csv`, "n\n1\n"])))],
      settingsOf(),
    );
    const rows = values.map((value) => [1, value]);
    expect(await readAll(source)).toMatchObject({ columns: ["n BIGINT", `k ${type}`], rows });
    expect((await readSplits(source)).rows).toEqual(rows);
  });

  test("a file's own column comes before its folder's", async () => {
    expect((await read(folderOf({ "k=1/x.csv": "K\nown\n", "k=2/x.csv": "n\n5\n" }))).rows).toEqual([
      ["own", null],
      ["2", 5],
    ]);
  });

  test("folders above the one that is named give columns only to those who ask", async () => {
    const folder = folderOf({ "a=1/b=2/x.csv": "n\n1\n" });
    const listed = async (path) =>
      (await openFiles([join(folder, path)], settingsOf())).fields.map(({ name, unlisted }) =>
        unlisted ? `(${name})` : name,
      );
    expect(await listed("a=1")).toEqual(["n", "(a)", "b"]);
    expect(await listed("a=*/*/*.csv")).toEqual(["n", "a", "b"]);
    expect(await listed("a=1/b=2/x.csv")).toEqual(["n", "(a)", "(b)"]);
  });
});

describe("Delta tables", () => {
  const TABLE = fileURLToPath(new URL("../fixtures/delta", import.meta.url));
  const CHECKPOINT = "_delta_log/00000000000000000002.checkpoint.parquet";
  const LIVE = [1, 3, 4, 5];
  const millis = async (...paths) => (await read(...paths)).rows.map((row) => row[0]).sort();

  /** A copy of the table, with these actions as its next commit. */
  function copy(...actions) {
    const folder = join(folderOf({}), "t");
    cpSync(TABLE, folder, { recursive: true });
    writeFileSync(
      join(folder, "_delta_log/00000000000000000004.json"),
      actions.map((action) => JSON.stringify(action)).join("\n"),
    );
    return folder;
  }

  test("the checkpoint and the commits after it give the rows, in the log's types", async () => {
    const { columns, rows } = await read(TABLE);
    expect(columns).toEqual(["ms BIGINT", "region STRING", "day DATE", "cached BOOLEAN"]);
    expect(rows.sort((a, b) => a[0] - b[0])).toEqual([
      [1, "eu", "2025-01-31", null],
      [3, "são paulo", "2025-01-31", null],
      [4, null, "2025-01-31", null],
      [5, "007", "2025-01-31", true],
    ]);
  });

  test("the log also counts for a partition, a folder above and a pattern that matches the table", async () => {
    const table = copy();
    expect(await millis(join(table, "region=eu"))).toEqual([1]);
    for (const path of ["..", "../*", "../**", "*"])
      expect(await millis(join(table, path)), path).toEqual(LIVE);
  });

  test("files that are named one by one come with a warning", async () => {
    const { rows, notices } = await read(join(TABLE, "region=eu/*/*.parquet"));
    expect(rows).toHaveLength(4);
    expect(notices).toEqual([expect.stringMatching(/deleted rows\. Name the folder/)]);
  });

  test("a checkpoint counts only with all its parts, and may lie in a sidecar", async () => {
    const table = copy();
    const log = (name) => join(table, "_delta_log", name);
    writeFileSync(log("00000000000000000003.checkpoint.0000000001.0000000002.parquet"), "unfinished");
    expect(await millis(table)).toEqual(LIVE);
    cpSync(join(table, CHECKPOINT), log("_sidecars/a.parquet"));
    rmSync(join(table, CHECKPOINT));
    writeFileSync(
      log(`00000000000000000002.checkpoint.${"0".repeat(36)}.json`),
      '{"sidecar":{"path":"a.parquet"}}',
    );
    expect(await millis(table)).toEqual(LIVE);
  });

  test("a log with a gap or a broken line is an error", async () => {
    const table = copy();
    writeFileSync(join(table, "_delta_log/00000000000000000004.json"), '{"add":');
    expect(await failure(read(table))).toMatch(/^MALFORMED_INPUT: .*log is damaged/);
    renameSync(join(table, CHECKPOINT), join(table, "_delta_log/lost"));
    expect(await failure(read(table))).toMatch(/^MALFORMED_INPUT: .*lacks version 0/);
  });

  test.each([
    ["deletion vectors", { add: { path: "x.parquet", deletionVector: { storageType: "u" } } }],
    ["column mapping", { metaData: { configuration: { "delta.columnMapping.mode": "name" } } }],
    ["remote storage", { add: { path: "s3://bucket/x.parquet" } }],
    ["catalogManaged", { protocol: { minReaderVersion: 3, readerFeatures: ["catalogManaged"] } }],
  ])("%s is refused by name", async (name, action) => {
    expect(await failure(read(copy(action)))).toMatch(new RegExp(`^UNSUPPORTED_FEATURE: .*${name}.*Spark`));
  });

  test("deletion vectors that are allowed but unused are no obstacle", async () => {
    expect(
      await millis(copy({ protocol: { minReaderVersion: 3, readerFeatures: ["deletionVectors"] } })),
    ).toEqual(LIVE);
  });
});

test.each([
  ["Iceberg", "t/metadata/00000-a.metadata.json"],
  ["Hudi", "t/.hoodie/hoodie.properties"],
  ["Iceberg", "t/metadata/00000-a.metadata.json", "t/data"],
  ["Hudi", "t/data/.hoodie_partition_metadata", "t/data"],
])("a table of %s is refused by name, if it has %s", async (name, marker, part = "") => {
  const folder = folderOf({ [marker]: "{}", "t/data/x.csv": "n\n1\n" });
  expect(await failure(read(join(folder, part)))).toMatch(
    new RegExp(`^UNSUPPORTED_FEATURE: .*${name}.*Spark`),
  );
});
