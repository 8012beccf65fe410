// Installs each peer on first use, and gives the command that starts it.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { cached, DIST, PACKAGE } from "./cache.js";

export type Command = readonly [program: string, ...args: string[]];

export const NPM = {
  "@datadog/sketches-js": "2.1.1",
  "bloom-filters": "3.0.4",
  tdigest: "0.1.3",
  "vega-datasets": "3.3.1",
  zstddec: "0.3.4",
};
/** The versions that Spark ships. */
export const MAVEN = { "datasketches-java": "6.2.0", "datasketches-memory": "3.0.2" };
export const PYPI = { datasketches: "5.2.0", duckdb: "2.0.1", numpy: "2.4.6", polars: "2.2.0" };

const CONTENDERS = join(PACKAGE, "contenders");

function install([program, ...args]: Command, cwd: string): void {
  mkdirSync(cwd, { recursive: true });
  const { status, error } = spawnSync(program, args, { cwd, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new Error(`Installing a peer with ${program} failed. ${error?.message ?? ""}`);
}

export function npmFolder(): string {
  return cached("npm", JSON.stringify(NPM), (folder) => {
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, dependencies: NPM }));
    install(["npm", "install", "--prefix", folder, "--ignore-scripts", "--no-audit", "--no-fund"], folder);
  });
}

/** Compiles a contender beside the npm peers, so that no TypeScript loader runs in a timed process. */
export function script(name: string): string {
  const outfile = join(npmFolder(), `${name}.mjs`);
  buildSync({
    entryPoints: [join(CONTENDERS, `${name}.ts`)],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  return outfile;
}

/** The built library, for `import()`. */
export const LIBRARY: string = pathToFileURL(join(DIST, "index.js")).href;

export function java(): Command {
  const jars = cached("jars", JSON.stringify(MAVEN), (folder) => {
    for (const [name, version] of Object.entries(MAVEN)) {
      const artifact = `-Dartifact=org.apache.datasketches:${name}:${version}`;
      install(["mvn", "-q", "-B", "dependency:copy", artifact, `-DoutputDirectory=${folder}`], folder);
    }
  });
  return ["java", "-Xms3g", "-Xmx3g", "-cp", join(jars, "*"), join(CONTENDERS, "DataSketches.java")];
}

/** The command that runs one of the Python contenders. */
export function pythonScript(name: string, ...args: string[]): Command {
  const packages = cached("pypi", JSON.stringify(PYPI), (folder) => {
    const pins = Object.entries(PYPI).map(([name, version]) => `${name}==${version}`);
    install(["python3", "-m", "pip", "install", "--quiet", "--target", folder, ...pins], folder);
  });
  return ["env", `PYTHONPATH=${packages}`, "python3", join(CONTENDERS, `${name}.py`), ...args];
}

export function python(): Command {
  return pythonScript("datasketches_cpp");
}
