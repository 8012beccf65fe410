import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { BallparkError, quote } from "@ballpark/core";
import { suggest } from "@ballpark/query";
import type { Interfaces } from "@oclif/core";
import manifest from "../../../package.json" with { type: "json" };
import { type CommandClass, wordingOf } from "./base-command.js";
import { COMMANDS } from "./commands.js";
import { reportFailure } from "./failure.js";
import { Config, run, settings } from "./oclif.js";
import { holdsSketches } from "./sketch-files.js";
import { screenOf } from "./terminal/screen.js";

/** Runs one command line and ends the process. `entry` is the URL of the module that exports `COMMANDS`. */
export async function main(argv: readonly string[], entry: string): Promise<void> {
  // Each write learns of its own failure. oclif's listener would throw it again, as a stack trace.
  for (const stream of [process.stdout, process.stderr])
    stream.removeAllListeners("error").on("error", () => {});
  process.on("uncaughtException", (error) => exit(reportFailure(error)));
  try {
    exit(await dispatch(argv, configure(fileURLToPath(entry))));
  } catch (error) {
    exit(reportFailure(error));
  }
}

const HELP_FLAGS = ["--help", "-h"];

/** Gives the exit status. */
function dispatch([name = "help", ...rest]: readonly string[], options: Interfaces.Options): Promise<number> {
  if (name === "--version") return showHelp([name], options);
  if (name === "help" || HELP_FLAGS.includes(name)) {
    const topics = rest.filter((word) => !HELP_FLAGS.includes(word)).slice(0, 1);
    return showHelp([...topics.map(checkCommand), "--help"], options);
  }
  if (isInput(name)) return dispatch([holdsSketches(name) ? "inspect" : "describe", name, ...rest], options);
  const command = COMMANDS[checkCommand(name)];
  const flags = rest.includes("--") ? rest.slice(0, rest.indexOf("--")) : rest;
  if (flags.some((flag) => HELP_FLAGS.includes(flag))) return showHelp([name, "--help"], options);
  return runCommand(command, [...rest], options);
}

async function runCommand(
  command: CommandClass,
  argv: string[],
  options: Interfaces.Options,
): Promise<number> {
  try {
    await new command(argv, new Config(options)).run();
    return 0;
  } catch (error) {
    return reportFailure(error, wordingOf(command));
  }
}

/** oclif's `run` spends longer on loading its `Config` than a small job takes, so only help goes through it. */
async function showHelp(argv: string[], options: Interfaces.Options): Promise<number> {
  await run(argv, options);
  return 0;
}

/** A mistyped command is a bare word, so anything else is taken for a file, a glob or standard input. */
function isInput(word: string): boolean {
  if (Object.hasOwn(COMMANDS, word)) return false;
  return word === "-" || existsSync(word) || /^(?!-).*[./\\*]/.test(word);
}

function checkCommand(name: string): string {
  if (Object.hasOwn(COMMANDS, name)) return name;
  const advice = suggest(name, Object.keys(COMMANDS), "commands");
  throw new BallparkError("INVALID_ARGUMENT", `There is no command ${quote(name)}. ${advice}`);
}

/** With its configuration in hand, oclif searches no folders for a manifest, commands or plugins. */
function configure(entry: string): Interfaces.Options {
  settings.enableAutoTranspile = false;
  // Without SHELL, oclif starts PowerShell on Windows, and fails for a container's user who has no account.
  process.env.SHELL ??= "unknown";
  const { name, version, description } = manifest;
  const oclif: Interfaces.OclifConfiguration = {
    commands: { strategy: "explicit", target: `./${basename(entry)}`, identifier: "COMMANDS" },
    helpOptions: { flagSortOrder: "none", maxWidth: screenOf(process.stdout)?.width ?? 80 },
  };
  return {
    root: dirname(entry),
    pjson: { name, version, description, type: "module", oclif },
    userPlugins: false,
    devPlugins: false,
  };
}

/** An input that is still open, such as a pipe that was read only in part, must not keep the process alive. */
function exit(status: number): void {
  process.stdout.write("", () => process.stderr.write("", () => process.exit(status)));
}
