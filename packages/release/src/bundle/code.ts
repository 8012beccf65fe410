import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { isBuiltin } from "node:module";
import { basename, dirname } from "node:path";
import { type BuildOptions, build, type Metafile, type Plugin } from "esbuild";
import { ROOT } from "../paths.js";
import type { DistFile } from "./dist-file.js";
import {
  COMMAND_ENTRY,
  EDGE_ENTRY,
  HEAD_START_ENTRY,
  LIBRARY_ENTRIES,
  LOADER_ENTRY,
  PUMP_ENTRY,
  REQUEST_THREAD_ENTRY,
  THREAD_ENTRY,
} from "./entries.js";
import { entryFiles } from "./launcher.js";

export interface Bundle {
  readonly files: readonly DistFile[];
  readonly metafile: Metafile;
}

async function bundle(options: BuildOptions): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    bundle: true,
    format: "esm",
    target: "es2022",
    mainFields: ["module", "main"],
    logLevel: "warning",
    ...options,
    write: false,
    metafile: true,
  });
  return { files: outputFiles, metafile };
}

/** Entries and chunks share one folder, because the code that starts a thread looks for worker.js beside itself. */
const WITH_THREADS = {
  splitting: true,
  platform: "node",
  chunkNames: "[name]-[hash]",
} satisfies BuildOptions;
const THREAD = { worker: THREAD_ENTRY, "pump-thread": PUMP_ENTRY };

/** As entries they get chunks of their own, so a user's bundler can take one sketch and drop all the rest. */
const SKETCHES = {
  hll: "packages/core/src/sketches/hll/sketch.ts",
  kll: "packages/core/src/sketches/kll/sketch.ts",
  tdigest: "packages/core/src/sketches/tdigest/digest.ts",
  "top-k": "packages/core/src/sketches/top-k/sketch.ts",
};

/**
 * esbuild writes a class that refers to itself as `var X = class _X`, and users would see `_X` in their logs.
 * Its own cure, `keepNames`, defeats tree shaking: KllSketch grows from 12 kB to 211 kB.
 */
function withClassNames({ path, text }: DistFile): DistFile {
  const names = new Set(Array.from(text.matchAll(/^var (\w+) = class _\1\b/gm), ([, name]) => name));
  return { path, text: text.replace(/\b_(\w+)/g, (whole, name) => (names.has(name) ? name : whole)) };
}

/**
 * Turns a CommonJS dependency's `require("fs")` into an import in that dependency's own chunk. The usual
 * remedy, a banner that defines `require`, would put a Node import in the chunks that browsers load too.
 */
const requireAsImport: Plugin = {
  name: "require-as-import",
  setup(plugin): void {
    plugin.onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) =>
      kind === "require-call" && isBuiltin(path)
        ? { path: path.replace(/^node:/, ""), namespace: "builtin" }
        : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      // An import of `process` reads each of its properties, and so opens standard input and makes it non-blocking.
      contents:
        path === "process"
          ? "module.exports = globalThis.process;"
          : `import builtin from "node:${path}"; module.exports = builtin;`,
    }));
  },
};

/**
 * One build for all the entries, so that they share one copy of each class. It is not minified: stack traces
 * stay readable, and the user's bundler keeps the annotations that it shakes the tree by.
 */
export async function bundleLibrary(): Promise<Bundle> {
  const { files, metafile } = await bundle({
    ...WITH_THREADS,
    entryPoints: { ...LIBRARY_ENTRIES, ...THREAD, ...SKETCHES },
    outdir: "dist",
    plugins: [requireAsImport],
  });
  return { metafile, files: files.map(withClassNames) };
}

/**
 * Leaves out what oclif imports at once and this command never calls: discovery of plugins and commands,
 * and rc files. That is about 25 ms of every start.
 */
const leanOclif: Plugin = {
  name: "lean-oclif",
  setup(plugin): void {
    plugin.onResolve({ filter: /^(minimatch|tinyglobby|lilconfig)$/ }, ({ path, importer }) =>
      importer.includes("@oclif") ? { path, namespace: "unused" } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};

/** esbuild leaves regular expressions as they are, and one wide character would double the script's size in memory. */
function inAscii({ path, text }: DistFile): DistFile {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return { path, text: text.replace(/[\u0080-\uffff]/g, escaped) };
}

/**
 * The command has its own copy of the code, minified, as one CommonJS script: only of a script can Node 20 keep the
 * compiled code. An entry, or a module that is imported on demand, still runs only once it is asked for.
 */
export async function bundleCommand(): Promise<Bundle> {
  const entries = { main: COMMAND_ENTRY, ...THREAD, "request-thread": REQUEST_THREAD_ENTRY };
  const functions = Object.entries({ ...entries, "head-start": HEAD_START_ENTRY }).map(
    ([name, path]) => `"${name}": () => require("./${path}"),`,
  );
  const script = { format: "cjs", platform: "node", minify: true } satisfies BuildOptions;
  const program = await bundle({
    ...script,
    stdin: { contents: `"use strict"; module.exports = {${functions.join("")}};`, resolveDir: ROOT },
    outfile: "dist/cli/program.js",
    plugins: [leanOclif],
    // oclif loads it only to run commands from their sources.
    external: ["typescript"],
    define: { "import.meta.url": "moduleUrl" },
    supported: { "dynamic-import": false },
  });
  const file = inAscii(program.files[0]);
  const digest = createHash("sha256").update(file.text).digest("hex");
  const loader = await bundle({
    ...script,
    minify: false,
    entryPoints: [LOADER_ENTRY],
    outdir: "dist/cli",
    define: { PROGRAM_DIGEST: JSON.stringify(digest) },
  });
  return { ...program, files: [file, ...loader.files, ...entryFiles(Object.keys(entries))] };
}

/** Puts each kernel in a .wasm file of its own, and an import of that file in place of its base64 text. */
const precompiledKernels: Plugin = {
  name: "precompiled-kernels",
  setup(plugin): void {
    plugin.onLoad({ filter: /kernel\.generated\.ts$/ }, async ({ path }) => ({
      contents: `export { default as KERNEL } from "kernel:${basename(dirname(path))}.wasm";`,
      pluginData: Buffer.from((await readFile(path, "utf8")).split('"')[1], "base64"),
    }));
    plugin.onResolve({ filter: /^kernel:/ }, ({ path, pluginData }) => ({
      path: path.replace("kernel:", ""),
      namespace: "kernel",
      pluginData,
    }));
    plugin.onLoad({ filter: /./, namespace: "kernel" }, ({ pluginData }) => ({
      contents: pluginData,
      loader: "copy",
    }));
  },
};

/**
 * worker.js is one file that any runtime can load. cloudflare.js is the same, but imports its kernels, as Cloudflare
 * asks. On this platform an import of a Node module fails the build.
 */
export async function bundleEdgeFunction(): Promise<Bundle> {
  const edge = { outdir: "dist/edge", platform: "browser", minify: true } satisfies BuildOptions;
  const [portable, cloudflare] = await Promise.all([
    bundle({ ...edge, entryPoints: { worker: EDGE_ENTRY } }),
    bundle({
      ...edge,
      entryPoints: { cloudflare: EDGE_ENTRY },
      assetNames: "[name]",
      plugins: [precompiledKernels],
    }),
  ]);
  return { files: [...portable.files, ...cloudflare.files], metafile: portable.metafile };
}
