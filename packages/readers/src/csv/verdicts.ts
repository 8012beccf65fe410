// What the remarks of a CSV scan come to.

import { advise, option, quote, say } from "@ballpark/core";
import { readOption } from "../option-table.js";
import type { Remark, Verdict } from "../remarks.js";
import { JOINED_CURE } from "./joined.js";

const place = ({ name, line }: Remark): string => `${name}, line ${line}`;

const others = ({ count }: Remark, what: string): string =>
  count === 1 ? "" : `, and ${count - 1} more ${what}`;

export const CSV_VERDICTS = {
  "repeated header": (remark) =>
    `${place(remark)}: Passed over a line that repeats the header${others(remark, "like it")}.`,
  "header or value": (remark) =>
    advise(
      `${place(remark)}: Counted a line that repeats the header${others(remark, "like it")}, since in a table of one column it may be a value.`,
      say`if files were joined here, leave it out with ${option("where")}`,
    ),
  "like the header": (remark) =>
    `${place(remark)}: Counted a row that looks like the header, written another way${others(remark, "like it")}. ${JOINED_CURE}`,
  "rows in quotes": (remark) =>
    advise(
      `${place(remark)}: A quoted cell runs over ${remark.detail} lines that look like whole rows, and they were read as one row${others(remark, "cells do the same")}.`,
      say`if quotes are text in this input, use ${readOption("quote", "none")}`,
    ),
  "quotes kept": (remark) =>
    advise(
      `${place(remark)}: Took the quotes of ${quote(remark.example)} for text, because the rows above it have no such quoting.`,
      say`if they are quoting, use ${readOption("quote", '"')}`,
    ),
  "wide rows": ({ name, count, detail }) =>
    `${name}: ${count} ${count === 1 ? "row has" : "rows have"} cells past the ${detail} columns of the first rows. Name such a column, as in _c${detail}, to read it.`,
} satisfies Record<string, Verdict>;
