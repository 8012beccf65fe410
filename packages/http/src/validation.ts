// Checks the shape of a request. Its values are the query layer's to judge.

import { BallparkError, quote } from "@ballpark/core";
import type * as z from "zod/mini";

export function readQuery<Schema extends z.ZodMiniObject>(
  request: Request,
  schema: Schema,
): z.output<Schema> {
  const { search, searchParams } = new URL(request.url);
  try {
    // URLSearchParams would let a bad escape through, and with it a different condition or column.
    decodeURIComponent(search);
  } catch {
    throw invalid("The query string is not percent-encoded UTF-8. Write a % as %25.");
  }
  const given = new Map<string, string>();
  for (const [name, value] of searchParams) {
    if (given.has(name))
      throw invalid(`The parameter ${quote(name)} is repeated. Give it once; a list takes commas.`);
    given.set(name, value);
  }
  return validate(Object.fromEntries(given), schema, "parameter");
}

/** `noun` is what the object's keys are called. Each schema's `error` says what it expects. */
export function validate<Schema extends z.ZodMiniObject>(
  value: unknown,
  schema: Schema,
  noun: string,
): z.output<Schema> {
  const known = Object.keys(schema.shape);
  const unknown = Object.keys(value ?? {}).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw invalid(
      `There is no ${noun} ${quote(unknown)} here. This route takes ${known.join(", ") || "none"}.`,
    );
  }
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const [{ path, message, input }] = result.error.issues;
  const found = input === undefined ? "it is missing" : `found ${quote(input)}`;
  throw invalid(`The ${noun} ${quote(path.join("."))} must be ${message}; ${found}.`);
}

function invalid(message: string): BallparkError {
  return new BallparkError("INVALID_ARGUMENT", message);
}
