// What the user sees of an error: its code and its message, never a stack.

import { BallparkError, errorCategory, quote } from "@ballpark/core";
import { nearestName } from "@ballpark/query";
import { Errors } from "@oclif/core";
import { escapeControls } from "./output/escape.js";
import type { Palette } from "./terminal/screen.js";

export interface Failure {
  readonly text: string;
  readonly status: 1 | 2;
}

/** The fields of oclif's error for flags that the command lacks. Its class is not exported. */
interface UnknownFlags {
  readonly flags?: readonly string[];
  readonly parse?: { readonly input?: { readonly flags: object } };
}

export function describeFailure(error: unknown, palette: Palette): Failure {
  const { code, message } = asBallparkError(error);
  const limit = errorCategory(code) === "limit" ? /\bmax[A-Z]\w+(?= \(\d+\))/.exec(message) : null;
  const advice = limit ? ` To raise it: --limit ${limit[0]}=N` : "";
  const lines = `${message}${advice}`.split("\n").map(escapeControls);
  return {
    text: `${palette.error(`Error [${code}]`)} ${lines.join("\n")}\n`,
    status: errorCategory(code) === "usage" ? 2 : 1,
  };
}

function asBallparkError(error: unknown): BallparkError {
  if (error instanceof BallparkError) return error;
  if (error instanceof Errors.CLIError) return new BallparkError("INVALID_ARGUMENT", parseMessage(error));
  return new BallparkError("INTERNAL_ERROR", error instanceof Error ? error.message : String(error));
}

function parseMessage(error: Error & UnknownFlags): string {
  const unknown = error.flags?.[0].split("=")[0];
  if (unknown === undefined) return error.message;
  const known = Object.keys(error.parse?.input?.flags ?? {}).map((name) => `--${name}`);
  const nearest = unknown.length > 3 ? nearestName(unknown, known) : undefined;
  const advice = nearest === undefined ? "--help lists the flags." : `Did you mean ${nearest}?`;
  return `This command has no flag ${quote(unknown)}. ${advice}`;
}
