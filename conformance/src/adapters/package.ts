// The built package, reached as its users reach it: through its manifest's `exports` and `bin`.

import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";

const MANIFEST = new URL("../../../package.json", import.meta.url);
const require = createRequire(MANIFEST);

export const BIN: string = fileURLToPath(new URL(require("./package.json").bin.ballpark, MANIFEST));
export const WORKER: string = fileURLToPath(new URL("dist/edge/worker.js", MANIFEST));

export function importBuilt<Module>(specifier: string): Promise<Module> {
  return import(pathToFileURL(require.resolve(specifier)).href);
}

/** Far from UTC and from English, neither of which may show in an answer. */
export const FOREIGN_ENVIRONMENT = { TZ: "Pacific/Chatham", LC_ALL: "tr_TR.UTF-8" };
