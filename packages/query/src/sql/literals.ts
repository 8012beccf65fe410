// Numbers, strings and typed literals, as Spark spells them.

import {
  BallparkError,
  BIGINT,
  checkWellFormed,
  DOUBLE,
  decimalType,
  FLOAT,
  fromHex,
  INT,
  MAX_DECIMAL_PRECISION,
  magnitude,
  parseDecimal,
  parseScalar,
  quote,
  rescale,
  SMALLINT,
  type SqlType,
  TINYINT,
  typeName,
} from "@ballpark/core";
import { fromSqlText } from "../expressions/sql-text.js";
import { literal } from "../plan/expressions.js";
import type { Literal } from "../plan/plan.js";

const SUFFIXES: Readonly<Record<string, SqlType>> = {
  y: TINYINT,
  s: SMALLINT,
  l: BIGINT,
  f: FLOAT,
  d: DOUBLE,
};

/** Without a suffix an integer is the first of INT, BIGINT and DECIMAL to hold it, 1.5 a DECIMAL and 1e3 a DOUBLE. */
export function numberLiteral(text: string): Literal {
  const [, digits, suffix = ""] = /^(.*?)(bd|[ysldf])?$/.exec(
    text.toLowerCase().replaceAll(" ", ""),
  ) as string[];
  const candidates = SUFFIXES[suffix]
    ? [SUFFIXES[suffix]]
    : suffix
      ? []
      : digits.includes("e")
        ? [DOUBLE]
        : [INT, BIGINT];
  for (const type of candidates) {
    const value = parseScalar(type, digits);
    if (value !== undefined) return literal(type, value);
  }
  if (candidates.length === 1) throw invalidLiteral(text, typeName(candidates[0]));
  return decimalLiteral(digits);
}

function decimalLiteral(text: string): Literal {
  const decimal = parseDecimal(text);
  if (decimal !== undefined) {
    const scale = Math.max(decimal.scale, 0);
    const unscaled = rescale(decimal, scale);
    const precision = Math.max(String(magnitude(unscaled)).length, scale);
    if (precision <= MAX_DECIMAL_PRECISION) return literal(decimalType(precision, scale), unscaled);
  }
  throw invalidLiteral(text, `DECIMAL of at most ${MAX_DECIMAL_PRECISION} digits`);
}

export function typedLiteral(type: SqlType, text: string): Literal {
  const value = type.kind === "binary" ? fromHex(text) : fromSqlText(type, text);
  if (value === undefined) throw invalidLiteral(text, typeName(type));
  return literal(type, value);
}

export function invalidLiteral(text: string, expected: string): BallparkError {
  return new BallparkError("INVALID_TYPED_LITERAL", `${quote(text)} is not a valid ${expected}.`);
}

/** `\%` and `\_` keep their backslash, for LIKE. */
const ESCAPES: Readonly<Record<string, string>> = {
  0: "\0",
  b: "\b",
  n: "\n",
  r: "\r",
  t: "\t",
  Z: "\x1a",
  "%": "\\%",
  _: "\\_",
};

export function unescapeString(text: string, quoteMark: string): string {
  const value = text.replace(
    /\\(?:u([\da-fA-F]{4})|U(000[\da-fA-F]{5}|0010[\da-fA-F]{4})|([01][0-7]{2})|(.))|''|""/gs,
    (match, unit?: string, point?: string, octal?: string, character?: string) => {
      const hex = unit ?? point;
      if (hex !== undefined) return String.fromCodePoint(Number.parseInt(hex, 16));
      if (octal !== undefined) return String.fromCharCode(Number.parseInt(octal, 8));
      if (character !== undefined) return ESCAPES[character] ?? character;
      return match[0] === quoteMark ? quoteMark : match;
    },
  );
  checkWellFormed(value);
  return value;
}
