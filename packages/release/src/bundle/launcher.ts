import { join } from "node:path";
import { DIST } from "../paths.js";
import type { DistFile } from "./dist-file.js";

/** The bin. Node 22 and later can cache compiled code, but only of the modules loaded after it is asked to. */
export const LAUNCHER: DistFile = {
  path: join(DIST, "cli/run.js"),
  text: `#!/usr/bin/env node
import module from "node:module";

module.enableCompileCache?.();
await import("./head-start.js");
await import("./main.js");
`,
};
