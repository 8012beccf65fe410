// Flags and arguments that several commands have, and the parsing of their text.

import { BallparkError, type Limits, quote, resolveLimits } from "@ballpark/core";
import { Args, Flags } from "../oclif.js";

/** A flag that may be repeated. Each use takes one value, so that it cannot swallow a file's name. */
export const repeatable = Flags.custom<string>({ multiple: true, multipleNonGreedy: true });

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
