import type { FileOptions } from "@ballpark/query/node";
import { READ_OPTIONS, readOptionsOf } from "@ballpark/readers";
import type { Interfaces } from "@oclif/core";
import { Args, Flags } from "../oclif.js";
import { integerOf, limitFlag, repeatable } from "./common.js";

const helpGroup = "INPUT";

export const fileArgs = {
  file: Args.string({
    multiple: true,
    description: "Files, folders or globs. None, or -, is standard input.",
  }),
};

const readFlags: object = Object.fromEntries(
  Object.values(READ_OPTIONS).map(({ flag, kind, placeholder, help, byDefault }) => {
    const described = { helpGroup, summary: byDefault ? `${help} Default: ${byDefault}.` : help };
    if (kind === "switch" || kind === "toggle") {
      return [flag, Flags.boolean({ ...described, allowNo: kind === "toggle" })];
    }
    const valued = { ...described, helpValue: placeholder };
    return [flag, kind === "pairs" ? repeatable(valued) : Flags.string(valued)];
  }),
);

export const inputFlags = {
  ...readFlags,
  threads: Flags.string({ helpGroup, helpValue: "N", summary: "Threads to read with. Default: one a core." }),
  limit: limitFlag,
  remote: Flags.string({
    helpGroup,
    helpValue: "URL",
    summary: "Run on Spark, such as sc://host:15002. Files are then its paths or tables.",
  }),
};

export type InputFlags = Partial<Interfaces.InferredFlags<typeof inputFlags>>;

export function fileOptionsOf(flags: InputFlags): FileOptions {
  return { ...readOptionsOf(flags), threads: integerOf(flags.threads) };
}
