// The published types: the compiler declares each source file, and a bundler keeps what the entries reach.

import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { type Plugin, rolldown } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { DIST, ROOT, TSC } from "../paths.js";
import type { DistFile } from "./dist-file.js";
import { LIBRARY_ENTRIES } from "./entries.js";

function declarationOf(source: string, folder: string): string {
  return join(folder, source.replace(/\.ts$/, ".d.ts"));
}

/** Leads an import of a workspace package to its declarations, and leaves every other package outside. */
function workspace(folder: string): Plugin {
  return {
    name: "workspace",
    resolveId: {
      order: "pre",
      handler(specifier, importer) {
        if (importer === undefined || specifier.startsWith(".")) return null;
        if (!specifier.startsWith("@ballpark/")) return { id: specifier, external: true };
        const source = createRequire(join(ROOT, relative(folder, importer))).resolve(specifier);
        return declarationOf(relative(ROOT, source), folder);
      },
    },
  };
}

async function bundle(folder: string): Promise<DistFile[]> {
  const entries = Object.entries(LIBRARY_ENTRIES);
  const build = await rolldown({
    cwd: folder,
    input: Object.fromEntries(entries.map(([name, source]) => [name, declarationOf(source, folder)])),
    plugins: [workspace(folder), dts({ cwd: folder, dtsInput: true, tsconfig: false })],
    treeshake: { moduleSideEffects: false },
    checks: { pluginTimings: false },
  });
  const { output } = await build.generate({ chunkFileNames: "types-[hash].d.ts" });
  return output
    .filter((file) => file.type === "chunk")
    .map(({ fileName, code }) => ({ path: join(DIST, fileName), text: forOlderCompilers(code) }));
}

/** Before TypeScript 5.7, `Uint8Array` takes no type argument. This spelling means the same, and compiles there too. */
function forOlderCompilers(declarations: string): string {
  return declarations.replaceAll("Uint8Array<ArrayBuffer>", 'ReturnType<Uint8Array["slice"]>');
}

export async function bundleDeclarations(): Promise<DistFile[]> {
  const folder = await mkdtemp(join(tmpdir(), "ballpark-declarations-"));
  try {
    const project = join(ROOT, "packages/release/tsconfig.declarations.json");
    await promisify(execFile)(process.execPath, [TSC, "--project", project, "--outDir", folder]);
    return await bundle(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}
