// Flags keep their text. The query layer checks it, so every frontend refuses the same values.

import { BallparkError, type Limits, quote, resolveLimits } from "@ballpark/core";
import { DEFAULT_PERCENTAGES } from "@ballpark/query";
import { Args, Flags } from "../oclif.js";

/** A flag that may be repeated. Each use takes one value, so that it cannot swallow a file's name. */
export const repeatable = Flags.custom<string>({ multiple: true, multipleNonGreedy: true });

export const percentagesFlag = repeatable({
  char: "p",
  helpValue: "LIST",
  summary: `Percentages from 0 to 1, with commas between. Default: ${DEFAULT_PERCENTAGES}.`,
});

export const limitFlag = repeatable({
  helpValue: "NAME=N",
  summary: "Change a limit, such as maxGroups=5000000.",
});

export const quietFlag = Flags.boolean({
  char: "q",
  summary: "No summary and no progress. Warnings still show.",
});

export const sketchArgs = {
  sketch: Args.string({
    multiple: true,
    description: "Sketch files, folders or globs. None, or -, is standard input.",
  }),
};

export const imageTypeFlag = Flags.string({
  helpValue: "TYPE",
  summary: "The item type of a bare DataSketches image, which does not record one.",
});

/** `-p 0.5 -p 0.9` is `-p 0.5,0.9`. */
export function listOf(values: readonly string[] | undefined): string | undefined {
  return values?.join(",");
}

/** Splits `NAME=VALUE` at its first `=`. */
export function pairOf(flag: string, form: string, text: string): [name: string, value: string] {
  const match = /^([^=]+)=(.+)$/s.exec(text);
  if (match) return [match[1], match[2]];
  throw new BallparkError("INVALID_ARGUMENT", `${flag} takes ${form}; found ${quote(text)}.`);
}

/** Only the limits that were given, because the service has defaults of its own. */
export function limitsOf(settings: readonly string[] = []): Partial<Limits> {
  const limits = new Map<string, number | undefined>();
  for (const setting of settings) {
    const [name, value] = pairOf("--limit", "NAME=N", setting);
    if (limits.has(name)) throw new BallparkError("INVALID_ARGUMENT", `--limit sets ${quote(name)} twice.`);
    limits.set(name, value === "Infinity" ? Infinity : integerOf(value));
  }
  const given = Object.fromEntries(limits) as Partial<Limits>;
  resolveLimits(given);
  return given;
}

/** Text that is no integer stays text, for the check that follows to quote. */
export function integerOf(text: string | undefined): number | undefined {
  return /^-?\d+$/.test(text ?? "") ? Number(text) : (text as never);
}
