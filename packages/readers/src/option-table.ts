// Each read option, declared once. The CLI's flags, the service's parameters and every check follow from it.

import {
  BallparkError,
  isRecord,
  type Mention,
  type OptionValue,
  parseType,
  quote,
  say,
} from "@ballpark/core";
import { INPUT_FORMATS } from "./formats.js";
import { delimiterOf, encodingOf, type ReadOptions, WHITESPACE } from "./options.js";

export interface ReadOptionEntry {
  /** The flag, without its dashes, and the query parameter. */
  readonly flag: string;
  /**
   * A `switch` is off unless it is given. A `toggle` is detected unless it is given, so its flag also has a
   * `--no-` form. `pairs` is an object, and as a flag it is repeated, each time with `NAME=VALUE`.
   */
  readonly kind: "switch" | "toggle" | "text" | "integer" | "pairs";
  /** Stands for the value in help. */
  readonly placeholder?: string;
  readonly help: string;
  /** What happens when it is left out, to follow "Default: ". */
  readonly byDefault?: string;
  /** All the values that it takes, if they can be listed. */
  readonly choices?: readonly (string | boolean)[];
  /** What it takes, to follow "must be". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

type Check = Pick<ReadOptionEntry, "choices" | "expected" | "accepts">;

const CHARACTER = /^[^\r\n\u0080-\uffff]$/;

function oneOf(choices: readonly (string | boolean)[]): Check {
  const accepts = (value: unknown): boolean => choices.some((choice) => choice === value);
  return { choices, expected: `one of ${choices.map(quote).join(", ")}`, accepts };
}

function text(expected: string, accepts: (value: string) => boolean): Check {
  return { expected, accepts: (value) => typeof value === "string" && accepts(value) };
}

export const READ_OPTIONS: Readonly<Record<keyof ReadOptions, ReadOptionEntry>> = {
  format: {
    flag: "input-format",
    kind: "text",
    placeholder: "FORMAT",
    help: `One of ${INPUT_FORMATS.join(", ")}.`,
    byDefault: "by extension or media type, else by content",
    ...oneOf(INPUT_FORMATS),
  },
  delimiter: {
    flag: "delimiter",
    kind: "text",
    placeholder: "CHAR",
    help: 'The character between cells, "tab", or "whitespace" for runs of blanks.',
    ...text(
      'one ASCII character other than a quote or a line break, or "tab" or "whitespace"',
      (value) => value === WHITESPACE || (value !== '"' && CHARACTER.test(delimiterOf(value))),
    ),
  },
  quote: {
    flag: "quote",
    kind: "text",
    placeholder: "CHAR",
    help: 'The character around cells, or "none" if quotes are text.',
    ...text(
      'one ASCII character other than a line break, or "none"',
      (value) => value === "none" || CHARACTER.test(value),
    ),
  },
  escape: {
    flag: "escape",
    kind: "text",
    placeholder: "CHAR",
    help: "The character before a quote inside a quoted cell, or before a delimiter if quotes are text.",
    ...text("one ASCII character other than a line break", (value) => CHARACTER.test(value)),
  },
  ragged: {
    flag: "ragged",
    kind: "switch",
    help: "Allow rows of any width, with NULL for missing cells.",
    ...oneOf([true, false]),
  },
  header: {
    flag: "header",
    kind: "toggle",
    help: "Whether the first row names the columns. If not, they are _c0, _c1, ...",
    ...oneOf([true, false]),
  },
  skipLines: {
    flag: "skip-lines",
    kind: "integer",
    placeholder: "N",
    help: "Lines to pass over before the table.",
    expected: "a whole number, 0 or more",
    accepts: (value) => Number.isSafeInteger(value) && Number(value) >= 0,
  },
  encoding: {
    flag: "encoding",
    kind: "text",
    placeholder: "NAME",
    help: "The text's encoding, such as utf-16le or windows-1252.",
    ...text(
      "the name of an encoding, such as utf-8, utf-16le or windows-1252",
      (value) => encodingOf(value) !== undefined,
    ),
  },
  decimal: {
    flag: "decimal",
    kind: "text",
    placeholder: "MARK",
    help: 'The decimal mark: "." or ",".',
    ...oneOf([".", ","]),
  },
  dateOrder: {
    flag: "date-order",
    kind: "text",
    placeholder: "ORDER",
    help: "How to read 01/02/03: dmy, mdy or ymd.",
    ...oneOf(["dmy", "mdy", "ymd"]),
  },
  columnTypes: {
    flag: "column-type",
    kind: "pairs",
    placeholder: "NAME=TYPE",
    help: "A column's SQL type, instead of the one inferred.",
    expected: "an object of SQL types by column name",
    accepts: (value) =>
      isRecord(value) &&
      !(value instanceof Map) &&
      Object.values(value).every((type) => typeof type === "string"),
  },
  records: {
    flag: "records",
    kind: "text",
    placeholder: "PATH",
    help: "Where the array of records is in a JSON document, such as data.items.",
    ...text("a path of keys, such as data.items", (value) => value !== ""),
  },
  logFormat: {
    flag: "log-format",
    kind: "text",
    placeholder: "FORMAT",
    help: "An nginx log_format or Apache LogFormat string, or a name such as combined.",
    ...text("a log format or its name", (value) => value.trim() !== ""),
  },
  skipInvalid: {
    flag: "skip-invalid",
    kind: "switch",
    help: "Leave out rows that cannot be read, and count them.",
    ...oneOf([true, false]),
  },
};

export const READ_OPTION_NAMES = /* @__PURE__ */ Object.keys(READ_OPTIONS) as readonly (keyof ReadOptions)[];

/** Names a read option in a message. */
export function readOption(name: keyof ReadOptions, value?: OptionValue): Mention {
  return { name, flag: READ_OPTIONS[name].flag, value };
}

/** Other properties are ignored, so the options may be part of a larger object. */
export function checkReadOptions(options: ReadOptions): void {
  for (const name of READ_OPTION_NAMES) {
    const { expected, accepts } = READ_OPTIONS[name];
    if (options[name] !== undefined && !accepts(options[name])) throw refusal(name, expected, options[name]);
  }
  for (const type of Object.values(options.columnTypes ?? {})) parseType(type);
  if (options.delimiter !== undefined && delimiterOf(options.delimiter) === options.quote) {
    throw refusal("quote", "another character than the delimiter", options.quote);
  }
}

/**
 * The options that flags or query parameters spell, checked. Those that were not given are absent. A value is
 * text, a boolean for a switch or a toggle, and one text or several for pairs.
 */
export function readOptionsOf(flags: Readonly<Record<string, unknown>>): ReadOptions {
  const given = READ_OPTION_NAMES.filter((name) => flags[READ_OPTIONS[name].flag] !== undefined);
  const options = Object.fromEntries(
    given.map((name) => [name, parsed(name, flags[READ_OPTIONS[name].flag])]),
  );
  checkReadOptions(options);
  return options;
}

/** Text that does not parse stays text, for the check to quote. */
function parsed(name: keyof ReadOptions, value: unknown): unknown {
  const { kind, placeholder = "NAME=VALUE" } = READ_OPTIONS[name];
  if (kind === "integer") return /^-?\d+$/.test(String(value)) ? Number(value) : value;
  if (kind !== "pairs") return value;
  const pairs = new Map<string, string>();
  for (const pair of [value].flat()) {
    // A column's name may hold an equals sign.
    const [, key, item] = /^(.+)=([^=]+)$/s.exec(String(pair)) ?? [];
    if (key === undefined) throw refusal(name, placeholder, pair);
    if (pairs.has(key)) throw refusal(name, "given once for each name", pair);
    pairs.set(key, item);
  }
  return Object.fromEntries(pairs);
}

function refusal(name: keyof ReadOptions, expected: string, found: unknown): BallparkError {
  return new BallparkError(
    "INVALID_ARGUMENT",
    say`${readOption(name)} must be ${expected}; found ${quote(found)}.`,
  );
}
