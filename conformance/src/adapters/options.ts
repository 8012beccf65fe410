// The CLI's long flags are the service's query parameters, so one translation serves both.

import { type Call, NotApplicable, type Question, type TextFile } from "../frontend.js";

export type Options = [name: string, text: string][];

export function callOptions({ function: kind, k, accuracy, percentages }: Call, file: TextFile): Options {
  if (kind === "top-k" && k === null)
    throw new NotApplicable("A list of rows cannot be NULL, as an array can.");
  const { column, type, groupBy, weight, where } = file;
  return optionsOf({ column, type, "group-by": groupBy, weight, where, k, accuracy, percentages });
}

/** A list is its elements with commas between. */
export function optionsOf(values: Question | Readonly<Record<string, unknown>>): Options {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, [value].flat().map(String).join(",")]);
}
