import type { Interfaces } from "@oclif/core";
import { Flags } from "../oclif.js";
import { quietFlag } from "./common.js";

const helpGroup = "OUTPUT";

export const outputFlags = {
  format: Flags.option({ options: ["table", "json", "ndjson", "csv"] as const })({
    helpGroup,
    helpValue: "FORMAT",
    summary: "One of table, json, ndjson, csv. Default: table.",
  }),
  raw: Flags.boolean({ helpGroup, summary: "In CSV, leave text that looks like a formula as it is." }),
  quiet: { ...quietFlag, helpGroup },
};

export type OutputFlags = Partial<Interfaces.InferredFlags<typeof outputFlags>>;
