// The parts of oclif that a command needs. Its main entry would load all of them, and more, at every start.

export * as Args from "@oclif/core/args";
export { Command } from "@oclif/core/command";
export { Config } from "@oclif/core/config";
export { CLIError } from "@oclif/core/errors";
export * as Flags from "@oclif/core/flags";
export { parse } from "@oclif/core/parser";
export { run } from "@oclif/core/run";
export { settings } from "@oclif/core/settings";
