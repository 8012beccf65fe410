// The CLI's long flags are the service's query parameters, so one translation serves both.

import { type Call, NotApplicable, type ReadOptions, type TextFile } from "../frontend.js";

/** A switch has `true` or `false` in place of its text. */
export type Options = [name: string, value: string | boolean][];

export function callOptions(
  { function: kind, k, accuracy, lgK, percentages }: Call,
  file: TextFile,
): Options {
  if (kind === "top-k" && k === null)
    throw new NotApplicable("A list of rows cannot be NULL, as an array can.");
  return [...fileOptions(file), ...optionsOf({ k, accuracy, lgK, percentages })];
}

export function fileOptions({
  text: _text,
  base64: _base64,
  format: _format,
  read,
  ...selection
}: TextFile): Options {
  return [...readOptions(read), ...optionsOf(selection)];
}

/** A list is its elements with commas between. */
export function optionsOf(values: object): Options {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [flagOf(name), [value].flat().map(String).join(",")]);
}

/** An object is one `NAME=VALUE` for each of its entries. */
export function readOptions(read: ReadOptions = {}): Options {
  return Object.entries(read).flatMap(([name, value]): Options => {
    if (typeof value === "object") return Object.entries(value).map((pair) => [flagOf(name), pair.join("=")]);
    return [[flagOf(name), typeof value === "boolean" ? value : String(value)]];
  });
}

const IRREGULAR_FLAGS: Readonly<Record<string, string>> = {
  format: "input-format",
  columnTypes: "column-type",
};

function flagOf(name: string): string {
  return IRREGULAR_FLAGS[name] ?? name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}
