import { fstatSync } from "node:fs";
import { isatty } from "node:tty";
import { BallparkError } from "@ballpark/core";
import { note } from "./terminal/messages.js";

let isClaimed = false;

/** To be called before `paths` are read. None, or `-`, is standard input, which can serve only one reader. */
export function claimStandardInput(paths: readonly string[]): void {
  const uses = paths.length === 0 ? 1 : paths.filter((path) => path === "-").length;
  if (uses === 0) return;
  if (isClaimed || uses > 1) {
    throw new BallparkError("INVALID_ARGUMENT", "Standard input is named twice, but can be read only once.");
  }
  isClaimed = true;
  // Node would read a folder as empty.
  if (fstatSync(0).isDirectory()) {
    throw new BallparkError("INVALID_ARGUMENT", "Standard input is a folder. Give its name as an argument.");
  }
  if (!isatty(0)) return;
  if (paths.length === 0) {
    throw new BallparkError(
      "INVALID_ARGUMENT",
      "There is nothing to read. Name a file, pipe data in, or give - to type it.",
    );
  }
  note("Reading from the terminal. End with Ctrl-D.");
}
