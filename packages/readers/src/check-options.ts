import { BallparkError, quote } from "@ballpark/core";
import { DATE_ORDERS } from "./cells/date-text.js";
import { encodingOf } from "./input/encoding.js";
import { delimiterOf, INPUT_FORMATS, type ReadOptions } from "./options.js";

type Rule = readonly [flag: string, expected: string, accepts: (value: unknown) => boolean];

const RULES: Record<keyof ReadOptions, Rule> = {
  format: oneOf("--input-format", INPUT_FORMATS),
  delimiter: [
    "--delimiter",
    "one ASCII character other than a quote or a line break",
    (value) => typeof value === "string" && /^[^"\r\n\u0080-\uffff]$/.test(delimiterOf(value)),
  ],
  header: oneOf("--header", [true, false]),
  skipLines: [
    "--skip-lines",
    "a whole number, 0 or more",
    (value) => Number.isSafeInteger(value) && Number(value) >= 0,
  ],
  encoding: [
    "--encoding",
    "the name of an encoding, such as utf-8, utf-16le or windows-1252",
    (value) => typeof value === "string" && encodingOf(value) !== undefined,
  ],
  decimal: oneOf("--decimal", [".", ","]),
  dateOrder: oneOf("--date-order", DATE_ORDERS),
  skipInvalid: oneOf("--skip-invalid", [true, false]),
};

function oneOf(flag: string, values: readonly unknown[]): Rule {
  return [flag, `one of ${values.map(quote).join(", ")}`, (value) => values.includes(value)];
}

/** Other properties are ignored, so the options may be part of a larger object. */
export function checkReadOptions(options: ReadOptions): void {
  for (const [option, [flag, expected, accepts]] of Object.entries(RULES)) {
    const value = options[option as keyof ReadOptions];
    if (value === undefined || accepts(value)) continue;
    throw new BallparkError(
      "INVALID_ARGUMENT",
      `${option} (${flag}) must be ${expected}; found ${quote(value)}.`,
    );
  }
}
