// The command that gives what the page shows, for a POSIX shell.

import { shellWord } from "@ballpark/core";
import type { Flags, View } from "../protocol.js";

export function whereOf({ filters }: View): string | undefined {
  return filters.length > 0 ? filters.join(" AND ") : undefined;
}

export function commandLine(command: string, view: View, own: Flags = {}): string {
  // A name that starts with a dash would pass for a flag.
  const paths = view.files.map(({ name }) => shellWord(name.startsWith("-") ? `./${name}` : name));
  const flags = Object.entries({ ...own, where: whereOf(view), ...view.flags }).flatMap(([flag, given]) =>
    [given ?? []].flat().flatMap((value) => spell(flag, value)),
  );
  return ["ballpark", command, ...paths, ...flags].join(" ");
}

function spell(flag: string, value: string | boolean): string {
  if (typeof value === "boolean") return `--${value ? "" : "no-"}${flag}`;
  return `--${flag}${value.startsWith("-") ? "=" : " "}${quoted(value)}`;
}

/** SQL is full of single quotes, so it reads better in double ones, where the shell would leave it alone. */
function quoted(value: string): string {
  return /^[^"$`\\!]*$/.test(value) && value.includes("'") ? `"${value}"` : shellWord(value);
}
