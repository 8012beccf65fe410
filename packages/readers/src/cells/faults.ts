// The errors of a cell, and the cures that they and the notices advise. `Rejects` adds the place.

import {
  advise,
  BallparkError,
  isIntegral,
  type Message,
  quote,
  type SqlType,
  say,
  typeName,
} from "@ballpark/core";
import { readOption } from "../option-table.js";
import { DATE_ORDERS, dateReadings } from "./date-text.js";
import { isInteger, numberReadings } from "./number-text.js";

export const SKIP_ROWS: Message = /* @__PURE__ */ (() =>
  say`leave such rows out with ${readOption("skipInvalid", true)}`)();

/** `verb` is what the type does to the column, as in "round it". */
function retype(verb: string, column: string, type: string): Message {
  return say`${verb} with ${readOption("columnTypes", { [column]: type })}`;
}

export function readAsText(column: string): Message {
  return retype("read the column as text", column, "STRING");
}

export function misfit(text: string, type: SqlType, ...cures: readonly Message[]): BallparkError {
  return isIntegral(type) && isInteger(text)
    ? new BallparkError(
        "CAST_OVERFLOW",
        advise(`${quote(text)} does not fit ${typeName(type)}.`, ...cures, SKIP_ROWS),
      )
    : new BallparkError(
        "CAST_INVALID_INPUT",
        advise(`Expected ${typeName(type)}; found ${quote(text)}.`, ...cures, SKIP_ROWS),
      );
}

export function ambiguousNumber(text: string): Message {
  const readings = numberReadings(text, "unknown");
  const cures = [".", ","].map((mark, i) => say`use ${readOption("decimal", mark)} for ${readings[i]}`);
  return advise(`${quote(text)} may be ${readings.join(" or ")}.`, ...cures);
}

export function ambiguousDate(text: string): Message {
  const cures = DATE_ORDERS.flatMap((order) =>
    dateReadings(text, order).map((iso) => say`use ${readOption("dateOrder", order)} for ${iso}`),
  );
  return advise(`${quote(text)} may be ${dateReadings(text, undefined).join(" or ")}.`, ...cures);
}

export function codeAmongNumbers(code: string, column: string): BallparkError {
  return new BallparkError(
    "CAST_INVALID_INPUT",
    advise(
      `Found the code ${quote(code)} among numbers.`,
      readAsText(column),
      retype("make it a number", column, "DOUBLE"),
    ),
  );
}

/** A number inside an array or a struct is no `column`, and has no type of its own to name. */
export function digitsLost(integer: string, column?: string): BallparkError {
  const cures =
    column === undefined
      ? []
      : [retype("keep them", column, "DECIMAL(38,9)"), retype("round them", column, "DOUBLE")];
  return new BallparkError(
    "CAST_OVERFLOW",
    advise(
      `The column's numbers need a DOUBLE, which would lose digits of the integer ${quote(integer)}.`,
      ...cures,
    ),
  );
}

export function spellingLost(word: string, respelled: string): string {
  return `holds the word ${quote(word)}, but was first read as numbers or times, in which ${quote(respelled)} lost its spelling.`;
}
