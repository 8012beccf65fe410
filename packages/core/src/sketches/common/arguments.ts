// Checks of what programs pass to the sketch classes.

import { BallparkError, quote } from "../../error.js";
import { isRecord } from "../../values/javascript.js";
import { parseType } from "../../values/parse-type.js";
import type { SqlType } from "../../values/types.js";

export function wrongType(name: string, expected: string, found: unknown): BallparkError {
  return new BallparkError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    `${name} must be ${expected}; found ${quote(found)}.`,
  );
}

/** Refuses a misspelled option, which would otherwise leave its default in force unnoticed. */
export function checkOptions<Options extends object>(options: Options, names: readonly string[]): Options {
  const known = names.join(", ");
  if (!isRecord(options)) throw wrongType("options", `an object with any of ${known}`, options);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown === undefined) return options;
  throw new BallparkError("INVALID_ARGUMENT", `There is no option ${quote(unknown)}; use ${known}.`);
}

/** A string is refused: its characters are never what was meant. */
export function checkIterable<Item>(name: string, items: Iterable<Item>): Iterable<Item> {
  if (typeof items === "object" && typeof items?.[Symbol.iterator] === "function") return items;
  throw wrongType(name, "an array, a typed array or another iterable object", items);
}

export function mismatchedSketch(className: string, found: unknown): BallparkError {
  return new BallparkError(
    "SKETCH_MISMATCH",
    `${className} merges only with another ${className}; found ${quote(found)}.`,
  );
}

export function checkItemType(type: unknown): SqlType {
  if (typeof type === "string") return parseType(type);
  throw new BallparkError(
    "INVALID_ARGUMENT",
    `type must name the items' SQL type, such as "string" or "bigint"; found ${quote(type)}.`,
  );
}
