import type { FileOptions } from "@ballpark/query/node";
import { INPUT_FORMATS } from "@ballpark/readers";
import type { Interfaces } from "@oclif/core";
import { Flags } from "../oclif.js";
import { integerOf, limitFlag } from "./common.js";

const helpGroup = "INPUT";

export const inputFlags = {
  "input-format": Flags.string({
    helpGroup,
    helpValue: "FORMAT",
    summary: `One of ${INPUT_FORMATS.join(", ")}. Default: by extension, else by content.`,
  }),
  delimiter: Flags.string({
    helpGroup,
    helpValue: "CHAR",
    summary: 'The character between cells, or "tab".',
  }),
  header: Flags.boolean({
    helpGroup,
    allowNo: true,
    summary: "Whether the first row names the columns. If not, they are _c0, _c1, ...",
  }),
  "skip-lines": Flags.string({ helpGroup, helpValue: "N", summary: "Lines to pass over before the table." }),
  encoding: Flags.string({ helpGroup, helpValue: "NAME", summary: "Such as utf-16le or windows-1252." }),
  decimal: Flags.string({ helpGroup, helpValue: "MARK", summary: 'The decimal mark: "." or ",".' }),
  "date-order": Flags.string({
    helpGroup,
    helpValue: "ORDER",
    summary: "How to read 01/02/03: dmy, mdy or ymd.",
  }),
  "skip-invalid": Flags.boolean({
    helpGroup,
    summary: "Leave out rows that cannot be read, and count them.",
  }),
  threads: Flags.string({ helpGroup, helpValue: "N", summary: "Threads to read with. Default: one a core." }),
  limit: limitFlag,
  remote: Flags.string({
    helpGroup,
    helpValue: "URL",
    summary: "Run on Spark, such as sc://host:15002. Files are then its paths or tables.",
  }),
};

export type InputFlags = Partial<Interfaces.InferredFlags<typeof inputFlags>>;

/** The values are checked by whatever reads the files. */
export function fileOptionsOf(flags: InputFlags): FileOptions {
  return {
    format: flags["input-format"] as FileOptions["format"],
    delimiter: flags.delimiter,
    header: flags.header,
    skipLines: integerOf(flags["skip-lines"]),
    encoding: flags.encoding,
    decimal: flags.decimal as FileOptions["decimal"],
    dateOrder: flags["date-order"] as FileOptions["dateOrder"],
    skipInvalid: flags["skip-invalid"],
    threads: integerOf(flags.threads),
  };
}
