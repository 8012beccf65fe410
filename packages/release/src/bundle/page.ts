// The page, as one HTML file that holds its style, its script, its worker and its example.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { DIST, ROOT } from "../paths.js";
import type { Bundle } from "./code.js";

async function inlined(entry: string, constants: Record<string, string> = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [`packages/web/src/${entry}`],
    bundle: true,
    minify: true,
    target: "es2022",
    define: Object.fromEntries(Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)])),
    logLevel: "warning",
    write: false,
    metafile: true,
  });
  return { files: outputFiles, metafile };
}

function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** Only this very script and style may run, and nothing may be fetched or sent. The worker inherits it. */
function policyFor(script: string, style: string): string {
  return [
    "default-src 'none'",
    `script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
    `style-src ${hashOf(style)}`,
    "worker-src blob:",
    "img-src data:",
    "form-action 'none'",
    "base-uri 'none'",
  ].join("; ");
}

export async function bundlePage(): Promise<Bundle> {
  const read = (path: string): string => readFileSync(join(ROOT, path), "utf8");
  const [worker, styles] = await Promise.all([inlined("worker/main.ts"), inlined("style.css")]);
  const page = await inlined("page/main.ts", {
    WORKER_SOURCE: worker.files[0].text,
    EXAMPLE_LOG: read("docs/examples/access.log"),
  });
  const [script, style] = [page, styles].map(({ files }) => files[0].text);
  const parts: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policyFor(script, style)}">`,
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
  };
  const text = read("packages/web/src/index.html").replace(/<!-- (\w+) -->/g, (_, name) => parts[name]);
  const outputs = [worker, styles, page].map(({ metafile }) => metafile.outputs);
  return {
    files: [{ path: join(DIST, "web/index.html"), text }],
    metafile: { inputs: {}, outputs: Object.fromEntries(outputs.flatMap(Object.values).entries()) },
  };
}
