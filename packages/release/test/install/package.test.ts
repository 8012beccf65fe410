// Installs the package in each way that users can, and uses it. The git URL gives the last commit.

import { copyFileSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parquetWriteFile } from "hyparquet-writer";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../../src/paths.js";
import { output, run } from "../support/process.js";
import { temporaryFolder, typeErrors, write } from "../support/project.js";

const shared = temporaryFolder();
const LOGS = join(shared, "logs");
const PARQUET = join(shared, "visits.parquet");

/** Enough that a thread has started long before the main one could finish alone. */
const FILES = 16;
const REPEATS = 1_000_000;
const TOP_ROW = { item: "/a", count: 2 * REPEATS * FILES };

/** Loaded before the command: it tells when a thread hands back the states of a split. */
const THREAD_WATCH = `data:text/javascript,process.on("worker", (worker) =>
  worker.on("message", (message) => message && console.error("a thread scanned")))`;

const PROGRAM = `
  import { approxTopK } from "ballpark";
  import { createApp } from "ballpark/http";
  import { files } from "ballpark/node";
  import * as spark from "ballpark/spark";
  import { approx_top_k } from "ballpark/sql";

  const items: string[] = approxTopK(["a", "b", "a"], 1).map(({ item }) => item);
  const { rows, report } = await files(${JSON.stringify(LOGS)}, { threads: 2 })
    .agg(approx_top_k("path", 1).getField("item").as("paths"))
    .run();
  const { status } = await createApp().fetch(new Request("http://localhost/healthz"));
  const hasSpark = Object.keys(spark).length > 0;
  console.log(JSON.stringify({ items, rows, threads: report.threads, status, hasSpark }));

  // @ts-expect-error The types are precise, so this is refused.
  const wrong: number[] = items;`;

let tarball: string;

beforeAll(async () => {
  await output("npm", ["pack", "--pack-destination", shared], { cwd: ROOT });
  tarball = join(shared, readdirSync(shared)[0]);
  write(LOGS, "0.csv", `path,ms\n${"/a,1\n/b,2\n/a,3\n".repeat(REPEATS)}`);
  for (let i = 1; i < FILES; i++) copyFileSync(join(LOGS, "0.csv"), join(LOGS, `${i}.csv`));
  parquetWriteFile({ filename: PARQUET, columnData: [{ name: "path", data: ["/x", "/y", "/y"] }] });
});

test("publint finds nothing wrong with the tarball", async () => {
  const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  expect((await publint({ pack, level: "warning" })).messages).toEqual([]);
});

describe.each(["5.4.5", "5.9.3"])("a CommonJS project on TypeScript %s", (version) => {
  const cwd = temporaryFolder();

  test("finds the types of every entry, and can send a sketch as a response", async () => {
    write(cwd, "package.json", "{}");
    await output("npm", ["install", tarball, `typescript@${version}`], { cwd });
    const entries = ["sql", "node", "http", "spark"].map(
      (name) => `export * as ${name} from "ballpark/${name}";`,
    );
    const program = `import { approxPercentileAccumulate, KllSketch, kllSketchAggDouble } from "ballpark";
      import { table } from "ballpark/sql";
      new Response(new KllSketch({ type: "double" }).toBytes());
      new Response(kllSketchAggDouble([1]));
      new Response(approxPercentileAccumulate([1]));
      table([{ x: 1 }]).sketch("kll", "x").then(async (sketches) => new Response(await sketches.toBytes()));
      // @ts-expect-error The types were found, so this is refused.
      new KllSketch({ type: 7 });`;
    write(cwd, "program.ts", [program, ...entries].join("\n"));
    const settings = ["--strict", "--noEmit", "--module", "commonjs", "--target", "es2022"];
    expect(await output(join(cwd, "node_modules/.bin/tsc"), [...settings, "program.ts"], { cwd })).toBe("");
  });
});

describe.each([
  ["the tarball", "as a dependency"],
  ["the tarball", "globally"],
  ["a git URL", "as a dependency"],
  ["a git URL", "globally"],
])("installed from %s %s", (source, how) => {
  const prefix = temporaryFolder();
  const isGlobal = how === "globally";
  // A program in a global prefix's lib/ finds the packages there.
  const cwd = isGlobal ? join(prefix, "lib") : prefix;
  const command = join(prefix, isGlobal ? "bin" : "node_modules/.bin", "ballpark");
  const topK = ["top-k", "-c", "path", "-k", "1", "--format", "json"];

  beforeAll(async () => {
    mkdirSync(cwd, { recursive: true });
    write(cwd, "package.json", '{ "type": "module" }');
    const from = source === "the tarball" ? tarball : `git+${pathToFileURL(ROOT)}`;
    await output("npm", ["install", from, ...(isGlobal ? ["--global", "--prefix", prefix] : [])], { cwd });
  });

  test("the command reads CSV on two threads", async () => {
    const args = ["--import", THREAD_WATCH, command, ...topK, "--threads", "2", LOGS];
    const { stdout, stderr } = await run(process.execPath, args, { cwd });
    expect(stderr).toContain("a thread scanned");
    expect(JSON.parse(stdout)).toMatchObject([TOP_ROW]);
  });

  test("the command reads Parquet", async () => {
    const printed = await output(command, [...topK, PARQUET], { cwd });
    expect(JSON.parse(printed)).toMatchObject([{ item: "/y", count: 2 }]);
  });

  test("a program that imports every entry compiles and runs", async () => {
    write(cwd, "program.ts", PROGRAM);
    expect(await typeErrors(cwd, ["program.ts"], { lib: ["es2022", "dom"], noEmit: false })).toBe("");
    expect(JSON.parse(await output(process.execPath, ["program.js"], { cwd }))).toEqual({
      items: ["a"],
      rows: [{ paths: ["/a"] }],
      threads: 2,
      status: 200,
      hasSpark: true,
    });
  });
});
