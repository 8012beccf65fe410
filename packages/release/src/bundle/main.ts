// Writes dist/. All of it is made in memory first, so a failed build leaves the last good one.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { DIST } from "../paths.js";
import { bundleCommand, bundleEdgeFunction, bundleLibrary } from "./code.js";
import { bundleDeclarations } from "./declarations.js";
import { LAUNCHER } from "./launcher.js";
import { notices } from "./notices.js";
import { bundlePage } from "./page.js";

const [declarations, ...bundles] = await Promise.all([
  bundleDeclarations(),
  bundleLibrary(),
  bundleCommand(),
  bundleEdgeFunction(),
  bundlePage(),
]);
const files = [...bundles.flatMap((bundle) => bundle.files), ...declarations, LAUNCHER, notices(bundles)];

rmSync(DIST, { recursive: true, force: true });
for (const { path, text, contents } of files) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents ?? text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
