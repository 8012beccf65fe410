import { SKETCH_KINDS } from "@ballpark/query";
import type { CommandClass } from "./base-command.js";
import { Describe } from "./commands/describe.js";
import { Estimate } from "./commands/estimate.js";
import { Inspect } from "./commands/inspect.js";
import { Merge } from "./commands/merge.js";
import { Serve } from "./commands/serve.js";
import { Sql } from "./commands/sql.js";
import { summaryCommand } from "./commands/summary.js";

export const COMMANDS: Readonly<Record<string, CommandClass>> = {
  describe: Describe,
  ...Object.fromEntries(SKETCH_KINDS.map((kind) => [kind, summaryCommand(kind)])),
  merge: Merge,
  estimate: Estimate,
  inspect: Inspect,
  sql: Sql,
  serve: Serve,
};
