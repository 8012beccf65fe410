import { join } from "node:path";
import { DIST } from "../paths.js";
import type { DistFile } from "./dist-file.js";

/** The bin. */
export const LAUNCHER: DistFile = {
  path: join(DIST, "cli/run.js"),
  text: `#!/usr/bin/env node
const { program } = require("./load.js");

program["head-start"]();
program.main();
`,
};

/** What a thread starts from, and where oclif looks for the commands: a file for each entry of the program. */
export function entryFiles(names: readonly string[]): DistFile[] {
  return [
    { path: join(DIST, "cli/package.json"), text: '{ "type": "commonjs" }\n' },
    ...names.map((name) => ({
      path: join(DIST, `cli/${name}.js`),
      text: `module.exports = require("./load.js").program["${name}"]();\n`,
    })),
  ];
}
