import { Estimate } from "./commands/estimate.js";
import { Inspect } from "./commands/inspect.js";
import { Kll } from "./commands/kll.js";
import { Merge } from "./commands/merge.js";
import { Percentile } from "./commands/percentile.js";
import { Serve } from "./commands/serve.js";
import { Sql } from "./commands/sql.js";
import { TopK } from "./commands/top-k.js";

export const COMMANDS = {
  "top-k": TopK,
  percentile: Percentile,
  kll: Kll,
  merge: Merge,
  estimate: Estimate,
  inspect: Inspect,
  sql: Sql,
  serve: Serve,
};
