import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../src/paths.js";

/** What each package may import of the others. */
const BELOW = {
  core: [],
  readers: ["core"],
  query: ["core", "readers"],
  spark: ["core", "readers", "query"],
  library: ["core", "readers", "query", "spark"],
  http: ["core", "readers", "query"],
  web: ["core", "readers", "query"],
  cli: ["core", "readers", "query", "spark", "http"],
};

const IMPORT = /(?:^(?:import|export|\}) (?:[^"\n]* )?from |^import |\bimport\()"([^"]+)"/gm;

/** Every import that leaves the package's sources; a relative one as a path from the root. */
function importsOf(name) {
  const sources = join(ROOT, "packages", name, "src");
  return readdirSync(sources, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      [...readFileSync(join(sources, file), "utf8").matchAll(IMPORT)].map(([, specifier]) =>
        specifier.startsWith(".") ? relative(ROOT, join(sources, dirname(file), specifier)) : specifier,
      ),
    )
    .filter((target) => !target.startsWith(`packages/${name}/`));
}

describe("imports point one way", () => {
  test.each(Object.entries(BELOW).slice(1))("%s imports only %j", (name, below) => {
    const ours = importsOf(name).filter((target) => /^(@ballpark|packages|conformance)\//.test(target));
    expect(ours).not.toEqual([]);
    expect(ours.filter((target) => !below.includes(/^@ballpark\/(\w+)/.exec(target)?.[1]))).toEqual([]);
  });

  test("core imports nothing and depends on nothing", () => {
    expect(importsOf("core")).toEqual([]);
    const manifest = JSON.parse(readFileSync(join(ROOT, "packages/core/package.json"), "utf8"));
    expect(manifest).not.toHaveProperty("dependencies");
  });
});
