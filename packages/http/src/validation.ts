// Checks the shape of a request. Its values are the query layer's to judge.

import { BallparkError, quote } from "@ballpark/core";
import type * as z from "zod/mini";
import type { Parameters, Query } from "./routes/parameters.js";

export function readQuery(url: string, parameters: Parameters): Query {
  const { search, searchParams } = new URL(url);
  try {
    // URLSearchParams would let a bad escape through, and with it a different condition or column.
    decodeURIComponent(search);
  } catch {
    throw invalid("The query string is not percent-encoded UTF-8. Write a % as %25.");
  }
  const given = [...new Set(searchParams.keys())];
  checkNames(given, Object.keys(parameters), "parameter");
  return Object.fromEntries(
    given.map((name) => {
      const { kind } = parameters[name];
      const values = searchParams.getAll(name);
      if (kind === "repeatable") return [name, values];
      if (values.length > 1)
        throw invalid(`The parameter ${quote(name)} is repeated. Give it once; a list takes commas.`);
      return [name, kind === "switch" ? isOn(name, values[0]) : values[0]];
    }),
  );
}

function isOn(name: string, value: string): boolean {
  if (/^(|true|false)$/i.test(value)) return value.toLowerCase() !== "false";
  throw invalid(`The parameter ${quote(name)} must be true or false; found ${quote(value)}.`);
}

/** For a JSON body. Each member's schema has an `error` that says what it expects. */
export function readMembers<Schema extends z.ZodMiniObject>(value: object, schema: Schema): z.output<Schema> {
  checkNames(Object.keys(value), Object.keys(schema.shape), "member");
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const [{ path, message, input }] = result.error.issues;
  const found = input === undefined ? "it is missing" : `found ${quote(input)}`;
  throw invalid(`The member ${quote(path.join("."))} must be ${message}; ${found}.`);
}

function checkNames(given: readonly string[], known: readonly string[], noun: string): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw invalid(
    `There is no ${noun} ${quote(unknown)} here. This route takes ${known.join(", ") || "none"}.`,
  );
}

function invalid(message: string): BallparkError {
  return new BallparkError("INVALID_ARGUMENT", message);
}
