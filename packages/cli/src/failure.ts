// What the user sees of an error: its code and its message, never a stack.

import {
  BallparkError,
  errorCategory,
  flagWording,
  messageOf,
  quote,
  type Wording,
  worded,
} from "@ballpark/core";
import { nearestName } from "@ballpark/query";

import { CLIError } from "./oclif.js";
import { complain } from "./terminal/messages.js";

/** The fields of oclif's error for flags that the command lacks. Its class is not exported. */
interface UnknownFlags {
  readonly flags?: readonly string[];
  readonly parse?: { readonly input?: { readonly flags: object } };
}

/** Gives the exit status. */
export function reportFailure(error: unknown, wording: Wording = flagWording([])): 1 | 2 {
  const failure = asBallparkError(error);
  complain(failure.code, worded(messageOf(failure), wording));
  return errorCategory(failure.code) === "usage" ? 2 : 1;
}

function asBallparkError(error: unknown): BallparkError {
  if (error instanceof BallparkError) return error;
  if (error instanceof CLIError) return new BallparkError("INVALID_ARGUMENT", parseMessage(error));
  return new BallparkError("INTERNAL_ERROR", error instanceof Error ? error.message : String(error));
}

function parseMessage(error: Error & UnknownFlags): string {
  const unknown = error.flags?.[0].split("=")[0];
  // The first note is untrue of flags that take one value at a time.
  if (unknown === undefined) return error.message.replace(/\n\nNote: .*\n.*|^The following .*\n\s*/, "");
  const known = Object.keys(error.parse?.input?.flags ?? {}).map((name) => `--${name}`);
  const nearest = unknown.length > 3 ? nearestName(unknown, known) : undefined;
  const advice = nearest === undefined ? "--help lists the flags." : `Did you mean ${nearest}?`;
  return `This command has no flag ${quote(unknown)}. ${advice}`;
}
