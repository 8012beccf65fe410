// Query parameters are the CLI's long flags, and come from the same tables. Their text is passed on, so all
// frontends fail with the same codes.

import type { JobOption } from "@ballpark/query";
import { READ_OPTIONS, type ReadOptionEntry } from "@ballpark/readers";

export interface Parameter {
  /** A `switch` is true or false, and its name alone means true. Only a `repeatable` may be given twice. */
  readonly kind: "text" | "integer" | "switch" | "repeatable";
  readonly description: string;
  readonly choices?: readonly (string | boolean)[];
}

/** By name. */
export type Parameters = Readonly<Record<string, Parameter>>;

/** The parameters that a request gave, by name. */
export type Query = Readonly<Record<string, string | boolean | readonly string[] | undefined>>;

const READ_KINDS: Readonly<Record<ReadOptionEntry["kind"], Parameter["kind"]>> = {
  switch: "switch",
  toggle: "switch",
  text: "text",
  integer: "integer",
  pairs: "repeatable",
};

export function readParameters(
  options: readonly ReadOptionEntry[] = Object.values(READ_OPTIONS),
): Parameters {
  return Object.fromEntries(
    options.map(({ flag, kind, help, byDefault, choices }) => [
      flag,
      { kind: READ_KINDS[kind], description: byDefault ? `${help} Default: ${byDefault}.` : help, choices },
    ]),
  );
}

export function jobParameters(options: readonly JobOption[]): Parameters {
  return Object.fromEntries(
    options.map(({ name, form, help }) => [
      parameterName(name),
      { kind: form === "integer" ? "integer" : "text", description: help },
    ]),
  );
}

/** The text of each option, by the name that the query layer knows. */
export function jobOptionsOf(
  query: Query,
  options: readonly JobOption[],
): Record<string, string | undefined> {
  return Object.fromEntries(
    options.map(({ name }) => [name, query[parameterName(name)] as string | undefined]),
  );
}

function parameterName(option: string): string {
  return option.replace(/[A-Z]/g, "-$&").toLowerCase();
}
