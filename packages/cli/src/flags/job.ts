// Flags from the options that the query layer declares. They keep their text, and the query layer checks it,
// so every frontend refuses the same values.

import type { JobOption } from "@ballpark/query";
import type { Interfaces } from "@oclif/core";
import { Flags } from "../oclif.js";
import { repeatable } from "./common.js";

function flagName({ name }: JobOption): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

function flagOf({ short, value, form, help }: JobOption): Interfaces.Flag<unknown> {
  const declared = {
    char: short as Interfaces.AlphabetLowercase | undefined,
    helpValue: value,
    summary: help,
  };
  return (form === "list" ? repeatable(declared) : Flags.string(declared)) as Interfaces.Flag<unknown>;
}

export function jobFlags(options: readonly JobOption[]): object {
  return Object.fromEntries(options.map((option) => [flagName(option), flagOf(option)]));
}

/** The text of each option, by its name. `-p 0.5 -p 0.9` is `-p 0.5,0.9`. */
export function jobArguments(
  options: readonly JobOption[],
  flags: object,
): Record<string, string | undefined> {
  const given = flags as Readonly<Record<string, string | string[] | undefined>>;
  return Object.fromEntries(options.map((option) => [option.name, given[flagName(option)]?.toString()]));
}

/** `[-c NAME] [-k N]`: the options that have a letter. */
export function usageOf(options: readonly JobOption[]): string {
  return options.flatMap(({ short, value }) => (short ? `[-${short} ${value}]` : [])).join(" ");
}
