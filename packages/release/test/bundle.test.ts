// What a user's runtime, bundler and compiler make of dist/.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { DIST } from "../src/paths.js";
import { output } from "./support/process.js";
import { projectWithPackage, typeErrors, write } from "./support/project.js";

const project = projectWithPackage();
const WEB_ENTRIES = ["ballpark", "ballpark/sql", "ballpark/http"];
const ALL_ENTRIES = [...WEB_ENTRIES, "ballpark/node", "ballpark/spark"];

const reexports = (entries) => entries.map((entry, i) => `export * as entry${i} from "${entry}";`).join("\n");

function bundleForBrowser(contents) {
  const stdin = { contents, resolveDir: project };
  return build({ stdin, bundle: true, format: "esm", minify: true, write: false, logLevel: "silent" });
}

describe("a bundler for the browser", () => {
  test("takes the web entries, which import nothing from Node", async () => {
    expect((await bundleForBrowser(reexports(WEB_ENTRIES))).warnings).toEqual([]);
    await expect(bundleForBrowser(reexports(["ballpark/node"]))).rejects.toThrow('Could not resolve "node:');
  });

  test("shakes KllSketch down to under 15 kB gzipped, with nothing of the other sketches", async () => {
    const { outputFiles } = await bundleForBrowser('export { KllSketch } from "ballpark";');
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(15_000);
    expect(outputFiles[0].text).not.toMatch(/lgK|WebAssembly|centroid/);
  });
});

test("every entry throws the one BallparkError", async () => {
  const script = `
    import { BallparkError } from "ballpark";
    import { sql } from "ballpark/sql";
    import { files } from "ballpark/node";
    import { createApp } from "ballpark/http";
    const failures = [
      () => sql("SELECT FROM").collect(),
      () => files("absent.csv").collect(),
      () => createApp({ limits: { nonsense: 1 } }),
    ];
    for (const fail of failures) {
      try { await fail(); } catch (error) { console.log(error instanceof BallparkError); }
    }`;
  const printed = await output(process.execPath, ["--input-type=module", "--eval", script], { cwd: project });
  expect(printed).toBe("true\n".repeat(3));
});

test("the classes keep their names", async () => {
  const library = await import(join(DIST, "index.js"));
  const names = ["BallparkError", "HllSketch", "KllSketch", "MicrosecondDate", "TDigest", "TopKSketch"];
  expect(names.map((name) => library[name].name)).toEqual(names);
});

test("the command sets up no server and no Spark client until it needs one", async () => {
  write(project, "one.csv", "x\n1\n");
  write(project, "modules.cjs", 'process.on("exit", () => console.log(process.moduleLoadList.join("\\n")));');
  const args = ["--require", "./modules.cjs", join(DIST, "cli/run.js"), "top-k", "one.csv", "-q"];
  const loaded = (await output(process.execPath, args, { cwd: project })).split("\n");
  expect(loaded).toContain("NativeModule vm");
  expect(loaded.filter((name) => /^NativeModule (http|http2|tls)$/.test(name))).toEqual([]);
});

test.each([
  ["the DOM's types alone", ALL_ENTRIES, { lib: ["es2022", "dom"] }],
  ["Node's types alone", ALL_ENTRIES, { types: ["node"] }],
  ["a bundler's resolution", ALL_ENTRIES, { lib: ["es2022", "dom"], module: "preserve" }],
  ["neither, for the main entry", ["ballpark"], {}],
])("the declarations pass a strict compiler with %s", async (_, entries, settings) => {
  write(project, "entries.ts", reexports(entries));
  expect(await typeErrors(project, ["entries.ts"], settings)).toBe("");
});

test("the notices give the licences of bundled packages, and not of build tools", () => {
  const notices = readFileSync(join(DIST, "THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["@oclif/core", "hono", "hyparquet"]) {
    expect(notices).toMatch(
      new RegExp(`^${name} [\\d.]+ \\(MIT\\)\\n[^]{0,200}Permission is hereby granted`, "m"),
    );
  }
  expect(notices).not.toMatch(/^(esbuild|peggy) /m);
});
